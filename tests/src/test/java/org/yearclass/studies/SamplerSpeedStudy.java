package org.yearclass.studies;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.internal.HoldsDraws;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.assessment.internal.sampling.LogitPosterior;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiStock;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Tape;
import org.yearclass.run.Threads;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Times importance sampling beside NumPy, and NUTS beside a tuned random-walk Metropolis. The argument is a Python that has NumPy. */
public final class SamplerSpeedStudy {
    private static final int DRAWS = 250 * 4096;
    private static final int WALK = 400_000;
    private static final int THINNING = 20;

    private SamplerSpeedStudy() {}

    private static void importance(String python) throws IOException, InterruptedException {
        Threads.use(1);
        Assessment west = Hoki.assessment1994(HokiStock.WESTERN);
        Table ours = west.sample(DRAWS).table();
        double seconds = Studies.medianSeconds(5, () -> west.sample(DRAWS));
        double[] peer = Studies.run(python, "importance_sampling.py", DRAWS);
        Studies.print(
                "Importance sampling, one thread: %.2f s (B0 %.0f, depletion %.3f); NumPy in blocks %.2f s (%.0f, %.3f), %.1f times as long; in one array %.2f s, %.1f times",
                seconds,
                ours.doubleColumn("mean").get(0),
                ours.doubleColumn("mean").get(2),
                peer[0],
                peer[1],
                peer[2],
                peer[0] / seconds,
                peer[3],
                peer[3] / seconds);
        Threads.use(2);
        Studies.print(
                "A million draws in a heap of %d MB: %.1f s",
                Runtime.getRuntime().maxMemory() >> 20, Studies.seconds(() -> west.sample(1_000_000)));
    }

    /** The walk gets, for nothing, a start in the posterior and the covariance of all the NUTS draws. Its step is tuned to accept 23.4%. */
    private static double[] walk(Assessment assessment, Posterior nuts) {
        ObjectiveGraph problem = new ObjectiveGraph(Spec.optionsOf(assessment));
        LogitPosterior target = new LogitPosterior(problem);
        double[][] logits = Arrays.stream(HoldsDraws.sampleOf(nuts).draws)
                .map(target::logits)
                .toArray(double[][]::new);
        double[][] factor = new org.apache.commons.math3.stat.correlation.Covariance(logits)
                .getCovarianceMatrix()
                .getData();
        int size = factor.length;
        Dense.cholesky(factor, size, size);
        Tape headline = problem.tape(StockStatus.of(problem.population));
        Draws draws = new Draws(Seed.of("random walk", 1).stream(0));
        double[] at = logits[logits.length - 1];
        double value = target.value(at);
        double step = 2.38 / Math.sqrt(size);
        double[][] b0s = new double[2][WALK / THINNING];
        long started = 0;
        for (int i = -WALK / 20; i < WALK; i++) {
            started = i == 0 ? System.nanoTime() : started;
            double[] z = DoubleStream.generate(draws::normal).limit(size).toArray();
            double[] next = at.clone();
            for (int j = 0; j < size; j++) {
                next[j] += step * Dense.dot(factor[j], z, 0, j + 1);
            }
            double proposed = target.value(next);
            boolean accepted = Math.log(draws.uniform()) < value - proposed;
            at = accepted ? next : at;
            value = accepted ? proposed : value;
            step *= i < 0 ? Math.exp(((accepted ? 1 : 0) - 0.234) / 200) : 1;
            if (i >= 0 && i % THINNING == 0) {
                double[] figures = headline.forward(target.natural(at));
                b0s[0][i / THINNING] = figures[0];
                b0s[1][i / THINNING] = figures[3];
            }
        }
        return new double[] {
            (System.nanoTime() - started) / 1e9,
            ChainDiagnostics.of(b0s[0], 1).bulkSize(),
            ChainDiagnostics.of(b0s[1], 1).bulkSize()
        };
    }

    private static void chains() {
        Threads.use(1);
        Assessment hoki = new Hoki2016(Studies.reference().resolve("real/hoki-2016")).assessment();
        long started = System.nanoTime();
        Posterior nuts = Nuts.of(hoki).sample();
        double seconds = (System.nanoTime() - started) / 1e9;
        Studies.print(
                "%s%n%s%n%s%n%s",
                nuts,
                nuts.warnings(),
                nuts.table().selectColumns("stock", "quantity", "mean", "r_hat", "bulk_ess", "tail_ess"),
                nuts.settings());
        double least = Math.min(
                nuts.table().doubleColumn("bulk_ess").get(0),
                nuts.table().doubleColumn("bulk_ess").get(3));
        double[] walk = walk(hoki, nuts);
        double peer = Math.min(walk[1], walk[2]) / walk[0];
        Studies.print(
                "Effective draws of the worse B0 a second, one thread: NUTS %.1f (%.0f in %.0f s, fit and warm-up included); random walk %.2f (%.0f and %.0f in %.0f s): %.1f times more",
                least / seconds, least, seconds, peer, walk[1], walk[2], walk[0], least / seconds / peer);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            importance(arguments[0]);
        } else {
            chains();
        }
    }
}
