package org.yearclass.stock.internal.model;

import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** What was chosen for a model, why, and how to change it; and the warnings of the choices that are guesses. */
public final class Choices {
    static final String GIVEN = "Your setting.";

    public final Warnings warnings = new Warnings();
    private final Rows rows = new Rows("choices").text("choice", "value", "reason", "change_with");

    void add(String choice, Object value, String reason, String changeWith) {
        rows.add(choice, value instanceof Double number ? Words.rounded(number, 4) : value, reason, changeWith);
    }

    public Frame toFrame() {
        return rows.toFrame();
    }
}
