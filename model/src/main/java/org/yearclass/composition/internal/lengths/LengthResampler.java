package org.yearclass.composition.internal.lengths;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.bootstrap.FishPools;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Warnings;

/** Scaled numbers at length, as sampled or in a replicate: tows or sets within each stratum and period, then fish. */
public final class LengthResampler {
    private final ScaledLengths lengths;
    private final int[] slotOfRow;
    private final int slots;
    private final int tows;
    private final FishPools pools;
    private final double[] weightKg;
    private final double[] measuredKg;
    private final TowSampler.WithinCells sampler;

    /** Each row of the lengths adds to its slot, which is -1 for a row that is left out. */
    public LengthResampler(ScaledLengths lengths, int[] slotOfRow, int slots, Warnings warnings) {
        this.lengths = lengths;
        this.slotOfRow = slotOfRow;
        this.slots = slots;
        Sampled sampled = lengths.sampled();
        tows = sampled.tows.size();
        // The fish of a period that are in no tow make one more pool.
        Map<String, Integer> loose = new HashMap<>();
        int[] pool = IntStream.range(0, slotOfRow.length)
                .map(row -> slotOfRow[row] < 0
                        ? -1
                        : sampled.fish.tow()[row] >= 0
                                ? sampled.fish.tow()[row]
                                : tows + loose.computeIfAbsent(lengths.periodOfFish()[row], unused -> loose.size()))
                .toArray();
        pools = new FishPools(pool, sampled.fish.count(), tows + loose.size());
        pools.warnIfScaled(warnings);
        if (!loose.isEmpty()) {
            warnings.warn(
                    "errors_too_low",
                    "Fish in no tow are resampled as if each were caught on its own, so the c.v.s may be far too low.");
        }
        if (sampled.tows.hasValues("trip") && lengths.scaling().target() != Scaling.Target.SURVEY_AREA) {
            warnings.warn(
                    "errors_too_low",
                    "This bootstrap resamples tows within strata, not trips. If trips differ, its c.v.s are too low.");
        }
        LengthWeight lengthWeight = lengths.scaling().lengthWeight();
        weightKg = lengthWeight == null ? new double[0] : sampled.weightsKg(lengthWeight);
        measuredKg = lengthWeight == null ? new double[0] : sampled.measuredKg(lengthWeight);
        sampler = TowSampler.WithinCells.of(lengths.raising().units(), warnings);
    }

    public double[] draw(UniformRandomProvider random) {
        int[] copies = new int[pools.firstRow.length - 1];
        Arrays.fill(copies, tows, copies.length, 1);
        sampler.draw(random, TowSampler.Effort.AS_SAMPLED, copies, new double[tows]);
        double[] factors = factors(copies);
        double[] numbers = new double[slots];
        int[] entries = new int[pools.largestPool()];
        for (int pool = 0; pool < copies.length; pool++) {
            double factor = pool < tows ? factors[pool] : 1;
            for (int entry = pools.firstRow[pool]; entry < pools.firstRow[pool + 1] && !pools.canBeDrawn(); entry++) {
                numbers[slotOfRow[pools.rows[entry]]] += copies[pool] * factor * pools.counts[entry];
            }
            for (int copy = 0; copy < copies[pool] && pools.canBeDrawn(); copy++) {
                int fish = pools.draw(pool, random, entries);
                double kg = 0;
                for (int i = 0; i < fish && weightKg.length > 0; i++) {
                    kg += weightKg[pools.rows[entries[i]]];
                }
                double each = kg > 0 ? factor * measuredKg[pool] / kg : factor;
                for (int i = 0; i < fish; i++) {
                    numbers[slotOfRow[pools.rows[entries[i]]]] += each;
                }
            }
        }
        return numbers;
    }

    /** Scales each cell's measured tows up to its catch again. */
    private double[] factors(int[] copies) {
        Raising raising = lengths.raising();
        double[] factors = raising.factor().clone();
        for (List<int[]> units : sampler.cells()) {
            double[] all = new double[2];
            double[] seen = new double[2];
            for (int[] unit : units) {
                for (int tow : unit) {
                    double measured = lengths.sampled().measured[tow] > 0 ? raising.share()[tow] : 0;
                    all[0] += raising.share()[tow];
                    all[1] += raising.share()[tow] * (raising.fixedCatch() ? 1 : copies[tow]);
                    seen[0] += measured;
                    seen[1] += measured * copies[tow];
                }
            }
            double change = seen[1] > 0 ? all[1] / seen[1] * seen[0] / all[0] : 1;
            units.forEach(unit -> Arrays.stream(unit).forEach(tow -> factors[tow] *= change));
        }
        return factors;
    }
}
