package org.yearclass.composition.internal.direct;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.DirectAges;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.composition.internal.ages.SelectionByLength;
import org.yearclass.composition.internal.ages.SexGroups;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Rebuilt;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Runs a direct estimate and its bootstrap, and says what happened. */
public final class DirectResult extends AgeResult implements DirectAges {
    private static final long serialVersionUID = 1L;

    private record Replicate(double[] numbers, boolean shared, boolean balanced) implements Serializable {}

    private final Frame strata;
    private final Frame tows;

    private DirectResult(AgeNumbers ages, Frame strata, Frame tows) {
        super(ages);
        this.strata = strata;
        this.tows = tows;
    }

    public static DirectAges of(Samples samples, DirectOptions options) {
        DirectEstimator estimator = new DirectEstimator(samples, options);
        DirectData data = estimator.data;
        DirectEstimator.Outcome estimate = estimator.estimate();
        Warnings warnings = sharing(data, estimate);
        List<double[]> replicates = options.replicates == 0
                ? List.of()
                : bootstrap(estimator, samples, options, TowSampler.Effort.AS_SAMPLED, warnings);
        SelectionByLength.in(samples)
                .ifPresent(evidence -> warnings.serious(
                        "otoliths_not_random",
                        evidence + " The direct method needs a random choice, so these ages are biased. Use"
                                + " CatchAtAge.of(samples) or byKey; in a report, -p method key."));
        warnings.addAll(options.notes).addAll(data.sampled.warnings.toList());
        AgeNumbers ages = new AgeNumbers(
                "Direct ages (" + samples.name() + ")",
                data.layout,
                estimate.numbers(),
                replicates,
                warnings,
                settings(samples, options, estimator));
        return new DirectResult(SexGroups.trimmed(ages), strataTable(data, estimate), towTable(data));
    }

    static List<double[]> bootstrap(
            DirectEstimator estimator,
            Samples samples,
            DirectOptions options,
            TowSampler.Effort effort,
            Warnings warnings) {
        Replicates.requireRoom(options.replicates, estimator.data.layout.size());
        Seed seed = Seed.of("catch-at-age bootstrap", options.seed);
        Rebuilt<DirectEstimator> shared = new Rebuilt<>(estimator, () -> new DirectEstimator(samples, options));
        List<Replicate> all = Jobs.run("Bootstrap", options.replicates, () -> index -> {
            DirectEstimator.Outcome outcome = shared.get().replicate(seed.stream(index), effort);
            return new Replicate(
                    outcome.numbers(), outcome.years().stream().anyMatch(DirectTally::sharedAny), outcome.balanced());
        });
        count(all, Replicate::shared, "a stratum had no aged fish of a sex, and shared its neighbour's", warnings);
        count(
                all,
                one -> !one.balanced(),
                "no draw of trips had within 5% of the real number of otoliths; the closest of "
                        + TowSampler.ByTrip.MOST_TRIES + " was used",
                warnings);
        count(
                all,
                one -> Double.isNaN(Dense.sum(one.numbers())),
                "a year had no aged fish, and is passed over",
                warnings);
        return all.stream().map(Replicate::numbers).toList();
    }

    private static void count(List<Replicate> all, Predicate<Replicate> test, String what, Warnings warnings) {
        long count = all.stream().filter(test).count();
        if (count > 0) {
            warnings.note(
                    "replicates_adjusted",
                    "In " + count + " of " + Words.count(all.size(), "replicate") + " " + what + ".");
        }
    }

    private static Warnings sharing(DirectData data, DirectEstimator.Outcome estimate) {
        List<String> found = new ArrayList<>();
        for (int year = 0; year < estimate.years().size(); year++) {
            boolean[][] shared = estimate.years().get(year).shared;
            for (int stratum = 0; stratum < shared.length; stratum++) {
                for (int sex = 0; sex < shared[stratum].length; sex++) {
                    if (shared[stratum][sex]) {
                        found.add(data.design.strata().get(stratum)
                                + (data.sexes.pooled()
                                        ? ""
                                        : " " + data.layout.sexes().get(sex))
                                + (estimate.years().size() > 1
                                        ? " in " + data.layout.years().get(year)
                                        : ""));
                    }
                }
            }
        }
        return found.isEmpty()
                ? new Warnings()
                : new Warnings()
                        .warn(
                                "ages_borrowed",
                                "With catch but no aged fish, stratum " + Words.some(found)
                                        + " is merged for its ages with its sibling in the tree, or else with all the other strata.");
    }

    private static Rows settings(Samples samples, DirectOptions options, DirectEstimator estimator) {
        LengthWeight lengthWeight = estimator.data.lengthWeight;
        Rows rows = Rows.settings()
                .add("data", samples.name())
                .add("strata", options.strata == null ? "the survey's, scaled to their areas" : options.strata)
                .add("tows raised by", lengthWeight == null ? "number" : "weight, " + lengthWeight)
                .add("sex ratios from", options.agedFishOnly ? "the aged fish" : "the measured fish")
                .add("birthday", options.birthday == null ? "the start of the fishing year" : options.birthday);
        if (options.strata == null) {
            rows.add("unmeasured catches", Words.of(options.unmeasured));
        }
        if (options.replicates > 0) {
            rows.add("replicates", options.replicates)
                    .add("resampled", resampled(options.levels, estimator.trips() > 0))
                    .add("strata in a replicate", estimator.regrowsTheTree() ? "grown again" : "fixed")
                    .add("seed", options.seed);
        }
        return rows;
    }

    private static String resampled(Levels levels, boolean hasTrips) {
        if (levels.followDesign()) {
            return hasTrips ? "whole trips" : "whole tows or sets";
        }
        return Words.some(levels.named().stream()
                .filter(level -> level != BootstrapLevel.TRIPS || hasTrips)
                .map(Words::of)
                .toList());
    }

    private static Frame strataTable(DirectData data, DirectEstimator.Outcome estimate) {
        List<String> names = data.design.strata();
        int[][][] counts = new int[estimate.years().size()][names.size()][2];
        for (int tow : data.sampled.tows.rowsWhere(t -> data.yearOfTow[t] >= 0)) {
            counts[data.yearOfTow[tow]][data.design.stratumOfTow()[tow]][0]++;
            counts[data.yearOfTow[tow]][data.design.stratumOfTow()[tow]][1] += data.otoliths.count(tow);
        }
        DirectDesign.Fleet fleet = data.design.fleet();
        Rows rows = new Rows("strata")
                .integer("year")
                .text("stratum")
                .integer("tows", "otoliths")
                .number("commercial_catch_kg", "number");
        for (int year = 0; year < counts.length; year++) {
            DirectTally tally = estimate.years().get(year);
            for (int j = 0; j < names.size(); j++) {
                rows.add(
                        AgeLayout.shown(data.layout.years().get(year)),
                        names.get(j),
                        counts[year][j][0],
                        counts[year][j][1],
                        fleet != null && fleet.inKg() ? tally.catchTotal[j] : Double.NaN,
                        tally.fishIn(j, fleet == null));
            }
        }
        return rows.toFrame();
    }

    private static Frame towTable(DirectData data) {
        Rows rows = new Rows("tows").text("tow", "stratum");
        String[] name = data.sampled.tows.labels("tow");
        Arrays.stream(data.sampled.tows.rowsWhere(tow -> data.yearOfTow[tow] >= 0))
                .forEach(tow ->
                        rows.add(name[tow], data.design.strata().get(data.design.stratumOfTow()[tow])));
        return rows.toFrame();
    }

    @Override
    public Table strata() {
        return strata.toTable();
    }

    @Override
    public Table tows() {
        return tows.toTable();
    }
}
