package org.yearclass.population;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Peak;
import org.yearclass.internal.math.Weights;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/**
 * Priors from other stocks' spawners and recruits: the mean of their likelihood profiles, each scaled to sum to 1.
 * Recruits are lognormal about a Beverton-Holt curve, and spawners are taken as known.
 */
public final class OtherStocks implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int CELLS = 400;
    private static final double HIGHEST_SIGMA = 3;
    /** For each stock, its number of years, and its least sum of squares in each class of steepness. */
    private final List<Integer> years = new ArrayList<>();

    private final List<double[]> squares = new ArrayList<>();

    private OtherStocks() {}

    /** From a row for each stock and year: {@code stock}, {@code spawners}, {@code recruits}, and the unfished {@code spawners_per_recruit} in the same units. */
    public static OtherStocks of(Table table) {
        OtherStocks all = new OtherStocks();
        for (String stock : Arrays.stream(Frame.of(table).field("stock").asText())
                .distinct()
                .toList()) {
            InputRows rows = InputRows.named(table, "stock", stock);
            Require.that(rows.size() >= 5, "Stock " + stock + " needs five years or more.");
            Function<String, double[]> column = name -> IntStream.range(0, rows.size())
                    .mapToDouble(row -> Require.positive(rows.place(row) + ": " + name, rows.number(name, row)))
                    .toArray();
            double[] perRecruit = column.apply("spawners_per_recruit");
            double[] spawners = column.apply("spawners");
            // Spawners in units of the recruits that would give them, unfished.
            Arrays.setAll(spawners, i -> spawners[i] / perRecruit[i]);
            double[] recruits = column.apply("recruits");
            all.years.add(rows.size());
            all.squares.add(IntStream.range(0, CELLS)
                    .mapToDouble(cell -> leastSquares(0.2 + 0.8 * (cell + 0.5) / CELLS, spawners, recruits))
                    .toArray());
        }
        Require.that(!all.years.isEmpty(), "The table of other stocks has no rows.");
        return all;
    }

    private static double leastSquares(double h, double[] spawners, double[] recruits) {
        double centre = Math.log(StatUtils.geometricMean(recruits));
        return 1e-300
                - Peak.of(
                                logR0 -> -IntStream.range(0, recruits.length)
                                        .mapToDouble(i -> Math.pow(
                                                Math.log(recruits[i]
                                                        * ((1 - h) / spawners[i] + (5 * h - 1) / Math.exp(logR0))
                                                        / (4 * h)),
                                                2))
                                        .sum(),
                                centre - 10,
                                centre + 15)
                        .height();
    }

    private double[] meanProfile(IntFunction<IntToDoubleFunction> logLikelihood) {
        double[] mean = new double[CELLS];
        for (int stock = 0; stock < years.size(); stock++) {
            Dense.addScaled(
                    mean,
                    1.0 / years.size(),
                    Weights.of(IntStream.range(0, CELLS)
                            .mapToDouble(logLikelihood.apply(stock))
                            .toArray()),
                    0,
                    CELLS);
        }
        return mean;
    }

    public Prior steepness() {
        return fromCells(
                0.2, 1, meanProfile(stock -> cell -> -0.5 * years.get(stock) * Math.log(squares.get(stock)[cell])));
    }

    /** Shifted to this median on the logit scale, so that it stays from 0.2 to 1. */
    public Prior steepness(double median) {
        DoubleUnaryOperator odds = h -> (h - 0.2) / (1 - h + 1e-12);
        double factor = odds.applyAsDouble(Require.between("The median steepness", median, 0.21, 0.99))
                / odds.applyAsDouble(steepness().median());
        return moved(steepness(), 0.2, 1, h -> 1 - 0.8 / (1 + factor * odds.applyAsDouble(h)));
    }

    public Prior sigmaR() {
        return fromCells(0, HIGHEST_SIGMA, meanProfile(stock -> {
            double least = StatUtils.min(squares.get(stock));
            return cell -> {
                double sigma = HIGHEST_SIGMA * (cell + 0.5) / CELLS;
                return -years.get(stock) * Math.log(sigma) - least / (2 * sigma * sigma);
            };
        }));
    }

    /** Scaled to this median. */
    public Prior sigmaR(double median) {
        double factor = Require.positive("The median sigma", median) / sigmaR().median();
        return moved(sigmaR(), 0, HIGHEST_SIGMA * factor, sigma -> sigma * factor);
    }

    private static Prior moved(Prior prior, double lower, double upper, DoubleUnaryOperator move) {
        double[] shares = new double[CELLS];
        int points = 100 * CELLS;
        IntStream.range(0, points)
                .mapToDouble(i -> move.applyAsDouble(prior.quantile((i + 0.5) / points)))
                .forEach(x ->
                        shares[Math.max(0, Math.min(CELLS - 1, (int) ((x - lower) / (upper - lower) * CELLS)))]++);
        return fromCells(lower, upper, shares);
    }

    private static Prior fromCells(double lower, double upper, double[] shares) {
        return Prior.tabulated(
                lower,
                upper,
                IntStream.rangeClosed(0, CELLS)
                        .mapToDouble(edge -> shares[Math.max(0, edge - 1)] + shares[Math.min(CELLS - 1, edge)])
                        .toArray());
    }
}
