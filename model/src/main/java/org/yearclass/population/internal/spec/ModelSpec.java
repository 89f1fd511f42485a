package org.yearclass.population.internal.spec;

import java.util.List;
import java.util.Map;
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
    public final int firstAge;
    public final int plusAge;
    public boolean twoSexes;
    public @Nullable Value naturalMortality;
    public List<StockSpec> stocks = List.of();
    public List<FisherySpec> fisheries = List.of();
    public List<StepSpec> steps = List.of();

    public ModelSpec(int firstYear, int lastYear, int firstAge, int plusAge) {
        this.firstYear = firstYear;
        this.lastYear = lastYear;
        this.firstAge = firstAge;
        this.plusAge = plusAge;
    }

    /** The last year's biology, with no history. */
    public ModelSpec unfishedInLastYear() {
        return Options.changed(this, o -> {
            o.firstYear = lastYear;
            o.stocks = stocks.stream()
                    .map(stock -> Options.changed(stock, s -> {
                        s.strengths = Map.of();
                        s.uncertain = Map.of();
                    }))
                    .toList();
            o.fisheries = fisheries.stream()
                    .map(fishery -> Options.changed(fishery, f -> f.catches = Map.of()))
                    .toList();
        });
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
                        fisheries.stream()
                                .flatMap(fishery -> Stream.of(fishery.selectivity, fishery.maximumExploitation)))
                .flatMap(values -> values);
    }

    @Override
    public String toString() {
        return "Population model: " + String.join(" and ", stockNames()) + ", " + firstYear + " to " + lastYear
                + ", ages " + firstAge + " to " + plusAge + "+, "
                + Words.count(fisheries.size(), "fishery", "fisheries");
    }
}
