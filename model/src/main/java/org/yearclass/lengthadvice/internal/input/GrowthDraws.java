package org.yearclass.lengthadvice.internal.input;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.yearclass.data.Sex;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Equally likely growth curves, as {@code linf_cm} with any of {@code k}, {@code cv}, {@code stock} and {@code sex}. */
public record GrowthDraws(String source, Frame draws, List<Warning> warnings) implements Serializable {
    public GrowthDraws {
        draws = draws.named("growth draws");
        draws.field("linf_cm");
        Require.that(draws.size() > 0, "The table of growth draws has no rows.");
        for (String column : List.of("linf_cm", "k", "cv")) {
            double[] values = draws.numbers(column);
            for (int row = 0; draws.has(column) && row < values.length; row++) {
                if (!(values[row] > 0 && Double.isFinite(values[row]))) {
                    Require.positive("In row " + (row + 1) + " of the growth draws, " + column, values[row]);
                }
            }
        }
    }

    public static GrowthDraws given(double linfCm) {
        Frame one = new Rows("").number("linf_cm").add(linfCm).toFrame();
        return new GrowthDraws("to Linf " + Words.exact(linfCm) + " cm", one, List.of());
    }

    public static GrowthDraws of(LengthPosterior posterior) {
        return new GrowthDraws(
                "from " + posterior,
                Frame.of(posterior.growthDraws()),
                new Warnings().from(posterior).toList());
    }

    public static GrowthDraws of(Table draws) {
        Warnings warnings = new Warnings()
                .warn(
                        "growth_from_table",
                        "Growth is from a table of draws, which does not hold the warnings of the fit that made it.");
        return new GrowthDraws("from a table of draws", Frame.of(draws), warnings.toList());
    }

    /** The sex that the user chose. Otherwise females, whose eggs count, if they have a curve of their own. */
    Sex sexFor(LifeOptions life) {
        List<String> sexes = distinct(draws, "sex");
        if (life.sex != null) {
            return life.sex;
        } else if (sexes.contains(Words.of(Sex.FEMALE))) {
            return Sex.FEMALE;
        }
        return sexes.equals(List.of(Words.of(Sex.MALE))) ? Sex.MALE : Sex.POOLED;
    }

    /** The draws of one stock and sex. A curve for both sexes together serves either. */
    Frame chosen(LifeOptions life) {
        List<String> stocks = distinct(draws, "stock");
        Require.that(
                life.stock.isEmpty() ? stocks.size() == 1 : stocks.contains(life.stock),
                "Growth is known for the stocks " + stocks + ". Choose one with stock(name).");
        String[] stock = draws.labels("stock");
        Frame ofStock = draws.where(row -> life.stock.isEmpty() || stock[row].equals(life.stock));
        List<String> sexes = distinct(ofStock, "sex");
        if (sexes.size() == 1 && !List.of("male", "female").contains(sexes.get(0))) {
            return ofStock;
        }
        String wanted = Words.of(sexFor(life));
        Require.that(
                sexes.contains(wanted),
                "Growth is known for the sexes " + sexes + ", not for " + wanted + " fish. Choose one with sex().");
        String[] sex = ofStock.labels("sex");
        return ofStock.where(row -> sex[row].equals(wanted));
    }

    private static List<String> distinct(Frame frame, String column) {
        return Arrays.stream(frame.labels(column)).distinct().toList();
    }
}
