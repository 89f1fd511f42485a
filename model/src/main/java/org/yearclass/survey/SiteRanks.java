package org.yearclass.survey;

import org.yearclass.InputException;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/**
 * Whether the same sites rank high in each pair of surveys (Francis 2011, section 3.1.3). Sets are ranked within their
 * stratum and year. Strata of different sizes alone make ranks correlate, so the test shuffles within strata.
 */
public final class SiteRanks extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame ranks;

    SiteRanks(Findings findings, Frame table, Frame ranks) {
        super(findings);
        this.table = table;
        this.ranks = ranks;
    }

    /**
     * The test of {@code catch_rate}, with 9,999 randomisations. {@link SiteRanking} has the settings.
     *
     * @param sets a row for each set, with {@code year}, {@code stratum} and {@code site}
     * @return the rank correlation of each pair of years, with its p-value
     * @throws InputException if a column is missing, or no two years share three sites
     */
    public static SiteRanks of(Table sets) {
        return SiteRanking.of(sets).estimate();
    }

    /**
     * @deprecated Use {@link SiteRanking}.
     */
    @Deprecated
    public static SiteRanks of(Table sets, String output, int randomisations, long seed) {
        return SiteRanking.of(sets)
                .output(output)
                .randomisations(randomisations)
                .seed(seed)
                .estimate();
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
