package org.yearclass.survey.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.composition.internal.ages.AgeTables;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import org.yearclass.survey.MortalityEstimator;
import org.yearclass.survey.Uncertainty;

/** Works out Z for each year and recruitment age, and lays the results out as tables. */
public final class MortalityTables {
    /** {@code counts} are indexed by age, and sum to the sample size if that is known, or else to 1. */
    private record Year(double year, double[] counts, boolean sized) {}

    private record Case(Year year, CatchCurve curve, CatchCurve.Fit fit) {
        double z() {
            return fit.z() > 0 && Double.isFinite(fit.z()) && curve.numbersFall(year.counts) ? fit.z() : Double.NaN;
        }

        @Override
        public String toString() {
            return (Double.isNaN(year.year) ? "" : Words.exact(year.year) + " from ") + "age " + curve.first();
        }
    }

    private final AgeComposition composition;
    private final MortalityOptions options;
    private final AgeLayout layout;
    private final Warnings warnings = new Warnings();
    private final List<Integer> recruitmentAges;
    private final List<Case> cases = new ArrayList<>();
    private final List<Variation> levels;
    private final List<double[]> bounds;

    public MortalityTables(AgeComposition composition, MortalityOptions options) {
        this.composition = composition;
        this.options = options;
        AgeNumbers pooled = AgeResult.numbersOf(composition.pooled());
        if (!options.recruitmentAges.isEmpty()
                && options.recruitmentAges.get(0) < pooled.layout().firstAge()) {
            warnings.warn(
                    "ages_assumed_empty",
                    "No fish under age " + pooled.layout().firstAge() + " is listed, so the ages from "
                            + options.recruitmentAges.get(0) + " are taken to have none. That lowers Z.");
            pooled = pooled.startingAt(options.recruitmentAges.get(0));
        }
        layout = pooled.layout();
        List<Year> years = years(pooled);
        recruitmentAges = options.recruitmentAges.isEmpty() ? fromPeak(years) : options.recruitmentAges;
        Require.that(
                recruitmentAges.get(0) >= layout.firstAge()
                        && recruitmentAges.get(0) <= Math.min(layout.lastAge(), options.lastAge),
                "The recruitment age must be among the ages used, which are " + layout.firstAge() + " to "
                        + Math.min(layout.lastAge(), options.lastAge) + ".");
        boolean plus = layout.plusGroup() && options.lastAge >= layout.lastAge();
        for (Year year : years) {
            for (int age : recruitmentAges) {
                CatchCurve curve =
                        new CatchCurve(options.estimator, age, plus ? layout.lastAge() : options.lastAge, plus);
                cases.add(new Case(year, curve, curve.fit(year.counts)));
            }
        }
        levels = Stream.concat(
                        Stream.of(Uncertainty.values())
                                .filter(unused -> options.allLevels)
                                .map(Variation::of),
                        Stream.of(options.variation))
                .distinct()
                .toList();
        Seed seed = Seed.of("mortality interval", options.seed);
        bounds = Runner.map("Intervals for Z", cases.size() * levels.size(), index -> {
            Case one = cases.get(index / levels.size());
            return Double.isNaN(one.z()) || !one.year.sized || options.simulations == 0
                    ? new double[] {Double.NaN, Double.NaN}
                    : MortalityInterval.bounds(
                            one.curve,
                            one.z(),
                            one.year.counts,
                            levels.get(index % levels.size()),
                            options.simulations,
                            () -> new Draws(seed.stream(1000L * (int) one.year.year + one.curve.first())));
        });
    }

    private List<Year> years(AgeNumbers pooled) {
        AgeTables tables = new AgeTables(pooled);
        boolean counted = Arrays.stream(pooled.numbers()).allMatch(number -> number == Math.rint(number))
                && Dense.sum(pooled.numbers()) > layout.years().size();
        List<Year> years = new ArrayList<>();
        for (int y = 0; y < layout.years().size(); y++) {
            double size = tables.effectiveSize(y);
            if (Double.isNaN(size) && counted) {
                size = Dense.sum(pooled.numbers(), y * layout.ages(), (y + 1) * layout.ages());
                warnings.warn(
                        "sample_size_assumed",
                        "The numbers at age are whole, and are taken to be a simple random sample.");
            }
            boolean sized = size > 0;
            if (!sized) {
                String remedy =
                        " the sample size: estimate the ages with bootstrap(1000), or use withEffectiveSize(n).";
                Require.that(
                        options.estimator == MortalityEstimator.MAXIMUM_LIKELIHOOD
                                || options.estimator == MortalityEstimator.MEAN_AGE
                                || options.estimator == MortalityEstimator.REGRESSION,
                        "This estimator needs" + remedy);
                if (options.simulations > 0) {
                    warnings.warn("no_interval", "An interval needs" + remedy);
                }
            }
            double[] counts = new double[Math.max(0, layout.lastAge()) + 1];
            double[] shares = tables.proportionsIn(y);
            for (int i = 0; i < shares.length; i++) {
                counts[Math.max(0, layout.ageAt(i))] += shares[i] * (sized ? size : 1);
            }
            years.add(new Year(AgeLayout.shown(layout.years().get(y)), counts, sized));
        }
        return years;
    }

    private List<Integer> fromPeak(List<Year> years) {
        int first = Math.max(0, layout.firstAge());
        int last = Math.max(first, Math.min(layout.lastAge(), options.lastAge) - 1);
        int peak = IntStream.rangeClosed(first, last)
                .boxed()
                .max(Comparator.comparingDouble(age -> years.stream()
                        .mapToDouble(year -> year.counts[age] / Dense.sum(year.counts))
                        .sum()))
                .orElse(first);
        warnings.note(
                "recruitment_age_assumed",
                "No recruitment age was given, so the estimates start from the commonest age, " + peak + ".");
        return IntStream.rangeClosed(peak, Math.min(peak + 3, last)).boxed().toList();
    }

    private double[] boundsOf(int oneCase, Variation level) {
        return bounds.get(oneCase * levels.size() + levels.indexOf(level));
    }

    public Frame estimates() {
        Rows rows = new Rows("mortality")
                .integer("year", "recruitment_age")
                .number("z", "lower", "upper", "sampling_se", "recruited_n");
        for (int i = 0; i < cases.size(); i++) {
            Case one = cases.get(i);
            double[] counts = one.year.counts;
            double fish = Dense.sum(counts, one.curve.first(), Math.min(counts.length - 1, one.curve.last()) + 1);
            double[] interval = boundsOf(i, options.variation);
            rows.add(
                    one.year.year,
                    one.curve.first(),
                    one.z(),
                    interval[0],
                    interval[1],
                    one.year.sized && one.z() > 0 ? one.fit.se() : Double.NaN,
                    one.year.sized ? fish : Double.NaN);
        }
        return rows.toFrame();
    }

    public Frame byLevel() {
        Rows rows = new Rows("mortality_by_level")
                .integer("year", "recruitment_age")
                .text("level")
                .number("z", "lower", "upper");
        for (int i = 0; i < cases.size(); i++) {
            for (Variation level : levels) {
                rows.add(
                        cases.get(i).year.year,
                        cases.get(i).curve.first(),
                        level.name(),
                        cases.get(i).z(),
                        boundsOf(i, level)[0],
                        boundsOf(i, level)[1]);
            }
        }
        return rows.toFrame();
    }

    public Frame curves() {
        Rows rows = new Rows("catch_curves")
                .integer("year", "age")
                .flag("plus_group")
                .number("proportion", "fitted");
        for (int i = 0; i < cases.size(); i += recruitmentAges.size()) {
            Case one = cases.get(i);
            double total = Dense.sum(one.year.counts);
            for (int age = Math.max(0, layout.firstAge()); age <= layout.lastAge(); age++) {
                boolean plus = layout.plusGroup() && age == layout.lastAge();
                boolean fitted = age >= one.curve.first() && age <= one.curve.last() && !plus;
                rows.add(
                        one.year.year,
                        age,
                        plus,
                        one.year.counts[age] / total,
                        fitted
                                ? one.fit.atFirstAge() / total * Math.exp(-one.z() * (age - one.curve.first()))
                                : Double.NaN);
            }
        }
        return rows.toFrame();
    }

    private void warn(String kind, IntPredicate caseTest, String before, String after) {
        List<Case> found = IntStream.range(0, cases.size())
                .filter(caseTest)
                .mapToObj(cases::get)
                .toList();
        if (!found.isEmpty()) {
            warnings.warn(kind, before + Words.some(found) + after);
        }
    }

    public Findings findings() {
        warn(
                "not_determined",
                i -> Double.isNaN(cases.get(i).z()),
                "Z is not estimable for ",
                ": there are too few older fish, or numbers do not fall with age.");
        warn(
                "no_interval",
                i -> cases.get(i).z() > 0
                        && cases.get(i).year.sized
                        && options.simulations > 0
                        && !(boundsOf(i, options.variation)[0] * boundsOf(i, options.variation)[1] > 0),
                "There are too few recruited fish to bound Z for ",
                ".");
        if (options.estimator == MortalityEstimator.REGRESSION
                || options.estimator == MortalityEstimator.WEIGHTED_REGRESSION) {
            warn(
                    "ages_left_out",
                    i -> IntStream.rangeClosed(cases.get(i).curve.first(), Math.min(layout.lastAge(), options.lastAge))
                            .anyMatch(age -> cases.get(i).year.counts[age] == 0),
                    "Ages with no fish are left out of the regression for ",
                    ", which lowers Z.");
        }
        if (options.estimator == MortalityEstimator.CHAPMAN_ROBSON
                || options.estimator == MortalityEstimator.MEAN_AGE) {
            warn(
                    "last_age_ignored",
                    i -> cases.get(i).curve.isCutOff()
                            && Math.exp(-cases.get(i).z()
                                            * (options.lastAge
                                                    + 1.0
                                                    - cases.get(i).curve.first()))
                                    > 0.005,
                    "This estimator takes no account of the fish over the last age, so Z is too high for ",
                    ". The default, MAXIMUM_LIKELIHOOD, allows for them.");
        }
        warnings.from(composition);
        Rows settings = Rows.settings()
                .add("ages", composition)
                .add("estimator", Words.of(options.estimator))
                .add("recruitment ages", recruitmentAges)
                .add("last age", options.lastAge == Integer.MAX_VALUE ? "all" : Integer.toString(options.lastAge))
                .add("uncertainty", options.variation)
                .add("simulations", options.simulations)
                .add("seed", options.seed);
        return warnings.findings(
                "Total mortality by " + Words.of(options.estimator) + ", from " + composition, settings);
    }
}
