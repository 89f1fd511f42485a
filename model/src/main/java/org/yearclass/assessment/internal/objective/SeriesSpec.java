package org.yearclass.assessment.internal.objective;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.assessment.Likelihood;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.ModelSpec;
import tech.tablesaw.api.Table;

/** The data and settings of one series. */
public final class SeriesSpec extends Options {
    private static final long serialVersionUID = 1L;

    /** What is observed. */
    public enum Kind {
        INDEX,
        NUMBERS,
        PROPORTIONS,
        SHARES
    }

    /** One observation. An index has no sex or age. */
    public record Datum(int year, String sex, int age, boolean plus, double value, double cv, double size)
            implements Serializable {
        public Datum with(double otherValue, double otherSize) {
            return new Datum(year, sex, age, plus, otherValue, cv, otherSize);
        }
    }

    /** The chance of one reading. */
    public record Misreading(int trueAge, int readAge, double chance) implements Serializable {}

    public final String name;
    public final Kind kind;
    public final CensusSpec census;
    public List<Datum> data;
    public @Nullable CensusSpec whole;
    public Likelihood likelihood;
    public double weight = 1;
    public Value processCv = Value.of(0);
    public @Nullable Value q;
    public String qName;
    public List<Misreading> ageingError = List.of();
    public double floor = Double.NEGATIVE_INFINITY;

    private SeriesSpec(String name, Kind kind, CensusSpec census, List<Datum> data) {
        this.name = name;
        this.kind = kind;
        this.census = census;
        this.data = data;
        qName = name;
        likelihood = kind == Kind.PROPORTIONS ? Likelihood.MULTINOMIAL : Likelihood.LOGNORMAL;
    }

    public static SeriesSpec read(String name, Kind kind, Table table, CensusSpec census) {
        Require.that(!name.isBlank(), "A series needs a name.");
        InputRows rows = InputRows.named(table, "series", name);
        String column = kind == Kind.INDEX
                ? rows.firstOf("value", "index", "biomass_t", "mean")
                : kind == Kind.NUMBERS ? rows.firstOf("number", "value") : rows.firstOf("proportion", "value");
        List<Datum> data = new ArrayList<>();
        Set<List<Object>> seen = new HashSet<>();
        for (int row = 0; row < rows.size(); row++) {
            boolean aged = kind != Kind.INDEX;
            String age = aged ? rows.text("age", row) : "";
            boolean marked = age.matches("\\d{1,3}\\+");
            Datum datum = new Datum(
                    rows.whole("year", row),
                    aged ? sex(rows, row) : "",
                    marked ? Integer.parseInt(age.replace("+", "")) : aged ? rows.whole("age", row) : 0,
                    marked || rows.flag("plus_group", row),
                    Require.notNegative(rows.place(row) + ": " + column, rows.number(column, row)),
                    rows.numberOr("cv", row, Double.NaN),
                    rows.numberOr("effective_n", row, Double.NaN));
            Require.that(
                    seen.add(List.of(datum.year, datum.sex, datum.age)) || kind == Kind.NUMBERS,
                    rows.place(row) + " repeats an earlier row of " + name + ".");
            Require.that(
                    kind == Kind.INDEX || kind == Kind.NUMBERS || datum.value <= 1,
                    rows.place(row) + ": a proportion cannot be over 1.");
            data.add(datum);
        }
        data.sort(Comparator.comparingInt(Datum::year));
        return new SeriesSpec(name, kind, census, List.copyOf(data));
    }

    private static String sex(InputRows rows, int row) {
        String sex = rows.text("sex", row).toLowerCase(Locale.ROOT);
        Require.that(
                sex.matches("|pooled|both|all|m|male|f|female|unsexed"),
                rows.place(row) + ": the sex must be male, female or pooled, not '" + sex + "'.");
        return sex.startsWith("m") ? "male" : sex.startsWith("f") ? "female" : "pooled";
    }

    public static List<Misreading> ageingError(Table matrix) {
        InputRows rows = InputRows.of(matrix);
        List<Misreading> all = IntStream.range(0, rows.size())
                .mapToObj(row -> new Misreading(
                        rows.whole("true_age", row),
                        rows.whole("observed_age", row),
                        Require.between(rows.place(row) + ": probability", rows.number("probability", row), 0, 1)))
                .toList();
        all.stream()
                .collect(Collectors.groupingBy(Misreading::trueAge, Collectors.summingDouble(Misreading::chance)))
                .forEach((age, sum) -> Require.that(
                        Math.abs(sum - 1) < 0.03,
                        "The probabilities for true age " + age + " sum to " + Words.rounded(sum, 3) + ", not 1."));
        return all;
    }

    public SeriesSpec scaled(String what) {
        Require.that(hasQ(), name + " is of proportions, so it cannot have " + what + ".");
        return this;
    }

    public boolean hasQ() {
        return kind == Kind.INDEX || kind == Kind.NUMBERS;
    }

    public double[] column(ToDoubleFunction<Datum> of) {
        return data.stream().mapToDouble(of).toArray();
    }

    public double[] observed() {
        return column(datum -> Math.max(floor, datum.value));
    }

    /** The first row of each year, and then the number of rows. */
    public int[] yearStarts() {
        return IntStream.rangeClosed(0, data.size())
                .filter(row -> row == 0 || row == data.size() || data.get(row).year != data.get(row - 1).year)
                .toArray();
    }

    public double[] leastSquaresWeights() {
        double[] weights = column(datum -> 1 / (datum.cv * datum.cv));
        double scale = (yearStarts().length - 1) / Dense.sum(weights);
        return Arrays.stream(weights).map(each -> each * scale).toArray();
    }

    String describe(int row) {
        Datum datum = data.get(row);
        return name + " in " + datum.year + (kind == Kind.INDEX ? "" : " (" + datum.sex + ", age " + datum.age + ")");
    }

    public Stream<Value> values() {
        return Stream.of(
                        census.values(),
                        Stream.ofNullable(whole).flatMap(CensusSpec::values),
                        Stream.of(processCv),
                        Stream.ofNullable(q))
                .flatMap(values -> values);
    }

    /** Refuses data that the model or the likelihood cannot take. */
    public void check(AnnualCycle cycle, List<String> warnings) {
        ModelSpec model = cycle.model;
        Stream.of(census, whole).filter(Objects::nonNull).forEach(counted -> cycle.check(counted, "Series " + name));
        boolean multinomial = likelihood == Likelihood.MULTINOMIAL;
        Require.that(
                !multinomial || kind == Kind.PROPORTIONS,
                "Only proportions at age can be multinomial, not " + name + ".");
        Require.that(
                processCv.toString().equals("0")
                        || likelihood == Likelihood.NORMAL
                        || likelihood == Likelihood.LOGNORMAL,
                "A process c.v. needs a normal or lognormal likelihood. See " + name + ".");
        double[] observed = observed();
        for (int row = 0; row < data.size(); row++) {
            Datum datum = data.get(row);
            String problem = datum.year < model.firstYear || datum.year > model.lastYear
                    ? "is outside the model's years."
                    : kind != Kind.INDEX && (datum.age < model.firstAge || datum.age > model.plusAge)
                            ? "is outside the model's ages. Regroup the data, as with withAges(first, plus)."
                            : !model.twoSexes && datum.sex.endsWith("male")
                                    ? "is by sex, but the model has one sex. Pool the data, or add twoSexes()."
                                    : multinomial && !(datum.size > 0)
                                            ? "needs an effective_n above zero."
                                            : !multinomial && !(datum.cv > 0)
                                                    ? "needs a cv above zero."
                                                    : !multinomial
                                                                    && likelihood != Likelihood.NORMAL
                                                                    && observed[row] <= 0
                                                            ? "is zero, which has no log. Give atLeast(floor), or take the row out."
                                                            : "";
            if (!problem.isEmpty()) {
                throw new InputException(describe(row) + " " + problem);
            }
        }
        if (kind == Kind.PROPORTIONS) {
            checkYears(warnings);
        }
        long repeats = data.size()
                - data.stream()
                        .map(datum -> List.of(datum.year, datum.sex, datum.age, datum.plus))
                        .distinct()
                        .count();
        if (repeats > 0) {
            warnings.add(name + " repeats a year, sex and age in " + Words.count((double) repeats, "row")
                    + ". Each is fitted as a separate estimate.");
        }
        long raised = data.stream().filter(datum -> datum.value < floor).count();
        if (raised > 0) {
            warnings.add("Raised to " + Words.exact(floor) + ": " + Words.count((double) raised, "value") + " of "
                    + name + ".");
        }
    }

    private void checkYears(List<String> warnings) {
        int[] starts = yearStarts();
        for (int y = 0; y + 1 < starts.length; y++) {
            List<Datum> rows = data.subList(starts[y], starts[y + 1]);
            String where = name + " in " + rows.get(0).year;
            double sum = rows.stream().mapToDouble(Datum::value).sum();
            Require.that(
                    rows.stream()
                                    .map(datum -> datum.sex.equals("pooled"))
                                    .distinct()
                                    .count()
                            == 1,
                    where + " mixes sexed and unsexed rows. Use withUnsexedShared() or pooled().");
            Require.that(
                    likelihood != Likelihood.MULTINOMIAL
                            || rows.stream().map(Datum::size).distinct().count() == 1,
                    where + " needs one effective_n for all its rows.");
            if (Math.abs(sum - 1) > 0.03) {
                warnings.add("The proportions of " + where + " sum to " + Words.rounded(sum, 3)
                        + " and are used as given, but their predictions sum to 1.");
            }
        }
    }
}
