package org.yearclass.composition.internal.direct;

import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.bootstrap.FishPools;

/**
 * Resamples a tow's fish, which is most of a direct bootstrap's work. Each fish is one long: its length and its weight
 * in 19 bits each, as shares of the tow's largest, and a bit for each of two sexes. The fields have room for 64 fish, so
 * one addition adds all four. The rounding is under a millionth of the largest fish.
 */
final class PackedFish {
    private static final int BATCH = 64;
    private static final int FIELD = 25;
    private static final int COUNTER = 7;
    private static final double STEPS = (1 << 19) - 1;
    /** Bits of each random fraction that are never spent, so that no fish's chance is out by a millionth. */
    private static final int SPARE_BITS = 20;

    private final int[] firstFish;
    private final long[] packed;
    private final double[] cmPerStep;
    private final double[] kgPerStep;

    /** The three arrays describe the entries of the pools. The sexes are 0, 1 and 2. */
    PackedFish(FishPools pools, double[] lengthCm, double[] weightKg, int[] sex) {
        firstFish = pools.firstFish;
        packed = new long[pools.entryOfFish.length];
        cmPerStep = new double[firstFish.length - 1];
        kgPerStep = new double[cmPerStep.length];
        for (int tow = 0; tow < cmPerStep.length; tow++) {
            for (int entry = pools.firstRow[tow]; entry < pools.firstRow[tow + 1]; entry++) {
                cmPerStep[tow] = Math.max(cmPerStep[tow], lengthCm[entry] / STEPS);
                kgPerStep[tow] = Math.max(kgPerStep[tow], weightKg[entry] / STEPS);
            }
            for (int fish = firstFish[tow]; fish < firstFish[tow + 1]; fish++) {
                int entry = pools.entryOfFish[fish];
                long sexBits = sex[entry] == 0 ? 0 : 1L << (COUNTER * (sex[entry] - 1));
                long kg = kgPerStep[tow] > 0 ? Math.max(1, Math.round(weightKg[entry] / kgPerStep[tow])) : 0;
                packed[fish] = Math.round(lengthCm[entry] / cmPerStep[tow]) | (kg << FIELD) | (sexBits << (2 * FIELD));
            }
        }
    }

    /** Adds the totals of one resample of the tow to a row. */
    void draw(int tow, UniformRandomProvider random, DrawnTows into, int row) {
        int fish = firstFish[tow + 1] - firstFish[tow];
        into.fish[row] = fish;
        into.bySex[row * into.sexes] = fish;
        for (int left = fish; left > 0; left -= BATCH) {
            long sum = sumOf(Math.min(left, BATCH), firstFish[tow], fish, random);
            into.meanCm[row] += field(sum, 0, FIELD) * cmPerStep[tow];
            into.sampleKg[row] += field(sum, FIELD, FIELD) * kgPerStep[tow];
            for (int sex = 1; sex < into.sexes; sex++) {
                int count = field(sum, 2 * FIELD + COUNTER * (sex - 1), COUNTER);
                into.bySex[row * into.sexes + sex] += count;
                into.bySex[row * into.sexes] -= count;
            }
        }
    }

    private static int field(long sum, int from, int bits) {
        return (int) (sum >>> from) & ((1 << bits) - 1);
    }

    /** A random fraction times the number of fish picks one with its whole part; what is left over picks the next. */
    private long sumOf(int draws, int first, int fish, UniformRandomProvider random) {
        int wholeBits = Integer.SIZE - Integer.numberOfLeadingZeros(fish);
        int point = Long.SIZE - wholeBits;
        long mask = -1L >>> wholeBits;
        long sum = 0;
        int left = draws;
        for (boolean fourFit = 4 * wholeBits + SPARE_BITS <= point; fourFit && left >= 4; left -= 4) {
            long a = (random.nextLong() & mask) * fish;
            long b = (a & mask) * fish;
            long c = (b & mask) * fish;
            long d = (c & mask) * fish;
            sum += packed[first + (int) (a >>> point)]
                    + packed[first + (int) (b >>> point)]
                    + packed[first + (int) (c >>> point)]
                    + packed[first + (int) (d >>> point)];
        }
        for (; left > 0; left--) {
            sum += packed[first + random.nextInt(fish)];
        }
        return sum;
    }
}
