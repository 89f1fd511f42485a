package org.yearclass.composition.internal.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.strata.Strata;

/** Raises each sample to its tow's catch, and the sampled tows of a cell to the cell's commercial catch. */
public final class CommercialRaising {
    private CommercialRaising() {}

    public static Raising of(Sampled sampled, Strata strata, Frame commercial, @Nullable LengthWeight lengthWeight) {
        String unit = commercial.hasValues("catch_kg") ? "catch_kg" : "catch_number";
        Require.that(
                sampled.tows.hasValues(unit),
                "The commercial tows have " + unit + ", so the sampled tows need it too.");
        Frame allocated = Frame.of(strata.allocate(sampled.tows.toTable()));
        String[] stratum = allocated.labels("stratum");
        double[] assumed = allocated.numbers("stratum_assumed");
        double[] caught = sampled.tows.numbers(unit);
        double[] factor = sampled.raisingToTow(lengthWeight);
        double[] measured = sampled.measured;
        sampled.warnTows(
                "stratum_assumed",
                t -> measured[t] > 0 && assumed[t] > 0,
                "The stratum is assumed, for lack of a value, for");
        sampled.warnTows("tows_left_out", t -> measured[t] > 0 && stratum[t].isEmpty(), "Left out, as in no stratum:");
        sampled.warnTows(
                "tows_left_out",
                t -> measured[t] > 0 && !(factor[t] * caught[t] > 0),
                "Left out, for lack of a catch:");

        Map<Cell, Double> total = totals(sampled, Frame.of(strata.allocate(commercial.toTable())), unit);
        Map<Cell, Double> inSamples = new HashMap<>();
        Cell[] cells = new Cell[factor.length];
        Arrays.setAll(cells, tow -> new Cell(sampled.periodOfTow[tow], stratum[tow]));
        for (int tow = 0; tow < factor.length; tow++) {
            if (factor[tow] * caught[tow] > 0 && !cells[tow].period().isEmpty() && !stratum[tow].isEmpty()) {
                inSamples.merge(cells[tow], caught[tow], Double::sum);
            } else {
                factor[tow] = 0;
            }
        }
        sampled.warnTows(
                "tows_left_out",
                tow -> factor[tow] > 0 && total.getOrDefault(cells[tow], 0.0) == 0,
                "Left out, as their stratum and period have no commercial catch:");
        for (int tow = 0; tow < factor.length; tow++) {
            factor[tow] *= total.getOrDefault(cells[tow], 0.0) / inSamples.getOrDefault(cells[tow], 1.0);
        }
        warnOfUnsampledCatch(total, inSamples, sampled.warnings);
        return new Raising(
                stratum,
                factor,
                unit.equals("catch_kg") ? total : Map.of(),
                Raising.towsByCell(sampled, stratum, factor),
                caught,
                true);
    }

    private static Map<Cell, Double> totals(Sampled sampled, Frame commercial, String unit) {
        String[] period = sampled.periodsOf.apply(commercial);
        String[] stratum = commercial.labels("stratum");
        double[] caught = commercial.numbers(unit);
        double[] assumed = commercial.numbers("stratum_assumed");
        Map<Cell, Double> totals = new LinkedHashMap<>();
        double all = 0;
        double outside = 0;
        for (int tow = 0; tow < caught.length; tow++) {
            if (caught[tow] >= 0) {
                all += caught[tow];
                if (period[tow].isEmpty() || stratum[tow].isEmpty()) {
                    outside += caught[tow];
                } else {
                    totals.merge(new Cell(period[tow], stratum[tow]), caught[tow], Double::sum);
                }
            }
        }
        Require.that(all > outside, "No commercial catch falls in any stratum and period. Check their columns.");
        if (outside > 0) {
            sampled.warnings.warn(
                    "catch_not_covered",
                    Words.percent(outside / all)
                            + " of the commercial catch is in no stratum or period, and is left out.");
        }
        warnOfCommercialTows(commercial, caught, assumed, sampled.warnings);
        return totals;
    }

    public static void warnOfCommercialTows(Frame commercial, double[] caught, double[] assumed, Warnings warnings) {
        int noCatch = commercial.rowsWhere(tow -> Double.isNaN(caught[tow])).length;
        int guessed = commercial.rowsWhere(tow -> assumed[tow] > 0).length;
        if (noCatch > 0) {
            warnings.warn(
                    "tows_left_out", "Left out, for lack of a catch: " + Words.count(noCatch, "commercial tow") + ".");
        }
        if (guessed > 0) {
            warnings.warn(
                    "stratum_assumed",
                    "The stratum is assumed, for lack of a value, for " + Words.count(guessed, "commercial tow") + ".");
        }
    }

    private static void warnOfUnsampledCatch(Map<Cell, Double> total, Map<Cell, Double> inSamples, Warnings warnings) {
        List<Cell> unsampled = new ArrayList<>(total.keySet());
        unsampled.removeIf(cell -> inSamples.containsKey(cell) || total.getOrDefault(cell, 0.0) == 0);
        if (!unsampled.isEmpty()) {
            double missed = unsampled.stream()
                    .mapToDouble(cell -> total.getOrDefault(cell, 0.0))
                    .sum();
            double all = total.values().stream().mapToDouble(kg -> kg).sum();
            warnings.warn(
                    "catch_not_covered",
                    Words.percent(missed / all) + " of the commercial catch has no samples and is left out"
                            + " (stratum " + Words.some(unsampled)
                            + "). Fewer strata or longer periods would cover it.");
        }
    }
}
