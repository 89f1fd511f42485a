package org.yearclass.assessment.internal.diagnostics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Tape;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Many fits of one assessment: from scattered starts, or to simulated data. */
public final class Refits {
    /** Objectives this close are the same minimum. */
    static final double SAME = 0.01;
    /** Enough for estimates that are only summarised: a thousandth of a standard error or so. */
    public static final double TOLERANCE = 1e-6;

    private record Run(double objective, boolean converged, double[] parameters, double[] headline)
            implements Serializable {}

    private Refits() {}

    /** No warning if none failed. */
    public static List<Warning> failures(long failed, long all, String consequence) {
        String message = failed + " of " + Words.count((double) all, "refit") + " did not converge" + consequence + ".";
        return failed == 0
                ? List.of()
                : new Warnings().warn("refits_not_converged", message).toList();
    }

    private static Run run(ScaledObjective search, Tape headline, double[] start) {
        BoxBfgs.Minimum found = search.minimise(start);
        double[] values = search.scale.natural(found.x());
        return new Run(
                found.value(),
                found.converged(),
                values,
                headline.forward(values).clone());
    }

    public static Tables jitter(FitReport fit, int starts, double share, long seed) {
        AssessmentSpec spec = fit.spec();
        Seed streams = Seed.of("jitter", seed);
        List<Run> runs = Jobs.run("Jitter", starts, () -> {
            ObjectiveGraph problem = new ObjectiveGraph(spec);
            Tape headline = problem.tape(StockStatus.of(problem.population));
            ScaledObjective search = new ScaledObjective(problem);
            return index -> {
                Draws draws = new Draws(streams.stream(index));
                // Starts that would cross a bound are reflected.
                double[] start = Arrays.stream(search.starts())
                        .map(unit -> 1 - Math.abs(1 - Math.abs(unit + share * draws.normal())))
                        .toArray();
                return run(search, headline, start);
            };
        });
        Rows rows = new Rows("jitter")
                .integer("run")
                .number("objective", "change")
                .flag("converged")
                .text("stock")
                .number("b0_t", "depletion");
        for (int r = 0; r < starts; r++) {
            Run run = runs.get(r);
            for (int e = 0; e < run.headline.length; e += StockStatus.NAMES.size()) {
                rows.add(
                        r + 1,
                        run.objective,
                        run.objective - fit.objective(),
                        run.converged,
                        StockStatus.stock(spec.model, e),
                        run.headline[e],
                        run.headline[e + 2]);
            }
        }
        Run best = runs.stream().min(Comparator.comparingDouble(Run::objective)).orElseThrow();
        Warnings warnings = fit.warnings()
                .addAll(failures(runs.stream().filter(run -> !run.converged).count(), starts, ""));
        if (best.objective < fit.objective() - SAME) {
            warnings.serious(
                    "better_minimum",
                    "A run beat the fit by " + Words.rounded(fit.objective() - best.objective, 2)
                            + ". Refit with startAt(jitter.bestParameters()).");
        }
        long same = runs.stream()
                .filter(run -> Math.abs(run.objective - fit.objective()) <= SAME)
                .count();
        return new Tables(
                warnings.findings(
                        "Jitter of " + spec.name + ": " + same + " of " + Words.count(starts, "run")
                                + " returned to the fit's objective",
                        Rows.settings().add("share of each range", share).add("seed", seed)),
                rows.toFrame(),
                FitReport.atStart(spec.startingAt(best.parameters)).parameters());
    }

    public static Tables simulated(FitReport fit, int replicates, long seed) {
        AssessmentSpec spec = fit.spec();
        ObjectiveGraph base = new ObjectiveGraph(spec);
        double[] truth = base.tape(StockStatus.of(base.population)).forward(base.parameters.starts());
        Refitter.Start start = Refitter.Start.of(base);
        Seed streams = Seed.of("simulate and refit", seed);
        List<Run> runs = Jobs.run("Simulate and refit", replicates, () -> {
            ObjectiveGraph problem = new ObjectiveGraph(spec);
            Tape headline = problem.tape(StockStatus.of(problem.population));
            Refitter refitter = new Refitter(problem, start);
            double[] parameters = problem.parameters.starts();
            return index -> {
                BoxBfgs.Minimum found = refitter.refit(refitter.simulate(parameters, new Draws(streams.stream(index))));
                return new Run(
                        found.value(),
                        found.converged(),
                        found.x(),
                        headline.forward(found.x()).clone());
            };
        });
        List<double[]> estimates =
                runs.stream().filter(Run::converged).map(Run::headline).toList();
        Rows summary =
                new Rows("simulated_refits").text("stock", "quantity").number("truth", "bias", "cv", "lower", "upper");
        Rows each = new Rows("replicates")
                .integer("replicate")
                .text("stock", "quantity")
                .number("estimate", "relative_error");
        for (int e = 0; e < truth.length; e++) {
            double[] values = Replicates.column(estimates, e);
            summary.add(
                    StockStatus.stock(spec.model, e),
                    StockStatus.name(e),
                    truth[e],
                    Replicates.quantile(values, 0.5) / truth[e] - 1,
                    Replicates.sd(values) / truth[e],
                    Replicates.quantile(values, 0.025),
                    Replicates.quantile(values, 0.975));
            for (int r = 0; r < replicates; r++) {
                if (runs.get(r).converged) {
                    each.add(
                            r + 1,
                            StockStatus.stock(spec.model, e),
                            StockStatus.name(e),
                            runs.get(r).headline[e],
                            runs.get(r).headline[e] / truth[e] - 1);
                }
            }
        }
        return new Tables(
                fit.warnings()
                        .addAll(failures(replicates - estimates.size(), replicates, ", and are left out"))
                        .findings(
                                "Refits of " + spec.name + " to " + Words.count(replicates, "simulated data set"),
                                Rows.settings()
                                        .add("replicates", replicates)
                                        .add("seed", seed)
                                        .add("starts", "the true values")),
                summary.toFrame().withIntervalLevel(0.95),
                each.toFrame());
    }
}
