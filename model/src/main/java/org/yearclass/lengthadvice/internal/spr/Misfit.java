package org.yearclass.lengthadvice.internal.spr;

import org.apache.commons.math3.special.Gamma;
import org.yearclass.lengthadvice.internal.input.LengthSample;

/**
 * How far a year's lengths are from the fit.
 *
 * @param misplaced the share of fish that would have to change class to match
 * @param dispersion how many times the variance for independent fish the estimates have; at least 1
 * @param pValue the chance of so large a deviance, allowing for likeness within tows
 * @param largeFishScore the excess of fish in the fit's longest 5%, in standard deviations
 */
record Misfit(double misplaced, double dispersion, double pValue, double largeFishScore) {
    static Misfit of(LengthSample sample, double[] shares, double deviance) {
        double fish = sample.fish();
        double misplaced = 0;
        double expectedLarge = 0;
        double observedLarge = 0;
        int classes = 0;
        for (int i = shares.length - 1; i >= 0; i--) {
            misplaced += Math.abs(sample.count(i) / fish - shares[i]) / 2;
            // A class where no fish is seen or expected adds nothing to the deviance.
            classes += sample.count(i) > 0 || fish * shares[i] > 0.5 ? 1 : 0;
            if (expectedLarge < 0.05 * fish) {
                expectedLarge += fish * shares[i];
                observedLarge += sample.count(i);
            }
        }
        double freedom = Math.max(1, classes - 1 - Fishing.PARAMETERS);
        double clustering = fish / sample.effectiveFish();
        return new Misfit(
                misplaced,
                Math.max(clustering, deviance / freedom),
                Gamma.regularizedGammaQ(freedom / 2, Math.max(0, deviance) / clustering / 2),
                (observedLarge - expectedLarge) / Math.sqrt(expectedLarge * clustering));
    }
}
