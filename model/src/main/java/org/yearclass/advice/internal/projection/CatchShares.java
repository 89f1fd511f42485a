package org.yearclass.advice.internal.projection;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.Year;
import org.yearclass.population.internal.spec.ModelSpec;

/** For each fishery, the position of the stock that governs it, and its share of the catch of that stock's fisheries. */
public record CatchShares(int[] stock, double[] share) implements Serializable {
    /** A fishery that is not assigned goes with the stock whose catch, over all years, it has the largest part of. If its stock has assigned ones, it takes nothing. */
    public static CatchShares of(AssessmentSpec spec, Map<String, Map<String, Double>> assigned) {
        ModelSpec model = spec.model;
        ProjectionGraph future = new ProjectionGraph(spec.estimatingOnly(List.of()), model, 0, false);
        int count = model.fisheries.size();
        int[] stock = new int[count];
        double[] share = new double[count];
        double[] best = new double[count];
        for (int k = 0; k < model.stocks.size(); k++) {
            String name = model.stocks.get(k).name;
            double[] caught = model.fisheryNames().stream()
                    .mapToDouble(fishery -> future.population
                            .byYear(year -> year.biomassT(Year.catchOf(List.of(fishery), Value.of(1)), name))
                            .sum()
                            .constantValue())
                    .toArray();
            for (int f = 0; f < count; f++) {
                Double given = assigned.getOrDefault(name, Map.of()).get(model.fisheries.get(f).name);
                double claim = given != null ? 2 : caught[f] / Dense.sum(caught);
                if (claim > best[f]) {
                    best[f] = claim;
                    stock[f] = k;
                    share[f] = given != null
                            ? given
                            : assigned.containsKey(name)
                                    ? 0
                                    : model.fisheries.get(f).catchIn(model.lastYearWithCatch());
                }
            }
        }
        return new CatchShares(stock, share);
    }

    /** Says which year gave the mix of fisheries, if the last could not. */
    public static List<Warning> ofClosure(ModelSpec model) {
        return model.lastYearWithCatch() == model.lastYear
                ? List.of()
                : new Warnings()
                        .note(
                                "mix_from_earlier_year",
                                "There was no catch in " + model.lastYear
                                        + ", so yields and reference points have the mix of fisheries of "
                                        + model.lastYearWithCatch() + ".")
                        .toList();
    }

    public double total(int ofStock, double[] byFishery) {
        return IntStream.range(0, stock.length)
                .filter(f -> stock[f] == ofStock)
                .mapToDouble(f -> byFishery[f])
                .sum();
    }

    /** Scaled to sum to 1 within each stock. */
    public double[] within(double[] byFishery) {
        return IntStream.range(0, stock.length)
                .mapToDouble(f -> byFishery[f] > 0 ? byFishery[f] / total(stock[f], byFishery) : 0)
                .toArray();
    }
}
