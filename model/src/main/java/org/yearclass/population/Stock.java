package org.yearclass.population;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.RecruitmentDeviations;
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

    /**
     * A stock whose B0 is known.
     *
     * @param name its name in results
     * @param b0T the unfished level of {@link #biomass}, in tonnes
     * @param growth its mean size at age
     * @return a stock that still needs a steepness, and a maturity or biomass
     * @throws InputException if B0 is not above zero
     */
    public static Stock of(String name, double b0T, Growth growth) {
        return of(name, Value.of(Require.positive("The B0 of stock " + name, b0T)), growth);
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
        return new Stock(changed(o -> {
            o.biomass = optionsOf(census);
            o.maturity = null;
        }));
    }

    /** Makes that biomass the share at each age that this ogive gives, at {@link Census#usual()}. */
    public Stock maturity(Value ogive) {
        return new Stock(biomass(Census.usual().selectivity(ogive)).changed(o -> o.maturity = ogive));
    }

    /** The biomass that recruitment follows. Default: {@link #biomass}. */
    public Stock spawners(Census census) {
        return new Stock(changed(o -> o.spawners = optionsOf(census)));
    }

    /** Years from spawning, which names a year class, to the year in which it enters the model. Default: the model's first age, with which a year class is the year less the age, as in data on ages. */
    public Stock recruitmentLag(int years) {
        return new Stock(changed(o -> o.lag = Require.between("The recruitment lag", years, 0, 50)));
    }

    /** Multipliers by year class; any other has 1. Classes that are alive at the start are multiplied too, but for the plus group. */
    public Stock strengths(Map<Integer, ? extends Value> byYearClass) {
        return new Stock(changed(o -> {
            o.strengths = new TreeMap<>(byYearClass);
            o.deviations = RecruitmentDeviations.NONE;
        }));
    }

    private Stock strengths(int firstYearClass, int lastYearClass, Function<Integer, Value> ofYearClass) {
        Require.between("The last year class", lastYearClass, firstYearClass, firstYearClass + 500);
        return strengths(IntStream.rangeClosed(firstYearClass, lastYearClass)
                .boxed()
                .collect(Collectors.toMap(year -> year, ofYearClass)));
    }

    /**
     * Estimates a {@code year_class_strength} for each of these classes, lognormal with mean 1. The s.d. also serves
     * projections. A best fit puts a poorly seen class well below 1, as Casal2 does; {@link #estimateDeviations} does not.
     *
     * @param firstYearClass the first year of spawning with a strength of its own
     * @param lastYearClass the last
     * @param sigmaR the standard deviation of the strengths' logs
     * @return a copy with these strengths
     * @throws InputException if the years are out of order, or the s.d. is not above zero
     */
    public Stock estimateStrengths(int firstYearClass, int lastYearClass, double sigmaR) {
        Parameter each = Parameter.of(
                        "year_class_strength",
                        Prior.lognormalWithMean(
                                1,
                                Math.sqrt(Math.expm1(Math.pow(Require.positive("The recruitment sigma", sigmaR), 2)))))
                .in(options().name);
        return strengths(firstYearClass, lastYearClass, each::at).sigmaR(sigmaR);
    }

    /**
     * As {@link #estimateStrengths(int, int, double)}, with an s.d. that may be a parameter. Unless it is a plain
     * number, each strength is exp(sigmaR z - sigmaR² / 2), and what is estimated is z, a standard normal {@code
     * recruitment_deviate}. A posterior can estimate the s.d. in this form. A best fit cannot, and warns if it is
     * free.
     *
     * @param firstYearClass the first year of spawning with a strength of its own
     * @param lastYearClass the last
     * @param sigmaR the standard deviation of the strengths' logs
     * @return a copy with these strengths
     * @throws InputException if the years are out of order
     */
    public Stock estimateStrengths(int firstYearClass, int lastYearClass, Value sigmaR) {
        OptionalDouble known = optionsOf(sigmaR).asNumber();
        if (known.isPresent()) {
            return estimateStrengths(firstYearClass, lastYearClass, known.getAsDouble());
        }
        Parameter each = Parameter.of("recruitment_deviate", Prior.normal(0, 1)).in(options().name);
        return strengths(
                        firstYearClass,
                        lastYearClass,
                        year -> each.at(year)
                                .minus(sigmaR.over(2))
                                .times(sigmaR)
                                .exp())
                .sigmaR(sigmaR);
    }

    /**
     * Estimates a {@code recruitment_deviation} d for each of these classes, normal with mean 0. The strength is exp(d - b
     * sigmaR² / 2). A posterior has b = 1, so that strengths average 1. A best fit sets each b to 1 - (the standard
     * error of d / sigmaR)², and fits again until they settle (Methot and Taylor 2011), so a class that the data do not
     * see has the strength 1. Classes that are alive at the start may be among them. The s.d. also serves projections.
     *
     * @param firstYearClass the first year of spawning with a deviation
     * @param lastYearClass the last
     * @param sigmaR the standard deviation of the strengths' logs
     * @return a copy with these deviations, in place of any strengths
     * @throws InputException if the years are out of order, or the s.d. is not above zero
     */
    public Stock estimateDeviations(int firstYearClass, int lastYearClass, double sigmaR) {
        Parameter each = Parameter.of(
                        RecruitmentDeviations.PARAMETER,
                        Prior.normal(0, Require.positive("The recruitment sigma", sigmaR)))
                .in(options().name);
        Stock varying = strengths(
                        firstYearClass, lastYearClass, year -> each.at(year).exp())
                .sigmaR(sigmaR);
        return new Stock(varying.changed(o -> o.deviations = new RecruitmentDeviations(
                sigmaR, o.strengths.keySet().stream().collect(Collectors.toMap(year -> year, year -> 0.0)), true)));
    }

    /**
     * Gives the shares b of {@link #estimateDeviations} for a best fit, as Stock Synthesis's ramp does.
     *
     * @param byYearClass from 0 to 1; a class that is left out has 0
     * @return a copy whose adjustment does not follow the data
     * @throws InputException if a share is outside that range, or its class has no deviation
     */
    public Stock biasAdjustment(Map<Integer, Double> byYearClass) {
        RecruitmentDeviations old = options().deviations;
        byYearClass.forEach((yearClass, share) -> {
            Require.that(
                    old.shares().containsKey(yearClass),
                    "Year class " + yearClass
                            + " has no deviation to adjust. Call estimateDeviations first, with years that hold it.");
            Require.between("The bias adjustment of year class " + yearClass, share, 0, 1);
        });
        return new Stock(changed(o -> o.deviations = new RecruitmentDeviations(old.sigma(), old.shares(), false)
                .withShares(yearClass -> byYearClass.getOrDefault(yearClass, 0.0))));
    }

    /** The s.d. of log strength for the year classes that enter during a projection. */
    public Stock sigmaR(Value sigma) {
        return new Stock(changed(o -> o.sigmaR = sigma));
    }

    /**
     * A known s.d. for the year classes that enter during a projection, as {@link #sigmaR(Value)}.
     *
     * @param sigma the standard deviation of log strength; with 0, recruitment does not vary
     * @return a copy with this s.d.
     * @throws InputException if it is below zero
     */
    public Stock sigmaR(double sigma) {
        return sigmaR(Value.of(Require.notNegative("The recruitment sigma", sigma)));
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

    /**
     * A known share of its larvae joins another stock.
     *
     * @param toStock the stock that they join
     * @param share from 0 to 1
     * @return a copy with this swapping
     * @throws InputException if the share is outside that range
     */
    public Stock swapping(String toStock, double share) {
        return swapping(toStock, Value.of(Require.between("The share of larvae that swaps", share, 0, 1)));
    }
}
