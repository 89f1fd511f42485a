package org.yearclass.survey;

import org.yearclass.composition.Subareas;
import org.yearclass.data.Samples;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.survey.internal.ages.AgeDifferences;
import tech.tablesaw.api.Table;

/** Differences in mean age at length between two groups of aged fish (Francis 2011, Figures 6 and 8). */
public final class KeyComparison extends Findings {
    private static final long serialVersionUID = 1L;

    private final String difference;
    private final Frame table;
    private final Frame overall;

    private KeyComparison(AgeDifferences found) {
        super(found.findings());
        difference = found.difference();
        table = found.table();
        overall = found.overall();
    }

    /** Females less males, in each year and class of the width in which lengths were recorded. */
    public static KeyComparison betweenSexes(Samples samples) {
        return betweenSexes(samples, Double.NaN);
    }

    public static KeyComparison betweenSexes(Samples samples, double binWidthCm) {
        return new KeyComparison(new AgeDifferences(samples, null, binWidthCm));
    }

    /** The second of two subareas less the first, in alphabetical order, for each sex. */
    public static KeyComparison betweenSubareas(Samples samples, Subareas subareas) {
        return betweenSubareas(samples, subareas, Double.NaN);
    }

    public static KeyComparison betweenSubareas(Samples samples, Subareas subareas, double binWidthCm) {
        return new KeyComparison(new AgeDifferences(samples, subareas, binWidthCm));
    }

    /** Such as "female less male". */
    public String difference() {
        return difference;
    }

    /** For each class with fish of both groups, the {@code difference} with its 95% t interval. There is none if no ages vary. */
    public Table table() {
        return table.toTable();
    }

    /** For each year and sex, the mean over classes weighted by n1 n2 / (n1 + n2), with its interval and {@code p_value}. Fish are taken as independent. */
    public Table overall() {
        return overall.toTable();
    }
}
