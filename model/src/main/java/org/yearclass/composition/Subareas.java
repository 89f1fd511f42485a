package org.yearclass.composition;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import tech.tablesaw.api.Table;

/** A division of the tows into parts that may have different ages at length. */
public final class Subareas implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String column;
    /** Empty if each value of the column is its own subarea. */
    private final Map<String, String> subareaOfValue;

    private Subareas(String column, Map<String, String> subareaOfValue) {
        this.column = column;
        this.subareaOfValue = subareaOfValue;
    }

    /** Each value in a column of the tows is a subarea. */
    public static Subareas byColumn(String column) {
        return new Subareas(column, new TreeMap<>());
    }

    /** A subarea made of strata: {@code Subareas.of("south", "1", "2").and("north", "3", "4")}. */
    public static Subareas of(String name, String... strata) {
        return byColumn("stratum").and(name, strata);
    }

    public Subareas and(String name, String... values) {
        Require.that(!name.isBlank() && values.length > 0, "A subarea needs a name and at least one stratum.");
        Map<String, String> more = new TreeMap<>(subareaOfValue);
        for (String value : values) {
            Require.that(more.put(value, name) == null, "'" + value + "' is in two subareas.");
        }
        return new Subareas(column, more);
    }

    /** The subarea of each row of a table of tows; "" for one in none. */
    public List<String> allocate(Table tows) {
        return List.of(labels(Frame.of(tows)));
    }

    String[] labels(Frame tows) {
        String[] values = tows.field(column).asText();
        subareaOfValue
                .keySet()
                .forEach(value -> Require.that(
                        Arrays.asList(values).contains(value), "No tow has the " + column + " '" + value + "'."));
        return subareaOfValue.isEmpty()
                ? values
                : Arrays.stream(values)
                        .map(value -> subareaOfValue.getOrDefault(value, ""))
                        .toArray(String[]::new);
    }

    @Override
    public String toString() {
        return "by " + column + (subareaOfValue.isEmpty() ? "" : " " + subareaOfValue);
    }
}
