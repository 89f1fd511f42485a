package org.yearclass.studies;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.yearclass.data.Samples;
import org.yearclass.lengthadvice.LengthAdvice;
import org.yearclass.lengthadvice.LifeHistory;
import org.yearclass.run.Threads;

/**
 * The spawning potential ratio of 17 years of lingcod, against the R package LBSPR, each on one thread. Both start from
 * counts in memory, and give selection, F/M and the ratio with their errors, and the fitted lengths. We search from the
 * package's start and from two more, and stop at a change of 1e-9 in the objective, where it stops at about 1e-6.
 */
public final class SprSpeedStudy {
    private SprSpeedStudy() {}

    public static void main(String[] arguments) throws Exception {
        Path file = Studies.reference().resolve("real/length-advice/lbspr/lingcod/female_lengths.csv");
        Threads.use(1);
        LengthAdvice advice = LengthAdvice.of(
                Samples.read(file), LifeHistory.ofLinfCm(105).mOverK(1.5).maturityCm(57, 75));
        Runnable work = () -> advice.spawningPotential().table();
        double first = Studies.seconds(work);
        double[] peer = Studies.runR("spr_speed.R", file, 105, 1.5, 57, 75);
        double usual = Studies.medianSeconds(201, work);
        double[] ours = advice.spawningPotential().table().doubleColumn("spr").asDoubleArray();
        Studies.print(
                "%d years; the ratios differ by at most %.1e of their size",
                ours.length,
                IntStream.range(0, ours.length)
                        .mapToDouble(year -> Math.abs(ours[year] / peer[2 + year] - 1))
                        .max()
                        .orElseThrow());
        Studies.print("LBSPR: %.3f s, of which its search alone takes %.3f s", peer[0], peer[1]);
        Studies.print("Our first call, compiling as it runs: %.3f s (%.1f times)", first, peer[0] / first);
        Studies.print(
                "Later calls: %.4f s (%.0f times; %.1f times its search alone)",
                usual, peer[0] / usual, peer[1] / usual);
    }
}
