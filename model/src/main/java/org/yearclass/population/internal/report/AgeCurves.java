package org.yearclass.population.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Evaluator;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.FishSpec;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StepSpec;
import org.yearclass.population.internal.spec.StockSpec;

/** A model's curves of age in a graph: natural mortality, selectivities, and the shares that move or mature. */
final class AgeCurves {
    private static final String NATURAL = "natural mortality";
    private static final String MATURITY = "maturity";

    private record Curve(String name, String stock, boolean isShare) {}

    private final AnnualCycle cycle;
    private final ModelSpec model;
    private final Evaluator evaluator;
    private final NamedOutputs outputs;
    /** The years in which each curve is kept: the last, and the one before each change. */
    private final Map<Curve, List<Integer>> years = new LinkedHashMap<>();

    AgeCurves(Population population, NamedOutputs outputs) {
        this.outputs = outputs;
        cycle = population.cycle;
        model = cycle.model;
        evaluator = population.values;
        add(NATURAL, model.naturalMortality(), new FishSpec(), 0, false);
        for (FisherySpec fishery : model.fisheries) {
            add(
                    "selectivity of " + fishery.name,
                    fishery.selectivity,
                    fishery.fish,
                    cycle.stepsOf(fishery).get(0),
                    false);
            if (fishery.retention != null) {
                add(
                        "retention of " + fishery.name,
                        fishery.retention,
                        fishery.fish,
                        cycle.stepsOf(fishery).get(0),
                        true);
                add(
                        "discard mortality of " + fishery.name,
                        fishery.discardMortality,
                        fishery.fish,
                        cycle.stepsOf(fishery).get(0),
                        true);
            }
        }
        for (StockSpec stock : model.stocks) {
            if (stock.maturity != null) {
                add(
                        MATURITY,
                        stock.maturity,
                        Options.changed(new FishSpec(), fish -> fish.stocks = List.of(stock.name)),
                        cycle.step(stock.biomass().parts.get(0)),
                        true);
            }
        }
        for (int s = 0; s < model.steps.size(); s++) {
            StepSpec step = model.steps.get(s);
            add("share in step '" + step.name + "'", step.share, step.fish, s, true);
        }
    }

    private void add(String name, Value value, FishSpec fish, int step, boolean isShare) {
        for (String stock : model.stockNames()) {
            Curve curve = new Curve(name, stock, isShare);
            boolean applies = cycle.cellsBefore(step).stream()
                    .anyMatch(cell -> cell.stock().equals(stock) && fish.holds(cell));
            if (applies && !years.containsKey(curve)) {
                Map<Node, Integer> distinct = new LinkedHashMap<>();
                for (int year = model.lastYear; year >= model.firstYear; year--) {
                    distinct.putIfAbsent(evaluator.byAge(value, stock, year, cycle.growthOffset(step)), year);
                }
                distinct.forEach((node, year) -> outputs.add(node, curve, year));
                years.put(curve, List.copyOf(distinct.values()));
            }
        }
    }

    void requirePossible(double[] values) {
        years.forEach((curve, kept) -> kept.forEach(year ->
                requirePossible(curve, outputs.read(values, curve, year), kept.size() > 1 ? " in " + year : "")));
    }

    private void requirePossible(Curve curve, double[] ofAges, String when) {
        double highest = curve.isShare ? 1 : Double.MAX_VALUE;
        for (int i = 0; i < ofAges.length; i++) {
            if (!(ofAges[i] >= -1e-12 && ofAges[i] <= highest + 1e-12)) {
                throw new InputException("The " + curve.name + " is " + Words.rounded(ofAges[i], 4) + " at age "
                        + model.ageAt(i) + when + ". It must be " + (curve.isShare ? "from 0 to 1." : "zero or more."));
            }
        }
    }

    /** Steady states are found with the biology of the first and last years, and have no end without deaths. */
    void requireDeathsInPlusGroup(double[] values) {
        years.forEach((curve, kept) -> {
            for (int year :
                    curve.name.equals(NATURAL) ? List.of(kept.get(0), kept.get(kept.size() - 1)) : List.<Integer>of()) {
                double[] ofAges = outputs.read(values, curve, year);
                Require.that(ofAges[model.ages() - 1] * ofAges[ofAges.length - 1] > 0, Population.NO_DEATHS);
            }
        });
    }

    /** Young fish may die much faster than old ones, so this is the least at any age, in the year when that is highest. */
    double adultMortality(double[] values) {
        return years.entrySet().stream()
                .filter(kept -> kept.getKey().name.equals(NATURAL))
                .flatMapToDouble(kept -> kept.getValue().stream()
                        .mapToDouble(year -> StatUtils.min(outputs.read(values, kept.getKey(), year))))
                .max()
                .orElse(0);
    }

    /** In the last year. A curve that is 1 throughout is left out. */
    Frame table(double[] values) {
        Rows rows =
                new Rows("ogives").text("ogive", "stock", "sex").integer("age").number("value");
        for (Curve curve : years.keySet()) {
            double[] ofAges = outputs.read(values, curve, model.lastYear);
            if (Arrays.stream(ofAges).anyMatch(value -> value != 1)) {
                IntStream.range(0, ofAges.length)
                        .forEach(i -> rows.add(curve.name, curve.stock, model.sexAt(i), model.ageAt(i), ofAges[i]));
            }
        }
        return rows.toFrame();
    }
}
