package org.yearclass.survey.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.PeriodRule;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.composition.internal.sampling.SurveyDesign;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The catch rate of every pot or tow in a survey's design. One with no recorded catch is left out, and named. */
public final class SurveyCatches {
    public final Sampled sampled;
    public final SurveyDesign design;
    public final double[] rate;
    private final CatchMeasure measure;

    public SurveyCatches(CatchMeasure measure) {
        this.measure = measure;
        SampleFrames frames = SampleFrames.of(measure.samples());
        sampled = byYear(measure.samples());
        SurveyDesign all = SurveyDesign.of(sampled, frames.strata(), measure.kind() == CatchMeasure.Kind.CATCH);
        double[] value =
                sampled.tows.numbers(sampled.tows.field(measure.column()).name());
        double[] weights = all.towWeights();
        for (int tow : sampled.tows.rowsWhere(t -> weights[t] > 0 && !Double.isNaN(value[t]))) {
            Require.notNegative(
                    "The " + measure.column() + " of tow "
                            + sampled.tows.field("tow").textAt(tow),
                    value[tow]);
        }
        sampled.warnTows(
                "tows_left_out",
                tow -> weights[tow] > 0 && Double.isNaN(value[tow]),
                "Left out, for lack of " + measure.column() + " (write 0 for no catch):");
        design = all.where(tow -> !Double.isNaN(value[tow]));
        Require.that(!design.sets().isEmpty(), "No tow in a stratum has a " + measure.column() + ".");
        if (design.emptyCells().size() > all.emptyCells().size()) {
            sampled.warnings.warn(
                    "strata_left_out",
                    "With no " + measure.column() + " in any set, left out: stratum " + Words.some(design.emptyCells())
                            + ".");
        }
        rate = IntStream.range(0, value.length)
                .mapToDouble(tow -> value[tow] / all.effort()[tow])
                .toArray();
        if (measure.shortestCm() > 0) {
            keepLongFish();
        }
    }

    public static Sampled byYear(Samples samples) {
        boolean dated = SampleFrames.of(samples).tows().has("year");
        return new Sampled(samples, new PeriodRule.ByColumns(dated ? List.of("year") : List.of()));
    }

    public static double year(String period) {
        return period.equals("all") ? Double.NaN : Double.parseDouble(period);
    }

    /** An unmeasured catch takes the share in its set's measured fish, or failing that its stratum's, or its year's. */
    private void keepLongFish() {
        LengthWeight relation = measure.lengthWeight();
        Require.that(
                relation != null || !isWeight(),
                "To split a weight by length, give atLeastCm a length-weight relation.");
        FishRows fish = sampled.fish;
        double[] each =
                relation == null || measure.column().equals("catch_number") ? null : sampled.weightsKg(relation);
        double[] all = new double[rate.length];
        double[] kept = new double[rate.length];
        for (int row = 0; row < fish.size(); row++) {
            if (fish.tow()[row] >= 0) {
                double amount = fish.count()[row] * (each == null ? 1 : each[row]);
                all[fish.tow()[row]] += amount;
                kept[fish.tow()[row]] += fish.lengthCm()[row] >= measure.shortestCm() - 1e-9 ? amount : 0;
            }
        }
        double[] whole = rate.clone();
        ToDoubleFunction<Stream<int[]>> share = sets -> {
            int[] seen = sets.flatMapToInt(Arrays::stream)
                    .filter(tow -> all[tow] > 0)
                    .toArray();
            return Arrays.stream(seen)
                            .mapToDouble(tow -> whole[tow] * kept[tow] / all[tow])
                            .sum()
                    / Arrays.stream(seen).mapToDouble(tow -> whole[tow]).sum();
        };
        design.sets().forEach((cell, sets) -> {
            double inStratum = share.applyAsDouble(sets.stream());
            double wider = !Double.isNaN(inStratum)
                    ? inStratum
                    : share.applyAsDouble(cellsOf(cell.period()).stream().flatMap(other -> setsOf(other).stream()));
            for (int[] set : sets) {
                double inSet = share.applyAsDouble(Stream.of(set));
                for (int tow : set) {
                    rate[tow] *= whole[tow] == 0
                            ? 0
                            : all[tow] > 0 ? kept[tow] / all[tow] : Double.isNaN(inSet) ? wider : inSet;
                    Require.that(
                            !Double.isNaN(rate[tow]),
                            "No fish were measured in the survey of stratum " + cell
                                    + ", so its catch cannot be split by length.");
                }
            }
        });
        double[] weights = design.towWeights();
        sampled.warnTows(
                "lengths_assumed",
                tow -> weights[tow] > 0 && whole[tow] > 0 && all[tow] == 0,
                "Split by length like their set, stratum or year, as none of the catch was measured:");
    }

    public List<Cell> cellsOf(String period) {
        return design.areas().keySet().stream()
                .map(stratum -> new Cell(period, stratum))
                .filter(design.sets()::containsKey)
                .toList();
    }

    public List<int[]> setsOf(Cell cell) {
        return design.sets().getOrDefault(cell, List.of());
    }

    double[] ratesOf(int[] set) {
        return Arrays.stream(set).mapToDouble(tow -> rate[tow]).toArray();
    }

    public String nameOf(int[] set) {
        boolean named = sampled.tows.has("set") && !sampled.tows.field("set").isMissing(set[0]);
        return sampled.tows.field(named ? "set" : "tow").textAt(set[0]);
    }

    private boolean isWeight() {
        return measure.column().equals("catch_kg") || measure.kind() == CatchMeasure.Kind.DENSITY;
    }

    boolean givesBiomass() {
        return measure.kind() == CatchMeasure.Kind.DENSITY
                || (isWeight() && design.effortColumn().equals("swept_area_km2"));
    }

    public String units() {
        if (measure.kind() != CatchMeasure.Kind.CATCH) {
            return measure.column();
        }
        String unit =
                switch (design.effortColumn()) {
                    case "swept_area_km2" -> "km²";
                    case "effort" -> "unit of effort";
                    default -> sampled.tows.hasValues("set") ? "pot" : "tow";
                };
        return (isWeight() ? "kg per " : "fish per ") + unit;
    }
}
