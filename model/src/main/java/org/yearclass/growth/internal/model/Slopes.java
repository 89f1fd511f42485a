package org.yearclass.growth.internal.model;

import java.util.Arrays;

/** The derivatives of one quantity with respect to the few parameters that touch it. An index may repeat. */
public final class Slopes {
    public int[] index = new int[32];
    public double[] slope = new double[32];
    public int count;

    public Slopes clear() {
        count = 0;
        return this;
    }

    public void add(int parameter, double value) {
        if (count == index.length) {
            index = Arrays.copyOf(index, 2 * count);
            slope = Arrays.copyOf(slope, 2 * count);
        }
        index[count] = parameter;
        slope[count++] = value;
    }

    Slopes add(Slopes other, double scale) {
        for (int i = 0; i < other.count; i++) {
            add(other.index[i], scale * other.slope[i]);
        }
        return this;
    }

    Slopes times(double factor) {
        for (int i = 0; i < count; i++) {
            slope[i] *= factor;
        }
        return this;
    }

    public void addTo(double[] gradient, double scale) {
        for (int i = 0; i < count; i++) {
            gradient[index[i]] += scale * slope[i];
        }
    }

    /** matrix += scale x this x this'. */
    public void addSquareTo(double[][] matrix, double scale) {
        for (int i = 0; i < count; i++) {
            addTo(matrix[index[i]], scale * slope[i]);
        }
    }

    public double[] dense(int size) {
        double[] gradient = new double[size];
        addTo(gradient, 1);
        return gradient;
    }
}
