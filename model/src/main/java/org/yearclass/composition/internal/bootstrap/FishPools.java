package org.yearclass.composition.internal.bootstrap;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;

/** Rows of measured fish, grouped into the pools (usually tows) that a bootstrap draws from. */
public final class FishPools {
    private static final double MOST_FISH = 20e6;

    /** The rows of pool p are {@code rows[firstRow[p]]} up to {@code rows[firstRow[p + 1]]}. */
    public final int[] firstRow;

    public final int[] rows;
    /** The count of each entry of {@code rows}. */
    public final double[] counts;

    /** The same for single fish, in {@code entryOfFish}. */
    public final int[] firstFish;

    /** For each fish, its position in {@code rows}. */
    public final int[] entryOfFish;

    /** A row in pool -1 is left out. */
    public FishPools(int[] poolOfRow, double[] count, int pools) {
        firstRow = new int[pools + 1];
        Arrays.stream(poolOfRow).filter(pool -> pool >= 0).forEach(pool -> firstRow[pool + 1]++);
        Arrays.setAll(firstRow, pool -> pool == 0 ? 0 : firstRow[pool] + firstRow[pool - 1]);
        rows = new int[firstRow[pools]];
        counts = new double[rows.length];
        int[] next = firstRow.clone();
        boolean whole = true;
        for (int row = 0; row < poolOfRow.length; row++) {
            if (poolOfRow[row] >= 0) {
                counts[next[poolOfRow[row]]] = count[row];
                rows[next[poolOfRow[row]]++] = row;
                whole &= count[row] == Math.rint(count[row]);
            }
        }
        double fish = Dense.sum(counts);
        firstFish = new int[pools + 1];
        entryOfFish = new int[whole && fish <= MOST_FISH ? (int) fish : 0];
        for (int pool = 0; pool < pools && canBeDrawn(); pool++) {
            int end = firstFish[pool];
            for (int i = firstRow[pool]; i < firstRow[pool + 1]; i++) {
                Arrays.fill(entryOfFish, end, end + (int) counts[i], i);
                end += (int) counts[i];
            }
            firstFish[pool + 1] = end;
        }
    }

    /** Counts that are not whole, or are huge, have been scaled, and the fish behind them are unknown. */
    public boolean canBeDrawn() {
        return entryOfFish.length > 0;
    }

    public void warnIfScaled(Warnings warnings) {
        if (!canBeDrawn()) {
            warnings.warn(
                    "errors_too_low",
                    "The length counts are not whole fish, so the bootstrap does not resample fish within tows.");
        }
    }

    public int largestPool() {
        return IntStream.range(1, firstFish.length)
                .map(pool -> firstFish[pool] - firstFish[pool - 1])
                .max()
                .orElse(0);
    }

    /** Resamples the pool's fish into {@code entries}, as positions in {@code rows}, and gives how many there are. */
    public int draw(int pool, UniformRandomProvider random, int[] entries) {
        int fish = firstFish[pool + 1] - firstFish[pool];
        for (int i = 0; i < fish; i++) {
            entries[i] = entryOfFish[firstFish[pool] + random.nextInt(fish)];
        }
        return fish;
    }
}
