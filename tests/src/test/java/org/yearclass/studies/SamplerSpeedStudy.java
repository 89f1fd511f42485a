package org.yearclass.studies;

import java.io.IOException;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Posterior;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiStock;
import org.yearclass.run.Threads;
import tech.tablesaw.api.Table;

/** Times NUTS on the 2016 hoki model. Given a Python that has NumPy, it times importance sampling beside that instead. */
public final class SamplerSpeedStudy {
    private static final int DRAWS = 250 * 4096;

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
        Table each = nuts.parameters();
        double least = each.doubleColumn("bulk_ess").min();
        Studies.print(
                "Worst R-hat %.4f; least effective sizes %.0f (bulk) and %.0f (tail); %.1f a second, in %.0f s on one thread",
                each.doubleColumn("r_hat").max(),
                least,
                each.doubleColumn("tail_ess").min(),
                least / seconds,
                seconds);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length > 0) {
            importance(arguments[0]);
        } else {
            chains();
        }
    }
}
