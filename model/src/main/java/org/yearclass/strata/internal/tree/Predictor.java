package org.yearclass.strata.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.TowColumns;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** A splitting variable: reads any tow table as numbers, a category as its index, and NaN for a missing or new value. */
public record Predictor(
        String name,
        Kind kind,
        List<String> categories,
        @Nullable Longitudes longitudes,
        FishingYear year) implements Serializable {

    public static Predictor of(String name, Frame tows, boolean forceCategories, FishingYear year) {
        if (name.equals(TowColumns.DAY)) {
            Require.that(tows.has("date"), "To split on the day of the year, the tows need a date column.");
            Require.that(!forceCategories, "The day of the year cannot be categorical.");
            return new Predictor(name, Kind.INTEGER, List.of(), null, year);
        }
        Field field = tows.field(name);
        if (forceCategories || field.kind() == Kind.TEXT || field.kind() == Kind.BOOLEAN) {
            return new Predictor(field.name(), Kind.TEXT, NaturalOrder.distinct(List.of(field.asText())), null, year);
        }
        Longitudes longitudes = field.name().equals(TowColumns.LONGITUDE) ? Longitudes.around(field.numbers()) : null;
        return new Predictor(field.name(), field.kind(), List.of(), longitudes, year);
    }

    public static String sourceColumn(String name) {
        return name.equals(TowColumns.DAY) ? "date" : name;
    }

    public boolean isCategorical() {
        return kind == Kind.TEXT;
    }

    /** Whether the table has the column, and of the right type. */
    public boolean canRead(Frame tows) {
        return tows.find(sourceColumn(name))
                .filter(field -> name.equals(TowColumns.DAY)
                        ? field.kind() == Kind.DATE
                        : isCategorical() || field.kind() != Kind.TEXT)
                .isPresent();
    }

    public double[] read(Frame tows) {
        Field field = tows.field(sourceColumn(name));
        if (isCategorical()) {
            Map<String, Double> index = new HashMap<>();
            IntStream.range(0, categories.size()).forEach(i -> index.put(categories.get(i), (double) i));
            return Arrays.stream(field.asText())
                    .mapToDouble(label -> index.getOrDefault(label, Double.NaN))
                    .toArray();
        }
        return Arrays.stream(tows.numbers(field.name()))
                .map(value -> name.equals(TowColumns.DAY) ? year.dayOf(value) : inside(value))
                .toArray();
    }

    /** From the user's scale to the tree's. */
    double inside(double value) {
        return longitudes == null ? value : longitudes.unwrap(value);
    }

    public double outside(double value) {
        return longitudes == null ? value : Longitudes.signed(value);
    }

    String describe(double cut) {
        if (kind == Kind.DATE || kind == Kind.TIME) {
            return Field.of(name, kind, new double[] {Math.ceil(cut)}).textAt(0);
        } else if (longitudes != null) {
            return Words.rounded(Math.abs(outside(cut)), 5) + (outside(cut) < 0 ? "\u00b0W" : "\u00b0E");
        }
        return Words.rounded(cut, kind == Kind.INTEGER ? 5 : 4);
    }

    /** The values from {@code low} up to but not including {@code high}; either may be infinite. */
    public String describe(double low, double high) {
        if (Double.isFinite(low) && Double.isFinite(high)) {
            return name + " " + describe(low) + " to " + describe(high);
        } else if (longitudes != null) {
            return Double.isFinite(low) ? "east of " + describe(low) : "west of " + describe(high);
        }
        return Double.isFinite(low) ? name + " \u2265 " + describe(low) : name + " < " + describe(high);
    }
}
