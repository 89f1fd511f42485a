package org.yearclass.data.internal.files;

import java.util.regex.Pattern;

/** A leading apostrophe on text that a spreadsheet would run as a formula. */
public final class FormulaGuard {
    private static final Pattern FORMULA = Pattern.compile("(?s)'*(?!-\\d+(\\.\\d+)?$)[=+\\-@\\t\\r].*");

    private FormulaGuard() {}

    public static String guard(String cell) {
        return FORMULA.matcher(cell).matches() ? "'" + cell : cell;
    }

    static String unguard(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }
}
