package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.Model;

/**
 * The misfit of one sample as a function of its fitted proportions P, with the slope and a positive curvature for each
 * class. Each form is 0 at P = O.
 */
public final class SampleLoss {
    /** The report's 10,000 for length frequencies, times its 0.25 for observer data. */
    private static final double LEAST_SQUARES_WEIGHT = 2500;
    /** Spread evenly over the classes inside a log, so that one stray fish cannot make the misfit infinite. */
    private static final double STRAY_SHARE = 1e-3;

    private final ModelOptions options;
    private final double[] observed;
    private final double weight;
    private final double sampleSize;
    private final double offset;
    final double stray;

    public SampleLoss(Model model, Sample sample) {
        options = model.options();
        observed = sample.observed();
        weight = model.source(sample.source()).weight();
        sampleSize = Math.min(sample.fishMeasured(), options.maximumSampleSize());
        stray = STRAY_SHARE / observed.length;
        offset = unshifted(observed, new double[observed.length], new double[observed.length]);
    }

    double evaluate(double[] fitted, double[] slope, double[] curvature) {
        return unshifted(fitted, slope, curvature) - offset;
    }

    private double unshifted(double[] fitted, double[] slope, double[] curvature) {
        return switch (options.likelihood) {
            case LEAST_SQUARES -> leastSquares(fitted, slope, curvature);
            case MULTINOMIAL -> multinomial(fitted, slope, curvature);
            case ROBUST_NORMAL -> robustNormal(fitted, slope, curvature);
        };
    }

    /** The mean curvature if the model is true, which is also how fast the slope falls as O rises. */
    public double expectedCurvature(double fitted) {
        return switch (options.likelihood) {
            case LEAST_SQUARES -> 2 * weight * LEAST_SQUARES_WEIGHT;
            case MULTINOMIAL -> weight * sampleSize / (fitted + stray);
            case ROBUST_NORMAL ->
                weight * sampleSize / (fitted * (1 - fitted) + options.varianceFloor / observed.length);
        };
    }

    private double leastSquares(double[] fitted, double[] slope, double[] curvature) {
        double scale = weight * LEAST_SQUARES_WEIGHT;
        double loss = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            double miss = fitted[bin] - observed[bin];
            loss += miss * miss;
            slope[bin] = 2 * scale * miss;
        }
        Arrays.fill(curvature, 0, observed.length, 2 * scale);
        return scale * loss;
    }

    private double multinomial(double[] fitted, double[] slope, double[] curvature) {
        double loss = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            double fish = weight * sampleSize * observed[bin];
            double p = fitted[bin] + stray;
            loss -= fish > 0 ? fish * Math.log(p) : 0;
            slope[bin] = -fish / p;
            curvature[bin] = fish / (p * p);
        }
        return loss;
    }

    /** ln(V)/2 - ln(exp(-N (O - P)² / 2V) + c), with V = P (1 - P) + floor / classes. */
    private double robustNormal(double[] fitted, double[] slope, double[] curvature) {
        double floor = options.varianceFloor / observed.length;
        double loss = 0;
        for (int bin = 0; bin < observed.length; bin++) {
            double p = fitted[bin];
            double variance = p * (1 - p) + floor;
            double spread = (1 - 2 * p) / variance;
            double miss = p - observed[bin];
            double square = sampleSize * miss * miss / (2 * variance);
            double normal = Math.exp(-square);
            double trust = normal / (normal + options.outlierConstant);
            double squareSlope = sampleSize * miss / variance - square * spread;
            loss += Math.log(Math.sqrt(variance) / (normal + options.outlierConstant));
            slope[bin] = weight * (spread / 2 + trust * squareSlope);
            double lever = 1 - miss * spread;
            curvature[bin] = weight * (trust * lever * lever + 1e-3) * sampleSize / variance;
        }
        return weight * loss;
    }
}
