package org.yearclass.composition.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.Unmeasured;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgedRows;
import org.yearclass.composition.internal.lengths.CommercialRaising;
import org.yearclass.composition.internal.lengths.Raising;
import org.yearclass.composition.internal.lengths.SurveyRaising;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.composition.internal.sampling.SurveyDesign;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Frame;
import org.yearclass.strata.Strata;
import org.yearclass.strata.internal.fit.Allocation;

/**
 * How sampled tows stand for a fishery or a survey area. For each tow: its stratum (-1 to leave it out), its design
 * weight, what it {@code caught} (kg if raised by weight, else fish; NaN to take the sample as the catch), and its catch
 * in the {@code unit} of the strata's totals. A survey has no fleet: its totals come from its own tows.
 */
record DirectDesign(
        List<String> strata,
        int[] stratumOfTow,
        double[] weight,
        double[] caught,
        double[] unit,
        Map<Cell, List<int[]>> units,
        @Nullable Fleet fleet) {

    /** The commercial tows: each one's year, stratum (or -1) and catch. */
    record Fleet(Frame tows, int[] year, int[] stratum, double[] caught, boolean inKg) {}

    private static int[] positions(String[] labels, List<String> names) {
        Map<String, Integer> position = new HashMap<>();
        names.forEach(name -> position.put(name, position.size()));
        return Arrays.stream(labels)
                .mapToInt(label -> position.getOrDefault(label, -1))
                .toArray();
    }

    static DirectDesign survey(
            Sampled sampled, Frame areas, @Nullable LengthWeight lengthWeight, Unmeasured unmeasured) {
        SurveyDesign design = SurveyDesign.of(sampled, areas, true);
        Raising raising = SurveyRaising.of(sampled, design, lengthWeight, unmeasured);
        double[] weight = design.towWeights();
        List<String> names = List.copyOf(design.areas().keySet());
        int[] stratum = positions(raising.stratumOfTow(), names);
        Arrays.setAll(stratum, tow -> weight[tow] > 0 ? stratum[tow] : -1);
        double[] caught = Arrays.stream(sampled.tows.numbers(lengthWeight == null ? "catch_number" : "catch_kg"))
                .map(c -> c > 0 ? c : Double.NaN)
                .toArray();
        double[] unit = IntStream.range(0, weight.length)
                .mapToDouble(tow -> weight[tow] > 0 ? raising.share()[tow] / weight[tow] : 0)
                .toArray();
        return new DirectDesign(names, stratum, weight, caught, unit, design.sets(), null);
    }

    static DirectDesign commercial(Sampled sampled, Strata strata, Frame given, @Nullable LengthWeight lengthWeight) {
        if (given.size() == 0) {
            sampled.warnings.warn(
                    "catch_not_covered",
                    "There are no commercial tows, so this is the composition of the sampled tows' catch.");
        }
        Frame commercial = given.size() == 0 ? sampled.tows : given;
        boolean inKg = commercial.hasValues("catch_kg");
        double[] caught = sampled.tows.numbers(lengthWeight == null ? "catch_number" : "catch_kg");
        double[] unit = sampled.tows.numbers(inKg ? "catch_kg" : "catch_number");
        double[] raising = sampled.raisingToTow(lengthWeight);
        Allocation allocation = Allocation.of(strata, sampled.tows);
        int[] stratum = positions(allocation.stratum(), strata.names());
        IntPredicate isSampled = tow -> sampled.measured[tow] > 0;
        sampled.warnTows(
                "stratum_assumed",
                isSampled.and(tow -> allocation.assumed()[tow]),
                "The stratum is assumed, for lack of a value, for");
        sampled.warnTows("tows_left_out", isSampled.and(tow -> stratum[tow] < 0), "Left out, as in no stratum:");
        sampled.warnTows(
                "tows_left_out",
                isSampled.and(tow -> !(raising[tow] * unit[tow] > 0)),
                "Left out, for lack of a catch:");
        Arrays.setAll(stratum, tow -> raising[tow] * unit[tow] > 0 ? stratum[tow] : -1);
        Map<Cell, List<int[]>> units = new LinkedHashMap<>();
        for (int tow : sampled.tows.rowsWhere(t -> stratum[t] >= 0)) {
            units.computeIfAbsent(
                            new Cell(sampled.periodOfTow[tow], allocation.stratum()[tow]), unused -> new ArrayList<>())
                    .add(new int[] {tow});
        }
        double[] ones = new double[stratum.length];
        Arrays.fill(ones, 1);
        return new DirectDesign(
                strata.names(), stratum, ones, caught, unit, units, fleet(sampled, strata, commercial, inKg));
    }

    private static Fleet fleet(Sampled sampled, Strata strata, Frame commercial, boolean inKg) {
        Allocation allocation = Allocation.of(strata, commercial);
        double[] caught = commercial.numbers(inKg ? "catch_kg" : "catch_number");
        double[] assumed = IntStream.range(0, caught.length)
                .mapToDouble(tow -> allocation.assumed()[tow] ? 1 : 0)
                .toArray();
        CommercialRaising.warnOfCommercialTows(commercial, caught, assumed, sampled.warnings);
        int[] year = AgedRows.years(commercial.numbers("year"));
        int[] sampledYears = Arrays.stream(AgedRows.years(sampled.tows.numbers("year")))
                .distinct()
                .toArray();
        if (sampledYears.length == 1 && (!commercial.hasValues("year") || sampledYears[0] == AgeLayout.NO_YEAR)) {
            Arrays.fill(year, sampledYears[0]);
        }
        return new Fleet(commercial, year, positions(allocation.stratum(), strata.names()), caught, inKg);
    }
}
