package org.yearclass.composition.internal.keys;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.yearclass.composition.KeyGaps;
import org.yearclass.internal.math.Dense;

/** One age-length key: the fish aged in each length class and age, and their total length. */
final class Key {
    final double[][] aged;

    private final double[][] sumCm;

    Key(int bins, int ages) {
        aged = new double[bins][ages];
        sumCm = new double[bins][ages];
    }

    void add(int bin, int age, double fish, double lengthCm) {
        aged[bin][age] += fish;
        sumCm[bin][age] += fish * lengthCm;
    }

    boolean has(int bin) {
        return Dense.sum(aged[bin]) > 0;
    }

    double meanCm(int bin, int age, double centreCm) {
        return aged[bin][age] > 0 ? sumCm[bin][age] / aged[bin][age] : centreCm;
    }

    /** The proportions at age in each class; all zero for a class that is left out. {@code shortAge} is -1 for none. */
    double[][] proportions(KeyGaps gaps, int shortAge) {
        int[] known = IntStream.range(0, aged.length).filter(this::has).toArray();
        double[][] rows = new double[aged.length][aged[0].length];
        for (int bin = 0; bin < rows.length && known.length > 0; bin++) {
            int at = Arrays.binarySearch(known, bin);
            int above = -at - 1;
            if (at >= 0) {
                addRow(rows[bin], bin, 1);
            } else if (above == 0 && shortAge >= 0) {
                rows[bin][shortAge] = 1;
            } else if (gaps == KeyGaps.FILL || (gaps == KeyGaps.FILL_BETWEEN && above > 0 && above < known.length)) {
                addRow(rows[bin], known[Math.max(above - 1, 0)], 0.5);
                addRow(rows[bin], known[Math.min(above, known.length - 1)], 0.5);
            }
        }
        return rows;
    }

    private void addRow(double[] row, int bin, double weight) {
        Dense.addScaled(row, weight / Dense.sum(aged[bin]), aged[bin], 0, row.length);
    }
}
