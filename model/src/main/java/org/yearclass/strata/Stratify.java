package org.yearclass.strata;

import org.yearclass.data.Samples;
import org.yearclass.strata.internal.tree.TreeOptions;

/** The ways to put tows in strata. */
public final class Stratify {
    private Stratify() {}

    /** A regression tree of the tows' mean lengths. */
    public static TreeStratification byTree(Samples samples) {
        return new TreeStratification(samples, new TreeOptions());
    }

    /** Each value in a column of the tows is a stratum. */
    public static Strata byColumn(Samples samples, String column) {
        return new ColumnStrata(samples, column);
    }

    /** One stratum, named "all". */
    public static Strata none(Samples samples) {
        return new ColumnStrata(samples, null);
    }
}
