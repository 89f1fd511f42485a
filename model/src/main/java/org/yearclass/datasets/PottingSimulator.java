package org.yearclass.datasets;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.internal.Require;

/**
 * Simulates potting surveys shaped like those of Francis (2011): five strata with Dusky Sound's numbers of sites and sets,
 * six pots in a set, and otoliths chosen by sex and length. All else is invented.
 */
public final class PottingSimulator implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Integer> years;
    private final boolean fixedSites;
    private final long seed;

    private PottingSimulator(List<Integer> years, boolean fixedSites, long seed) {
        this.years = years;
        this.fixedSites = fixedSites;
        this.seed = seed;
    }

    /** Surveys in 2002, 2005 and 2008, at sites drawn from a fixed list. */
    public static PottingSimulator blueCodLike() {
        return new PottingSimulator(List.of(2002, 2005, 2008), true, 1);
    }

    /**
     * @deprecated Use {@link #surveyYears}, as these are single years and not a range.
     */
    @Deprecated
    public PottingSimulator years(int... surveyYears) {
        return surveyYears(surveyYears);
    }

    /**
     * The years with a survey.
     *
     * @param surveyYears each year on its own; by default 2002, 2005 and 2008
     * @return a copy with these surveys
     * @throws InputException if there are none or over 50, or a year is not from 1900 to 2200
     */
    public PottingSimulator surveyYears(int... surveyYears) {
        Require.between("The number of surveys", surveyYears.length, 1, 50);
        return new PottingSimulator(
                Arrays.stream(surveyYears)
                        .map(year -> Require.between("A survey's year", year, 1900, 2200))
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList(),
                fixedSites,
                seed);
    }

    /** Every set is at a new site. */
    public PottingSimulator randomSites() {
        return new PottingSimulator(years, false, seed);
    }

    /** Default: 1. */
    public PottingSimulator seed(long value) {
        return new PottingSimulator(years, fixedSites, value);
    }

    public SimulatedSurvey simulate() {
        return new PottingSimulation(fixedSites, seed).run(years);
    }
}
