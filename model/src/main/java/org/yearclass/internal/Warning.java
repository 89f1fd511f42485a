package org.yearclass.internal;

import java.io.Serializable;
import java.util.List;
import tech.tablesaw.api.Table;

/** One reason for care. Programs read its {@code kind}, a fixed word such as {@code ages_not_determined}, never its wording. */
public record Warning(Severity severity, String kind, String message) implements Serializable {
    /** The kind of a warning that has none of its own. */
    public static final String GENERAL = "general";

    /** For a message that has no kind or severity of its own. */
    public static Warning general(String message) {
        return new Warning(Severity.WARNING, GENERAL, message);
    }

    public static Table table(List<Warning> warnings) {
        Rows rows = new Rows("warnings").text("severity", "kind", "message");
        warnings.forEach(warning -> rows.add(Words.of(warning.severity), warning.kind, warning.message));
        return rows.toTable();
    }

    /** The same, saying what it is about. */
    public Warning about(String source) {
        return new Warning(severity, kind, source + ": " + message);
    }

    /** The gravest first. */
    public enum Severity {
        /** The answer should not be used as it stands. */
        SERIOUS,
        /** The answer may be changed by it. */
        WARNING,
        /** Says only what was done. */
        NOTE
    }
}
