package org.yearclass.composition.internal.direct;

import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The length samples of one replicate: a row for each copy of each tow, tow t's from {@code firstRow[t]}. */
final class DrawnTows {
    final int[] firstRow;
    final double[] fish;
    final double[] meanCm;
    final double[] sampleKg;
    /** Row by row, the fish of each sex. */
    final double[] bySex;

    private final DirectData data;
    final int sexes;

    /** With no generator, or if its fish are not drawn, a tow's copies have the fish as measured. */
    DrawnTows(DirectData data, int[] copies, @Nullable UniformRandomProvider random, IntPredicate drawsFish) {
        this.data = data;
        sexes = data.layout.sexes().size();
        firstRow = new int[copies.length + 1];
        for (int tow = 0; tow < copies.length; tow++) {
            firstRow[tow + 1] = firstRow[tow] + copies[tow];
        }
        int rows = firstRow[copies.length];
        fish = new double[rows];
        meanCm = new double[rows];
        sampleKg = new double[rows];
        bySex = new double[rows * sexes];
        for (int tow = 0; tow < copies.length; tow++) {
            for (int row = firstRow[tow]; row < firstRow[tow + 1]; row++) {
                if (random == null || !drawsFish.test(tow) || !data.fish.canBeDrawn()) {
                    addAsMeasured(tow, row);
                } else {
                    data.packed.draw(tow, random, this, row);
                }
                meanCm[row] /= fish[row];
            }
        }
    }

    private void addAsMeasured(int tow, int row) {
        for (int entry = data.fish.firstRow[tow]; entry < data.fish.firstRow[tow + 1]; entry++) {
            double count = data.fish.counts[entry];
            fish[row] += count;
            meanCm[row] += count * data.lengthCm[entry];
            sampleKg[row] += count * data.weightKg[entry];
            bySex[row * sexes + data.sex[entry]] += count;
        }
    }
}
