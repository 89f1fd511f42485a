package org.yearclass.survey;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.survey.internal.RankShuffles;
import tech.tablesaw.api.Table;

/**
 * Whether the same sites rank high in each pair of surveys (Francis 2011, section 3.1.3). Sets are ranked within their
 * stratum and year. Strata of different sizes alone make ranks correlate, so the test shuffles within strata.
 */
public final class SiteRanks extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame ranks;

    private SiteRanks(Findings findings, Frame table, Frame ranks) {
        super(findings);
        this.table = table;
        this.ranks = ranks;
    }

    /** For {@code catch_rate}, with 9,999 randomisations. The table needs {@code year}, {@code stratum} and {@code site}. */
    public static SiteRanks of(Table sets) {
        return of(sets, "catch_rate", 9999, 1);
    }

    public static SiteRanks of(Table sets, String output, int randomisations, long seed) {
        RankShuffles test = new RankShuffles(
                Frame.of(sets),
                output,
                Require.between("The number of randomisations", randomisations, 19, 1_000_000),
                seed);
        return new SiteRanks(test.findings(), test.table(), test.ranks());
    }

    /** For each pair of years: the {@code correlation}, its mean {@code by_chance}, and the one-sided {@code p_value}. */
    public Table table() {
        return table.toTable();
    }

    /** The two ranks of each site that a pair of years share. */
    public Table ranks() {
        return ranks.toTable();
    }
}
