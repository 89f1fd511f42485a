package org.yearclass.population.internal.dynamics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Elimination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.fishing.FishingTarget;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;

/**
 * The steady state for one recruit a year in each stock, at fixed rates of fishing. The year is then linear, so running
 * it on each cell alone gives the matrix T(a) with x(a) = T(a) x(a - 1) + recruits(a). The plus group is a linear system.
 */
final class Equilibrium {
    private final Graph graph;
    private final ModelSpec model;
    private final List<PartitionCell> cells;
    private final int sexes;

    private Equilibrium(AnnualCycle cycle, Evaluator values) {
        graph = values.graph;
        model = cycle.model;
        cells = cycle.cellsAtYearEnd();
        sexes = model.sexes();
    }

    /** The fish at the end of a year. */
    static Map<PartitionCell, Node> perRecruit(
            AnnualCycle cycle, Evaluator values, int year, Function<FisherySpec, FishingTarget> rates) {
        Equilibrium solver = new Equilibrium(cycle, values);
        BiFunction<Map<PartitionCell, Node>, Integer, Node[]> after = (start, recruits) -> {
            Map<PartitionCell, Node> end = new Year(
                            cycle, values, year, start, rates, (unused, stock) -> solver.graph.constant(recruits))
                    .end();
            return solver.cells.stream()
                    .map(cell ->
                            end.getOrDefault(cell, solver.graph.constant(0)).spread(solver.model.size()))
                    .toArray(Node[]::new);
        };
        Function<Boolean, Node[][]> from = plus -> solver.cells.stream()
                .map(cell -> after.apply(Map.of(cell, solver.ones(plus)), 0))
                .toArray(Node[][]::new);
        return solver.solve(after.apply(Map.of(), 1), from.apply(false), from.apply(true));
    }

    private Node ones(boolean plusGroup) {
        return graph.constant(IntStream.range(0, model.size())
                .mapToDouble(i -> (model.ageAt(i) == model.plusAge) == plusGroup ? 1 : 0)
                .toArray());
    }

    /** The two matrices are indexed by the cell that fish come from, and then the one that they reach. */
    private Map<PartitionCell, Node> solve(Node[] recruits, Node[][] fromYounger, Node[][] fromPlus) {
        int last = model.ages() - 1;
        Node[] atAge = new Node[last + 1];
        for (int age = 0; age <= last; age++) {
            atAge[age] = older(
                    age == 0 ? graph.constant(new double[cells.size() * sexes]) : atAge[age - 1],
                    age,
                    recruits,
                    fromYounger);
        }
        int[] plus =
                IntStream.range(0, sexes).map(sex -> sex * model.ages() + last).toArray();
        Node[][] matrix = new Node[cells.size()][cells.size()];
        Node[] arrivals = new Node[cells.size()];
        for (int to = 0; to < cells.size(); to++) {
            arrivals[to] =
                    atAge[last].at(IntStream.range(to * sexes, (to + 1) * sexes).toArray());
            for (int from = 0; from < cells.size(); from++) {
                matrix[to][from] = graph.constant(to == from ? 1 : 0).minus(fromPlus[from][to].at(plus));
            }
        }
        Node[] oldest = Elimination.solve(matrix, arrivals);
        Map<PartitionCell, Node> state = new LinkedHashMap<>();
        for (int p = 0; p < cells.size(); p++) {
            Combination numbers = graph.combination(model.size());
            for (int i = 0; i < model.size(); i++) {
                int age = i % model.ages();
                numbers.add(
                        i, age == last ? oldest[p] : atAge[age], (age == last ? 0 : p * sexes) + i / model.ages(), 1);
            }
            state.put(cells.get(p), numbers.build());
        }
        return state;
    }

    /** The fish of one age, by cell and sex, from those a year younger. */
    private Node older(Node younger, int age, Node[] recruits, Node[][] transfer) {
        List<int[]> paths = new ArrayList<>();
        for (int from = 0; from < younger.size(); from++) {
            for (int to = 0; to < cells.size(); to++) {
                int element = from % sexes * model.ages() + age;
                if (!younger.isZero(from) && !transfer[from / sexes][to].isZero(element)) {
                    paths.add(new int[] {from, to, element});
                }
            }
        }
        Combination shares = graph.combination(paths.size());
        for (int k = 0; k < paths.size(); k++) {
            shares.add(k, transfer[paths.get(k)[0] / sexes][paths.get(k)[1]], paths.get(k)[2], 1);
        }
        Combination sum = graph.combination(younger.size());
        if (!paths.isEmpty()) {
            Node flows = shares.build()
                    .times(younger.at(paths.stream().mapToInt(path -> path[0]).toArray()));
            for (int k = 0; k < paths.size(); k++) {
                sum.add(paths.get(k)[1] * sexes + paths.get(k)[0] % sexes, flows, k, 1);
            }
        }
        for (int i = 0; i < younger.size(); i++) {
            sum.add(i, recruits[i / sexes], i % sexes * model.ages() + age, 1);
        }
        return sum.build();
    }
}
