package org.yearclass.assessment.internal.observation;

import org.yearclass.internal.Warnings;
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
        data.checkProportions(warnings);
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return data.proportions(population.graph, count(census, data, population));
    }
}
