package org.yearclass.population;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.StockSpec;

/** Fish that spawn together. Recruits are R0 x strength x r / (1 - (5h - 1) / (4h) x (1 - r)), r being spawners over their unfished level. */
public final class Stock extends Spec<StockSpec> {
    private static final long serialVersionUID = 1L;

    private Stock(StockSpec spec) {
        super(spec);
    }

    /** B0 is the unfished level of {@link #biomass}, in tonnes. */
    public static Stock of(String name, Value b0T, Growth growth) {
        return new Stock(new StockSpec(name, b0T, optionsOf(growth)));
    }

    /** The Beverton-Holt h, above 0.2 and up to 1. Required. */
    public Stock steepness(Value h) {
        return new Stock(changed(o -> o.steepness = h));
    }

    public Stock steepness(double h) {
        return steepness(Value.of(h));
    }

    /** The biomass that B0, depletion and risk refer to. Only this stock's fish are counted. */
    public Stock biomass(Census census) {
        return new Stock(changed(o -> o.biomass = optionsOf(census)));
    }

    /** Makes that biomass the share at each age that this ogive gives, at {@link Census#usual()}. */
    public Stock maturity(Value ogive) {
        return biomass(Census.usual().selectivity(ogive));
    }

    /** The biomass that recruitment follows. Default: {@link #biomass}. */
    public Stock spawners(Census census) {
        return new Stock(changed(o -> o.spawners = optionsOf(census)));
    }

    /** Years from spawning, which names a year class, to the year in which it enters the model. Default: the model's first age. */
    public Stock recruitmentLag(int years) {
        return new Stock(changed(o -> o.lag = Require.between("The recruitment lag", years, 0, 50)));
    }

    /** Multipliers by year class; any other has 1. Classes that are alive at the start are multiplied too, but for the plus group. */
    public Stock strengths(Map<Integer, ? extends Value> byYearClass) {
        return new Stock(changed(o -> o.strengths = new TreeMap<>(byYearClass)));
    }

    /** Estimates a {@code year_class_strength} for each of these classes, lognormal with mean 1 and this s.d. of logs, which also serves projections. */
    public Stock estimateStrengths(int firstYearClass, int lastYearClass, double sigmaR) {
        Require.between("The last year class", lastYearClass, firstYearClass, firstYearClass + 500);
        Parameter each = Parameter.of(
                        "year_class_strength",
                        Prior.lognormalWithMean(
                                1,
                                Math.sqrt(Math.expm1(Math.pow(Require.positive("The recruitment sigma", sigmaR), 2)))))
                .in(options().name);
        return strengths(IntStream.rangeClosed(firstYearClass, lastYearClass)
                        .boxed()
                        .collect(Collectors.toMap(year -> year, each::at)))
                .sigmaR(Value.of(sigmaR));
    }

    /** The s.d. of log strength for the year classes that enter during a projection. */
    public Stock sigmaR(Value sigma) {
        return new Stock(changed(o -> o.sigmaR = sigma));
    }

    /** In projections, also varies a recent year class that the data say little of. */
    public Stock uncertainStrength(int yearClass, double sigma) {
        return new Stock(changed(o -> {
            o.uncertain = new TreeMap<>(o.uncertain);
            o.uncertain.put(yearClass, Require.notNegative("A year class's sigma", sigma));
        }));
    }

    /** This share of its larvae joins another stock. */
    public Stock swapping(String toStock, Value share) {
        return new Stock(changed(o -> {
            o.swaps = new TreeMap<>(o.swaps);
            o.swaps.put(toStock, share);
        }));
    }
}
