package org.yearclass.internal;

import java.util.List;
import org.yearclass.Result;
import tech.tablesaw.api.Table;

/** What every result says of itself: a line, its warnings and its settings. A result class extends this with its tables. */
public class Findings implements Result {
    private static final long serialVersionUID = 1L;

    private final String summary;
    private final List<Warning> warnings;
    private final Frame settings;

    public Findings(String summary, List<String> warnings, Rows settings) {
        this(summary, new Warnings().general(warnings), settings);
    }

    Findings(String summary, Warnings warnings, Rows settings) {
        this.summary = summary;
        this.warnings = warnings.toList();
        this.settings = settings.toFrame();
    }

    protected Findings(Findings other) {
        this.summary = other.summary;
        this.warnings = other.warnings;
        this.settings = other.settings;
    }

    @Override
    public List<String> warnings() {
        return warnings.stream().map(Warning::message).toList();
    }

    @Override
    public Table warningTable() {
        return new Warnings().addAll(warnings).toTable();
    }

    @Override
    public Table settings() {
        return settings.toTable();
    }

    @Override
    public String toString() {
        return summary;
    }
}
