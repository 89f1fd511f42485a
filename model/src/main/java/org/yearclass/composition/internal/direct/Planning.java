package org.yearclass.composition.internal.direct;

import java.util.Arrays;
import java.util.List;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeTables;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;

/** Bootstraps one year's direct estimate at other sample sizes. */
public final class Planning {
    private static final int MOST_DESIGNS = 200;
    private static final double MOST_GROWTH = 100;

    private final DirectEstimator estimator;
    private final Samples samples;
    private final DirectOptions options;
    private final double[] estimate;
    private final Warnings warnings = new Warnings();
    /** Only a draw of every level can change every size. This scales its c.v.s to the design's, at the sampled size. */
    private final double toDesign;

    public Planning(Samples samples, DirectOptions given) {
        this.samples = samples;
        options = given.levels.followDesign()
                ? Options.changed(given, copy -> copy.levels = Levels.of(BootstrapLevel.values()))
                : given;
        Require.that(
                options.levels.has(BootstrapLevel.TOWS) && options.levels.has(BootstrapLevel.OTOLITHS),
                "A plan must resample tows and otoliths.");
        estimator = new DirectEstimator(samples, options);
        Require.that(
                estimator.data.layout.years().size() == 1,
                "A plan is for one year. Choose it with samples.inYear(year).");
        estimate = estimator.estimate().numbers();
        warnings.note(
                "gain_understated",
                "Resampled tows keep the noise of the otoliths that were really read, so the gain from more otoliths in a tow is understated.");
        toDesign = given.levels.followDesign()
                ? DirectResult.of(samples, given)
                                .precision()
                                .doubleColumn("mean_weighted_cv")
                                .getDouble(0)
                        / precision(TowSampler.Effort.AS_SAMPLED, "As sampled").meanWeightedCv(0)
                : 1;
    }

    public Frame table(List<Integer> trips, List<Integer> tows, List<Integer> otoliths) {
        Require.that(
                trips.isEmpty() || estimator.trips() > 0,
                "These samples have no trips to resample. Plan tows and otoliths alone.");
        Require.that(
                (long) Math.max(1, trips.size()) * Math.max(1, tows.size()) * Math.max(1, otoliths.size())
                        <= MOST_DESIGNS,
                "Try at most " + MOST_DESIGNS + " designs at once.");
        double sampledTrips = Math.max(1, estimator.trips());
        double sampledTows = (double) Arrays.stream(estimator.data.yearOfTow)
                .filter(year -> year >= 0)
                .count();
        double sampledOtoliths = estimator.data.otoliths.total();
        Rows rows = new Rows("sampling_plan")
                .integer("trips", "tows", "otoliths")
                .number("mean_weighted_cv", "effective_n");
        for (double tripFactor : factors(trips, sampledTrips, 1)) {
            for (double towFactor : factors(tows, sampledTows, tripFactor)) {
                for (double otolithFactor : factors(otoliths, sampledOtoliths, towFactor)) {
                    String design = Math.round(towFactor * sampledTows) + " tows and "
                            + Math.round(otolithFactor * sampledOtoliths) + " otoliths";
                    AgeTables tables = precision(
                            new TowSampler.Effort(tripFactor, towFactor / tripFactor, otolithFactor / towFactor),
                            design);
                    rows.add(
                            estimator.trips() == 0 ? Double.NaN : Math.rint(tripFactor * sampledTrips),
                            Math.rint(towFactor * sampledTows),
                            Math.rint(otolithFactor * sampledOtoliths),
                            toDesign * tables.meanWeightedCv(0),
                            tables.effectiveSize(0) / (toDesign * toDesign));
                }
            }
        }
        return rows.toFrame();
    }

    private static double[] factors(List<Integer> counts, double sampled, double ifNone) {
        Require.that(
                counts.stream().allMatch(count -> count <= MOST_GROWTH * sampled),
                "A plan can be at most 100 times the size of the samples.");
        return counts.isEmpty()
                ? new double[] {ifNone}
                : counts.stream().mapToDouble(count -> count / sampled).toArray();
    }

    private AgeTables precision(TowSampler.Effort effort, String design) {
        Warnings found = new Warnings();
        List<double[]> replicates = DirectResult.bootstrap(estimator, samples, options, effort, found);
        warnings.addAll(found.about(design).toList());
        return new AgeTables(
                new AgeNumbers("", estimator.data.layout, estimate, replicates, new Warnings(), Rows.settings()));
    }

    public Warnings warnings() {
        return new Warnings().addAll(warnings.toList()).addAll(estimator.data.sampled.warnings.toList());
    }
}
