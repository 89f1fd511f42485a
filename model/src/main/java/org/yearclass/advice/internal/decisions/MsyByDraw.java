package org.yearclass.advice.internal.decisions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.advice.internal.projection.SteadyState;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.tape.batch.Batch;

/** Each draw's deterministic MSY for each stock, found by scaling together all the rates of the last year that had a catch. For one thread. */
final class MsyByDraw {
    /** For each stock: MSY, B_MSY, B_MSY / B0, and the last rate over that at MSY. */
    static final int PER_STOCK = 4;

    private static final double LOWEST_RATE = 0.002;
    private static final double GRID = 1.6;
    private static final int GRID_POINTS = 17;
    private final int stocks;
    private final boolean closed;
    private final ProjectionGraph.Runs lastRates;
    private final ProjectionGraph.Runs steady;

    MsyByDraw(AssessmentSpec spec) {
        ProjectionGraph future = new ProjectionGraph(spec, spec.model, 0, false);
        stocks = spec.model.stocks.size();
        lastRates = future.runs(future.rates(spec.model.lastYearWithCatch()));
        closed = spec.model.lastYearWithCatch() < spec.model.lastYear;
        steady = SteadyState.runs(future);
    }

    double[][] run(double[][] draws, int batch) {
        int count = Math.min(Batch.LANES, draws.length - batch * Batch.LANES);
        IntFunction<double[]> ofLane = lane -> draws[Math.min(draws.length - 1, batch * Batch.LANES + lane)];
        double[][] rates = lastRates.parameters(ofLane).run(Batch.LANES);
        steady.parameters(ofLane);
        double[] highest = IntStream.range(0, Batch.LANES)
                .mapToDouble(lane -> Arrays.stream(rates)
                        .mapToDouble(rate -> rate[lane])
                        .max()
                        .orElse(0))
                .toArray();
        // If there was never any fishing, the fisheries' rates are taken as equal.
        Function<double[], double[][]> at = level -> steady.amounts(lane -> Arrays.stream(rates)
                        .mapToDouble(rate -> level[lane] * (highest[lane] > 0 ? rate[lane] / highest[lane] : 1))
                        .toArray())
                .run(Batch.LANES);
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < stocks; k++) {
            int first = SteadyState.PER_STOCK * k;
            double[] level = peak(levels -> at.apply(levels)[first]);
            double[][] best = at.apply(level);
            rows.addAll(List.of(
                    best[first],
                    best[first + 1],
                    over(best[first + 1], best[first + 2]),
                    closed ? new double[Batch.LANES] : over(highest, level)));
        }
        return rows.stream().map(row -> Arrays.copyOf(row, count)).toArray(double[][]::new);
    }

    private static double[] over(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] / b[i]).toArray();
    }

    /** The best of a grid in logs, then of its neighbours at half the spacing, again and again. A plateau gives its lowest rate. */
    private static double[] peak(UnaryOperator<double[]> yields) {
        double[] best = new double[Batch.LANES];
        double[] most = new double[Batch.LANES];
        Arrays.fill(best, LOWEST_RATE);
        Consumer<double[]> tryOut = level -> {
            double[] found = yields.apply(level);
            IntStream.range(0, best.length)
                    .filter(lane -> found[lane] > most[lane] * (1 + 1e-12))
                    .forEach(lane -> {
                        most[lane] = found[lane];
                        best[lane] = level[lane];
                    });
        };
        IntStream.range(0, GRID_POINTS)
                .forEach(point -> tryOut.accept(Arrays.stream(best)
                        .map(unused -> LOWEST_RATE * Math.pow(GRID, point))
                        .toArray()));
        for (double factor = Math.sqrt(GRID); factor > 1.0005; factor = Math.sqrt(factor)) {
            double[] centre = best.clone();
            for (double side : new double[] {1 / factor, factor}) {
                tryOut.accept(Arrays.stream(centre).map(level -> level * side).toArray());
            }
        }
        return best;
    }
}
