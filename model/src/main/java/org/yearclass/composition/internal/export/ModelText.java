package org.yearclass.composition.internal.export;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.yearclass.Result;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Words and numbers for another program's input file. */
public final class ModelText {
    private ModelText() {}

    /** A label must stay one word there: it cannot start a comment, a block or a new line. */
    public static String label(String text) {
        Require.that(
                text.matches("[A-Za-z0-9_][A-Za-z0-9_.+-]*"),
                "'" + text + "' cannot be a label. Use letters, digits, and _ . + or -.");
        return text;
    }

    public static String numbers(double... values) {
        Require.that(
                Arrays.stream(values).allMatch(Double::isFinite),
                "A value to export is missing or infinite. Check the data for a slip, such as a huge catch.");
        return Arrays.stream(values)
                .mapToObj(value -> Words.rounded(Math.abs(value) < 1e-9 ? 0 : value, 7))
                .collect(Collectors.joining(" "));
    }

    /** A result's warnings as comment lines, so that they travel with its numbers. */
    public static String comments(Result result) {
        return comments(new Warnings().from(result));
    }

    static String comments(Warnings warnings) {
        return warnings.messages().stream()
                .map(message -> "# " + message.replaceAll("\\R", " ") + "\n")
                .collect(Collectors.joining());
    }
}
