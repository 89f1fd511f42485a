package org.yearclass.population.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.FishSpec;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.Expression;

/** What is reported of a population: added to a bundle as nodes, then read back from its values as tables. */
public final class TrajectoryBuilder {
    /** A catch counts as taken if this close. */
    public static final double SHORT = 1e-7;

    private record Curve(String name, String stock, double lowest, double highest) {}

    private final AnnualCycle layout;
    private final ModelSpec model;
    private final NamedOutputs bundle;
    private final List<Curve> curves = new ArrayList<>();

    public TrajectoryBuilder(Population population, NamedOutputs bundle) {
        this.bundle = bundle;
        layout = population.layout;
        model = layout.model;
        Node none = population.graph.constant(new double[model.size()]);
        for (StockSpec stock : model.stocks) {
            Node biomass = population.byYear(year -> year.biomassT(stock));
            bundle.add(biomass, "biomass", stock.name)
                    .add(biomass.over(population.b0T(stock)), "depletion", stock.name)
                    .add(population.b0T(stock), "b0", stock.name)
                    .add(
                            population.byYear(year -> population.strength(stock, year.number - model.lagOf(stock))),
                            "strength",
                            stock.name)
                    .add(population.byYear(year -> population.recruits(stock, year.number)), "recruits", stock.name)
                    .add(
                            population.number(stock.steepness(), "steepness", stock, model.lastYear),
                            "steepness",
                            stock.name);
            if (stock.growth().weightKg == null) {
                bundle.add(
                        population.graph.join(IntStream.range(0, model.steps.size())
                                .filter(s -> model.steps.get(s).isMortality())
                                .mapToObj(s ->
                                        population.values.lengthCm(stock.name, model.firstYear, layout.growthOffset(s)))
                                .toList()),
                        "length",
                        stock.name);
            }
        }
        for (FisherySpec fishery : model.fisheries) {
            bundle.add(population.byYear(year -> year.takenT(fishery)), "taken", fishery.name)
                    .add(population.byYear(year -> year.rate(fishery)), "rate", fishery.name)
                    .add(population.byYear(year -> year.exploitation(fishery)), "exploitation", fishery.name)
                    .add(
                            population.values.number(
                                    fishery.maximumExploitation,
                                    "The maximum exploitation of " + fishery.name,
                                    "",
                                    model.lastYear),
                            "cap",
                            fishery.name);
        }
        layout.poolsAtYearEnd()
                .forEach(pool ->
                        bundle.add(population.byYear(year -> year.end().getOrDefault(pool, none)), "numbers", pool));
        Year last = population.year(model.lastYear);
        addCurve(last, "natural mortality", model.naturalMortality(), new FishSpec(), 0, Double.MAX_VALUE);
        model.fisheries.forEach(fishery -> addCurve(
                last,
                "selectivity of " + fishery.name,
                fishery.selectivity,
                fishery.fish,
                layout.stepsOf(fishery).get(0),
                Double.MAX_VALUE));
        for (int s = 0; s < model.steps.size(); s++) {
            addCurve(
                    last,
                    "share in step '" + model.steps.get(s).name + "'",
                    model.steps.get(s).share,
                    model.steps.get(s).fish,
                    s,
                    1);
        }
    }

    private void addCurve(Year year, String name, Value value, FishSpec fish, int step, double highest) {
        for (String stock : model.stockNames()) {
            Curve curve = new Curve(name, stock, 0, highest);
            if (!curves.contains(curve)
                    && layout.poolsBefore(step).stream()
                            .anyMatch(pool -> pool.stock().equals(stock) && fish.holds(pool))) {
                curves.add(curve);
                bundle.add(year.values.byAge(value, stock, year.number, layout.growthOffset(step)), curve);
            }
        }
    }

    public static TrajectoryTables run(ModelSpec model) {
        Graph graph = new Graph();
        Expression.parametersOf(model.values());
        NamedOutputs bundle = new NamedOutputs();
        TrajectoryBuilder history = new TrajectoryBuilder(
                new Population(graph, AnnualCycle.of(model), unknown -> graph.constant(unknown.start())), bundle);
        double[] values = new Tape(bundle.joined(graph), graph.parameters(0), graph.data(0)).forward(new double[0]);
        history.check(values);
        return history.tables(
                values,
                element -> Double.NaN,
                new Findings(
                        model.toString(),
                        history.warnings(values),
                        Rows.settings().add("parameters", "at their starts")));
    }

    /** Refuses values that no population can have. */
    public void check(double[] values) {
        for (Curve curve : curves) {
            double[] ofAges = bundle.read(values, curve);
            for (int i = 0; i < ofAges.length; i++) {
                Require.that(
                        ofAges[i] >= curve.lowest - 1e-12 && ofAges[i] <= curve.highest + 1e-12,
                        "The " + curve.name + " is " + Words.rounded(ofAges[i], 4) + " at age " + model.ageAt(i)
                                + ". It must be " + (curve.highest == 1 ? "from 0 to 1." : "zero or more."));
            }
            Require.that(
                    !curve.name.equals("natural mortality") || ofAges[model.ages() - 1] * ofAges[ofAges.length - 1] > 0,
                    "Natural mortality must be above zero in the plus group, or the unfished stock grows for ever.");
        }
        for (StockSpec stock : model.stocks) {
            double[] lengths =
                    stock.growth().weightKg == null ? bundle.read(values, "length", stock.name) : new double[0];
            for (int i = 0; i < lengths.length; i++) {
                Require.that(
                        lengths[i] >= 0,
                        "The growth curve of stock " + stock.name + " gives a length below zero at age "
                                + model.ageAt(i) + ". Start the model at an older age, or lower t0.");
            }
            Require.positive("The B0 of stock " + stock.name, bundle.read(values, "b0", stock.name)[0]);
            Require.between(
                    "The steepness of stock " + stock.name,
                    bundle.read(values, "steepness", stock.name)[0],
                    0.2000001,
                    1);
            Arrays.stream(bundle.read(values, "strength", stock.name))
                    .forEach(strength -> Require.notNegative("A year-class strength of stock " + stock.name, strength));
            Require.that(
                    Arrays.stream(bundle.read(values, "biomass", stock.name)).allMatch(biomass -> biomass >= 0),
                    "The biomass of stock " + stock.name
                            + " cannot be worked out. Check its weights, and that the swapping of larvae allows both B0s.");
        }
        model.fisheries.forEach(fishery -> Require.between(
                "The maximum exploitation of " + fishery.name, bundle.read(values, "cap", fishery.name)[0], 1e-6, 1));
    }

    public List<String> warnings(double[] values) {
        List<String> warnings = new ArrayList<>(layout.warnings);
        for (FisherySpec fishery : model.fisheries) {
            double[] taken = bundle.read(values, "taken", fishery.name);
            List<Integer> years = IntStream.rangeClosed(model.firstYear, model.lastYear)
                    .filter(year -> Math.abs(taken[year - model.firstYear] - fishery.catchIn(year))
                            > SHORT * fishery.catchIn(year))
                    .boxed()
                    .toList();
            if (!years.isEmpty()) {
                warnings.add("Fishery " + fishery.name + " could not take its catch in " + Words.some(years)
                        + ". It fell short by "
                        + Words.rounded(
                                years.stream()
                                        .mapToDouble(year -> fishery.catchIn(year) - taken[year - model.firstYear])
                                        .sum(),
                                3)
                        + " t in all.");
            }
        }
        return warnings;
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
                        "b0_se");
        Rows recruitment = new Rows("recruitment")
                .text("stock")
                .integer("year", "year_class")
                .number("strength", "se", "lower", "upper", "recruits");
        for (StockSpec stock : model.stocks) {
            double[] b0 = withError(values, se, bundle.start("b0", stock.name));
            for (int y = 0; y < model.years(); y++) {
                double[] b = withError(values, se, bundle.start("biomass", stock.name) + y);
                double[] d = withError(values, se, bundle.start("depletion", stock.name) + y);
                double[] r = withError(values, se, bundle.start("strength", stock.name) + y);
                int year = model.firstYear + y;
                biomass.add(stock.name, year, b[0], b[1], b[2], b[3], d[0], d[1], d[2], d[3], b0[0], b0[1]);
                recruitment.add(
                        stock.name,
                        year,
                        year - model.lagOf(stock),
                        r[0],
                        r[1],
                        r[2],
                        r[3],
                        values[bundle.start("recruits", stock.name) + y]);
            }
        }
        return new TrajectoryTables(
                findings, biomass.toFrame(), recruitment.toFrame(), fisheries(values), numbers(values), ogives(values));
    }

    private static double[] withError(double[] values, IntToDoubleFunction se, int element) {
        double error = se.applyAsDouble(element);
        double spread = Math.exp(1.959964 * error / values[element]);
        return new double[] {values[element], error, values[element] / spread, values[element] * spread};
    }

    private Frame fisheries(double[] values) {
        Rows rows = new Rows("fisheries")
                .text("fishery")
                .integer("year")
                .number("catch_t", "taken_t", "rate", "exploitation");
        for (FisherySpec fishery : model.fisheries) {
            double[][] columns = Stream.of("taken", "rate", "exploitation")
                    .map(column -> bundle.read(values, column, fishery.name))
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
        for (PartitionCell pool : layout.poolsAtYearEnd()) {
            double[] numbers = bundle.read(values, "numbers", pool);
            IntStream.range(0, numbers.length)
                    .filter(i -> numbers[i] != 0)
                    .forEach(i -> rows.add(
                            pool.stock(),
                            pool.area(),
                            pool.mature(),
                            model.firstYear + i / model.size(),
                            model.sexAt(i % model.size()),
                            model.ageAt(i),
                            numbers[i]));
        }
        return rows.toFrame();
    }

    private Frame ogives(double[] values) {
        Rows rows =
                new Rows("ogives").text("ogive", "stock", "sex").integer("age").number("value");
        for (Curve curve : curves) {
            double[] ofAges = bundle.read(values, curve);
            if (Arrays.stream(ofAges).anyMatch(value -> value != 1)) {
                IntStream.range(0, ofAges.length)
                        .forEach(i -> rows.add(curve.name, curve.stock, model.sexAt(i), model.ageAt(i), ofAges[i]));
            }
        }
        return rows.toFrame();
    }
}
