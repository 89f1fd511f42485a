package org.yearclass.population.internal.dynamics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.ModelSpec;

/** Nodes with an element for each length class of each sex and age. Most years ask for the same ones, so they are kept. */
final class LengthGrid {
    /** A fish that the growth curve puts at zero or below still needs a spread to divide by. */
    private static final double LEAST_SD_CM = 1e-3;

    private final Graph graph;
    private final ModelSpec model;
    private final int classes;
    private final Map<Node, Node> spread = new HashMap<>();
    private final Map<Node, Node> totals = new HashMap<>();
    private final Map<List<Node>, Node> shares = new HashMap<>();

    LengthGrid(Graph graph, ModelSpec model) {
        this.graph = graph;
        this.model = model;
        classes = model.lengths.count();
    }

    private IntStream elements() {
        return IntStream.range(0, model.size() * classes);
    }

    /** The same in every class of an age. One number stays one. */
    Node fromAges(Node byAge) {
        return byAge.size() == 1
                ? byAge
                : spread.computeIfAbsent(
                        byAge,
                        unused -> byAge.at(elements().map(e -> e / classes).toArray()));
    }

    /** The same at every age of a sex. */
    Node fromLengths(IntFunction<Node> ofSex) {
        Node sexes = graph.join(IntStream.range(0, model.sexes())
                .mapToObj(sex -> ofSex.apply(sex).spread(classes))
                .toList());
        return sexes.at(elements()
                .map(e -> e / (classes * model.ages()) * classes + e % classes)
                .toArray());
    }

    /** For each sex and age, the sum over its classes. */
    Node totals(Node byLength) {
        return totals.computeIfAbsent(byLength, unused -> {
            Combination sums = graph.combination(model.size());
            elements().forEach(e -> sums.add(e / classes, byLength, e, 1));
            return sums.build();
        });
    }

    /** The age-length matrix: a class has the normal's area between its ends, and the first and last have the tails. */
    Node shares(Node meanCm, Node cv) {
        return shares.computeIfAbsent(List.of(meanCm, cv), unused -> {
            Node starts = graph.constant(elements()
                    .mapToDouble(e -> model.lengths.startsCm().get(e % classes))
                    .toArray());
            Node below = starts.minus(fromAges(meanCm))
                    .over(fromAges(meanCm.times(cv).max(LEAST_SD_CM)))
                    .normalCdf();
            Combination areas = graph.combination(model.size() * classes);
            elements().filter(e -> e % classes < classes - 1).forEach(e -> areas.add(e, below, e + 1, 1));
            elements().filter(e -> e % classes == classes - 1).forEach(e -> areas.add(e, graph.constant(1), 0, 1));
            elements().filter(e -> e % classes > 0).forEach(e -> areas.add(e, below, e, -1));
            // Rounding can leave an area in the far tail just below zero.
            return areas.build().max(0);
        });
    }
}
