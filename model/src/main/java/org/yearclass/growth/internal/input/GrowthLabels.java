package org.yearclass.growth.internal.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;

/** The labels of the length model's parameters, such as {@code k[eastern, male]}. */
public final class GrowthLabels {
    private GrowthLabels() {}

    /** Those that tell the parameter from others of its name. */
    public static List<String> groups(String stock, String sex, String source, String appliesTo) {
        return Stream.of(stock, sex, source, appliesTo)
                .filter(group -> !group.isEmpty() && !group.equals("all"))
                .toList();
    }

    /** Adds {@code name} and {@code label} to a table of parameters. */
    public static Frame addedTo(Frame table) {
        List<String[]> columns = Stream.of("parameter", "stock", "sex", "source", "applies_to")
                .map(table::labels)
                .toList();
        String[] labels = IntStream.range(0, table.size())
                .mapToObj(row -> Words.label(
                        columns.get(0)[row],
                        groups(columns.get(1)[row], columns.get(2)[row], columns.get(3)[row], columns.get(4)[row])
                                .stream()))
                .toArray(String[]::new);
        return table.alsoAs("parameter", "name").with(Field.text("label", labels));
    }

    /** Bounds for the parameters of this name, or for those of them that are in all the groups of this label. */
    public static ModelOptions.Limit limit(String nameOrLabel, double lower, double upper) {
        Matcher label = Pattern.compile("([^\\[]+)\\[(.+)]").matcher(nameOrLabel);
        return label.matches()
                ? new ModelOptions.Limit(
                        label.group(1),
                        Stream.of(label.group(2).split(",", -1))
                                .map(String::strip)
                                .toList(),
                        lower,
                        upper)
                : new ModelOptions.Limit(nameOrLabel, List.of(), lower, upper);
    }
}
