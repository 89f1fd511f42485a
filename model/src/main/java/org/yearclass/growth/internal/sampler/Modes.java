package org.yearclass.growth.internal.sampler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.growth.internal.cohorts.Biology;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** The posterior's peaks, each with the normal distribution that fits it (Laplace's approximation), heaviest first. */
public final class Modes {
    /** {@code factor} is the Cholesky factor of the Hessian, and {@code logMass} the log of the volume under the peak. */
    record Mode(double[] x, ArrowMatrix factor, double logMass) {
        double[] whitened(double[] point) {
            return factor.timesTransposed(Dense.plus(point, -1, x));
        }

        double[] unwhitened(double[] y) {
            return Dense.plus(x, 1, factor.solveTransposed(y));
        }
    }

    private record Peak(double[] x, double value) {}

    private static final double ROUGH = 0.05;
    private static final double FINE = 1e-4;
    private static final int MOST_STEPS = 3000;
    private static final int MOST_MODES = 8;

    /** A peak this far below the best, in log density or mass, has no weight worth the work. */
    private static final double NEGLIGIBLE = 12;

    /** Peaks nearer than this, in prior s.d.s, are the same. */
    private static final double SAME_PEAK = 0.7;

    final List<Mode> all;

    private Modes(List<Mode> all) {
        this.all = all;
    }

    /** Climbs from life histories drawn from the prior, and then from the best peaks with every age moved by a year. */
    public static Modes of(CohortModel model, int starts, Seed seed) {
        ParameterLayout at = new ParameterLayout(model);
        List<double[]> points = IntStream.range(0, starts)
                .mapToObj(start -> {
                    Draws draws = new Draws(seed.stream(start));
                    double[] x = new double[at.size];
                    Arrays.setAll(x, i -> start == 0 || i < at.lifeHistory ? 0 : draws.normal());
                    return x;
                })
                .toList();
        List<Peak> peaks = best(climb(model, points, ROUGH));
        CohortDensity density = new CohortDensity(model);
        List<double[]> aged = peaks.stream()
                .limit(3)
                .flatMap(peak ->
                        Stream.of(-1, 1).flatMap(direction -> density.set(peak.x).aged(peak.x, direction).stream()))
                .map(Biology.Moved::x)
                .toList();
        peaks = best(Stream.concat(peaks.stream(), climb(model, aged, ROUGH).stream())
                .toList());
        List<Peak> summits = best(climb(model, peaks.stream().map(Peak::x).toList(), FINE));
        List<Mode> modes = Runner.map("Weighing the modes", summits.size(), index -> {
            Peak peak = summits.get(index);
            ArrowMatrix factor = new ArrowMatrix(at)
                    .addHessian(new CohortDensity(model), peak.x, 1)
                    .factorAbove(0.1);
            return new Mode(peak.x, factor, -peak.value - factor.logDeterminant());
        });
        double heaviest = modes.stream().mapToDouble(Mode::logMass).max().orElseThrow();
        return new Modes(modes.stream()
                .filter(mode -> mode.logMass > heaviest - NEGLIGIBLE)
                .sorted(Comparator.comparingDouble(mode -> -mode.logMass))
                .toList());
    }

    private static List<Peak> climb(CohortModel model, List<double[]> starts, double tolerance) {
        return Runner.map("Finding the modes", starts.size(), index -> {
            CohortDensity density = new CohortDensity(model);
            double[] x = LimitedBfgs.minimise(density, starts.get(index), tolerance, MOST_STEPS);
            return new Peak(x, density.at(x, new double[x.length]));
        });
    }

    private static List<Peak> best(List<Peak> peaks) {
        List<Peak> sorted = peaks.stream()
                .filter(peak -> Double.isFinite(peak.value))
                .sorted(Comparator.comparingDouble(Peak::value))
                .toList();
        Require.that(
                !sorted.isEmpty(), "No growth curve could be fitted. Check the lengths, their unit and the priors.");
        List<Peak> distinct = new ArrayList<>();
        for (Peak peak : sorted) {
            boolean isNew = distinct.stream()
                    .map(other -> Dense.plus(peak.x, -1, other.x))
                    .allMatch(gap -> Dense.dot(gap, gap) > SAME_PEAK * SAME_PEAK);
            if (isNew && distinct.size() < MOST_MODES && peak.value < sorted.get(0).value + 2 * NEGLIGIBLE) {
                distinct.add(peak);
            }
        }
        return distinct;
    }

    /** The log of the data's marginal likelihood, up to a constant that is the same for any model of them. */
    public double logEvidence() {
        return all.get(0).logMass + Math.log(Dense.sum(weights(1)));
    }

    public int count() {
        return all.size();
    }

    /** The masses over the heaviest's, to this power. */
    double[] weights(double power) {
        return all.stream()
                .mapToDouble(mode -> Math.exp(power * (mode.logMass - all.get(0).logMass)))
                .toArray();
    }
}
