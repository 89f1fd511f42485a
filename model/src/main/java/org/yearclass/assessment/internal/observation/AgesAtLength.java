package org.yearclass.assessment.internal.observation;

import java.util.Comparator;
import java.util.List;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.LengthClasses;

/** Among the fish of a census in one range of lengths, the share at each age. Each year, sex and range is a sample. */
public final class AgesAtLength extends ByAge {
    private static final long serialVersionUID = 1L;

    public AgesAtLength(CensusSpec census) {
        super(census);
    }

    @Override
    public String kind() {
        return "ages at length";
    }

    @Override
    public List<KeyColumn> keyColumns() {
        return Lists.plus(super.keyColumns(), KeyColumn.LENGTH);
    }

    @Override
    public boolean isComposition() {
        return true;
    }

    @Override
    public Comparator<Datum> sampleOrder() {
        return Comparator.comparingInt(Datum::year).thenComparing(Datum::sex).thenComparingDouble(Datum::lengthCm);
    }

    @Override
    public Datum read(Datum measured, InputRows table, int row) {
        double lowerCm = table.number("lower_cm", row);
        table.firstOf("upper_cm");
        double upperCm = table.numberOr("upper_cm", row, Double.POSITIVE_INFINITY);
        Require.that(upperCm > lowerCm, table.place(row) + ": upper_cm must be above lower_cm.");
        return super.read(measured, table, row).ofLengths(lowerCm, upperCm);
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        super.check(data, cycle, warnings);
        ProportionsAtLength.requireClasses(data, cycle.model, Datum::lengthCm);
        ProportionsAtLength.requireClasses(data, cycle.model, Datum::upperCm);
        data.checkProportions(warnings);
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        LengthClasses classes = population.cycle.model.lengths;
        List<Node> lengths = lengths(data, population);
        Combination numbers = population.graph.combination(data.size());
        for (int row = 0; row < data.size(); row++) {
            Datum datum = data.rows().get(row);
            int end = Double.isInfinite(datum.upperCm()) ? classes.count() : classes.startingAt(datum.upperCm());
            for (int c = classes.startingAt(datum.lengthCm()); c < end; c++) {
                numbers.add(row, lengths.get(row), c, 1);
            }
        }
        return data.proportions(population.graph, numbers.build());
    }
}
