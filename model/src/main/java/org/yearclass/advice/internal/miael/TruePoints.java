package org.yearclass.advice.internal.miael;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.internal.report.TrajectoryChecks;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/**
 * Chooses the true populations. Every quantity takes the first candidates that fall in each of its intervals, from one
 * sequence. Each choice is then as if it had been made alone, yet many are shared, and so are their refits.
 */
final class TruePoints {
    private static final int MOST_UNIFORM = 4096;
    private static final int FEWEST_UNIFORM = 128;

    /** A candidate, with its quantities and its shortfall. */
    record Point(int index, boolean steered, double[] parameters, double[] values) implements Serializable {
        boolean isPossible() {
            return values[values.length - 1] <= TrajectoryChecks.SHORT;
        }
    }

    final double[] lower;
    final double[] upper;
    /** By quantity. */
    final List<List<Point>> chosen = new ArrayList<>();

    private final MiaelOptions options;

    TruePoints(MiaelOptions options, RestrictedSpace space, Warnings warnings) {
        this.options = options;
        ModelSpec model = options.spec.model;
        Seed seed = Seed.of("true populations", options.seed);
        // Each candidate's risk takes a batch of projections, so their number follows the size of the design.
        int refits = options.risk.intervals() * options.risk.pointsInEach() * options.risk.refits();
        int uniform = refits == 0 ? MOST_UNIFORM : Math.max(FEWEST_UNIFORM, Math.min(MOST_UNIFORM, 8 * refits));

        List<Point> candidates = Jobs.<Point>run("True populations", uniform + uniform / 2, () -> {
                    Quantities quantities = new Quantities(options);
                    return index -> {
                        double[] x = space.draw(new Draws(seed.stream(index)), index >= uniform);
                        return new Point(index, index >= uniform, x, quantities.at(x, options.risk.refits() > 0));
                    };
                })
                .stream()
                .filter(Point::isPossible)
                .toList();
        Quantities quantities = new Quantities(options);
        lower = quantities.at(space.smallest(), false);
        upper = quantities.at(space.largest(), false);
        for (int q = 0; q < Quantities.PER_STOCK * model.stocks.size(); q++) {
            StockSpec stock = model.stocks.get(q / Quantities.PER_STOCK);
            if (q % Quantities.PER_STOCK == 0) {
                lower[q] = space.lower()[RestrictedSpace.positionOfB0(options, stock)];
                upper[q] = space.upper()[RestrictedSpace.positionOfB0(options, stock)];
            } else if (isRisk(q)) {
                double[] found = Replicates.column(
                        candidates.stream()
                                .filter(point -> !point.steered)
                                .map(Point::values)
                                .toList(),
                        q);
                lower[q] = StatUtils.min(found);
                upper[q] = StatUtils.max(found);
            }
            chosen.add(
                    lower[q] < upper[q] && design(q).refits() > 0
                            ? choose(q, candidates, Quantities.name(model, q) + " of stock " + stock.name, warnings)
                            : List.of());
        }
    }

    static boolean isRisk(int quantity) {
        return quantity % Quantities.PER_STOCK == Quantities.RISK;
    }

    MiaelOptions.Design design(int quantity) {
        return isRisk(quantity) ? options.risk : options.biomass;
    }

    private List<Point> choose(int q, List<Point> candidates, String name, Warnings warnings) {
        MiaelOptions.Design design = design(q);
        double width = (upper[q] - lower[q]) / design.intervals();
        int[] counts = new int[design.intervals()];
        List<Point> points = new ArrayList<>();
        for (Point point : candidates) {
            int interval = Math.min(counts.length - 1, (int) ((point.values[q] - lower[q]) / width));
            if (point.values[q] >= lower[q]
                    && point.values[q] <= upper[q]
                    && counts[interval] < design.pointsInEach()) {
                counts[interval]++;
                points.add(point);
            }
        }
        List<String> empty = IntStream.range(0, counts.length)
                .filter(i -> counts[i] == 0)
                .mapToObj(i ->
                        Words.rounded(lower[q] + i * width, 3) + " to " + Words.rounded(lower[q] + (i + 1) * width, 3))
                .toList();
        if (!empty.isEmpty()) {
            warnings.warn(
                    "interval_not_reached",
                    "No possible population was found with a " + name + " of " + Words.some(empty)
                            + ". Its p and index rest on the other intervals.");
        }
        return points;
    }

    static long steered(List<Point> points) {
        return points.stream().filter(Point::steered).count();
    }
}
