package org.yearclass.data.internal;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Words;

/**
 * A setting that gets past a refusal or changes a guess, as a report's parameter and as a call.
 *
 * @param parameter the report's parameter
 * @param value its value
 * @param call the same in Java, from its dot
 */
public record Remedy(String parameter, String value, String call) {
    private static final String IN_REPORT = "\nIn a report, add: ";
    private static final String IN_NOTEBOOK = "\nIn a notebook, run:\n";

    public static Remedy column(String header, String meaning) {
        return new Remedy("columns", pair(header, "=", meaning), call("column", header, meaning));
    }

    public static Remedy covariate(String header) {
        return new Remedy("columns", pair(header, "=", "covariate"), call("covariate", header));
    }

    public static Remedy missing(String cell) {
        return new Remedy("columns", pair(cell, "=", "missing"), call("missingCode", cell));
    }

    public static Remedy only(String header, String value) {
        return new Remedy("columns", pair(header, "==", value), call("only", header, value));
    }

    public static Remedy sexCode(String code, String sex) {
        return new Remedy(
                "sex_codes",
                pair(code, "=", sex),
                ".sexCode(" + quoted(code) + ", Sex." + sex.toUpperCase(Locale.ROOT) + ")");
    }

    /** A setting whose method has the parameter's name, such as species or sheet. */
    public static Remedy text(String name, String value) {
        return new Remedy(name, value, call(name, value));
    }

    /** A setting whose parameter and method are named after its enum. */
    public static Remedy option(Enum<?> option) {
        String type = option.getDeclaringClass().getSimpleName();
        return new Remedy(
                type.replaceAll("(?<=.)(?=[A-Z])", "_").toLowerCase(Locale.ROOT),
                Words.of(option),
                "." + Character.toLowerCase(type.charAt(0)) + type.substring(1) + "(" + type + "." + option.name()
                        + ")");
    }

    /** Both must be entries of the same list, such as {@code columns}. */
    public Remedy and(Remedy other) {
        return new Remedy(parameter, value + "; " + other.value, call + other.call);
    }

    /** The end of a warning: "give ...; in a report, ...". */
    public String hint() {
        return "give " + call.substring(1) + "; in a report, " + flag();
    }

    public String flag() {
        String line = value.replaceAll("\\p{Cntrl}", " ");
        if (line.matches("[\\w.=-]+")) {
            return "-p " + parameter + " " + line;
        }
        // Windows takes only double quotes, within which other shells would still act on these marks.
        return "-p " + parameter + " "
                + (line.matches(".*[\"$`\\\\!].*") ? "'" + line.replace("'", "'\\''") + "'" : '"' + line + '"');
    }

    public InputException refusing(String cause) {
        return new InputException(cause + IN_REPORT + flag() + IN_NOTEBOOK + call);
    }

    /** A refusal that ends with another reader's whole line. */
    public static InputException pointingTo(String cause, String line) {
        return new InputException(cause + IN_NOTEBOOK + line);
    }

    /** Runs a reader, and puts the call that ends any refusal into the whole line of which it is a part. */
    public static <T> T completing(Supplier<T> reader, String start, String end, boolean inReport) {
        try {
            return reader.get();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            int call = message.lastIndexOf(IN_NOTEBOOK) + IN_NOTEBOOK.length();
            int flag = message.lastIndexOf(IN_REPORT);
            if (flag < 0 || !message.startsWith(".", call)) {
                throw e;
            }
            throw new InputException((inReport ? message.substring(0, call) : message.substring(0, flag) + IN_NOTEBOOK)
                    + start
                    + message.substring(call)
                    + end);
        }
    }

    private static String pair(String left, String sign, String right) {
        return left.replaceAll("[;=]", " ") + sign + right;
    }

    public static String call(String method, String... arguments) {
        return Stream.of(arguments).map(Remedy::quoted).collect(Collectors.joining(", ", "." + method + "(", ")"));
    }

    /** A Java literal, whatever the text holds. */
    private static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ') {
                literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else {
                literal.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return literal.append('"').toString();
    }
}
