package org.yearclass.advice.internal.yields;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.advice.internal.projection.CatchShares;

/**
 * Finds the highest acceptable level of fishing for every stock at once, by bisection in logs. Stocks affect each other,
 * so it makes several passes with shrinking brackets. Between passes, rates are reshaped to give the wanted shares of catch.
 */
final class LevelSearch {
    /** For each stock its yield and whether that is acceptable, and each fishery's catch. */
    record Trial(double[] yield, boolean[] acceptable, double[] byFishery) {}

    private static final double NUDGE = 1.002;
    private static final double[] BRACKETS = {2, 1.15, 1.04, 1.01};
    private static final double[] PRECISIONS = {1.05, 1.01, 1.003, 1.0005};
    private static final int MOST_WIDENINGS = 8;
    private final CatchShares fleets;
    private final Function<double[], Trial> trial;
    private final boolean atRates;
    private final double[] level;
    private double[] pattern;

    /** {@code start} is a first guess of each fishery's amount. */
    LevelSearch(CatchShares fleets, int stocks, double[] start, boolean atRates, Function<double[], Trial> trial) {
        this.fleets = fleets;
        this.trial = trial;
        this.atRates = atRates;
        level = IntStream.range(0, stocks)
                .mapToDouble(k -> fleets.total(k, start))
                .toArray();
        pattern = fleets.within(start);
    }

    private double[] amounts(double[] levels) {
        return IntStream.range(0, pattern.length)
                .mapToDouble(f -> pattern[f] * levels[fleets.stock()[f]])
                .toArray();
    }

    double[] solve() {
        for (int pass = 0; pass < BRACKETS.length; pass++) {
            for (int round = 0; round < 2 && atRates && pass > 0; round++) {
                double[] found = fleets.within(trial.apply(amounts(level)).byFishery);
                double[] wanted = fleets.within(fleets.share());
                double[] old = pattern;
                pattern = fleets.within(IntStream.range(0, old.length)
                        .mapToDouble(f -> found[f] > 0 ? old[f] * wanted[f] / found[f] : old[f])
                        .toArray());
            }
            bisect(BRACKETS[pass], PRECISIONS[pass]);
        }
        return amounts(level);
    }

    /** A rate is too high, too, once more of it would lower the stock's yield. */
    private boolean[] acceptable(double[] levels) {
        Trial here = trial.apply(amounts(levels));
        for (int k = 0; k < levels.length && atRates; k++) {
            double[] higher = levels.clone();
            higher[k] *= NUDGE;
            here.acceptable[k] =
                    here.acceptable[k] && trial.apply(amounts(higher)).yield[k] > here.yield[k] * (1 + 1e-12);
        }
        return here.acceptable;
    }

    private void bisect(double bracket, double precision) {
        double[] low = new double[level.length];
        double[] high = new double[level.length];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        double widen = bracket;
        for (int round = 0;
                round < MOST_WIDENINGS + 12
                        && IntStream.range(0, low.length)
                                .anyMatch(k -> level[k] > 0 && !(high[k] < low[k] * precision));
                round++, widen = Math.min(4, widen * widen)) {
            boolean[] fine = acceptable(level);
            for (int k = 0; k < low.length; k++) {
                if (fine[k]) {
                    low[k] = level[k];
                } else {
                    high[k] = level[k];
                }
                level[k] = low[k] == 0
                        ? level[k] / widen
                        : Double.isInfinite(high[k]) ? level[k] * widen : Math.sqrt(low[k] * high[k]);
            }
        }
        System.arraycopy(low, 0, level, 0, low.length);
    }
}
