package org.yearclass.stock.internal.checks;

import java.util.Optional;
import java.util.function.Supplier;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;

/** The checks' findings in words. One that fails is also a warning, so that it reaches the advice. */
public final class Verdicts {
    public final Warnings warnings = new Warnings();
    private final Rows rows = new Rows("checks").text("check", "verdict", "finding");

    void passed(String check, String finding) {
        rows.add(check, "passed", finding);
    }

    void failed(String check, String kind, String finding) {
        rows.add(check, "failed", finding);
        warnings.warn(kind, finding);
    }

    /** Another result already gives the warning. */
    void failed(String check, String finding) {
        rows.add(check, "failed", finding);
    }

    void notDone(String check, String reason) {
        rows.add(check, "not done", reason);
    }

    void add(String check, boolean fine, String kind, String finding, String ifNot) {
        if (fine) {
            passed(check, finding);
        } else {
            failed(check, kind, finding + " " + ifNot);
        }
    }

    /** Empty if these data do not allow the check. */
    <T> Optional<T> attempt(String check, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            notDone(check, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    public Frame toFrame() {
        return rows.toFrame();
    }
}
