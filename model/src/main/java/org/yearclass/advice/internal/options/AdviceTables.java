package org.yearclass.advice.internal.options;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.advice.internal.projection.CatchShares;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.advice.internal.yields.YieldOptions;
import org.yearclass.advice.internal.yields.YieldTables;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Lays out the three tables of an advice sheet. */
public final class AdviceTables {
    private static final List<String> BY_YEAR = List.of("biomass_t", "depletion", "fishing_mortality", "recruits");
    private static final int LONG_RUNS = 256;
    private static final String RULE = "Harvest control rule";

    private final Warnings warnings;
    private final AdviceOptions options;
    private final ModelSpec model;
    private final StockSpec stock;
    private final Seed seed;
    private final List<Doubt.Spread> steady;

    /** Each of {@link #BY_YEAR} for every year, and then B0. */
    private final List<Doubt.Spread> past;

    private final NextYears next;
    private final Map<String, Double> catchesT = new LinkedHashMap<>();
    private final Rows points =
            new Rows("reference_points").text("quantity", "label", "role").number("estimate", "lower", "upper");
    private final Rows choices = new Rows("catch_options")
            .text("option")
            .integer("year")
            .number(
                    "catch_t",
                    "fishing_mortality",
                    "depletion_a_year_later",
                    "chance_of_overfishing",
                    "chance_below_limit",
                    "chance_below_limit_if_held")
            .flag("advised");

    public AdviceTables(AdviceOptions options) {
        this.options = options;
        model = options.model();
        Require.that(
                !options.stock.isEmpty(),
                "Say which stock to advise on, with stock(name): " + Words.some(model.stockNames()) + ".");
        Require.that(options.limit < options.target, "The depletion limit must be below the target.");
        Require.that(
                model.fisheries.stream().anyMatch(fishery -> fishery.catchIn(model.lastYearWithCatch()) > 0),
                "Catch advice needs a fishery that has taken a catch.");
        stock = options.stock(options.stock);
        seed = Seed.of("parameters of advice", options.seed);
        warnings = new Warnings().addAll(options.doubt.warnings()).addAll(CatchShares.ofClosure(model));
        ReferenceRates rates = new ReferenceRates(options);
        steady = options.doubt.of((values, count, draw) -> rates.at(values, count), false, seed);
        past = past();
        next = new NextYears(options, seed);
        addPoints();
        addOptions();
    }

    private List<Doubt.Spread> past() {
        ProjectionGraph graph = new ProjectionGraph(options.doubt.spec(), model, 0, false);
        Population population = graph.population;
        ProjectionGraph.Runs runs = graph.runs(graph.graph.join(List.of(
                population.byYear(year -> year.biomassT(stock)),
                population.byYear(year -> graph.depletion(stock, year.number)),
                population.byYear(year -> year.highestF(stock)),
                population.byYear(year -> population.recruits(stock, year.number)),
                population.b0T(stock))));
        return options.doubt.of((values, count, draw) -> runs.parameters(values).run(count), false, seed);
    }

    private Doubt.Spread past(String column, int position) {
        return past.get(BY_YEAR.indexOf(column) * model.years() + position);
    }

    private Doubt.Spread at(ReferenceRates.Point point, ReferenceRates.Figure figure) {
        return steady.get(ReferenceRates.row(point, figure));
    }

    private Doubt.Spread f(ReferenceRates.Point point) {
        return at(point, ReferenceRates.Figure.F);
    }

    private double level(ReferenceRates.Point point) {
        return at(point, ReferenceRates.Figure.LEVEL).estimate();
    }

    private Doubt.Spread b0Times(double share) {
        return past.get(past.size() - 1).times(share);
    }

    private void addPoint(String quantity, String label, String role, Doubt.Spread value) {
        points.add(quantity, label, role, value.estimate(), value.quantile(0.025), value.quantile(0.975));
    }

    private void addPoints() {
        String target = Words.percent(options.target) + " of unfished biomass";
        boolean capped = level(ReferenceRates.Point.TARGET) >= level(ReferenceRates.Point.MSY);
        addPoint("b0_t", "Unfished biomass, B0 (t)", "", b0Times(1));
        addPoint("b_target_t", target, "biomass_target", b0Times(options.target));
        addPoint(
                "b_limit_t",
                Words.percent(options.limit) + " of unfished biomass",
                "biomass_limit",
                b0Times(options.limit));
        addPoint(
                "f_target",
                capped ? "F at MSY" : "the F that keeps " + Words.percent(options.target),
                "f_target",
                f(ReferenceRates.Point.TARGET));
        addPoint("f_msy", "F at MSY", "f_limit", f(ReferenceRates.Point.MSY));
        addPoint(
                "msy_t",
                "Maximum sustainable yield, MSY (t)",
                "",
                at(ReferenceRates.Point.MSY, ReferenceRates.Figure.YIELD_T));
        addPoint("b_msy_t", "Biomass at MSY (t)", "", at(ReferenceRates.Point.MSY, ReferenceRates.Figure.BIOMASS_T));
        addPoint("f_spr_40", "F at a spawning potential ratio of 40%", "", f(ReferenceRates.Point.SPR_40));
        addPoint("f_spr_30", "F at a spawning potential ratio of 30%", "", f(ReferenceRates.Point.SPR_30));
        addPoint("f_01", "F0.1, from yield per recruit", "", f(ReferenceRates.Point.F_01));
        addPoint(
                "spr",
                "Spawning potential ratio in " + model.lastYearWithCatch(),
                "",
                at(ReferenceRates.Point.RECENT, ReferenceRates.Figure.SPR));
        List<String> unreached = Stream.of(ReferenceRates.Point.values())
                .filter(point ->
                        point != ReferenceRates.Point.RECENT && level(point) > 0.99 * ReferenceRates.HIGHEST_LEVEL)
                .map(Words::of)
                .toList();
        if (!unreached.isEmpty()) {
            warnings.warn(
                    "reference_point_not_reached",
                    "No rate of fishing up to 4 a year reaches these reference points: " + String.join(", ", unreached)
                            + ". Most fish spawn before the gear takes them. Each is given at that rate, and is no guide to a safe one.");
        }
    }

    private void addOptions() {
        // The rule falls in a straight line from the target F at the target, to no fishing at half the limit.
        double depletion = past("depletion", model.years() - 1).estimate();
        double rule = Math.max(0, Math.min(1, (depletion - options.limit / 2) / (options.target - options.limit / 2)));
        double target = level(ReferenceRates.Point.TARGET);
        List<Doubt.Spread> atRates = next.catchesT(
                List.of(rule * target, level(ReferenceRates.Point.RECENT), target, level(ReferenceRates.Point.MSY)));
        catchesT.put(RULE, atRates.get(0).estimate());
        catchesT.put("No fishing", 0.0);
        for (double factor : new double[] {0.75, 1, 1.25}) {
            catchesT.put(
                    (factor == 1 ? "The" : Words.rounded(100 * factor, 3) + "% of the") + " catch of "
                            + model.lastYearWithCatch(),
                    factor * next.recentCatchT());
        }
        catchesT.put(
                "Fishing as hard as in " + model.lastYearWithCatch(),
                atRates.get(1).estimate());
        catchesT.put("Target F", atRates.get(2).estimate());
        catchesT.put("F at MSY", atRates.get(3).estimate());
        if (options.longRunYields && model.stocks.size() == 1) {
            addLongRunYields();
        } else if (options.longRunYields) {
            warnings.note(
                    "long_run_yields_left_out",
                    "With several stocks, MCY and CAY must be solved together. Use Yields for them.");
        }
        options.catchesT.forEach(catchT -> catchesT.put("A catch of " + Words.exact(catchT) + " t", catchT));
        Iterator<NextYears.Outcome> outcomes =
                next.of(List.copyOf(catchesT.values())).iterator();
        catchesT.forEach((name, catchT) -> addOption(name, catchT, outcomes.next()));
    }

    /** These take long simulations, so they are solved once, at the central estimates, and scaled to each draw. */
    private void addLongRunYields() {
        YieldTables solver = new YieldTables(Options.changed(new YieldOptions(options.doubt.central()), o -> {
            o.limit = options.limit;
            o.simulations = LONG_RUNS;
            o.seed = options.seed;
        }));
        YieldTables.Levels safe = solver.safeLevels();
        warnings.addAll(safe.warnings());
        Doubt.Spread mcy = b0Times(safe.mcyOverB0());
        Doubt.Spread cay = next.catchesT(List.of(safe.highestCayRate())).get(0);
        addPoint("mcy_t", "Maximum constant yield, MCY (t)", "", mcy);
        addPoint("cay_t", "Current annual yield, CAY (t)", "", cay);
        catchesT.put("Maximum constant yield", mcy.estimate());
        catchesT.put("Current annual yield", cay.estimate());
    }

    private void addOption(String name, double catchT, NextYears.Outcome outcome) {
        choices.add(
                name,
                model.lastYear + 1,
                catchT,
                outcome.f().estimate(),
                outcome.depletion().estimate(),
                f(ReferenceRates.Point.MSY).over(outcome.f()).chanceBelow(1),
                outcome.depletion().chanceBelow(options.limit),
                outcome.lowest().chanceBelow(options.limit),
                name.equals(RULE));
    }

    public Table history() {
        Rows rows = new Rows("history").integer("year").number("catch_t");
        Stream.concat(
                        BY_YEAR.stream(),
                        Stream.of("biomass_over_target", "biomass_over_limit", "f_over_target", "f_over_limit"))
                .forEach(column -> rows.number(column, column + "_lower", column + "_upper"));
        for (int y = 0; y < model.years(); y++) {
            int position = y;
            Doubt.Spread depletion = past("depletion", y);
            Doubt.Spread rate = past("fishing_mortality", y);
            Stream<Double> figures = Stream.concat(
                            BY_YEAR.stream().map(column -> past(column, position)),
                            Stream.of(
                                    depletion.times(1 / options.target),
                                    depletion.times(1 / options.limit),
                                    rate.over(f(ReferenceRates.Point.TARGET)),
                                    rate.over(f(ReferenceRates.Point.MSY))))
                    .flatMap(value -> Stream.of(value.estimate(), value.quantile(0.025), value.quantile(0.975)));
            double catchT = model.fisheries.stream()
                    .mapToDouble(fishery -> fishery.catchIn(model.firstYear + position))
                    .sum();
            rows.add(Stream.<Object>concat(Stream.of(model.firstYear + y, catchT), figures)
                    .toArray());
        }
        return warnings.attachedTo(rows.toFrame().withIntervalLevel(0.95).toTable());
    }

    public Table referencePoints() {
        return points.toFrame().withIntervalLevel(0.95).toTable();
    }

    public Table catchOptions() {
        return choices.toTable();
    }
}
