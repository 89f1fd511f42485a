package org.yearclass.statespace.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.JointSampler;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeProblem;

/** Samples the same model by NUTS, and sets the draws beside the Laplace approximation. */
public final class SampledFit {
    private static final int CHAINS = 4;
    private static final int WARM_UP = 150;
    private static final double HIGHEST_R_HAT = 1.05;

    private record Sampled(List<String> labels, double[] estimates, double[] errors, JointSampler.Chain chain) {}

    private SampledFit() {}

    public static Checked of(AgeFit fit, int drawsPerChain) {
        Require.between("The number of draws", drawsPerChain, 8, 100_000);
        Require.that(
                fit.doubts().isEmpty(),
                "This fit is degenerate, so with flat priors it has no posterior to sample. Mend what its serious warnings name.");
        Seed seed = Seed.of("state-space NUTS", fit.spec().seed);
        List<Sampled> chains =
                Runner.map("Chains", CHAINS, index -> run(fit, drawsPerChain, new Draws(seed.stream(index))));
        Sampled first = chains.get(0);
        List<double[]> draws =
                chains.stream().flatMap(one -> Arrays.stream(one.chain.draws())).toList();
        Rows rows = new Rows("sampled")
                .text("label")
                .number("estimate", "se", "posterior_mean", "posterior_sd", "shift_in_se", "r_hat", "effective_draws");
        Rows all = new Rows("draws").integer("draw").text("label").number("value");
        List<String> unsettled = new ArrayList<>();
        List<String> shifted = new ArrayList<>();
        for (int i = 0; i < first.labels.size(); i++) {
            String label = first.labels.get(i);
            double[] values = Replicates.column(draws, i);
            IntStream.range(0, values.length).forEach(draw -> all.add(draw + 1, label, values[draw]));
            ChainDiagnostics mixing = ChainDiagnostics.of(values, CHAINS);
            double mean = Arrays.stream(values).average().orElseThrow();
            double shift = (mean - first.estimates[i]) / first.errors[i];
            rows.add(
                    label,
                    first.estimates[i],
                    first.errors[i],
                    mean,
                    Replicates.sd(values),
                    shift,
                    mixing.rHat(),
                    mixing.bulkSize());
            if (!(mixing.rHat() < HIGHEST_R_HAT)) {
                unsettled.add(label);
            } else if (Math.abs(shift) > 1) {
                shifted.add(label);
            }
        }
        Warnings warnings = fit.warnings();
        warn(
                unsettled,
                shifted,
                chains.stream().mapToInt(one -> one.chain.divergences()).sum(),
                warnings);
        return new Checked(
                rows.toFrame(),
                all.toFrame(),
                warnings.findings(
                        fit.spec().name + ", sampled by NUTS: " + Words.count(draws.size(), "draw"),
                        fit.spec()
                                .settings()
                                .add("chains", CHAINS)
                                .add("draws in each", drawsPerChain)
                                .add("warm-up", WARM_UP)));
    }

    private static void warn(List<String> unsettled, List<String> shifted, int divergences, Warnings warnings) {
        if (!unsettled.isEmpty()) {
            warnings.serious(
                    "chains_disagree",
                    "The chains disagree on " + Words.some(unsettled) + ". Take more draws. If that fails, the data may"
                            + " allow a variance of zero: fix it, or let it share a key.");
        }
        if (!shifted.isEmpty()) {
            warnings.warn(
                    "approximation_poor",
                    "The posterior mean is more than a standard error from the estimate for " + Words.some(shifted)
                            + ".");
        }
        if (divergences > 0) {
            warnings.warn(
                    "divergences",
                    Words.count(divergences, "transition") + " diverged, so part of the posterior may be missed.");
        }
    }

    private static Sampled run(AgeFit base, int count, Draws draws) {
        AgeProblem problem = AgeProblem.near(base.spec(), base);
        MarginalFit fit = problem.solveFrom(base);
        int year = problem.model.lastYear;
        List<String> labels = new ArrayList<>(
                List.of("log_ssb[" + year + "]", "log_fbar[" + year + "]", "log_recruitment[" + year + "]"));
        List<Scalar> quantities = new ArrayList<>(
                List.of(problem.model.logSsb(year), problem.model.logFbar(year), problem.model.logRecruits(year)));
        problem.freeParameters().forEach((label, scalar) -> {
            labels.add(label);
            quantities.add(scalar);
        });
        Derived derived = new Derived(fit, quantities);
        return new Sampled(
                labels,
                quantities.stream().mapToDouble(derived::value).toArray(),
                quantities.stream().mapToDouble(derived::standardError).toArray(),
                new JointSampler(fit, problem.density, quantities).sample(WARM_UP, count, draws));
    }
}
