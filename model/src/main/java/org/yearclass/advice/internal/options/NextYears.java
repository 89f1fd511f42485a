package org.yearclass.advice.internal.options;

import java.util.List;
import java.util.stream.Stream;
import org.yearclass.advice.internal.projection.ProjectionGraph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Seed;

/** The years after an assessment, for every draw: the catch that a level of fishing gives, and what a catch then does. */
final class NextYears {
private final AdviceOptions options;
private final ModelSpec model;
private final Seed recruitment;
private final Seed parameters;
private final ProjectionGraph.Runs atLevel;
private final ProjectionGraph.Runs atCatch;

/** Of a catch that is taken each year: the first year's F, depletion in the second, and the lowest in any. */
record Outcome(Doubt.Spread f, Doubt.Spread depletion, Doubt.Spread lowest) {}

NextYears(AdviceOptions options, Seed parameters) {
this.options = options;
this.parameters = parameters;
model = options.model();
recruitment = Seed.of("catch options", options.seed);
StockSpec stock = options.stock(options.stock);

ProjectionGraph one = new ProjectionGraph(options.doubt.spec(), model, 1, true);
Node mix = ReferenceRates.mix(one, model);
Year next = one.population.advance(fishery -> new FishingTarget(one.givenAmounts(true).apply(fishery).amount().times(mix.at(model.fisheries.indexOf(fishery))), true));
atLevel = one.runs(one.graph.total(model.fisheries.stream().map(next::takenT).toList()));

ProjectionGraph several = new ProjectionGraph(options.doubt.spec(), model, options.years, true);
List<Year> ahead = Stream.generate(() -> several.population.advance(several.givenAmounts(false))).limit(options.years).toList();
List<Node> depletion = ahead.stream().map(year -> several.depletion(stock, year.number)).toList();
atCatch = several.runs(several.graph.join(List.of(ahead.get(0).highestF(stock), depletion.get(1), depletion.stream().skip(1).reduce(Node::min).orElseThrow()))); }

private List<Doubt.Spread> run(ProjectionGraph.Runs runs, double[] amounts) {
runs.amounts(lane -> amounts);
return options.doubt.of((values, count, draw) -> (draw < 0 ? runs.noNoise() : runs.noise(recruitment, draw)).parameters(values).run(count), true, parameters); }

/** Next year's catch by all fisheries, in tonnes. */
Doubt.Spread catchT(double level) { return run(atLevel, model.fisheries.stream().mapToDouble(fishery -> level).toArray()).get(0); }

double recentCatchT() { return model.fisheries.stream().mapToDouble(fishery -> fishery.catchIn(model.lastYearWithCatch())).sum(); }

/** The fisheries share the catch as they last did. */
Outcome of(double catchT) {
List<Doubt.Spread> found = run(atCatch, model.fisheries.stream().mapToDouble(fishery -> catchT * fishery.catchIn(model.lastYearWithCatch()) / recentCatchT()).toArray());
return new Outcome(found.get(0), found.get(1), found.get(2)); }
}
