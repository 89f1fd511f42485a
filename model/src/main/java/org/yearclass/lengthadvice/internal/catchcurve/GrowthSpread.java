package org.yearclass.lengthadvice.internal.catchcurve;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/** A catch curve takes every long fish to be old. Some only grew fast, which hides part of a high mortality. */
final class GrowthSpread {
    /** Groups of fish whose Linf runs over three standard deviations either way. */
    private static final int GROUPS = 31;

    private GrowthSpread() {}

    /** The Z at which fish that vary in growth would give this line; NaN if none from a third to three times it does. */
    static double adjustedZ(ConvertedCurve curve, LengthSample sample) {
        double seen = curve.z();
        // Every class in the line is taken as fully selected.
        double captureCm = Math.min(curve.captureCm(), curve.firstCm() - sample.widthCm() / 2);
        UnivariateFunction gap = z -> curve.zOf(standing(curve.traits(), z, captureCm, sample)) - seen;
        return seen > 0 && gap.value(seen / 3) < 0 && gap.value(3 * seen) > 0
                ? new BrentSolver(1e-8).solve(200, gap, seen / 3, 3 * seen)
                : Double.NaN;
    }

    /** In proportion to the fish in each class past capture. Survival over a stretch is (growth left / before)^(Z/K). */
    private static double[] standing(Traits traits, double z, double captureCm, LengthSample classes) {
        double[] fish = new double[classes.counts().length];
        for (int g = 0; g < GROUPS; g++) {
            double score = -3 + 6.0 * g / (GROUPS - 1);
            double linf = traits.linfCm() * (1 + traits.cv() * score);
            if (linf > captureCm) {
                double captured = Math.exp(-score * score / 2) * Math.pow(1 - captureCm / linf, traits.mOverK());
                for (int i = 0; i < fish.length; i++) {
                    double leftAtStart = Math.max(0, linf - classes.edgeCm(i)) / (linf - captureCm);
                    double leftAtEnd = Math.max(0, linf - classes.edgeCm(i + 1)) / (linf - captureCm);
                    fish[i] += captured * (Math.pow(leftAtStart, z / traits.k()) - Math.pow(leftAtEnd, z / traits.k()));
                }
            }
        }
        return fish;
    }
}
