package org.yearclass.internal.tape;

/**
 * g(z) = (1 - exp(-z)) / z, the mean share of fish alive over a time in which the total mortality is z. Baranov's catch
 * is F times the numbers at the start times g.
 */
public final class MeanSurvival {
    /** Beyond this, exp(-z) is nothing beside 1. */
    public static final double LARGE = 36;

    private MeanSurvival() {}

    static double of(double z) {
        return z > LARGE ? 1 / z : bySeries(z);
    }

    /** A series at z / 32, then g(2w) = g(w) (1 - w g(w) / 2) five times. It has no division, and no trouble at 0. */
    private static double bySeries(double z) {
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

    /** g'(z) = (exp(-z) - g) / z, in which exp(-z) = 1 - z g. Near 0 that cancels, so the series is used. */
    static double slope(double z, double g) {
        return z < 1e-4 ? z / 3 - 0.5 : (1 - (1 + z) * g) / z;
    }

    /** 1 / g(z), roughly: 1 + z / 2 + z² / 12, which is no longer trusted beyond z = 3. */
    public static double roughInverse(double z) {
        double held = Math.min(3, z);
        return 1 + held * (0.5 + held * (1.0 / 12));
    }
}
