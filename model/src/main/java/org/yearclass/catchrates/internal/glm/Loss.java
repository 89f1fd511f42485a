package org.yearclass.catchrates.internal.glm;

import java.util.Arrays;

/** Half the deviance of some responses y, as a function of their linear predictors. */
public sealed interface Loss {
    /** The linear predictor that is best if all rows share one. */
    double constant();

    /** Gives the deviance, and fills in minus the first derivative and the second derivative of half of it. */
    double deviance(double[] eta, double[] score, double[] curvature);

    /** The expected information of each row, for a dispersion of 1. */
    double[] information(double[] eta);

    /** Pearson's chi-square. */
    double chiSquare(double[] eta);

    /** A normal response with the identity link. */
    record Squares(double[] y) implements Loss {
        @Override
        public double constant() {
            return Arrays.stream(y).average().orElseThrow();
        }

        @Override
        public double deviance(double[] eta, double[] score, double[] curvature) {
            Arrays.setAll(score, row -> y[row] - eta[row]);
            Arrays.fill(curvature, 1);
            return chiSquare(eta);
        }

        @Override
        public double[] information(double[] eta) {
            return Arrays.stream(eta).map(unused -> 1).toArray();
        }

        @Override
        public double chiSquare(double[] eta) {
            double sum = 0;
            for (int row = 0; row < y.length; row++) {
                sum += (y[row] - eta[row]) * (y[row] - eta[row]);
            }
            return sum;
        }
    }

    /** Whether y is above zero, with the logit link. */
    record Presence(double[] y) implements Loss {
        @Override
        public double constant() {
            double present =
                    (double) Arrays.stream(y).filter(value -> value > 0).count();
            return Math.log(present / (y.length - present));
        }

        @Override
        public double deviance(double[] eta, double[] score, double[] curvature) {
            double sum = 0;
            for (int row = 0; row < y.length; row++) {
                double sign = y[row] > 0 ? 1 : -1;
                double oddsAgainst = Math.exp(-sign * eta[row]);
                double chanceOfOutcome = 1 / (1 + oddsAgainst);
                score[row] = sign * oddsAgainst * chanceOfOutcome;
                curvature[row] = oddsAgainst * chanceOfOutcome * chanceOfOutcome;
                sum += Math.log(1 + oddsAgainst);
            }
            return 2 * sum;
        }

        @Override
        public double[] information(double[] eta) {
            double[] curvature = new double[y.length];
            deviance(eta, new double[y.length], curvature);
            return curvature;
        }

        @Override
        public double chiSquare(double[] eta) {
            double sum = 0;
            for (int row = 0; row < y.length; row++) {
                sum += Math.exp(y[row] > 0 ? -eta[row] : eta[row]);
            }
            return sum;
        }
    }

    /** The log link, with a variance in proportion to mean^power: the gamma at 2, and the Tweedie between 1 and 2. */
    final class Power implements Loss {
        private final double[] y;
        private final double power;
        /** What {@link #deviance} sums when every mean is its own y. */
        private final double saturated;

        public Power(double[] y, double power) {
            this.y = y;
            this.power = power;
            saturated = Arrays.stream(y)
                    .map(value ->
                            power == 2 ? 1 + Math.log(value) : Math.pow(value, 2 - power) / ((power - 1) * (2 - power)))
                    .sum();
        }

        @Override
        public double constant() {
            return Math.log(Arrays.stream(y).average().orElseThrow());
        }

        @Override
        public double deviance(double[] eta, double[] score, double[] curvature) {
            double sum = 0;
            for (int row = 0; row < y.length; row++) {
                double observed = y[row] * Math.exp((1 - power) * eta[row]);
                double expected = power == 2 ? 1 : Math.exp((2 - power) * eta[row]);
                score[row] = observed - expected;
                curvature[row] = (power - 1) * observed + (2 - power) * expected;
                sum += observed / (power - 1) + (power == 2 ? eta[row] : expected / (2 - power));
            }
            return 2 * (sum - saturated);
        }

        @Override
        public double[] information(double[] eta) {
            return Arrays.stream(eta)
                    .map(value -> Math.exp((2 - power) * value))
                    .toArray();
        }

        @Override
        public double chiSquare(double[] eta) {
            double sum = 0;
            for (int row = 0; row < y.length; row++) {
                double difference = y[row] - Math.exp(eta[row]);
                sum += difference * difference * Math.exp(-power * eta[row]);
            }
            return sum;
        }
    }
}
