package org.yearclass.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.yearclass.Result;
import org.yearclass.internal.Warning.Severity;
import tech.tablesaw.api.Table;

/** Collects the warnings of a result, and of all that it was made from. */
public final class Warnings {
    private final List<Warning> found = new ArrayList<>();

    public Warnings serious(String kind, String message) {
        return add(new Warning(Severity.SERIOUS, kind, message));
    }

    public Warnings warn(String kind, String message) {
        return add(new Warning(Severity.WARNING, kind, message));
    }

    public Warnings note(String kind, String message) {
        return add(new Warning(Severity.NOTE, kind, message));
    }

    public Warnings add(Warning warning) {
        found.add(warning);
        return this;
    }

    public Warnings addAll(List<Warning> warnings) {
        found.addAll(warnings);
        return this;
    }

    /** Adds messages that have no kind or severity of their own. */
    public Warnings general(List<String> messages) {
        messages.forEach(message -> add(Warning.general(message)));
        return this;
    }

    /** Adds those of a result that this one is made from, keeping their kinds and severities. */
    public Warnings from(Result result) {
        result.warningTable()
                .forEach(row -> add(new Warning(
                        Severity.valueOf(row.getString("severity").toUpperCase(Locale.ROOT)),
                        row.getString("kind"),
                        row.getString("message"))));
        return this;
    }

    /** Adds those of the result that gave this table, if one did. */
    public Warnings from(Table table) {
        return addAll(SourcedTable.warningsOf(table));
    }

    /** The same table, from which {@link #from(Table)} will find these warnings. */
    public Table attachedTo(Table table) {
        return SourcedTable.of(table, toList());
    }

    /** The same warnings, each starting with the name of what it is about. */
    public Warnings about(String source) {
        return new Warnings()
                .addAll(found.stream().map(warning -> warning.about(source)).toList());
    }

    public List<String> messages() {
        return toList().stream().map(Warning::message).toList();
    }

    /** Each once, the gravest first, and otherwise in the order added. */
    public List<Warning> toList() {
        return found.stream()
                .distinct()
                .sorted(Comparator.comparing(Warning::severity))
                .toList();
    }

    public Table toTable() {
        return Warning.table(toList());
    }

    /** What a result with these warnings says of itself. */
    public Findings findings(String summary, Rows settings) {
        return new Findings(summary, this, settings);
    }
}
