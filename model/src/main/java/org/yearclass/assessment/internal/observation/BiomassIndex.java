package org.yearclass.assessment.internal.observation;

import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;

/** The biomass of a census in tonnes, or its numbers, which a catchability scales to the index. */
public record BiomassIndex(CensusSpec census, boolean inNumbers) implements Prediction {
    @Override
    public String kind() {
        return "index";
    }

    @Override
    public List<KeyColumn> keyColumns() {
        return List.of(KeyColumn.YEAR);
    }

    @Override
    public List<String> valueColumns() {
        return List.of("value", "index", "biomass_t", "mean");
    }

    @Override
    public boolean hasQ() {
        return true;
    }

    @Override
    public Datum read(Datum measured, InputRows table, int row) {
        return measured;
    }

    @Override
    public Stream<Value> values() {
        return census.values();
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        cycle.check(census, "Series " + data.name());
        if (!data.readings().equals(AgeReadings.CORRECT)) {
            warnings.warn("setting_not_used", data.name() + " is an index, so its ageing error is not used.");
        }
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return population.graph.join(data.rows().stream()
                .map(datum -> population.year(datum.year()))
                .map(year -> inNumbers ? year.numbers(census, false).sum() : year.biomassT(census, ""))
                .toList());
    }
}
