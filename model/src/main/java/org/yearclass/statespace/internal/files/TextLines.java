package org.yearclass.statespace.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.yearclass.InputException;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.files.Documents;
import org.yearclass.internal.Warnings;

/** A text file as numbered lines, for formats whose cells are set apart by blanks. */
final class TextLines {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][-+]?\\d+)?");
    private static final Pattern MISSING = Pattern.compile("(?i)NA|NaN|N/A");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\h;]+");

    /** {@code number} counts from 1. */
    record Line(String file, int number, String text) {
        /** Up to any comment. */
        List<String> cells() {
            int comment = text.indexOf('#');
            return Arrays.stream(BLANKS.split(comment < 0 ? text : text.substring(0, comment), -1))
                    .map(cell -> cell.replace("\"", ""))
                    .filter(cell -> !cell.isEmpty())
                    .toList();
        }

        InputException refusal(String problem) {
            return new InputException(file + ", line " + number + ": " + problem);
        }

        void require(boolean holds, String problem) {
            if (!holds) {
                throw refusal(problem);
            }
        }

        /** NaN for NA. */
        double value(String cell) {
            if (NUMBER.matcher(cell).matches()) {
                double value = Double.parseDouble(cell.replace('d', 'e').replace('D', 'e'));
                require(Double.isFinite(value), cell + " is too large. Correct it.");
                return value;
            } else if (MISSING.matcher(cell).matches()) {
                return Double.NaN;
            }
            throw refusal("'" + cell + "' is not a number. "
                    + (cell.contains(",")
                            ? "Write decimals with a point, and leave out marks between thousands."
                            : "Correct it, or write NA if it is missing."));
        }

        int whole(String cell, String what, int lowest, int highest) {
            double value = isValue(cell) ? value(cell) : Double.NaN;
            require(
                    value == Math.rint(value) && value >= lowest && value <= highest,
                    what + " must be a whole number from " + lowest + " to " + highest + ", not '" + cell + "'.");
            return (int) value;
        }
    }

    private TextLines() {}

    static boolean isValue(String cell) {
        return NUMBER.matcher(cell).matches() || MISSING.matcher(cell).matches();
    }

    static List<Line> read(Path file, Warnings warnings) {
        Problems problems = new Problems();
        String name = String.valueOf(file.getFileName());
        String text =
                Documents.one(Documents.open(file, "", problems), "", name).text();
        problems.worstFirst().forEach(problem -> warnings.add(problem.toWarning()));
        List<Line> lines = new ArrayList<>();
        // Old editors end a file with control-Z.
        text.replace("\u001A", "").lines().forEach(line -> lines.add(new Line(name, lines.size() + 1, line)));
        return lines;
    }
}
