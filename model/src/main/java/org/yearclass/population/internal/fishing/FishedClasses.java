package org.yearclass.population.internal.fishing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * The fish of some fisheries, pooled into classes. Fish of any cell, sex or age are one class if their natural mortality
 * and every fishery's selectivity are the same at all parameter values. That saves most of the catch equation's work.
 */
final class FishedClasses {
    /** In tonnes, at the start of the step. */
    final Node biomassT;

    private final List<FisherySpec> fisheries;
    /** By class: M times the step's length, then each fishery's curves for the killed and the landed. */
    private final List<Node> pooledCurves;
    /** The class of each sex and age. */
    private final Map<PartitionCell, int[]> members = new LinkedHashMap<>();

    FishedClasses(Mortality mortality, List<FisherySpec> fisheries) {
        this.fisheries = fisheries;
        Graph graph = mortality.graph;
        Map<List<Node>, Node> biomassByCurves = new LinkedHashMap<>();
        Map<List<Node>, int[]> classesByCurves = new HashMap<>();
        Map<List<Long>, Integer> classes = new HashMap<>();
        for (PartitionCell cell : fisheries.stream()
                .map(mortality::cellsOf)
                .flatMap(List::stream)
                .distinct()
                .toList()) {
            List<Node> curves = curves(mortality.step, cell);
            Node others = biomassByCurves.getOrDefault(curves, graph.constant(0));
            biomassByCurves.put(curves, mortality.atStart(cell).timesPlus(mortality.step.weightT(cell), others));
            members.put(cell, classesByCurves.computeIfAbsent(curves, unused -> classify(curves, classes)));
        }
        // A fishery whose cells are all empty still needs a class, of no fish.
        int count = Math.max(1, classes.size());
        Combination biomass = graph.combination(count);
        List<Combination> pooled = Stream.generate(() -> graph.combination(count))
                .limit(1L + 2L * fisheries.size())
                .toList();
        BitSet seen = new BitSet();
        biomassByCurves.forEach((curves, ofCells) -> {
            int[] classOf = Objects.requireNonNull(classesByCurves.get(curves));
            for (int i = 0; i < classOf.length; i++) {
                biomass.add(classOf[i], ofCells, i, 1);
                for (int k = 0; k < curves.size() && !seen.get(classOf[i]); k++) {
                    pooled.get(k).add(classOf[i], curves.get(k), i, 1);
                }
                seen.set(classOf[i]);
            }
        });
        biomassT = biomass.build();
        pooledCurves = pooled.stream().map(Combination::build).toList();
    }

    private List<Node> curves(StepConditions step, PartitionCell cell) {
        Node natural = step.natural(cell);
        Node none = step.graph().constant(new double[natural.size()]);
        return Stream.concat(
                        Stream.of(natural),
                        fisheries.stream()
                                .flatMap(fishery -> fishery.fish.holds(cell)
                                        ? Stream.of(step.killed(fishery, cell), step.landed(fishery, cell))
                                        : Stream.of(none, none)))
                .toList();
    }

    private static int[] classify(List<Node> curves, Map<List<Long>, Integer> known) {
        return IntStream.range(0, curves.get(0).size())
                .map(i -> known.computeIfAbsent(
                        curves.stream().map(curve -> curve.identity(i)).toList(), unused -> known.size()))
                .toArray();
    }

    Set<PartitionCell> cells() {
        return members.keySet();
    }

    /** M times the step's length. */
    Node natural() {
        return pooledCurves.get(0);
    }

    Node killed(FisherySpec fishery) {
        return pooledCurves.get(1 + 2 * fisheries.indexOf(fishery));
    }

    Node landed(FisherySpec fishery) {
        return pooledCurves.get(2 + 2 * fisheries.indexOf(fishery));
    }

    Node selectedT(FisherySpec fishery) {
        return biomassT.dot(landed(fishery));
    }

    /** From a node by class to one by the cell's sexes and ages. */
    Node spread(Node byClass, PartitionCell cell) {
        return byClass.at(Objects.requireNonNull(members.get(cell)));
    }
}
