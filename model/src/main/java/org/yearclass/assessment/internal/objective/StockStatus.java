package org.yearclass.assessment.internal.objective;

import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.ModelSpec;

/** The figures that sum up a run: for each stock in turn, B0, the last year's biomass, and its depletion. */
public final class StockStatus {
    public static final List<String> NAMES = List.of("b0_t", "biomass_t", "depletion");

    private StockStatus() {}

    public static Node of(Population population) {
        ModelSpec model = population.cycle.model;
        return population.graph.join(model.stocks.stream()
                .flatMap(stock -> {
                    Node biomass = population.year(model.lastYear).biomassT(stock);
                    return Stream.of(population.b0T(stock), biomass, biomass.over(population.b0T(stock)));
                })
                .toList());
    }

    public static String stock(ModelSpec model, int element) {
        return model.stockNames().get(element / NAMES.size());
    }

    public static String name(int element) {
        return NAMES.get(element % NAMES.size());
    }
}
