package org.yearclass.internal.tape;

/** Baranov's equation: catch = f sum b s g(m + f s), where g(z) = (1 - exp(-z)) / z, and f and m are rates times the time. */
public final class CatchEquation {
    /** A Newton step this small leaves an error of about its square. */
    public static final double SMALL_STEP = 1e-6;

    public static final int MOST_STEPS = 100;
    /** Beyond this, exp(-z) is nothing beside 1. */
    public static final double LARGE = 36;

    private CatchEquation() {}

    static double meanSurvival(double z) {
        return z > LARGE ? 1 / z : bySeries(z);
    }

    /** A series at z / 32, then g(2w) = g(w) (1 - w g(w) / 2) five times. It has no division, and no trouble at 0. */
    static double bySeries(double z) {
        double w = z / 32;
        double w2 = w * w;
        double g = (1 - w / 2)
                + w2
                        * ((1.0 / 6 - w * (1.0 / 24))
                                + w2 * ((1.0 / 120 - w * (1.0 / 720)) + w2 * (1.0 / 5040 - w * (1.0 / 40320))));
        double h = g * w;
        // h = 1 - exp(-w) doubles as h (2 - h), and g with it.
        double factor = 2 - h;
        for (int i = 0; i < 4; i++) {
            g *= factor;
            h *= factor;
            factor = 2 - h;
        }
        return g * factor / 32;
    }

    static double slope(double z, double meanSurvival) {
        return z < 1e-4 ? z / 3 - 0.5 : (1 - (1 + z) * meanSurvival) / z;
    }

    /** From u = catch / selected biomass, with the classes lumped and g(z) taken as 1 / (1 + z / 2 + z² / 12). */
    static double guess(double u, double meanNatural, double meanSelectivity) {
        double f = u;
        for (int i = 0; i < 4; i++) {
            double z = Math.min(3, meanNatural + f * meanSelectivity);
            f = u * (1 + z * (0.5 + z * (1.0 / 12)));
        }
        return f;
    }

    /** The catch is concave in f, so Newton steps that are kept above u converge from below. */
    static double solve(double[][] in) {
        double[] b = in[0];
        double[] s = in[1];
        double[] m = in[2];
        double wanted = in[3][0];
        double most = in[4][0];
        double selected = Double.MIN_NORMAL;
        double natural = 0;
        double selectivity = 0;
        for (int i = 0; i < b.length; i++) {
            selected += b[i] * s[i];
            natural += b[i] * s[i] * m[i];
            selectivity += b[i] * s[i] * s[i];
        }
        double u = wanted / selected;
        double f = Math.min(most, guess(u, natural / selected, selectivity / selected));
        for (int round = 0; round < MOST_STEPS; round++) {
            double perF = 0;
            double slope = Double.MIN_NORMAL;
            for (int i = 0; i < b.length; i++) {
                double z = m[i] + f * s[i];
                double g = meanSurvival(z);
                perF += b[i] * s[i] * g;
                slope += b[i] * s[i] * (g + f * s[i] * slope(z, g));
            }
            double last = f;
            f = Math.min(most, Math.max(u, f + (wanted - f * perF) / slope));
            if (!(Math.abs(f - last) > SMALL_STEP * f)) {
                break;
            }
        }
        return f;
    }

    /** By the implicit function theorem, df = (d catch - the catch's own change at this f) / its slope in f. */
    static void reverse(double f, double adjoint, double[][] in, double[][] out) {
        double[] b = in[0];
        double[] s = in[1];
        double[] m = in[2];
        if (f == in[4][0]) {
            Reverse.add(out[4], 0, adjoint);
            return;
        }
        double slope = Double.MIN_NORMAL;
        for (int i = 0; i < b.length; i++) {
            double z = m[i] + f * s[i];
            double g = meanSurvival(z);
            slope += b[i] * s[i] * (g + f * s[i] * slope(z, g));
        }
        double byCatch = adjoint / slope;
        Reverse.add(out[3], 0, byCatch);
        for (int i = 0; i < b.length; i++) {
            double z = m[i] + f * s[i];
            double g = meanSurvival(z);
            double change = s[i] * slope(z, g);
            Reverse.add(out[0], i, -byCatch * f * s[i] * g);
            Reverse.add(out[1], i, -byCatch * f * b[i] * (g + f * change));
            Reverse.add(out[2], i, -byCatch * f * b[i] * change);
        }
    }
}
