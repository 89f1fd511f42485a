package org.yearclass.assessment.internal.observation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.ModelSpec;

/** What the predictions by year, sex and age share: reading those keys, and counting fish as they would be aged. */
abstract class ByAge implements Prediction {
    private static final long serialVersionUID = 1L;

    static final String POOLED = "pooled";

    final CensusSpec census;

    ByAge(CensusSpec census) {
        this.census = census;
    }

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(KeyColumn.YEAR, KeyColumn.SEX, KeyColumn.AGE);
    }

    @Override
    public List<String> valueColumns() {
        return List.of("proportion", "value");
    }

    @Override
    public Datum read(Datum measured, InputRows table, int row) {
        Require.that(
                !valueColumns().contains("proportion") || measured.value() <= 1,
                table.place(row) + ": a proportion cannot be over 1.");
        String age = table.text("age", row);
        boolean marked = age.matches("\\d{1,3}\\+");
        return measured.ofAge(
                sex(table, row),
                marked ? Integer.parseInt(age.replace("+", "")) : table.whole("age", row),
                marked || table.flag("plus_group", row));
    }

    static String sex(InputRows table, int row) {
        String sex = table.text("sex", row).toLowerCase(Locale.ROOT);
        return switch (sex) {
            case "m", "male" -> "male";
            case "f", "female" -> "female";
            case "", POOLED, "both", "all", "unsexed" -> POOLED;
            default ->
                throw new InputException(
                        table.place(row) + ": the sex must be male, female or pooled, not '" + sex + "'.");
        };
    }

    @Override
    public Stream<Value> values() {
        return census.values();
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        ModelSpec model = cycle.model;
        cycle.check(census, "Series " + data.name());
        data.requireOfEach(
                datum -> datum.age() >= model.firstAge && datum.age() <= model.plusAge,
                "is outside the model's ages. Regroup the data, as with withAges(first, plus).");
        requireSexes(data, model);
    }

    static void requireSexes(SeriesData data, ModelSpec model) {
        data.requireOfEach(
                datum -> model.twoSexes || datum.sex().equals(POOLED),
                "is by sex, but the model has one sex. Pool the data, or add bySex(true).");
    }

    /** For each sex and true age, 1 if it is of the row's sex. */
    static double[] ofSex(Datum datum, ModelSpec model) {
        return IntStream.range(0, model.size())
                .mapToDouble(i -> datum.sex().equals(POOLED) || datum.sex().equals(model.sexAt(i)) ? 1 : 0)
                .toArray();
    }

    /** For each sex and true age, the chance that a fish counts in the row. */
    static double[] chances(Datum datum, double[][] readAs, ModelSpec model) {
        int first = datum.age() - model.firstAge;
        int end = datum.plus() ? model.ages() : first + 1;
        double[] chances = ofSex(datum, model);
        Arrays.setAll(chances, i -> chances[i] * Dense.sum(readAs[i % model.ages()], first, end));
        return chances;
    }

    /** For each row, the numbers in each length class of the fish that it counts. */
    final List<Node> lengths(SeriesData data, Population population) {
        ModelSpec model = population.cycle.model;
        double[][] readAs = data.readings().matrix(model);
        Map<List<Object>, Node> known = new HashMap<>();
        return data.rows().stream()
                .map(datum -> known.computeIfAbsent(
                        List.of(datum.year(), datum.sex(), datum.age(), datum.plus()),
                        unused -> population.year(datum.year()).lengths(census, chances(datum, readAs, model))))
                .toList();
    }

    /** For each row, the sum over its sexes and the true ages of numbers x the chance of being read as its age. */
    final Node count(CensusSpec counted, SeriesData data, Population population) {
        ModelSpec model = population.cycle.model;
        double[][] readAs = data.readings().matrix(model);
        Map<Integer, Node> byYear = new HashMap<>();
        Combination rows = population.graph.combination(data.size());
        for (int row = 0; row < data.size(); row++) {
            Datum datum = data.rows().get(row);
            // A ratio needs only the shape of a catch, which a year with no catch still has.
            Node numbers = byYear.computeIfAbsent(
                    datum.year(), year -> population.year(year).numbers(counted, !hasQ()));
            double[] chances = chances(datum, readAs, model);
            for (int i = 0; i < model.size(); i++) {
                rows.add(row, numbers, i, chances[i]);
            }
        }
        return rows.build();
    }
}
