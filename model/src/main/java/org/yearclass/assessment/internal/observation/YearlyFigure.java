package org.yearclass.assessment.internal.observation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;

/** One number for a year that needs no catchability. */
public record YearlyFigure(Measure measure, CensusSpec census) implements Prediction {
    /** What is measured, and the column that holds it. */
    public enum Measure {
        MEAN_LENGTH("mean_length_cm"),
        MEAN_WEIGHT("mean_weight_kg"),
        /** The census is the discards. By weight, they are this share of all that is caught. */
        DISCARDED_SHARE("proportion"),
        /** The census is one fishery's catch, in the steady state before the first year. */
        INITIAL_CATCH("catch_t");

        private final String column;

        Measure(String column) {
            this.column = column;
        }
    }

    @Override
    public String kind() {
        return Words.of(measure);
    }

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(KeyColumn.YEAR);
    }

    @Override
    public List<String> valueColumns() {
        return List.of(measure.column, "value");
    }

    @Override
    public Datum read(Datum measured, InputRows table, int row) {
        Require.that(
                measure != Measure.DISCARDED_SHARE || measured.value() <= 1,
                table.place(row) + ": a proportion cannot be over 1.");
        return measured;
    }

    @Override
    public Stream<Value> values() {
        return census.values();
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        cycle.check(census, "Series " + data.name());
        data.requireOfEach(
                datum -> measure != Measure.INITIAL_CATCH || datum.year() == cycle.model.firstYear,
                "must have the model's first year.");
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return population.graph.join(data.rows().stream()
                .map(datum -> inYear(population.year(datum.year()), population))
                .toList());
    }

    private Node inYear(Year year, Population population) {
        List<String> fisheries = census.parts.get(0).names();
        return switch (measure) {
            case MEAN_LENGTH -> {
                double[] all = new double[population.cycle.model.size()];
                Arrays.fill(all, 1);
                yield MeanLengthAtAge.meanCm(year.lengths(census, all), population);
            }
            case MEAN_WEIGHT -> year.meanWeightT(census).times(1000);
            case DISCARDED_SHARE -> {
                Node discardedT = year.biomassT(census, "");
                yield discardedT.over(discardedT
                        .plus(year.biomassT(Year.catchOf(fisheries, Value.of(1)), ""))
                        .plus(SeriesData.TINY));
            }
            case INITIAL_CATCH -> population.initialCatchT(fisheries.get(0));
        };
    }
}
