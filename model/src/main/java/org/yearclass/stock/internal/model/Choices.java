package org.yearclass.stock.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** What was chosen for a model, why, and how to change it; and the warnings of the choices that are guesses. */
public final class Choices {
    static final String GIVEN = "Your setting.";

    public final Warnings warnings = new Warnings();
    private final Map<String, Object[]> byName = new LinkedHashMap<>();

    /** It replaces any earlier choice of that name. */
    void add(String choice, Object value, String reason, String changeWith) {
        Object shown = value instanceof Double number ? Words.rounded(number, 4) : value;
        byName.put(choice, new Object[] {choice, shown, reason, changeWith});
    }

    public Frame toFrame() {
        Rows rows = new Rows("choices").text("choice", "value", "reason", "change_with");
        byName.values().forEach(rows::add);
        return rows.toFrame();
    }
}
