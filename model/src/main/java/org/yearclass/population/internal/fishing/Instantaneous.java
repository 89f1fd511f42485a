package org.yearclass.population.internal.fishing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** Half the natural mortality, then the catch, then the other half. Each fishery is cut back until no age loses more than its cap. */
public final class Instantaneous extends Mortality {
    private final Map<FisherySpec, Node> rates = new LinkedHashMap<>();

    public Instantaneous(Year year, int step, Map<PartitionCell, Node> start) {
        super(year, step, start);
        Map<FisherySpec, Node> selected = new HashMap<>();
        Map<FisherySpec, Node> wanted = new LinkedHashMap<>();
        for (FisherySpec fishery : fisheries) {
            Node biomass = graph.total(poolsOf(fishery).stream()
                    .map(pool -> numbers(pool).dot(chance(fishery, pool).times(year.weightT(pool, step))))
                    .toList());
            selected.put(fishery, biomass);
            wanted.put(
                    fishery,
                    order(fishery).isRate()
                            ? order(fishery).amount()
                            : order(fishery).amount().over(biomass.plus(TINY)));
        }
        wanted.forEach((fishery, rate) -> {
            Node highest = poolsOf(fishery).stream()
                    .map(pool -> highestPressure(wanted, pool))
                    .reduce(Node::max)
                    .orElse(graph.constant(0));
            Node allowed = rate.times(cap(fishery).over(highest.max(cap(fishery))));
            Node biomass = Objects.requireNonNull(selected.get(fishery));
            rates.put(fishery, allowed);
            takes.add(new RealisedCatch(
                    fishery,
                    step,
                    allowed,
                    order(fishery).isRate()
                            ? allowed.times(biomass)
                            : order(fishery).amount(),
                    allowed.times(biomass),
                    biomass,
                    pool -> numbers(pool).times(chance(fishery, pool)),
                    poolsOf(fishery)));
        });
    }

    private Node numbers(PartitionCell pool) {
        return Objects.requireNonNull(start.get(pool));
    }

    private Node chance(FisherySpec fishery, PartitionCell pool) {
        return natural(pool).times(-0.5).exp().times(selectivity(fishery, pool));
    }

    private Node pressure(Map<FisherySpec, Node> ofFisheries, PartitionCell pool) {
        return graph.total(ofFisheries.entrySet().stream()
                .filter(rate -> rate.getKey().fish.holds(pool))
                .map(rate -> selectivity(rate.getKey(), pool).times(rate.getValue()))
                .toList());
    }

    /** With one fishery, the highest selectivity is the same in every year. */
    private Node highestPressure(Map<FisherySpec, Node> ofFisheries, PartitionCell pool) {
        List<FisherySpec> here =
                fisheries.stream().filter(fishery -> fishery.fish.holds(pool)).toList();
        return here.size() == 1
                ? selectivity(here.get(0), pool).largest().times(Objects.requireNonNull(ofFisheries.get(here.get(0))))
                : pressure(ofFisheries, pool).largest();
    }

    @Override
    public Node at(PartitionCell pool, double fraction) {
        Node survival =
                natural(pool).times(-1).exp().times(pressure(rates, pool).complement());
        return numbers(pool).times(survival.times(fraction).plus(1 - fraction));
    }
}
