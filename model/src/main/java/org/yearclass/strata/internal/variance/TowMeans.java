package org.yearclass.strata.internal.variance;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.yearclass.data.internal.FishRows;

/** For each tow: the fish measured, their mean length, and their sum of squares about it. */
public record TowMeans(double[] fish, double[] meanCm, double[] sumOfSquares) implements Serializable {

    public static TowMeans of(FishRows rows, int tows) {
        double[] fish = rows.fishByTow(tows);
        double[] mean = new double[tows];
        double[] squares = new double[tows];
        int[] used = IntStream.range(0, rows.size())
                .filter(row -> rows.tow()[row] >= 0 && rows.count()[row] > 0)
                .toArray();
        for (int row : used) {
            mean[rows.tow()[row]] += rows.count()[row] * rows.lengthCm()[row];
        }
        Arrays.setAll(mean, tow -> mean[tow] / fish[tow]);
        for (int row : used) {
            double deviation = rows.lengthCm()[row] - mean[rows.tow()[row]];
            squares[rows.tow()[row]] += rows.count()[row] * deviation * deviation;
        }
        return new TowMeans(fish, mean, squares);
    }

    public int size() {
        return fish.length;
    }

    public TowMeans at(int[] tows) {
        return new TowMeans(pick(fish, tows), pick(meanCm, tows), pick(sumOfSquares, tows));
    }

    public static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }

    /** Smith (2005), equation 2. */
    public static double weight(double varianceRatio, double fish) {
        return Double.isInfinite(varianceRatio) ? 1 : (varianceRatio + 1) / (varianceRatio + 1 / fish);
    }
}
