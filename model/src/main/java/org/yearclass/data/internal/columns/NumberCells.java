package org.yearclass.data.internal.columns;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.DecimalMark;

/** Reads the numbers of one file. A cell such as 1,234 takes the decimal mark that the file's other numbers show. */
public final class NumberCells {
    private static final Set<String> MISSING =
            Set.of("", ".", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "\u2013", "\u2014", "?", "\\n");
    private static final String EXPONENT = "([eE][+-]?\\d{1,3})?";
    private static final String GROUP_SPACE = " '\u2019\u00A0\u202F\u2009";
    private static final Pattern WITH_POINT = written("\\.", "," + GROUP_SPACE);
    private static final Pattern WITH_COMMA = written(",", "." + GROUP_SPACE);

    private final @Nullable DecimalMark mark;

    private NumberCells(@Nullable DecimalMark mark) {
        this.mark = mark;
    }

    private static Pattern written(String decimal, String group) {
        String whole = "(\\d+|[1-9]\\d{0,2}([" + group + "]\\d{3}){1,5})";
        return Pattern.compile("[+-]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)" + EXPONENT);
    }

    /** The evidence is the columns that may hold numbers. */
    public static NumberCells of(TextGrid grid, List<String[]> evidence, @Nullable DecimalMark given) {
        if (grid.separator() == TextGrid.FROM_TABLE) {
            return new NumberCells(DecimalMark.POINT);
        } else if (given != null) {
            return new NumberCells(given);
        }
        boolean point = false;
        boolean comma = false;
        boolean anyComma = false;
        for (String[] cells : evidence) {
            for (String cell : new HashSet<>(List.of(cells))) {
                boolean asPoint = WITH_POINT.matcher(inAscii(cell)).matches();
                boolean asComma = WITH_COMMA.matcher(inAscii(cell)).matches();
                point |= asPoint && !asComma;
                comma |= asComma && !asPoint;
                anyComma |= asComma && cell.contains(",");
            }
        }
        if (point != comma) {
            return new NumberCells(point ? DecimalMark.POINT : DecimalMark.COMMA);
        }
        // Programs that write a decimal comma separate with semicolons.
        return new NumberCells(grid.separator() != ';' && !anyComma ? DecimalMark.POINT : null);
    }

    public static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    public static boolean isNumber(String cell) {
        return WITH_POINT.matcher(inAscii(cell)).matches()
                || WITH_COMMA.matcher(inAscii(cell)).matches();
    }

    /** Whether the number is one of the usual codes for a missing one. */
    public static boolean isMissingCode(double value) {
        return value == -9 || value == -99 || value == -999 || value == -9999;
    }

    /** With a point as the decimal mark where either could be; NaN if the cell is not a number. */
    public static double loosely(String cell) {
        return new NumberCells(DecimalMark.POINT)
                .plain(cell)
                .map(Double::parseDouble)
                .orElse(Double.NaN);
    }

    private static String inAscii(String cell) {
        // Japanese and Chinese keyboards type digits in full width.
        boolean wide = !cell.isEmpty() && cell.charAt(cell.length() - 1) >= '\uFF00';
        return (wide ? Normalizer.normalize(cell, Normalizer.Form.NFKC) : cell).replace('\u2212', '-');
    }

    /** The cell as Java writes a number, or nothing if it is not one or reads two ways. */
    public Optional<String> plain(String cell) {
        String signed = inAscii(cell);
        String point = WITH_POINT.matcher(signed).matches() ? signed.replaceAll("[," + GROUP_SPACE + "]", "") : null;
        String comma = WITH_COMMA.matcher(signed).matches()
                ? signed.replaceAll("[." + GROUP_SPACE + "]", "").replace(',', '.')
                : null;
        if (point == null || comma == null || point.equals(comma)) {
            return Optional.ofNullable(point == null ? comma : point);
        }
        return mark == null ? Optional.empty() : Optional.of(mark == DecimalMark.POINT ? point : comma);
    }
}
