package org.yearclass.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Numbers and lists for messages and files, the same in every locale. */
public final class Words {
    private static final int EXAMPLES = 5;

    private Words() {}

    /** Text that reads back as the same double. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        } else if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e-9 || Math.abs(value) > 1e20 ? decimal.toString() : decimal.toPlainString();
    }

    /** Rounded to significant digits, but never within the whole part. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value) || Math.abs(value) >= Math.pow(10, digits)) {
            return exact(Math.rint(value));
        }
        return exact(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    public static String percent(double fraction) {
        // "100%" would say that there are no exceptions.
        return fraction >= 0.995 && fraction < 1 ? "over 99%" : rounded(100 * fraction, 2) + "%";
    }

    /** "= 0.03", or "< 0.0001". */
    public static String pValue(double p) {
        return p < 1e-4 ? "< 0.0001" : "= " + rounded(p, 2);
    }

    /** "1 tow", "1,200 tows". */
    public static String count(double number, String singular, String plural) {
        return String.format(Locale.ROOT, "%,d %s", Math.round(number), Math.round(number) == 1 ? singular : plural);
    }

    public static String count(double number, String noun) {
        return count(number, noun, noun.equals("fish") ? noun : noun + "s");
    }

    /** "a, b, c, d, e and 7 more". */
    public static String some(Collection<?> items) {
        String first = items.stream().limit(EXAMPLES).map(String::valueOf).collect(Collectors.joining(", "));
        return items.size() > EXAMPLES ? first + " and " + (items.size() - EXAMPLES) + " more" : first;
    }

    /** A parameter's label, such as "k[eastern, male]". Empty parts are left out. */
    public static String label(String name, Stream<String> parts) {
        String groups = parts.filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        return groups.isEmpty() ? name : name + "[" + groups + "]";
    }

    /** ONE_STANDARD_ERROR becomes "one standard error". */
    public static String of(Enum<?> option) {
        return option.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
