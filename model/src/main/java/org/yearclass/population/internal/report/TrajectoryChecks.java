package org.yearclass.population.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.fishing.Baranov;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StepSpec;
import org.yearclass.population.internal.spec.StockSpec;

/** Whether a population's values are possible, and whether its catches were taken. It reads what {@link TrajectoryBuilder} adds. */
public final class TrajectoryChecks {
    /** A catch counts as taken if this close. */
    public static final double SHORT = 1e-7;

    /** A stock that lacks this share of a year's catch is too small to have given it. */
    private static final double FAR_SHORT = 0.05;

    private static final double UNSOLVED = 1e-6;

    /** Of a mortality rate, or an s.d. of logs. */
    private static final double HIGHEST_LIKELY = 3;

    private final AnnualCycle cycle;
    private final ModelSpec model;
    private final NamedOutputs outputs;
    private final AgeCurves curves;

    TrajectoryChecks(Population population, NamedOutputs outputs, AgeCurves curves) {
        this.outputs = outputs;
        this.curves = curves;
        cycle = population.cycle;
        model = cycle.model;
        for (StockSpec stock : model.stocks) {
            outputs.add(
                    population.byYear(year -> population.number(stock.steepness(), "steepness", stock, year.number)),
                    "steepness",
                    stock.name);
            if (!stock.growth().curve.isEmpty()) {
                outputs.add(lengthsCm(population, stock), "length", stock.name);
            }
            outputs.add(population.byYear(year -> year.highestF(stock)), "f", stock.name)
                    .add(
                            stock.sigmaR == null
                                    ? population.graph.constant(0)
                                    : population.number(stock.sigmaR, "sigmaR", stock, model.lastYear),
                            "sigma",
                            stock.name);
            Value cv = stock.growth().lengthCv;
            outputs.add(
                    cv == null
                            ? population.graph.constant(1)
                            : population.values.byAge(cv, stock.name, model.lastYear, 0),
                    "length cv",
                    stock.name);
        }
        outputs.add(population.initialRecruitShares(), "initial recruits");
        for (FisherySpec fishery : model.fisheries) {
            outputs.add(population.byYear(year -> population.values.cap(fishery, year.number)), "cap", fishery.name)
                    .add(population.byYear(year -> year.unsolved(fishery)), "unsolved", fishery.name)
                    .add(population.initialRate(fishery), "initial rate", fishery.name);
        }
    }

    /** Each different set of lengths at age that a step of mortality meets. */
    private Node lengthsCm(Population population, StockSpec stock) {
        return population.graph.join(IntStream.range(0, model.steps.size())
                .filter(s -> model.steps.get(s).isMortality())
                .boxed()
                .flatMap(s -> IntStream.rangeClosed(model.firstYear, model.lastYear)
                        .mapToObj(year -> population.values.lengthCm(stock.name, year, cycle.growthOffset(s))))
                .distinct()
                .toList());
    }

    /** Refuses values that no population can have. */
    public void requirePossible(double[] values) {
        curves.requirePossible(values);
        curves.requireDeathsInPlusGroup(values);
        model.stocks.forEach(stock -> requirePossible(stock, values));
        for (FisherySpec fishery : model.fisheries) {
            each(values, "cap", fishery.name)
                    .forEach(cap -> Require.between("The maximum exploitation of " + fishery.name, cap, 1e-6, 1));
            boolean instant = cycle.stepsOf(fishery).stream()
                    .anyMatch(s -> model.steps.get(s).kind == StepSpec.Kind.INSTANTANEOUS);
            each(values, "initial rate", fishery.name)
                    .forEach(rate -> Require.between(
                            "The initial rate of " + fishery.name, rate, 0, instant ? 1 : Baranov.MOST_F_IN_A_STEP));
        }
    }

    private DoubleStream each(double[] values, String output, String name) {
        return Arrays.stream(outputs.read(values, output, name));
    }

    private void requirePossible(StockSpec stock, double[] values) {
        double[] lengths = !stock.growth().curve.isEmpty() ? outputs.read(values, "length", stock.name) : new double[0];
        for (int i = 0; i < lengths.length; i++) {
            Require.that(
                    lengths[i] >= 0,
                    "The growth curve of stock " + stock.name + " gives a length below zero at age " + model.ageAt(i)
                            + ". Start the model at an older age, or lower t0.");
        }
        each(values, "length cv", stock.name)
                .forEach(cv -> Require.between("The c.v. of length at age of stock " + stock.name, cv, 1e-6, 1));
        each(values, "sigma", stock.name)
                .forEach(sigma -> Require.notNegative("The sigmaR of stock " + stock.name, sigma));
        Require.positive("The B0 of stock " + stock.name, outputs.read(values, "b0", stock.name)[0]);
        each(values, "steepness", stock.name)
                .forEach(h -> Require.between("The steepness of stock " + stock.name, h, 0.2000001, 1));
        each(values, "strength", stock.name)
                .forEach(strength -> Require.notNegative("A year-class strength of stock " + stock.name, strength));
        Require.that(
                each(values, "biomass", stock.name).allMatch(biomass -> biomass >= 0),
                "The biomass of stock " + stock.name
                        + " cannot be worked out. Check its weights, and that the swapping of larvae allows both B0s.");
    }

    /** Those of the model's shape, and those of these values. */
    public Warnings warnings(double[] values) {
        Warnings warnings = new Warnings().addAll(cycle.warnings());
        try {
            requirePossible(values);
        } catch (InputException e) {
            // Only a search can bring the values here: impossible starts are refused.
            warnings.serious(
                    "impossible_value",
                    "The estimates describe no possible population, so tighten the bounds. " + e.getMessage());
        }
        for (FisherySpec fishery : model.fisheries) {
            double[] unsolved = outputs.read(values, "unsolved", fishery.name);
            List<Integer> years = yearsWhere(y -> unsolved[y] > UNSOLVED);
            if (!years.isEmpty()) {
                warnings.serious(
                        "catch_equation_not_solved",
                        "The catch equation was not solved for fishery " + fishery.name + " in " + Words.some(years)
                                + ", so its F is wrong there. Lower its maximumF.");
            }
            warnOfShortfall(fishery, outputs.read(values, "taken", fishery.name), warnings);
        }
        warnOfRates(values, warnings);
        return warnings;
    }

    /** Rates that the arithmetic allows, but that no fish stock has. Most are percentages given as fractions. */
    private void warnOfRates(double[] values, Warnings warnings) {
        if (curves.adultMortality(values) > HIGHEST_LIKELY) {
            warnings.warn(
                    "implausible_value",
                    "Natural mortality is " + Words.rounded(curves.adultMortality(values), 3)
                            + " a year or more at every age, so almost no fish live a year. It is a rate, such as 0.2, and not a percentage.");
        }
        for (StockSpec stock : model.stocks) {
            double[] f = outputs.read(values, "f", stock.name);
            List<Integer> years = yearsWhere(y -> f[y] > HIGHEST_LIKELY);
            if (!years.isEmpty()) {
                warnings.warn(
                        "implausible_value",
                        "Fishing mortality on stock " + stock.name + " is over 3 a year in " + Words.some(years)
                                + ", which takes nearly every fish of some age. Check the catches' unit, the selectivity and B0.");
            }
            if (each(values, "sigma", stock.name).anyMatch(sigma -> sigma > HIGHEST_LIKELY)) {
                warnings.warn(
                        "implausible_value",
                        "The sigmaR of stock " + stock.name
                                + " is over 3. It is the s.d. of logs, such as 0.6, and not a percentage.");
            }
        }
        if (Arrays.stream(outputs.read(values, "initial recruits"))
                .anyMatch(share -> share < 1.01 * Population.LEAST_INITIAL_RECRUITS)) {
            warnings.serious(
                    "impossible_value",
                    "No stock could last at the initial rates of fishing, so there is no steady state to start from. Lower them, or check the steepness.");
        }
    }

    private void warnOfShortfall(FisherySpec fishery, double[] takenT, Warnings warnings) {
        IntToDoubleFunction wantedT = y -> fishery.catchIn(model.firstYear + y);
        DoubleFunction<List<Integer>> shortBy =
                share -> yearsWhere(y -> wantedT.applyAsDouble(y) - takenT[y] > share * wantedT.applyAsDouble(y));
        List<Integer> years = shortBy.apply(SHORT);
        if (!years.isEmpty()) {
            double missingT = years.stream()
                    .mapToDouble(year -> fishery.catchIn(year) - takenT[year - model.firstYear])
                    .sum();
            warnings.add(new Warning(
                    shortBy.apply(FAR_SHORT).isEmpty() ? Warning.Severity.WARNING : Warning.Severity.SERIOUS,
                    "catch_not_taken",
                    "Fishery " + fishery.name + " could not take its catch in " + Words.some(years)
                            + ". It fell short by " + Words.rounded(missingT, 3) + " t in all."));
        }
    }

    /** The test is of a year's position. */
    private List<Integer> yearsWhere(IntPredicate test) {
        return IntStream.range(0, model.years())
                .filter(test)
                .mapToObj(y -> model.firstYear + y)
                .toList();
    }
}
