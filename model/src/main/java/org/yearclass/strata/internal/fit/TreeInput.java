package org.yearclass.strata.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.yearclass.data.Samples;
import org.yearclass.data.TowColumns;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Seed;
import org.yearclass.strata.internal.tree.Predictor;
import org.yearclass.strata.internal.tree.TreeData;
import org.yearclass.strata.internal.tree.TreeOptions;
import org.yearclass.strata.internal.variance.TowMeans;

/** All sampled tows and their mean lengths; {@code used} are the rows that shape the tree. */
record TreeInput(
        String dataName, Frame tows, TowMeans means, List<Predictor> predictors, int[] used, List<Warning> warnings)
        implements Serializable {

    static TreeInput of(Samples samples, TreeOptions options) {
        Frame tows = Frame.of(samples.tows());
        FishRows fish = FishRows.of(Frame.of(samples.lengths()), tows);
        TowMeans means = TowMeans.of(fish, tows.size());
        int[] used = tows.rowsWhere(tow -> means.fish()[tow] > 0);
        Require.that(used.length > 1, "A tree needs lengths from two or more tows, linked by a tow column.");
        Warnings warnings = new Warnings();
        double orphans = fish.fishWhere(row -> fish.tow()[row] < 0);
        if (orphans > 0) {
            warnings.warn("fish_left_out", "Left out, as in no known tow: " + Words.count(orphans, "fish") + ".");
        }
        if (options.minimumCatchKg > 0) {
            Require.that(tows.hasValues("catch_kg"), "A minimum catch needs a catch_kg column in the tows.");
            double[] kg = tows.numbers("catch_kg");
            String reason = "no catch of " + Words.exact(options.minimumCatchKg) + " kg";
            used = keep(used, tow -> kg[tow] >= options.minimumCatchKg, reason, warnings);
        }
        List<Predictor> predictors = predictors(samples, tows, options);
        for (Predictor predictor : predictors) {
            double[] values = predictor.read(tows);
            used = keep(used, tow -> !Double.isNaN(values[tow]), "no " + predictor.name(), warnings);
        }
        Require.that(
                used.length > 1, "Fewer than two tows are left for the tree. " + String.join(" ", warnings.messages()));
        return new TreeInput(
                samples.name(),
                tows,
                means,
                predictors,
                used,
                warnings.from(samples).toList());
    }

    private static int[] keep(int[] tows, IntPredicate test, String reason, Warnings warnings) {
        int[] kept = Arrays.stream(tows).filter(test).toArray();
        if (kept.length < tows.length) {
            warnings.note(
                    "tows_left_out",
                    "Not used to grow the tree: " + Words.count(tows.length - kept.length, "tow") + " with " + reason
                            + ".");
        }
        return kept;
    }

    private static List<Predictor> predictors(Samples samples, Frame tows, TreeOptions options) {
        List<String> names = options.variables;
        if (names.isEmpty()) {
            Frame commercial = Frame.of(samples.commercial());
            names = Stream.of(TowColumns.DEPTH, TowColumns.LATITUDE, TowColumns.LONGITUDE, TowColumns.DAY)
                    .filter(name -> tows.hasValues(Predictor.sourceColumn(name)))
                    .filter(name -> commercial.size() == 0 || commercial.hasValues(Predictor.sourceColumn(name)))
                    .toList();
            Require.that(
                    !names.isEmpty(),
                    "The tows and any commercial tows share no depth, position or date. Name columns with on(...).");
        }
        Require.that(
                names.containsAll(options.categorical), "Each categorical variable must also be named in on(...).");
        FishingYear year = new FishingYear(samples.fishingYearStart());
        return names.stream()
                .distinct()
                .map(name -> Predictor.of(name, tows, options.categorical.contains(name), year))
                .toList();
    }

    TreeData data(double varianceRatio) {
        TowMeans own = means.at(used);
        return TreeData.of(
                predictors,
                predictors.stream().map(p -> TowMeans.pick(p.read(tows), used)).toArray(double[][]::new),
                own.meanCm(),
                Arrays.stream(own.fish())
                        .map(fish -> TowMeans.weight(varianceRatio, fish))
                        .toArray());
    }

    int[] folds(TreeOptions options) {
        if (options.foldColumn.isEmpty()) {
            int[] folds = IntStream.range(0, used.length)
                    .map(row -> row % options.folds)
                    .toArray();
            return ArraySampler.shuffle(Seed.of("tree folds", options.seed).stream(0), folds);
        }
        List<String> labels = List.of(tows.field(options.foldColumn).at(used).asText());
        List<String> folds = NaturalOrder.distinct(labels);
        Require.that(
                folds.size() > 1 && !labels.contains(""),
                "To make folds, '" + options.foldColumn + "' needs a value in every tow, and two values or more.");
        return labels.stream().mapToInt(folds::indexOf).toArray();
    }
}
