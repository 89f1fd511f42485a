package org.yearclass.data.internal;

import org.yearclass.internal.Warning;

/** The kinds of thing that an import reports. Each name, in lower case, is the kind of its warning. */
public enum ProblemKind {
    /** Rows or columns that are not used. */
    DATA_LEFT_OUT,
    /** Values that were looked for and not found. */
    DATA_MISSING,
    /** Values that are kept, but look wrong. */
    DATA_SUSPECT,
    /** A code, date, unit or header that could have been read another way. */
    DATA_READING_ASSUMED,
    /** Tows or strata that one table has and another lacks. */
    TABLES_DISAGREE,
    /** Says only what was done. */
    DATA_READ_AS;

    public Warning.Severity severity() {
        return this == DATA_READ_AS ? Warning.Severity.NOTE : Warning.Severity.WARNING;
    }
}
