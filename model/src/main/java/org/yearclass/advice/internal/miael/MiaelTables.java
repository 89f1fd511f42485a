package org.yearclass.advice.internal.miael;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.advice.BestP;
import org.yearclass.advice.Loss;
import org.yearclass.assessment.internal.diagnostics.Refits;
import org.yearclass.assessment.internal.diagnostics.Refitter;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Runs MIAEL, and lays it out as tables. */
public final class MiaelTables {
    /** One simulated data set of one true population. */
    private record Task(TruePoints.Point point, int replicate, boolean withRisk) implements Serializable {}

    private final MiaelOptions options;
    private final ModelSpec model;
    private final Warnings warnings;
    private final Refitter.Start start;
    private final double[] base;
    private final Rows estimates = new Rows("estimates")
            .text("stock", "quantity")
            .number(
                    "estimate",
                    "information_index",
                    "information_index_se",
                    "base_estimate",
                    "range_min",
                    "range_max",
                    "k",
                    "p")
            .integer("true_values", "steered", "refits", "failed")
            .text("name")
            .integer("year");
    private final List<Table> simulations = new ArrayList<>();

    public MiaelTables(MiaelOptions given) {
        FitReport fit =
                FitReport.fitted(Options.changed(given.spec.estimatingOnly(given.estimated), o -> o.errors = false));
        Require.that(fit.converged(), "The fit with only the MIAEL parameters free did not converge.");
        options = Options.changed(given, o -> o.spec = fit.spec());
        model = options.spec.model;
        model.stocks.forEach(stock -> RestrictedSpace.positionOfB0(options, stock));
        warnings = new Warnings().addAll(options.warnings);
        ObjectiveGraph problem = new ObjectiveGraph(options.spec);
        start = Refitter.Start.of(problem);
        base = problem.parameters.starts();
    }

    private static List<BoxBfgs.Minimum> aroundFit(MiaelOptions options, Refitter.Start start, double[] base) {
        Seed seed = Seed.of("restricted space", options.seed);
        return Jobs.run("Restricted space", options.spaceRefits, () -> {
            Refitter refitter = new Refitter(new ObjectiveGraph(options.spec), start);
            return index -> refitter.refit(refitter.simulate(base, new Draws(seed.stream(index))));
        });
    }

    /** A refit that failed has no values. */
    private static List<double[]> refit(MiaelOptions options, Refitter.Start start, List<Task> tasks) {
        Seed seed = Seed.of("MIAEL refits", options.seed);
        return Jobs.run("Refits", tasks.size(), () -> {
            Refitter refitter = new Refitter(new ObjectiveGraph(options.spec), start);
            Quantities quantities = new Quantities(options);
            return index -> {
                Task task = tasks.get(index);
                BoxBfgs.Minimum found = refitter.refit(refitter.simulate(
                        task.point.parameters(),
                        new Draws(seed.stream(((long) task.point.index() << 32) + task.replicate))));
                return found.converged() ? quantities.at(found.x(), task.withRisk) : new double[0];
            };
        });
    }

    private static List<Task> tasks(TruePoints points) {
        Map<List<Integer>, Task> tasks = new LinkedHashMap<>();
        for (int q = 0; q < points.chosen.size(); q++) {
            for (TruePoints.Point point : points.chosen.get(q)) {
                for (int r = 0; r < points.design(q).refits(); r++) {
                    tasks.merge(
                            List.of(point.index(), r),
                            new Task(point, r, TruePoints.isRisk(q)),
                            (old, next) -> next.withRisk ? next : old);
                }
            }
        }
        return List.copyOf(tasks.values());
    }

    public Tables tables() {
        List<double[]> around = aroundFit(options, start, base).stream()
                .filter(BoxBfgs.Minimum::converged)
                .map(BoxBfgs.Minimum::x)
                .toList();
        Require.that(around.size() >= 2, "The refits for the restricted space did not converge.");
        warnings.addAll(Refits.failures(
                options.spaceRefits - around.size(),
                options.spaceRefits,
                " for the restricted space, and are left out"));
        RestrictedSpace space = RestrictedSpace.of(options, around);
        TruePoints points = new TruePoints(options, space, warnings);
        List<Task> tasks = tasks(points);
        List<double[]> refits = refit(options, start, tasks);
        warnings.addAll(Refits.failures(
                refits.stream().filter(values -> values.length == 0).count(), refits.size(), ", and are left out"));
        double[] fitted = new Quantities(options).at(base, options.risk.refits() > 0);
        IntStream.range(0, points.chosen.size())
                .filter(q -> points.design(q).refits() > 0)
                .forEach(q -> add(q, fitted[q], points, tasks, refits));
        Rows box = new Rows("restricted_space")
                .text("parameter")
                .number("estimate", "lower", "upper")
                .text("name");
        List<ParameterSpec> free = options.spec.free();
        IntStream.range(0, base.length)
                .filter(i -> options.varying.stream().anyMatch(free.get(i)::isNamed))
                .forEach(i -> box.add(
                        free.get(i).label(),
                        base[i],
                        space.lower()[i],
                        space.upper()[i],
                        free.get(i).name()));
        Rows settings = Rows.settings()
                .add("varying", options.varying)
                .add("estimated", options.estimated)
                .add("refits for the restricted space", options.spaceRefits)
                .add("biomass design", options.biomass)
                .add("risk design", options.risk)
                .add("minimax exploitation", options.minimax)
                .add("policy", options.policy)
                .add("years of risk", options.years)
                .add("depletion limit", options.limit)
                .add("seed", options.seed);
        return new Tables(
                warnings.findings(
                        "MIAEL estimates for " + options.spec.name + ", from " + Words.count(refits.size(), "refit")
                                + " of " + Words.count(base.length, "parameter"),
                        settings),
                estimates.toFrame(),
                Frame.of(simulations.stream().reduce(simulationRows().toTable(), Table::append)),
                box.toFrame()
                        .alsoAs("parameter", "label")
                        .alsoAs("lower", "lower_bound")
                        .alsoAs("upper", "upper_bound"),
                trajectories(space));
    }

    private static Rows simulationRows() {
        return new Rows("simulations")
                .text("stock", "quantity")
                .integer("point")
                .number("truth", "estimate")
                .text("name")
                .integer("year");
    }

    private void add(int q, double fitted, TruePoints points, List<Task> tasks, List<double[]> refits) {
        String stock = model.stocks.get(q / Quantities.PER_STOCK).name;
        String name = Quantities.name(model, q);
        Set<Integer> chosen =
                points.chosen.get(q).stream().map(TruePoints.Point::index).collect(Collectors.toSet());
        int[] mine = IntStream.range(0, tasks.size())
                .filter(i -> chosen.contains(tasks.get(i).point.index())
                        && tasks.get(i).replicate < points.design(q).refits())
                .toArray();
        Rows rows = simulationRows();
        Arrays.stream(mine)
                .filter(i -> refits.get(i).length > 0)
                .forEach(i -> rows.add(
                        stock,
                        name,
                        tasks.get(i).point.index(),
                        tasks.get(i).point.values()[q],
                        refits.get(i)[q],
                        Quantities.standardName(q),
                        Quantities.year(model, q)));
        Table table = rows.toTable();
        double lower = points.lower[q];
        double upper = points.upper[q];
        simulations.add(table);
        BestP best = table.rowCount() == 0 || (lower <= 0 && !TruePoints.isRisk(q))
                ? null
                : BestP.of(
                        table,
                        lower,
                        upper,
                        points.design(q).intervals(),
                        TruePoints.isRisk(q) ? Loss.SQUARED : Loss.PROPORTIONAL);
        if (best == null) {
            warnings.warn(
                    "no_information_index",
                    lower == upper
                            ? "The " + name + " of stock " + stock + " is " + Words.rounded(lower, 3)
                                    + " throughout the restricted space, so it has no information index."
                            : "The " + name + " of stock " + stock + " has no estimate, as its range ("
                                    + Words.rounded(lower, 3) + " to " + Words.rounded(upper, 3)
                                    + ") holds no refitted population.");
        } else if (fitted < lower || fitted > upper) {
            warnings.warn(
                    "outside_simulated_range",
                    "The base estimate of " + name + " for stock " + stock
                            + " is outside the range that was simulated.");
        }
        estimates.add(
                stock,
                name,
                best != null ? best.estimate(fitted) : lower == upper ? lower : Double.NaN,
                best == null ? Double.NaN : best.informationIndex(),
                best == null ? Double.NaN : best.informationIndexSe(),
                fitted,
                lower,
                upper,
                best == null ? Double.NaN : best.k(),
                best == null ? Double.NaN : best.p(),
                chosen.size(),
                TruePoints.steered(points.chosen.get(q)),
                table.rowCount(),
                mine.length - table.rowCount(),
                Quantities.standardName(q),
                Quantities.year(model, q));
    }

    private Frame trajectories(RestrictedSpace space) {
        Rows rows = new Rows("trajectories")
                .text("stock", "population")
                .integer("year")
                .number("biomass_t", "depletion");
        List<double[]> populations = List.of(space.smallest(), base, space.largest());
        for (int i = 0; i < populations.size(); i++) {
            String name = List.of("smallest", "fitted", "largest").get(i);
            FitReport.atStart(options.spec.startingAt(populations.get(i)))
                    .history()
                    .biomass()
                    .toTable()
                    .forEach(row -> rows.add(
                            row.getString("stock"),
                            name,
                            row.getInt("year"),
                            row.getDouble("biomass_t"),
                            row.getDouble("depletion")));
        }
        return rows.toFrame();
    }
}
