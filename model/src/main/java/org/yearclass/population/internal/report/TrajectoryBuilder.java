package org.yearclass.population.internal.report;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.Values;

/** What is reported of a population: added to a outputs as nodes, then read back from its values as tables. */
public final class TrajectoryBuilder {
    private static final double Z_95 = 1.959964;

    public final TrajectoryChecks checks;
    private final AnnualCycle cycle;
    private final ModelSpec model;
    private final NamedOutputs outputs;
    private final AgeCurves curves;

    public TrajectoryBuilder(Population population, NamedOutputs outputs) {
        this.outputs = outputs;
        cycle = population.cycle;
        model = cycle.model;
        Node none = population.graph.constant(new double[model.size()]);
        for (StockSpec stock : model.stocks) {
            Node biomass = population.byYear(year -> year.biomassT(stock));
            outputs.add(biomass, "biomass", stock.name)
                    .add(biomass.over(population.b0T(stock)), "depletion", stock.name)
                    .add(population.b0T(stock), "b0", stock.name)
                    .add(
                            population.byYear(year -> population.strength(stock, year.number - model.lagOf(stock))),
                            "strength",
                            stock.name)
                    .add(population.byYear(year -> population.recruits(stock, year.number)), "recruits", stock.name);
        }
        for (FisherySpec fishery : model.fisheries) {
            outputs.add(population.byYear(year -> year.takenT(fishery)), "taken", fishery.name)
                    .add(population.byYear(year -> year.rate(fishery)), "rate", fishery.name)
                    .add(population.byYear(year -> year.exploitation(fishery)), "exploitation", fishery.name);
        }
        cycle.cellsAtYearEnd()
                .forEach(cell ->
                        outputs.add(population.byYear(year -> year.end().getOrDefault(cell, none)), "numbers", cell));
        curves = new AgeCurves(population, outputs);
        checks = new TrajectoryChecks(population, outputs, curves);
    }

    public static TrajectoryTables run(ModelSpec model) {
        Graph graph = new Graph();
        Values.parametersOf(model.values());
        NamedOutputs outputs = new NamedOutputs();
        TrajectoryBuilder builder = new TrajectoryBuilder(
                new Population(graph, AnnualCycle.of(model), unknown -> graph.constant(unknown.start())), outputs);
        double[] values = new Tape(outputs.joined(graph), graph.parameters(0), graph.data(0)).forward(new double[0]);
        builder.checks.requirePossible(values);
        return builder.tables(
                values,
                element -> Double.NaN,
                builder.checks
                        .warnings(values)
                        .findings(model.toString(), Rows.settings().add("parameters", "at their starts")));
    }

    /** {@code se} gives the standard error of an element of the values. */
    public TrajectoryTables tables(double[] values, IntToDoubleFunction se, Findings findings) {
        Rows biomass = new Rows("biomass")
                .text("stock")
                .integer("year")
                .number(
                        "biomass_t",
                        "se",
                        "lower",
                        "upper",
                        "depletion",
                        "depletion_se",
                        "depletion_lower",
                        "depletion_upper",
                        "b0_t",
                        "b0_se",
                        "fishing_mortality");
        Rows recruitment = new Rows("recruitment")
                .text("stock")
                .integer("year", "year_class")
                .number("strength", "se", "lower", "upper", "recruits");
        for (StockSpec stock : model.stocks) {
            double[] b0 = withError(values, se, outputs.start("b0", stock.name));
            for (int y = 0; y < model.years(); y++) {
                double[] b = withError(values, se, outputs.start("biomass", stock.name) + y);
                double[] d = withError(values, se, outputs.start("depletion", stock.name) + y);
                double[] r = withError(values, se, outputs.start("strength", stock.name) + y);
                int year = model.firstYear + y;
                biomass.add(
                        stock.name,
                        year,
                        b[0],
                        b[1],
                        b[2],
                        b[3],
                        d[0],
                        d[1],
                        d[2],
                        d[3],
                        b0[0],
                        b0[1],
                        values[outputs.start("f", stock.name) + y]);
                recruitment.add(
                        stock.name,
                        year,
                        year - model.lagOf(stock),
                        r[0],
                        r[1],
                        r[2],
                        r[3],
                        values[outputs.start("recruits", stock.name) + y]);
            }
        }
        return new TrajectoryTables(
                findings,
                biomass.toFrame().withIntervalLevel(0.95),
                recruitment.toFrame().withIntervalLevel(0.95),
                fisheries(values),
                numbers(values),
                curves.table(values));
    }

    /**
     * The value, its standard error, and a 95% interval that takes its log as normal.
     */
    private static double[] withError(double[] values, IntToDoubleFunction se, int element) {
        double error = se.applyAsDouble(element);
        double spread = Math.exp(Z_95 * error / values[element]);
        return new double[] {values[element], error, values[element] / spread, values[element] * spread};
    }

    private Frame fisheries(double[] values) {
        Rows rows = new Rows("fisheries")
                .text("fishery")
                .integer("year")
                .number("catch_t", "taken_t", "rate", "exploitation");
        for (FisherySpec fishery : model.fisheries) {
            double[][] columns = Stream.of("taken", "rate", "exploitation")
                    .map(column -> outputs.read(values, column, fishery.name))
                    .toArray(double[][]::new);
            IntStream.range(0, model.years())
                    .forEach(y -> rows.add(
                            fishery.name,
                            model.firstYear + y,
                            fishery.catchIn(model.firstYear + y),
                            columns[0][y],
                            columns[1][y],
                            columns[2][y]));
        }
        return rows.toFrame();
    }

    private Frame numbers(double[] values) {
        Rows rows = new Rows("numbers")
                .text("stock", "area")
                .flag("mature")
                .integer("year")
                .text("sex")
                .integer("age")
                .number("number");
        for (PartitionCell cell : cycle.cellsAtYearEnd()) {
            double[] numbers = outputs.read(values, "numbers", cell);
            IntStream.range(0, numbers.length)
                    .filter(i -> numbers[i] != 0)
                    .forEach(i -> rows.add(
                            cell.stock(),
                            cell.area(),
                            cell.mature(),
                            model.firstYear + i / model.size(),
                            model.sexAt(i % model.size()),
                            model.ageAt(i),
                            numbers[i]));
        }
        return rows.toFrame();
    }
}
