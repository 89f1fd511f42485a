package org.yearclass;

import java.util.List;
import tech.tablesaw.api.Table;

/** What results have in common: a line that sums them up, their warnings and their settings. Only Yearclass extends it. */
public abstract class BaseResult implements Result {
    private static final long serialVersionUID = 1L;

    private final Result findings;

    /**
     * Starts a result.
     *
     * @param findings gives the summary, the warnings and the settings
     */
    protected BaseResult(Result findings) {
        this.findings = findings;
    }

    @Override
    public List<String> warnings() {
        return findings.warnings();
    }

    @Override
    public Table warningTable() {
        return findings.warningTable();
    }

    @Override
    public Table settings() {
        return findings.settings();
    }

    @Override
    public String toString() {
        return findings.toString();
    }
}
