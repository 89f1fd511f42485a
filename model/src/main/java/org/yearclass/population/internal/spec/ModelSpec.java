package org.yearclass.population.internal.spec;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.data.Sex;
import org.yearclass.internal.Options;
import org.yearclass.internal.Words;
import org.yearclass.population.Value;
import org.yearclass.population.internal.values.Values;

/** The settings of a population model. */
public final class ModelSpec extends Options {
    private static final long serialVersionUID = 1L;

    public int firstYear;
    public int lastYear;

    /** The year whose biology gives B0 and the stock-recruit curve. */
    public final int unfishedYear;

    public final int firstAge;
    public final int plusAge;
    public boolean twoSexes;
    public LengthClasses lengths = LengthClasses.NONE;
    public @Nullable Value naturalMortality;
    public List<StockSpec> stocks = List.of();
    public List<FisherySpec> fisheries = List.of();
    public List<StepSpec> steps = List.of();

    public ModelSpec(int firstYear, int lastYear, int firstAge, int plusAge) {
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        unfishedYear = firstYear;
        this.firstAge = firstAge;
        this.plusAge = plusAge;
    }

    /** The same stock, with the last year's biology and no history. */
    public ModelSpec unfishedInLastYear() {
        return Options.changed(this, o -> {
            o.firstYear = lastYear;
            o.stocks = stocks.stream()
                    .map(stock -> Options.changed(stock, s -> {
                        s.strengths = Map.of();
                        s.deviations = RecruitmentDeviations.NONE;
                        s.uncertain = Map.of();
                    }))
                    .toList();
            o.fisheries = fisheries.stream()
                    .map(fishery -> Options.changed(fishery, f -> {
                        f.catches = Map.of();
                        f.initialRate = Value.of(0);
                    }))
                    .toList();
        });
    }

    /** Without the catches and the year classes of the later years that it had. */
    public ModelSpec until(int year) {
        return Options.changed(this, o -> {
            o.lastYear = year;
            o.stocks = stocks.stream()
                    .map(stock -> stock.without(yearClass -> yearClass + lagOf(stock) > year && year < lastYear))
                    .toList();
            o.fisheries = fisheries.stream()
                    .map(fishery -> Options.changed(fishery, f -> {
                        f.catches = new TreeMap<>(f.catches);
                        f.catches.keySet().removeIf(later -> later > year && later <= lastYear);
                    }))
                    .toList();
        });
    }

    /** Gives the mix of fisheries for reference points. It is the last year if there was never a catch. */
    public int lastYearWithCatch() {
        return IntStream.rangeClosed(firstYear, lastYear)
                .filter(year -> fisheries.stream().anyMatch(fishery -> fishery.catchIn(year) > 0))
                .max()
                .orElse(lastYear);
    }

    public ModelSpec withStocks(UnaryOperator<StockSpec> change) {
        return Options.changed(this, o -> o.stocks = stocks.stream().map(change).toList());
    }

    public int sexes() {
        return twoSexes ? 2 : 1;
    }

    public int ages() {
        return plusAge - firstAge + 1;
    }

    public int years() {
        return lastYear - firstYear + 1;
    }

    public int size() {
        return sexes() * ages();
    }

    public int ageAt(int element) {
        return firstAge + element % ages();
    }

    public String sexAt(int element) {
        return Words.of(!twoSexes ? Sex.POOLED : element < ages() ? Sex.MALE : Sex.FEMALE);
    }

    public int lagOf(StockSpec stock) {
        return stock.lag < 0 ? firstAge : stock.lag;
    }

    public List<String> stockNames() {
        return stocks.stream().map(stock -> stock.name).toList();
    }

    public List<String> fisheryNames() {
        return fisheries.stream().map(fishery -> fishery.name).toList();
    }

    public StockSpec stock(String name) {
        return stocks.get(position("stock", name, stockNames()));
    }

    public static int position(String kind, String name, List<String> names) {
        if (!names.contains(name)) {
            throw new InputException(
                    "The model has no " + kind + " '" + name + "'. It has: " + String.join(", ", names) + ".");
        }
        return names.indexOf(name);
    }

    public Value naturalMortality() {
        if (naturalMortality == null) {
            throw new InputException("The model needs naturalMortality(...).");
        }
        return naturalMortality;
    }

    public boolean growthVariesByYear() {
        return stocks.stream().flatMap(stock -> stock.growth().values()).anyMatch(Values::variesByYear);
    }

    public Stream<Value> values() {
        return Stream.of(
                        stocks.stream().flatMap(StockSpec::values),
                        Stream.of(naturalMortality()),
                        steps.stream().map(step -> step.share),
                        fisheries.stream().flatMap(FisherySpec::values))
                .flatMap(values -> values);
    }

    @Override
    public String toString() {
        return "Population model: " + String.join(" and ", stockNames()) + ", " + firstYear + " to " + lastYear
                + ", ages " + firstAge + " to " + plusAge + "+, "
                + Words.count(fisheries.size(), "fishery", "fisheries");
    }
}
