package org.yearclass.population.internal.fishing;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** Natural and fishing mortality together. Fisheries that share fish are solved in turn, each with the others' F added to M. */
public final class Baranov extends Mortality {
    private static final double MOST_F_IN_A_STEP = 5;
    private static final int ROUNDS_WHEN_SHARED = 30;
    /** F times the step's length. */
    private final Map<FisherySpec, Node> rates = new LinkedHashMap<>();

    private final Map<PartitionCell, Classes> classesOf = new HashMap<>();

    /** A fishery's fish, pooled into classes that have the same selectivity and other mortality, which saves most of the work. */
    private final class Classes {
        final Map<PartitionCell, int[]> members = new LinkedHashMap<>();
        final Node biomass;
        final Node selectivity;
        final Node other;

        Classes(FisherySpec fishery) {
            Map<List<Node>, Node> alike = new LinkedHashMap<>();
            Map<PartitionCell, List<Node>> kinds = new LinkedHashMap<>();
            for (PartitionCell pool : poolsOf(fishery)) {
                List<Node> kind = List.of(selectivity(fishery, pool), total(pool, fishery));
                kinds.put(pool, kind);
                alike.put(
                        kind,
                        Objects.requireNonNull(start.get(pool))
                                .timesPlus(year.weightT(pool, step), alike.getOrDefault(kind, graph.constant(0))));
            }
            Map<List<Long>, Integer> found = new HashMap<>();
            Map<List<Node>, int[]> ofKind = new LinkedHashMap<>();
            alike.keySet()
                    .forEach(kind -> ofKind.put(
                            kind,
                            IntStream.range(0, year.model.size())
                                    .map(i -> found.computeIfAbsent(
                                            List.of(
                                                    kind.get(0).identity(i),
                                                    kind.get(1).identity(i)),
                                            unused -> found.size()))
                                    .toArray()));
            kinds.forEach((pool, kind) -> members.put(pool, Objects.requireNonNull(ofKind.get(kind))));
            Combination[] pooled = Stream.generate(() -> graph.combination(Math.max(1, found.size())))
                    .limit(3)
                    .toArray(Combination[]::new);
            BitSet seen = new BitSet();
            ofKind.forEach((kind, member) -> {
                for (int i = 0; i < member.length; i++) {
                    pooled[0].add(member[i], Objects.requireNonNull(alike.get(kind)), i, 1);
                    pooled[1].add(member[i], kind.get(0), i, seen.get(member[i]) ? 0 : 1);
                    pooled[2].add(member[i], kind.get(1), i, seen.get(member[i]) ? 0 : 1);
                    seen.set(member[i]);
                }
            });
            biomass = pooled[0].build();
            selectivity = pooled[1].build();
            other = pooled[2].build();
        }

        Node z(Node rate) {
            return selectivity.times(rate).plus(other);
        }

        Node spread(Node ofClasses, PartitionCell pool) {
            return ofClasses.at(Objects.requireNonNull(members.get(pool)));
        }
    }

    private final Map<Classes, Node> totals = new HashMap<>();

    public Baranov(Year year, int step, Map<PartitionCell, Node> start) {
        super(year, step, start);
        List<FisherySpec> solved = fisheries.stream()
                .filter(fishery ->
                        !order(fishery).isRate() && !order(fishery).amount().isZero())
                .toList();
        fisheries.forEach(fishery -> rates.put(
                fishery,
                order(fishery).isRate() ? order(fishery).amount().times(years).min(most(fishery)) : graph.constant(0)));
        boolean shared = start.keySet().stream()
                .anyMatch(pool -> solved.stream()
                                .filter(fishery -> fishery.fish.holds(pool))
                                .count()
                        > 1);
        for (int round = 0; round < (shared ? ROUNDS_WHEN_SHARED : 1); round++) {
            for (FisherySpec fishery : solved) {
                Classes classes = new Classes(fishery);
                Node allowed =
                        order(fishery).amount().min(cap(fishery).times(classes.biomass.dot(classes.selectivity)));
                rates.put(
                        fishery,
                        graph.baranov(
                                classes.biomass,
                                classes.selectivity,
                                classes.other,
                                allowed,
                                graph.constant(most(fishery))));
            }
        }
        rates.forEach(this::record);
    }

    private double most(FisherySpec fishery) {
        return Double.isInfinite(fishery.maximumF) ? MOST_F_IN_A_STEP : fishery.maximumF * years;
    }

    /** Total mortality, without one fishery's. */
    private Node total(PartitionCell pool, FisherySpec without) {
        return rates.entrySet().stream()
                .filter(rate -> rate.getKey() != without
                        && rate.getKey().fish.holds(pool)
                        && !rate.getValue().isZero())
                .map(rate -> selectivity(rate.getKey(), pool).times(rate.getValue()))
                .reduce(natural(pool), Node::plus);
    }

    private void record(FisherySpec fishery, Node rate) {
        Classes classes = new Classes(fishery);
        Node chance = classes.z(rate).meanSurvival().times(classes.selectivity);
        Node taken = classes.biomass.dot(chance).times(rate);
        totals.put(classes, classes.z(rate));
        poolsOf(fishery).forEach(pool -> classesOf.put(pool, classes));
        takes.add(new RealisedCatch(
                fishery,
                step,
                rate.times(1 / years),
                order(fishery).isRate() ? taken : order(fishery).amount(),
                taken,
                classes.biomass.dot(classes.selectivity),
                pool -> Objects.requireNonNull(start.get(pool)).times(classes.spread(chance.times(years), pool)),
                poolsOf(fishery)));
    }

    @Override
    public Node at(PartitionCell pool, double fraction) {
        Classes classes = classesOf.get(pool);
        Node survival = classes == null
                ? natural(pool).times(-fraction).exp()
                : classes.spread(
                        Objects.requireNonNull(totals.get(classes))
                                .times(-fraction)
                                .exp(),
                        pool);
        return Objects.requireNonNull(start.get(pool)).times(survival);
    }
}
