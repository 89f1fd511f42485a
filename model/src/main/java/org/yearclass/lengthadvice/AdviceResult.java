package org.yearclass.lengthadvice;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.lengthadvice.internal.Outcome;
import tech.tablesaw.api.Table;

/** What the results of this package share. */
abstract class AdviceResult implements Result {
    private static final long serialVersionUID = 1L;

    final Outcome outcome;

    AdviceResult(Outcome outcome) {
        this.outcome = outcome;
    }

    @Override
    public List<String> warnings() {
        return outcome.findings().warnings();
    }

    @Override
    public Table warningTable() {
        return outcome.findings().warningTable();
    }

    @Override
    public Table settings() {
        return outcome.findings().settings();
    }

    @Override
    public String toString() {
        return outcome.findings().toString();
    }
}
