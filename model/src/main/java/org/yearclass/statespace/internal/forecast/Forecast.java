package org.yearclass.statespace.internal.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.stock.AgeData;
import tech.tablesaw.api.Table;

/** Fills an advice sheet from a fit: its history, reference points, and what each catch would do to the stock. */
public final class Forecast {
    /** ICES's usual ratio of its precautionary biomass to its limit. */
    private static final double TRIGGER_OVER_LIMIT = 1.4;

    private static final double ACCEPTED_RISK = 0.05;

    private final AdviceOptions options;
    private final AgeFit fit;
    private final AgeModelSpec spec;
    private final AgeData data;
    private final Warnings warnings;
    private final Projection projection;
    private final List<Projection.Future> futures;
    private final Rows points = new Rows("reference_points")
            .text("quantity", "label")
            .number("estimate")
            .text("role");
    private final Rows rows = new Rows("catch_options")
            .text("option")
            .integer("year")
            .number("catch_t", "fishing_mortality", "next_biomass_t", "next_biomass_t_lower", "next_biomass_t_upper")
            .number("chance_below_limit")
            .flag("advised");
    private final double limitT;
    private final double triggerT;

    private Forecast(AdviceOptions options) {
        this.options = options;
        fit = options.fit;
        spec = fit.spec();
        data = spec.data;
        warnings = fit.warnings().addAll(options.ofChecks);
        projection = new Projection(fit);
        Seed seed = Seed.of("state-space forecast", options.seed);
        futures = IntStream.range(0, options.simulations)
                .mapToObj(index -> projection.draw(options.interimCatchT, new Draws(seed.stream(index))))
                .toList();
        double lowest = Arrays.stream(fit.estimates("ssb")).min().orElseThrow();
        limitT = Double.isNaN(options.limitT) ? lowest : options.limitT;
        triggerT = Double.isNaN(options.triggerT) ? TRIGGER_OVER_LIMIT * limitT : options.triggerT;
        Require.that(
                triggerT >= limitT,
                "The trigger biomass is below the limit of " + Words.rounded(limitT, 3)
                        + " t. Give both, the trigger the higher.");
    }

    public static AdviceSheet sheet(AdviceOptions options) {
        return new Forecast(options).sheet();
    }

    private AdviceSheet sheet() {
        double fTarget = referencePoints();
        addOptions(fTarget);
        warnings.note(
                "forecast_assumptions",
                "The forecast has " + Words.count(options.simulations, "simulation") + " (seed " + options.seed
                        + "). In "
                        + (projection.adviceYear - 1)
                        + (Double.isNaN(options.interimCatchT)
                                ? " fishing goes on as the model estimates it"
                                : " the catch is " + Words.exact(options.interimCatchT) + " t")
                        + ". Recruits are drawn from those of the last " + Projection.RECRUITMENT_YEARS
                        + " years with catches, and the biology is the mean of its last " + Projection.BIOLOGY_YEARS
                        + " years. The next biomass is the spawning biomass in " + (projection.adviceYear + 1) + ".");
        return AdviceSheet.of(spec.name, history(), points.toTable(), warnings.attachedTo(rows.toTable()))
                .titled("fishing_mortality", "mean fishing mortality at " + spec.fbarAges())
                .titled("recruits", "recruits at age " + data.firstAge());
    }

    /** Gives the target F. */
    private double referencePoints() {
        Map<String, Double> perRecruit = new PerRecruit(fit).points();
        String proxy = Stream.of(PerRecruit.F_01, PerRecruit.F_35)
                .filter(name -> perRecruit.getOrDefault(name, Double.NaN) > 0)
                .min((a, b) -> Double.compare(perRecruit.getOrDefault(a, 0.0), perRecruit.getOrDefault(b, 0.0)))
                .filter(name -> Double.isNaN(options.fTarget))
                .orElse("");
        if (!Double.isNaN(options.fTarget)) {
            points.add("f_target", "given F", options.fTarget, "f_target");
        } else if (proxy.isEmpty()) {
            warnings.warn("no_target", "Neither F0.1 nor F35% is under 2, so no option is advised. Give a target F.");
        }
        perRecruit.forEach((name, f) -> points.add(name, name, f, name.equals(proxy) ? "f_target" : ""));
        boolean lowest = Double.isNaN(options.limitT);
        points.add("biomass_trigger_t", "trigger biomass", triggerT, "biomass_target");
        points.add("biomass_limit_t", lowest ? "lowest spawning biomass" : "given limit", limitT, "biomass_limit");
        List<String> standIns = Stream.of(
                        proxy.isEmpty() ? "" : "the target F is " + proxy + ", the lower of F0.1 and F35%",
                        lowest
                                ? "the biomass limit is the lowest spawning biomass so far, which is too low for a stock that was always depleted"
                                : "",
                        Double.isNaN(options.triggerT) ? "the trigger biomass is 1.4 times the limit" : "")
                .filter(words -> !words.isEmpty())
                .toList();
        if (!standIns.isEmpty()) {
            warnings.warn(
                    "reference_points_assumed",
                    "Stand-ins are used for agreed reference points: " + String.join("; ", standIns)
                            + ". Give the stock's own if it has them.");
        }
        return perRecruit.getOrDefault(proxy, options.fTarget);
    }

    private double median(ToDoubleFunction<Projection.State> quantity) {
        return Replicates.quantile(
                futures.stream()
                        .mapToDouble(future -> quantity.applyAsDouble(future.state()))
                        .toArray(),
                0.5);
    }

    private double catchAt(double fbar) {
        return median(state -> projection.catchT(projection.atFbar(state, fbar)));
    }

    private void addOptions(double fTarget) {
        int lastCatch = data.catches().lastYear();
        if (!Double.isNaN(fTarget)) {
            double share = Math.min(1, median(state -> projection.ssbT(projection.atFbar(state, fTarget))) / triggerT);
            String name = share < 1 ? "Target F, cut as biomass is under the trigger" : "Target F";
            double risk = add(name, catchAt(share * fTarget), true);
            if (risk > ACCEPTED_RISK) {
                warnings.warn(
                        "risk_too_high",
                        "The advised catch leaves a chance of " + Words.percent(risk) + " that the spawning biomass in "
                                + (projection.adviceYear + 1)
                                + " is under the limit. ICES accepts 5%. Consider a lower option.");
            }
            if (share < 1) {
                add("Target F in full", catchAt(fTarget), false);
            }
            add("Half the target F", catchAt(fTarget / 2), false);
        }
        add("No fishing", 0, false);
        add("F as in " + lastCatch, catchAt(fit.read("fbar", lastCatch, "estimate")), false);
        if (data.catchT(lastCatch) > 0) {
            add("Catch as in " + lastCatch, data.catchT(lastCatch), false);
        }
        Arrays.stream(options.catchesT).forEach(given -> add("Catch of " + Words.exact(given) + " t", given, false));
    }

    /** A quota is a weight, not a rate, so the same catch is taken from every draw. Gives the chance of passing the limit. */
    private double add(String name, double catchT, boolean advised) {
        Runner.stopIfInterrupted();
        double[] fbar = new double[futures.size()];
        double[] ssb = new double[futures.size()];
        for (int i = 0; i < ssb.length; i++) {
            Projection.State fished = projection.taking(futures.get(i).state(), catchT);
            fbar[i] = spec.fbar(fished.f());
            ssb[i] = projection.ssbT(projection.next(fished, futures.get(i).luck()));
        }
        double tooFew = Arrays.stream(fbar)
                        .filter(f -> f > 0.999 * Projection.HIGHEST_F)
                        .count()
                / (double) fbar.length;
        if (tooFew > ACCEPTED_RISK) {
            warnings.warn(
                    "catch_not_taken",
                    "In " + Words.percent(tooFew) + " of simulations the stock is too small for the option '" + name
                            + "'.");
        }
        double risk = Arrays.stream(ssb).filter(value -> value < limitT).count() / (double) ssb.length;
        rows.add(
                name,
                projection.adviceYear,
                catchT,
                Replicates.quantile(fbar, 0.5),
                Replicates.quantile(ssb, 0.5),
                Replicates.quantile(ssb, 0.025),
                Replicates.quantile(ssb, 0.975),
                risk,
                advised);
        return risk;
    }

    /** A year without catches has no F to show. */
    private Table history() {
        Rows history = new Rows("history").integer("year").number("catch_t");
        Stream.of("biomass_t", "recruits", "fishing_mortality")
                .forEach(column -> history.number(column, column + "_lower", column + "_upper"));
        List<Frame> series =
                Stream.of("ssb", "recruitment", "fbar").map(fit::series).toList();
        // A sheet counts recruits one by one, and the model in thousands.
        double[] units = {1, 1000, 1};
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            int row = year - data.firstYear();
            int known = year > data.catches().lastYear() ? 2 : 3;
            Stream<Object> cells = IntStream.range(0, 3)
                    .boxed()
                    .flatMap(i -> Stream.of("estimate", "low", "high")
                            .map(column -> i < known ? units[i] * series.get(i).numbers(column)[row] : Double.NaN));
            history.add(Stream.concat(Stream.of(year, data.catchT(year)), cells).toArray());
        }
        return history.toTable();
    }
}
