package org.yearclass.advice.internal.yields;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.advice.internal.projection.CatchShares;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.advice.internal.projection.SteadyState;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.internal.spec.ModelSpec;

/** Solves for MSY, MCY and MAY, and lays them out as tables. */
public final class YieldTables {
    private final YieldOptions options;
    private final ModelSpec model;
    private final int stocks;
    private final CatchShares fleets;
    private final Warnings warnings;
    private final ProjectionGraph.Runs steady;
    private final Rows yields = new Rows("yields")
            .text("stock", "quantity")
            .number("estimate", "mc_se")
            .text("name")
            .integer("year");
    private final Rows curves = new Rows("curves")
            .text("stock", "policy")
            .number("multiple", "yield_t", "yield_over_b0", "depletion", "risk");

    public YieldTables(YieldOptions options) {
        this.options = options;
        model = options.spec.model;
        stocks = model.stocks.size();
        warnings = new Warnings().addAll(options.warnings);
        fleets = CatchShares.of(options.spec, options.assigned);
        warnings.addAll(options.assigned.isEmpty() ? CatchShares.ofClosure(model) : List.of());
        for (int k = 0; k < stocks; k++) {
            Require.that(
                    fleets.total(k, fleets.share()) > 0,
                    "No fishery with a catch in " + model.lastYearWithCatch() + " goes with stock "
                            + model.stocks.get(k).name + ". Say which do, with fisheries(stock, shares).");
        }
        steady = SteadyState.runs(new ProjectionGraph(options.spec, model.unfishedInLastYear(), 0, false));
    }

    private double[] steadyAt(double[] rates) {
        return Arrays.stream(steady.amounts(lane -> rates).run(1))
                .mapToDouble(lanes -> lanes[0])
                .toArray();
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    private LevelSearch.Trial trial(double[] outputs, int perStock, IntPredicate acceptable) {
        boolean[] fine = new boolean[stocks];
        IntStream.range(0, stocks).forEach(k -> fine[k] = acceptable.test(perStock * k));
        return new LevelSearch.Trial(
                IntStream.range(0, stocks)
                        .mapToDouble(k -> outputs[perStock * k])
                        .toArray(),
                fine,
                Arrays.copyOfRange(outputs, perStock * stocks, outputs.length));
    }

    /** Of a model with one stock. */
    public record Levels(double mcyOverB0, double highestCayRate, List<Warning> warnings) {}

    /** The solutions, and what they rest on. */
    private record Solved(double[] msyRates, double[] msy, double[] b0, double[] mcy, double[] cayRates) {}

    public Levels safeLevels() {
        Solved solved = solved(false);
        return new Levels(Dense.sum(solved.mcy) / solved.b0[0], StatUtils.max(solved.cayRates), warnings.toList());
    }

    private Solved solved(boolean withCurves) {
        double[] msyRates = scaled(fleets.within(fleets.share()), 0.2);
        for (int round = 0; round < 3; round++) {
            msyRates = new LevelSearch(
                            fleets,
                            stocks,
                            msyRates,
                            true,
                            rates -> trial(steadyAt(rates), SteadyState.PER_STOCK, first -> true))
                    .solve();
        }
        double[] msy = steadyAt(msyRates);
        double[] b0 = IntStream.range(0, stocks)
                .mapToDouble(k -> msy[SteadyState.PER_STOCK * k + 2])
                .toArray();
        double[] msyCatches = Arrays.copyOfRange(msy, SteadyState.PER_STOCK * stocks, msy.length);
        double[] shares = fleets.within(fleets.share());
        double[] mcy = solve(
                "mcy",
                false,
                IntStream.range(0, shares.length)
                        .mapToDouble(f -> 0.7 * shares[f] * fleets.total(fleets.stock()[f], msyCatches))
                        .toArray(),
                b0,
                withCurves);
        return new Solved(msyRates, msy, b0, mcy, solve("may", true, scaled(msyRates, 0.5), b0, withCurves));
    }

    public Tables tables() {
        Solved solved = solved(true);
        double[] msyRates = solved.msyRates;
        double[] msy = solved.msy;
        double[] b0 = solved.b0;
        double[] mcy = solved.mcy;
        double[] cayRates = solved.cayRates;
        double[] shares = fleets.within(fleets.share());
        double[] cay = NextCatch.of(options, cayRates, warnings);
        for (int k = 0; k < stocks; k++) {
            String name = model.stocks.get(k).name;
            int first = SteadyState.PER_STOCK * k;
            yields.add(name, "cay_" + (model.lastYear + 1) + "_t", cay[k], Double.NaN, "cay_t", model.lastYear + 1);
            add(name, "msy_t", msy[first], Double.NaN);
            add(name, "msy_over_b0", msy[first] / b0[k], Double.NaN);
            add(name, "b_msy_over_b0", msy[first + 1] / b0[k], Double.NaN);
        }
        Rows fisheries = new Rows("fisheries")
                .text("fishery", "stock")
                .number("share", "mcy_t", "f_cay", "cay_t", "f_msy", "exploitation_cay");
        for (int f = 0; f < mcy.length; f++) {
            fisheries.add(
                    model.fisheries.get(f).name,
                    model.stocks.get(fleets.stock()[f]).name,
                    shares[f],
                    mcy[f],
                    cayRates[f],
                    cay[stocks + f],
                    msyRates[f],
                    cay[stocks + mcy.length + f]);
        }
        Rows settings = Rows.settings()
                .add("depletion limit", options.limit)
                .add("acceptable risk", options.risk)
                .add("simulations", options.simulations)
                .add("burn-in", options.burnIn)
                .add("years counted", options.years)
                .add("seed", options.seed);
        options.starts.forEach(
                start -> settings.add("starting biomass for " + start.stock() + " (t)", start.biomassT()));
        return new Tables(
                warnings.findings("Yields of " + options.spec.name, settings),
                yields.toFrame(),
                fisheries.toFrame(),
                curves.toFrame(),
                perRecruit(msyRates));
    }

    /** A constant catch must also be taken in full in at least half of the years. */
    private double[] solve(String name, boolean atRates, double[] start, double[] b0, boolean withCurves) {
        LongRun runs = new LongRun(options, fleets, atRates);
        double[] amounts = new LevelSearch(fleets, stocks, start, atRates, tried -> {
                    double[] means = runs.means(tried);
                    return trial(
                            means,
                            LongRun.PER_STOCK,
                            first -> means[first + 2] <= options.risk + 1e-9 && means[first + 3] <= 0.5);
                })
                .solve();
        double[][] found = runs.simulate(amounts, false);
        double[][] fresh = runs.simulate(amounts, true);
        for (int k = 0; k < stocks; k++) {
            String stock = model.stocks.get(k).name;
            int first = LongRun.PER_STOCK * k;
            // MCY is the catch that is asked for; bad years leave a little of it uncaught.
            double asked = atRates || Dense.sum(amounts) == 0
                    ? 1
                    : Dense.sum(amounts)
                            / Arrays.stream(found, LongRun.PER_STOCK * stocks, found.length)
                                    .mapToDouble(StatUtils::mean)
                                    .sum();
            add(stock, name + "_t", scaled(found[first], asked), atRates);
            add(stock, name + "_over_b0", scaled(found[first], asked / b0[k]), atRates);
            add(stock, "b_" + name + "_over_b0", found[first + 1], true);
            add(stock, "risk_at_" + name, fresh[first + 2], true);
            String label = name.toUpperCase(Locale.ROOT) + " of " + stock;
            if (fleets.total(k, amounts) == 0) {
                warnings.warn(
                        "no_safe_yield",
                        "The risk to stock " + stock + " is too high even without its own fisheries, so their part of "
                                + name.toUpperCase(Locale.ROOT) + " is zero.");
            } else if (options.risk < 1 && StatUtils.mean(found[first + 2]) < 0.9 * options.risk) {
                warnings.note(
                        "yield_not_set_by_risk",
                        "The " + label + " is not set by risk, but by "
                                + (atRates
                                        ? "the peak of mean yield, or a cap on fishing."
                                        : "the largest catch that can usually be taken."));
            }
        }
        for (int step = 0; withCurves && step <= 8; step++) {
            double[] means = runs.means(scaled(amounts, step / 5.0));
            for (int k = 0; k < stocks; k++) {
                int first = LongRun.PER_STOCK * k;
                curves.add(
                        model.stocks.get(k).name,
                        atRates ? "constant rate" : "constant catch",
                        step / 5.0,
                        means[first],
                        means[first] / b0[k],
                        means[first + 1],
                        means[first + 2]);
            }
        }
        return amounts;
    }

    private void add(String stock, String quantity, double[] values, boolean withError) {
        add(
                stock,
                quantity,
                StatUtils.mean(values),
                withError ? Replicates.sd(values) / Math.sqrt(values.length) : Double.NaN);
    }

    /** A long-run quantity, which has no year. */
    private void add(String stock, String quantity, double estimate, double error) {
        yields.add(stock, quantity, estimate, error, quantity, Double.NaN);
    }

    private Frame perRecruit(double[] msyRates) {
        int points = 61;
        double[][] values =
                steady.amounts(lane -> scaled(msyRates, lane / 20.0)).run(points);
        Rows rows = new Rows("per_recruit")
                .text("stock")
                .number("rate_over_fmsy", "yield_per_recruit_kg", "biomass_per_recruit_kg", "yield_t", "depletion");
        for (int k = 0; k < stocks; k++) {
            int first = SteadyState.PER_STOCK * k;
            for (int p = 0; p < points; p++) {
                rows.add(
                        model.stocks.get(k).name,
                        p / 20.0,
                        values[first + 3][p],
                        values[first + 4][p],
                        values[first][p],
                        values[first + 1][p] / values[first + 2][p]);
            }
        }
        return rows.toFrame().alsoAs("rate_over_fmsy", "rate_over_f_msy");
    }
}
