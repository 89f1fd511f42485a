package org.yearclass.catchrates.internal.index;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.special.Erf;
import org.yearclass.catchrates.internal.events.Events;
import org.yearclass.catchrates.internal.glm.Design;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/**
 * Quantile residuals: each rate's place in its own predicted distribution, on the normal scale. A zero gets a random place
 * among the zeros. Under a right model they are standard normal in every family.
 */
final class Residuals {
    static final int MOST_EVENTS = 20_000;

    private final Events events;
    private final double[] predicted;
    private final double[] places;
    private final double[] normal;

    Residuals(RateFit fit, long seed) {
        Draws draws = new Draws(Seed.of("catch rate residuals", seed).stream(0));
        events = fit.events().at(chosen(fit.events().size(), draws));
        Design design = events.design();
        double[] eta = design.times(fit.size().fit().coefficients());
        double[] empty = fit.presence()
                .map(part -> Arrays.stream(design.times(part.fit().coefficients()))
                        .map(logit -> part.cumulative().applyAsDouble(0, logit))
                        .toArray())
                .orElseGet(() -> new double[events.size()]);
        predicted = new double[events.size()];
        places = new double[events.size()];
        for (int row = 0; row < places.length; row++) {
            double rate = events.rates()[row];
            double below =
                    empty[row] + (1 - empty[row]) * fit.size().cumulative().applyAsDouble(rate, eta[row]);
            places[row] = Math.max(1e-15, Math.min(1 - 1e-15, rate > 0 ? below : below * draws.uniform()));
            predicted[row] = (1 - empty[row]) * Math.exp(eta[row]) * fit.size().meanFactor();
        }
        normal = Arrays.stream(places)
                .map(place -> Math.sqrt(2) * Erf.erfInv(2 * place - 1))
                .toArray();
    }

    /** All rows, or one at random from each of {@link #MOST_EVENTS} even runs of them. */
    private static int[] chosen(int size, Draws draws) {
        int count = Math.min(size, MOST_EVENTS);
        return IntStream.range(0, count)
                .map(run -> {
                    long from = (long) run * size / count;
                    long length = (run + 1L) * size / count - from;
                    return (int) (from + (long) (draws.uniform() * (double) length));
                })
                .toArray();
    }

    Frame table() {
        Rows rows = new Rows("residuals").integer("event", "year").number("rate", "predicted", "residual");
        Term.Factor years = events.years();
        for (int row = 0; row < places.length; row++) {
            rows.add(
                    events.sourceRows()[row] + 1,
                    Integer.parseInt(years.levels().get(years.codes()[row])),
                    events.rates()[row],
                    predicted[row],
                    normal[row]);
        }
        return rows.toFrame();
    }

    void check(Warnings warnings) {
        double[] sorted = Arrays.stream(places).sorted().toArray();
        double distance = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.abs(sorted[i] - (i + 0.5) / sorted.length))
                .max()
                .orElseThrow();
        // Kolmogorov's 1% point, and a gap large enough to matter however many events there are.
        if (distance > Math.max(0.05, 1.63 / Math.sqrt(sorted.length))) {
            warnings.warn(
                    "family_misfit",
                    "The catch rates do not scatter as this family says: the residuals' distribution is out by up to "
                            + Words.percent(distance) + ". Try the other families, and see whether the trend holds.");
        }
        for (Term term : events.terms().subList(1, events.terms().size())) {
            if (term instanceof Term.Factor factor && trendsDiffer(factor)) {
                warnings.warn(
                        "trends_differ",
                        "The levels of '" + factor.name() + "' do not share one trend: their residuals differ from year"
                                + " to year by more than chance. The standard errors are then too small, and the index"
                                + " leans to the levels with the most events.");
            }
        }
    }

    /** An analysis of variance of the residuals among the cells of year and level. */
    private boolean trendsDiffer(Term.Factor factor) {
        Map<Long, double[]> cells = new HashMap<>();
        for (int row = 0; row < normal.length; row++) {
            double[] cell = cells.computeIfAbsent(
                    ((long) events.years().codes()[row] << 32) + factor.codes()[row], unused -> new double[2]);
            cell[0]++;
            cell[1] += normal[row];
        }
        double explained = cells.values().stream()
                .mapToDouble(cell -> cell[1] * cell[1] / cell[0])
                .sum();
        double between = explained - mainEffect(events.years()) - mainEffect(factor) + mainEffect();
        int betweenDf = cells.size()
                - events.years().withoutUnusedLevels().levels().size()
                - factor.withoutUnusedLevels().levels().size()
                + 1;
        int withinDf = normal.length - cells.size();
        if (betweenDf < 1 || withinDf < 1) {
            return false;
        }
        double ratio = (between / betweenDf) / ((Dense.dot(normal, normal) - explained) / withinDf);
        return ratio > 1.25 && new FDistribution(betweenDf, withinDf).cumulativeProbability(ratio) > 0.999;
    }

    private double mainEffect() {
        return Math.pow(Dense.sum(normal), 2) / normal.length;
    }

    private double mainEffect(Term.Factor factor) {
        double[] totals = factor.totals(normal);
        int[] counts = factor.counts();
        return IntStream.range(0, counts.length)
                .mapToDouble(level -> totals[level] * totals[level] / Math.max(1, counts[level]))
                .sum();
    }
}
