package org.yearclass.growth.internal.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The reasons to doubt a fit, the gravest first. */
public final class FitWarnings {
    /** Another optimum is a rival if it is this close in objective and this many years of growth away. */
    private static final double RIVAL_OBJECTIVE = 0.05;

    private static final double RIVAL_YEARS = 0.5;
    private static final double TIED_OBJECTIVE = 0.01;

    private final Fitted fit;
    private final Warnings warnings = new Warnings();

    private FitWarnings(Fitted fit) {
        this.fit = fit;
    }

    public static Warnings of(Fitted fit) {
        FitWarnings found = new FitWarnings(fit);
        if (!fit.converged()) {
            found.warnings.serious(
                    "not_converged",
                    "The fit did not converge. Try more starts, fewer ages or effects, or fix a parameter.");
        }
        ModelOptions options = fit.options();
        if (!Double.isNaN(options.linfCm) || !Double.isNaN(options.longevityYears) || options.cohortsPerYear > 1) {
            found.warnings.warn(
                    "setting_not_used",
                    "A best fit has no priors, and one cohort a year. Linf, longevity and cohorts a year act on the posterior alone.");
        }
        found.labelling();
        found.asymptotes();
        found.bounds();
        found.cohorts();
        found.warnings.addAll(fit.searchWarnings);
        found.warnings.addAll(fit.errors().warnings.toList());
        long failed = fit.replicates.stream()
                .filter(replicate -> !replicate.converged())
                .count();
        if (failed > 0) {
            found.warnings.warn(
                    "not_converged",
                    failed + " of " + Words.count(fit.replicates.size(), "bootstrap refit")
                            + " did not converge, and are kept where they stopped.");
        }
        found.warnings.addAll(fit.model.data().warnings());
        return found.warnings;
    }

    static double excess(Fitted fit, Estimate other) {
        return (other.objective() - fit.optima.get(0).estimate().objective())
                / Math.max(Math.abs(fit.optima.get(0).estimate().objective()), 1e-9);
    }

    private void labelling() {
        ModelOptions options = fit.options();
        fit.optima.stream()
                .skip(1)
                .map(MultiStart.Optimum::estimate)
                .filter(other -> excess(fit, other) < RIVAL_OBJECTIVE
                        && MultiStart.yearsApart(fit.optima.get(0).estimate(), other) > RIVAL_YEARS)
                .findFirst()
                .ifPresent(rival -> warnings.serious(
                        "ages_not_determined",
                        "Another optimum fits only " + Words.percent(excess(fit, rival))
                                + " worse but gives the modes other ages (up to "
                                + Words.rounded(
                                        MultiStart.yearsApart(fit.optima.get(0).estimate(), rival), 2)
                                + " years of growth apart). Compare them in optima()."));
        boolean anchored = options.hasTarget()
                || !fit.model.data().meanLengths().isEmpty()
                || options.sources.stream().anyMatch(Source::agedFish);
        if (!anchored) {
            warnings.serious(
                    "ages_not_determined",
                    "Nothing tells the model the age of any mode, so all ages may be out by whole years. Give a"
                            + " length at a known age.");
        }
        if (fit.optima.get(0).starts() == 1 && options.starts > 1) {
            warnings.warn(
                    "rival_optima",
                    "Only one of " + options.starts
                            + " starts reached the best fit, so there may be a better. Use more starts.");
        }
    }

    private void asymptotes() {
        for (int[] ofStock : fit.model.parameters().curve) {
            for (int at : ofStock) {
                DoubleSummaryStatistics range = fit.optima.stream()
                        .map(MultiStart.Optimum::estimate)
                        .filter(other -> excess(fit, other) < TIED_OBJECTIVE)
                        .mapToDouble(other -> other.x()[at])
                        .summaryStatistics();
                if (range.getMax() > 1.1 * range.getMin()) {
                    warnings.warn(
                            "rival_optima",
                            "Optima within " + Words.percent(TIED_OBJECTIVE) + " of the best put "
                                    + fit.model.parameters().all.get(at).label() + " between "
                                    + Words.rounded(range.getMin(), 3) + " and "
                                    + Words.rounded(range.getMax(), 3) + ". These lengths say little about old fish.");
                }
            }
        }
    }

    private void bounds() {
        List<Parameters.Parameter> all = fit.model.parameters().all;
        List<String> stuck = IntStream.range(0, all.size())
                .filter(i -> all.get(i).isOnBound(fit.best.x()[i]))
                .mapToObj(
                        i -> all.get(i).label() + " = " + Words.rounded(fit.best.x()[i], 3))
                .toList();
        if (!stuck.isEmpty()) {
            warnings.warn("on_a_bound", "On a bound, and so not estimated by the data: " + Words.some(stuck) + ".");
        }
    }

    private void cohorts() {
        long beyond = fit.samples.stream()
                .filter(sample -> sample.beyondClasses() > 0.02)
                .count();
        if (beyond > 0) {
            warnings.warn(
                    "poor_fit",
                    "In " + Words.count((double) beyond, "sample")
                            + ", over 2% of the fitted fish are far longer than any"
                            + " measured. The plus group is poorly determined.");
        }
        long lengthless = fit.samples.stream()
                .filter(sample ->
                        sample.meanCm()[0] <= sample.sample().classes().widthCm() / 4)
                .count();
        if (lengthless > 0) {
            warnings.warn(
                    "age_absent",
                    "In " + Words.count((double) lengthless, "sample") + " the growth curve gives age "
                            + fit.options().firstAge + " no length yet, so that age is taken to be absent.");
        }
    }
}
