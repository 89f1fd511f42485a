package org.yearclass.internal.laplace;

import org.apache.commons.math3.special.Gamma;
import org.yearclass.internal.math.Digamma;
import org.yearclass.internal.tape.Forward;
import org.yearclass.internal.tape.Op;
import org.yearclass.internal.tape.Sparse;

/** Special functions with their first three derivatives. The derivative of the operation {@code op} is {@code op + 1}. */
enum Curve {
    /** (1 - exp(-z)) / z, which is the integral of exp(-z t) for t from 0 to 1. */
    MEAN_SURVIVAL,
    LOG_GAMMA,
    /** The standard normal distribution function. */
    NORMAL_CDF;

    private static final int ORDERS = 4;
    private static final Curve[] ALL = values();

    /** Nearer to zero than this, the closed forms of the mean survival cancel. */
    private static final double SMALL = 0.1;

    /** From here up, the asymptotic series of the gamma function's derivatives is good to 1e-12. */
    private static final double LARGE = 20;

    @SuppressWarnings("EnumOrdinal") // Operations are numbered within one run, and never stored.
    int op() {
        return ScalarGraph.FIRST_CURVE + ORDERS * ordinal();
    }

    static double value(int op, double x) {
        int order = (op - ScalarGraph.FIRST_CURVE) % ORDERS;
        return switch (ALL[(op - ScalarGraph.FIRST_CURVE) / ORDERS]) {
            case MEAN_SURVIVAL -> order % 2 == 0 ? moment(order, x) : -moment(order, x);
            case LOG_GAMMA -> logGamma(order, x);
            case NORMAL_CDF -> normal(order, x);
        };
    }

    private static double normal(int order, double z) {
        if (order == 0) {
            double[] area = new double[1];
            Forward.run(Op.NORMAL_CDF, Sparse.NONE, new double[][] {{z}}, area);
            return area[0];
        }
        double density = Math.exp(-z * z / 2 - NormalTerms.LOG_ROOT_TWO_PI);
        return order == 3 ? (z * z - 1) * density : (order == 2 ? -z : 1) * density;
    }

    /** m(k), the integral of t^k exp(-z t) from 0 to 1. By parts, m(k) = (k m(k - 1) - exp(-z)) / z. */
    private static double moment(int order, double z) {
        if (Math.abs(z) < SMALL) {
            double sum = 0;
            double term = 1;
            for (int j = 0; j < 10; j++) {
                sum += term / (j + order + 1);
                term *= -z / (j + 1);
            }
            return sum;
        }
        double survival = Math.exp(-z);
        double inverse = 1 / z;
        double moment = (1 - survival) * inverse;
        for (int k = 1; k <= order; k++) {
            moment = (k * moment - survival) * inverse;
        }
        return moment;
    }

    private static double logGamma(int order, double x) {
        if (order < 2) {
            return order == 0 ? Gamma.logGamma(x) : Digamma.of(x);
        }
        double shifted = 0;
        double at = x;
        for (; at > 0 && at < LARGE; at++) {
            shifted += order == 2 ? 1 / (at * at) : -2 / (at * at * at);
        }
        double t = at > 0 ? 1 / at : Double.NaN;
        double t2 = t * t;
        return order == 2
                ? shifted + t + t2 / 2 + t * t2 * (1.0 / 6 - t2 * (1.0 / 30 - t2 * (1.0 / 42 - t2 / 30)))
                : shifted - t2 * (1 + t + t2 * (0.5 - t2 * (1.0 / 6 - t2 * (1.0 / 6 - t2 * 0.3))));
    }
}
