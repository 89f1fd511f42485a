package org.yearclass.survey;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.survey.internal.sets.RankShuffles;
import org.yearclass.survey.internal.sets.SetRows;
import tech.tablesaw.api.Table;

/**
 * Settings for the test of whether the same sites rank high in each pair of surveys. {@link SiteRanks#of(Table)} is
 * the short form.
 */
public final class SiteRanking implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SetRows sets;
    private final String output;
    private final int randomisations;
    private final long seed;

    private SiteRanking(SetRows sets, String output, int randomisations, long seed) {
        this.sets = sets;
        this.output = output;
        this.randomisations = randomisations;
        this.seed = seed;
    }

    /**
     * Starts from the defaults.
     *
     * @param sets a row for each set, with {@code year}, {@code stratum} and {@code site}, such as {@link
     *     SetSummaries#table()}
     * @return the settings
     */
    public static SiteRanking of(Table sets) {
        return new SiteRanking(SetRows.of(sets), "catch_rate", 9999, 1);
    }

    /**
     * Chooses what the sets are ranked by.
     *
     * @param output a column of numbers; by default {@code catch_rate}
     * @return a copy with this column
     */
    public SiteRanking output(String output) {
        return new SiteRanking(sets, output, randomisations, seed);
    }

    /**
     * How many times the ranks are shuffled within strata.
     *
     * @param randomisations by default 9,999; the least p-value is 1 over one more than this
     * @return a copy with this number
     * @throws InputException if it is not from 19 to a million
     */
    public SiteRanking randomisations(int randomisations) {
        return new SiteRanking(
                sets, output, Require.between("The number of randomisations", randomisations, 19, 1_000_000), seed);
    }

    /**
     * Fixes the random numbers. One seed gives the same result on any number of threads.
     *
     * @param seed by default 1
     * @return a copy with this seed
     */
    public SiteRanking seed(long seed) {
        return new SiteRanking(sets, output, randomisations, seed);
    }

    /**
     * Runs the test.
     *
     * @return the rank correlation of each pair of years, with its p-value
     * @throws InputException if a column is missing, or no two years share three sites
     */
    public SiteRanks estimate() {
        RankShuffles test = new RankShuffles(sets, output, randomisations, seed);
        return new SiteRanks(test.findings(), test.table(), test.ranks());
    }
}
