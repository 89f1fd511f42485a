package org.yearclass.notebook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.yearclass.data.DateOrder;
import org.yearclass.data.DecimalMark;
import org.yearclass.data.SampleImport;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;

/** For report notebooks, whose parameters arrive as text. */
public final class Reports {
    private Reports() {}

    /** An empty option is not set. {@code dateOrder} is dmy or mdy; {@code decimalMark} is point or comma. */
    public static Samples read(String data, String species, String dateOrder, String decimalMark, String encoding) {
        SampleImport source = Samples.importing().from(data).species(species);
        if (!dateOrder.isBlank()) {
            source = source.dateOrder(choice("date_order", dateOrder, DateOrder.values()));
        }
        if (!decimalMark.isBlank()) {
            source = source.decimalMark(choice("decimal_mark", decimalMark, DecimalMark.values()));
        }
        return (encoding.isBlank() ? source : source.encoding(encoding)).read();
    }

    /** The option with this name, in any case and with hyphens or spaces for underscores. */
    @SafeVarargs
    public static <T> T choice(String parameter, String value, T... options) {
        List<String> names = new ArrayList<>();
        for (T option : options) {
            names.add(simplified(String.valueOf(option)));
        }
        require(
                names.contains(simplified(value)),
                parameter + " must be one of " + String.join(", ", names) + ", not '" + value + "'.");
        return options[names.indexOf(simplified(value))];
    }

    private static String simplified(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }

    /** Stops the report with this message unless the condition holds. */
    public static void require(boolean condition, String otherwise) {
        Require.that(condition, otherwise);
    }
}
