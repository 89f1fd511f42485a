package org.yearclass.assessment.internal.observation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.ModelSpec;

/**
 * The numbers of a census in each length class, over their sum in the year's rows. A class runs to the start of the
 * series' next. A year's first class also holds all shorter fish, and its last all longer ones.
 */
public record ProportionsAtLength(CensusSpec census) implements Prediction {
    @Override
    public String kind() {
        return "lengths";
    }

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(KeyColumn.YEAR, KeyColumn.SEX, KeyColumn.LENGTH);
    }

    @Override
    public List<String> valueColumns() {
        return List.of("proportion", "value");
    }

    @Override
    public boolean isComposition() {
        return true;
    }

    @Override
    public double position(Datum datum) {
        return datum.lengthCm();
    }

    @Override
    public Datum read(Datum measured, InputRows table, int row) {
        Require.that(measured.value() <= 1, table.place(row) + ": a proportion cannot be over 1.");
        return measured.ofAge(ByAge.sex(table, row), 0, false).ofLength(table.number("lower_cm", row));
    }

    @Override
    public Stream<Value> values() {
        return census.values();
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        cycle.check(census, "Series " + data.name());
        ByAge.requireSexes(data, cycle.model);
        requireClasses(data, cycle.model, Datum::lengthCm);
        data.checkProportions(warnings);
        if (!data.readings().equals(AgeReadings.CORRECT)) {
            warnings.warn("setting_not_used", data.name() + " is of lengths, so its ageing error is not used.");
        }
    }

    static void requireClasses(SeriesData data, ModelSpec model, ToDoubleFunction<Datum> edgeCm) {
        Require.that(
                model.lengths.count() > 0, data.name() + " is by length, so the model needs lengthClassesCm(...).");
        data.requireOfEach(
                datum -> Double.isInfinite(edgeCm.applyAsDouble(datum))
                        || model.lengths.startingAt(edgeCm.applyAsDouble(datum)) >= 0,
                "has an end at which none of the model's length classes starts. Add it to lengthClassesCm(...).");
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        ModelSpec model = population.cycle.model;
        ToIntFunction<Datum> classOf = datum -> model.lengths.startingAt(datum.lengthCm());
        int[] starts =
                data.rows().stream().mapToInt(classOf).distinct().sorted().toArray();
        Combination numbers = population.graph.combination(data.size());
        for (SeriesData.Sample sample : data.samples()) {
            Map<String, List<Integer>> bySex = IntStream.range(sample.first(), sample.end())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            row -> data.rows().get(row).lengthCm()))
                    .collect(Collectors.groupingBy(
                            row -> data.rows().get(row).sex(), TreeMap::new, Collectors.toList()));
            for (List<Integer> rows : bySex.values()) {
                Datum shortest = data.rows().get(rows.get(0));
                Node lengths = population.year(shortest.year()).lengths(census, ByAge.ofSex(shortest, model));
                int first = Arrays.binarySearch(starts, classOf.applyAsInt(shortest));
                for (int k = 0; k < rows.size(); k++) {
                    if (classOf.applyAsInt(data.rows().get(rows.get(k))) != starts[first + k]) {
                        throw new InputException(data.describe(sample) + " has no row for the class at "
                                + Words.exact(model.lengths.startsCm().get(starts[first + k]))
                                + " cm, which other years have. Give it, with the proportion 0.");
                    }
                    int end = k == rows.size() - 1 ? model.lengths.count() : starts[first + k + 1];
                    for (int c = k == 0 ? 0 : starts[first + k]; c < end; c++) {
                        numbers.add(rows.get(k), lengths, c, 1);
                    }
                }
            }
        }
        return data.proportions(population.graph, numbers.build());
    }
}
