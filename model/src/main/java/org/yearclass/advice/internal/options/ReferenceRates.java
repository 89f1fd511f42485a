package org.yearclass.advice.internal.options;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;

/**
 * Each draw's reference points, from steady states in which all fisheries are scaled together, in their recent mix. A
 * level of fishing is the highest of their rates. For one thread.
 */
final class ReferenceRates {
    /** Spawning potential ratios are with next year's biology. F0.1 is where yield per recruit has a tenth of its first slope. */
    enum Point {
        MSY,
        TARGET,
        SPR_40,
        SPR_30,
        F_01,
        RECENT
    }

    /** What is worked out at each point. */
    enum Figure {
        YIELD_T,
        BIOMASS_T,
        DEPLETION,
        F,
        YIELD_PER_RECRUIT,
        SPR,
        LEVEL
    }

    static final double HIGHEST_LEVEL = 4;
    private static final List<Point> POINTS = List.of(Point.values());
    private static final List<Figure> FIGURES = List.of(Figure.values());
    private static final double LOWEST_LEVEL = 1e-4;
    private static final double NUDGE = 1e-4;
    private static final int HALVINGS = 26;

    private final double target;
    private final ProjectionGraph.Runs recent;
    private final ProjectionGraph.Runs steady;
    private double[][] mix = new double[0][];

    ReferenceRates(AdviceOptions options) {
        target = options.target;
        ModelSpec model = options.model();
        StockSpec stock = options.stock(options.stock);
        ProjectionGraph future = new ProjectionGraph(options.doubt.spec(), model, 0, false);
        Node rates = future.rates(model.lastYearWithCatch());
        recent = future.runs(future.graph.join(List.of(mix(future, model), rates.largest())));
        Year fished = future.population.perRecruit(model.lastYear + 1, future.givenAmounts(true));
        Year unfished = future.population.perRecruit(
                model.lastYear + 1, fishery -> new FishingTarget(future.graph.constant(0), true));
        Node recruits = future.population.steadyRecruits(fished)[model.stocks.indexOf(stock)];
        Node caughtT = future.caughtT(fished, stock);
        Node biomassT = fished.biomassT(stock).times(recruits);
        steady = future.runs(future.graph.join(List.of(
                caughtT.times(recruits),
                biomassT,
                biomassT.over(future.population.b0T(stock)),
                fished.highestF(stock),
                caughtT,
                fished.spawnersT(stock).over(unfished.spawnersT(stock)))));
    }

    /** Each fishery's rate at the level 1. */
    static Node mix(ProjectionGraph future, ModelSpec model) {
        Node rates = future.rates(model.lastYearWithCatch());
        return rates.over(rates.largest());
    }

    static int row(Point point, Figure figure) {
        return POINTS.indexOf(point) * FIGURES.size() + FIGURES.indexOf(figure);
    }

    double[][] at(IntFunction<double[]> parameters, int count) {
        double[][] found = recent.parameters(parameters).run(count);
        mix = Arrays.copyOf(found, found.length - 1);
        steady.parameters(parameters);
        double[] lowest = new double[count];
        Arrays.fill(lowest, LOWEST_LEVEL);
        // The slope at no fishing, by a straight line through those at two low levels.
        double[] low = slope(Figure.YIELD_PER_RECRUIT, lowest);
        double[] firstSlope =
                Dense.plus(Dense.plus(low, 1, low), -1, slope(Figure.YIELD_PER_RECRUIT, Dense.plus(lowest, 1, lowest)));
        double[] msy = firstBelow(levels -> slope(Figure.YIELD_T, levels), lane -> Double.MIN_NORMAL, count);
        double[] atTarget = firstBelow(levels -> figure(Figure.DEPLETION, levels), lane -> target, count);
        return Stream.of(
                        msy,
                        IntStream.range(0, count)
                                .mapToDouble(lane -> Math.min(msy[lane], atTarget[lane]))
                                .toArray(),
                        firstBelow(levels -> figure(Figure.SPR, levels), lane -> 0.4, count),
                        firstBelow(levels -> figure(Figure.SPR, levels), lane -> 0.3, count),
                        firstBelow(
                                levels -> slope(Figure.YIELD_PER_RECRUIT, levels),
                                lane -> firstSlope[lane] / 10,
                                count),
                        found[found.length - 1])
                .flatMap(levels -> Stream.concat(Arrays.stream(figures(levels)), Stream.<double[]>of(levels)))
                .toArray(double[][]::new);
    }

    private double[][] figures(double[] levels) {
        return steady.amounts(lane -> Arrays.stream(mix)
                        .mapToDouble(share -> lane < levels.length ? share[lane] * levels[lane] : 0)
                        .toArray())
                .run(levels.length);
    }

    private double[] figure(Figure figure, double[] levels) {
        return figures(levels)[FIGURES.indexOf(figure)];
    }

    private double[] slope(Figure figure, double[] levels) {
        double[] above = figure(figure, Dense.plus(levels, NUDGE, levels));
        double[] below = figure(figure, Dense.plus(levels, -NUDGE, levels));
        return IntStream.range(0, levels.length)
                .mapToDouble(lane -> (above[lane] - below[lane]) / (2 * NUDGE * levels[lane]))
                .toArray();
    }

    /** By bisection in logs, the level at which a falling figure drops below its goal. */
    private static double[] firstBelow(UnaryOperator<double[]> falling, IntToDoubleFunction goal, int count) {
        double[] levels = new double[count];
        Arrays.fill(levels, Math.sqrt(LOWEST_LEVEL * HIGHEST_LEVEL));
        double factor = Math.sqrt(HIGHEST_LEVEL / LOWEST_LEVEL);
        for (int round = 0; round < HALVINGS; round++) {
            factor = Math.sqrt(factor);
            double[] values = falling.apply(levels);
            for (int lane = 0; lane < count; lane++) {
                levels[lane] *= values[lane] < goal.applyAsDouble(lane) ? 1 / factor : factor;
            }
        }
        return levels;
    }
}
