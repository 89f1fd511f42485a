package org.yearclass.lengthadvice.internal.spr;

import static org.yearclass.lengthadvice.internal.spr.Fishing.MORTALITY;
import static org.yearclass.lengthadvice.internal.spr.Fishing.PARAMETERS;
import static org.yearclass.lengthadvice.internal.spr.Fishing.SL50;
import static org.yearclass.lengthadvice.internal.spr.Fishing.SPREAD;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.BoxBfgs.Minimum;
import org.yearclass.internal.math.Dense;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/** Fits selection and F/M to a year's lengths, for one life history. */
final class SprModel {
    private static final double LARGEST_F_OVER_M = 100;
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_EVALUATIONS = 1000;
    private static final double STEP = 1e-5;

    private final Traits traits;
    private final GrowthGroups groups;
    private final EggsPerRecruit eggs;
    private final double[] lower;
    private final double[] upper;

    private SprModel(Traits traits, double l50Cm, double l95Cm, LengthSample grid) {
        this.traits = traits;
        double linf = traits.linfCm();
        groups = new GrowthGroups(traits, SprObjective.GROUPS, grid);
        eggs = new EggsPerRecruit(traits, l50Cm, l95Cm, grid);
        // Selection that rises within a tenth of a class cannot be told from a knife edge.
        lower = new Fishing(0.01 * linf, grid.widthCm() / 10, 0).parameters(linf);
        upper = new Fishing(0.999 * linf, 2 * linf, LARGEST_F_OVER_M).parameters(linf);
    }

    /** Empty if fish of this life history would not mature, or not outgrow the first classes. */
    static Optional<SprModel> of(Traits traits, double l50Cm, double l95Cm, LengthSample grid) {
        boolean possible = l50Cm < traits.linfCm()
                && traits.cv() <= Traits.LARGEST_CV
                && traits.linfCm() * (1 - 2 * traits.cv()) > grid.edgeCm(1)
                && traits.linfCm() < 10 * grid.edgeCm(grid.counts().length);
        return possible ? Optional.of(new SprModel(traits, l50Cm, l95Cm, grid)) : Optional.empty();
    }

    /** LBSPR's start, at the commonest length; then early selection with light fishing, and late with heavy. */
    static List<Fishing> usualStarts(LengthSample sample) {
        double mode = sample.centreCm(sample.mode());
        double early = sample.quantileCm(0.05);
        double late = sample.quantileCm(0.75);
        return List.of(
                new Fishing(mode, 0.2 * mode, 0.5),
                new Fishing(early, 0.2 * early, 0.5),
                new Fishing(late, 0.4 * late, 3));
    }

    /** A fit from each start that led to one, the best first. */
    List<SprFit> fits(LengthSample sample, List<Fishing> starts) {
        SprObjective objective = new SprObjective(sample, traits, groups);
        BoxBfgs optimiser = new BoxBfgs(objective, lower, upper);
        List<Minimum> minima = starts.stream()
                .map(start -> {
                    double[] x = start.parameters(traits.linfCm());
                    // The penalty is a wall at Linf, so the search must begin short of it.
                    x[SL50] = Math.min(x[SL50], Math.log(0.9));
                    return optimiser.minimise(x, new double[0][], TOLERANCE, MOST_EVALUATIONS);
                })
                .filter(minimum -> Double.isFinite(minimum.value()))
                .sorted(Comparator.comparingDouble(Minimum::value))
                .toList();
        return IntStream.range(0, minima.size())
                .filter(i -> i == 0 || minima.get(i).value() > minima.get(i - 1).value() + 1e-4)
                .mapToObj(i -> describe(sample, objective, minima.get(i)))
                .toList();
    }

    private SprFit describe(LengthSample sample, SprObjective objective, Minimum minimum) {
        double[] x = minimum.x();
        Fishing fishing = Fishing.of(x, traits.linfCm());
        double[][] hessian = hessian(objective, x);
        double[] shares = objective.shares(fishing);
        // Where selection is a knife edge its parameters have no curvature, and the errors are for those that remain.
        int[] free = Stream.of(new int[] {SL50, SPREAD, MORTALITY}, new int[] {SL50, MORTALITY}, new int[] {MORTALITY})
                .filter(set -> Arrays.stream(set).allMatch(p -> x[p] > lower[p] && x[p] < upper[p]))
                .filter(set -> factor(hessian, set).isPresent())
                .findFirst()
                .orElse(new int[0]);
        ToDoubleFunction<ToDoubleFunction<Fishing>> error = quantity -> standardError(quantity, x, hessian, free);
        boolean smooth = free.length == PARAMETERS;
        return new SprFit(
                fishing,
                eggs.ratio(fishing),
                eggs.midpointRatio(fishing),
                new SprFit.Errors(
                        smooth ? error.applyAsDouble(Fishing::sl50Cm) : Double.NaN,
                        smooth ? error.applyAsDouble(Fishing::sl95Cm) : Double.NaN,
                        error.applyAsDouble(Fishing::fOverM),
                        error.applyAsDouble(eggs::ratio)),
                minimum.value(),
                minimum.converged(),
                Misfit.of(sample, shares, objective.deviance(shares)));
    }

    /** The share of the catch that each class would have under this fishing. */
    double[] shares(LengthSample sample, Fishing fishing) {
        return new SprObjective(sample, traits, groups).shares(fishing);
    }

    private static double[] moved(double[] x, int parameter, double step) {
        double[] moved = x.clone();
        moved[parameter] += step;
        return moved;
    }

    private static double[][] hessian(SprObjective objective, double[] x) {
        double[][] hessian = new double[PARAMETERS][PARAMETERS];
        double[] gradient = new double[PARAMETERS];
        for (int p = 0; p < PARAMETERS; p++) {
            for (double step : new double[] {STEP, -STEP}) {
                objective.at(moved(x, p, step), gradient);
                Dense.addScaled(hessian[p], 0.5 / step, gradient, 0, PARAMETERS);
            }
        }
        return hessian;
    }

    /** The Cholesky factor of these parameters' block, if it is positive definite. */
    private static Optional<double[][]> factor(double[][] hessian, int[] free) {
        double[][] block = Arrays.stream(free)
                .mapToObj(
                        p -> Arrays.stream(free).mapToDouble(q -> hessian[p][q]).toArray())
                .toArray(double[][]::new);
        double[][] factor = new double[free.length][free.length];
        return free.length > 0 && Dense.isPositiveDefinite(block, factor) ? Optional.of(factor) : Optional.empty();
    }

    /** By the delta method: the root of g' H^-1 g, for the quantity's gradient g. */
    private double standardError(ToDoubleFunction<Fishing> quantity, double[] x, double[][] hessian, int[] free) {
        double[] slope = Arrays.stream(free)
                .mapToDouble(p -> (quantity.applyAsDouble(Fishing.of(moved(x, p, STEP), traits.linfCm()))
                                - quantity.applyAsDouble(Fishing.of(moved(x, p, -STEP), traits.linfCm())))
                        / (2 * STEP))
                .toArray();
        return factor(hessian, free)
                .map(factor -> {
                    double[] solved = slope.clone();
                    Dense.solve(factor, free.length, solved);
                    return Math.sqrt(Dense.dot(slope, solved));
                })
                .orElse(Double.NaN);
    }
}
