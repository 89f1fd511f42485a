package org.yearclass.assessment.internal.observation;

import java.util.List;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;

/** The numbers of a census at each age, over their sum in the year's rows. */
public final class ProportionsAtAge extends ByAge {
    private static final long serialVersionUID = 1L;

    public ProportionsAtAge(CensusSpec census) {
        super(census);
    }

    @Override
    public String kind() {
        return "proportions";
    }

    @Override
    public boolean isComposition() {
        return true;
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        super.check(data, cycle, warnings);
        for (SeriesData.Sample sample : data.samples()) {
            List<Datum> rows = data.rowsOf(sample);
            Require.that(
                    rows.stream()
                                    .map(datum -> datum.sex().equals(POOLED))
                                    .distinct()
                                    .count()
                            == 1,
                    data.describe(sample) + " mixes sexed and unsexed rows. Use withUnsexedShared() or pooled().");
            double sum = rows.stream().mapToDouble(Datum::value).sum();
            if (Math.abs(sum - 1) > 0.03) {
                warnings.warn(
                        "proportions_do_not_sum",
                        "The proportions of " + data.describe(sample) + " sum to " + Words.rounded(sum, 3)
                                + " and are used as given, but their predictions sum to 1.");
            }
        }
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        Node numbers = count(census, data, population);
        return numbers.over(
                data.spread(data.sampleTotals(population.graph, numbers)).plus(SeriesData.TINY));
    }
}
