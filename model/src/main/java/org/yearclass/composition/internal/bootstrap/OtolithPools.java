package org.yearclass.composition.internal.bootstrap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.internal.ages.AgedRows;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Dense;

/** Otoliths, grouped into the pools that a bootstrap draws from. An otolith is the rows of its readings. */
public final class OtolithPools {
    /** [pool][otolith][reading]. A row that tallies several fish is in as many otoliths. */
    final int[][][] otoliths;

    /** What one draw of each row adds: 1, or less for a reading of an otolith read twice. */
    public final double[] weight;

    public OtolithPools(AgedRows aged, int[] poolOfRow, int pools) {
        Map<Integer, List<Integer>> readings = new LinkedHashMap<>();
        for (int row = 0; row < poolOfRow.length; row++) {
            if (poolOfRow[row] >= 0 && aged.fish().count()[row] > 0) {
                readings.computeIfAbsent(aged.otolith()[row], unused -> new ArrayList<>())
                        .add(row);
            }
        }
        Require.that(
                Dense.sum(aged.fish().count()) <= 1e7,
                "There are over 10 million aged fish. Give the fish that were read, not scaled numbers.");
        List<List<int[]>> byPool =
                Stream.<List<int[]>>generate(ArrayList::new).limit(pools).toList();
        weight = new double[poolOfRow.length];
        for (List<Integer> ofOtolith : readings.values()) {
            int[] rows = ofOtolith.stream().mapToInt(row -> row).toArray();
            int copies = (int) Math.max(1, Math.round(aged.fish().count()[rows[0]] * rows.length));
            Arrays.stream(rows).forEach(row -> weight[row] = aged.fish().count()[row] / copies);
            byPool.get(poolOfRow[rows[0]]).addAll(Collections.nCopies(copies, rows));
        }
        otoliths = byPool.stream().map(pool -> pool.toArray(int[][]::new)).toArray(int[][][]::new);
    }

    public int count(int pool) {
        return otoliths[pool].length;
    }

    public int total() {
        return Arrays.stream(otoliths).mapToInt(pool -> pool.length).sum();
    }

    /** The pool, with those otoliths whose rows pass the test resampled among themselves. */
    public int[][] drawAmong(int pool, IntPredicate rowTest, UniformRandomProvider random) {
        int[][] all = otoliths[pool];
        int[] chosen = IntStream.range(0, all.length)
                .filter(i -> rowTest.test(all[i][0]))
                .toArray();
        int[][] drawn = all.clone();
        for (int i : chosen) {
            drawn[i] = all[chosen[random.nextInt(chosen.length)]];
        }
        return drawn;
    }

    /** With no generator, the pool as it is. */
    public int[][] draw(int pool, int count, @Nullable UniformRandomProvider random) {
        int[][] all = otoliths[pool];
        if (random == null || all.length == 0) {
            return all;
        }
        int[][] drawn = new int[count][];
        for (int i = 0; i < count; i++) {
            drawn[i] = all[random.nextInt(all.length)];
        }
        return drawn;
    }
}
