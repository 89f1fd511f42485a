package org.yearclass.lengthadvice.internal.spr;

import static org.yearclass.lengthadvice.internal.spr.Fishing.MORTALITY;
import static org.yearclass.lengthadvice.internal.spr.Fishing.PARAMETERS;
import static org.yearclass.lengthadvice.internal.spr.Fishing.SL50;
import static org.yearclass.lengthadvice.internal.spr.Fishing.SPREAD;

import java.util.Arrays;
import org.apache.commons.math3.special.Beta;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/**
 * How badly a steady stock's catch fits one year's lengths, with its exact gradient. The value is Q (1 + B), where Q is
 * half the multinomial deviance and B keeps SL50 away from Linf. For one thread.
 */
final class SprObjective implements BoxBfgs.Function {
    static final int GROUPS = 13;

    /** Added to each share, so that a fish longer than every group costs a finite amount. */
    private static final double FLOOR = 1e-6;
    /** B is the beta density of SL50 / Linf with these shapes. */
    private static final double ALPHA = 5;

    private static final double BETA = 0.01;
    private static final double LOG_BETA = Beta.logBeta(ALPHA, BETA);

    private final LengthSample sample;
    private final Traits traits;
    private final GrowthGroups groups;
    private final int classes;
    private final double saturated;
    private final double[] zOverK;
    private final double[] caught;
    /** [parameter][class]: the derivatives of the two arrays above. */
    private final double[][] zSlope;

    private final double[][] caughtSlope;

    SprObjective(LengthSample sample, Traits traits, GrowthGroups groups) {
        this.sample = sample;
        this.traits = traits;
        this.groups = groups;
        classes = Math.max(groups.classes, sample.counts().length);
        double fish = sample.fish();
        saturated = Arrays.stream(sample.counts())
                .map(count -> count * Math.log(count / fish + FLOOR))
                .sum();
        zOverK = new double[classes];
        caught = new double[classes];
        zSlope = new double[PARAMETERS][classes];
        caughtSlope = new double[PARAMETERS][classes];
    }

    /** The share of the catch in each class. */
    double[] shares(Fishing fishing) {
        predict(fishing);
        double total = Dense.sum(caught);
        return Arrays.stream(caught).map(number -> number / total).toArray();
    }

    /** Twice Q. */
    double deviance(double[] shares) {
        double fitted = 0;
        for (int i = 0; i < classes; i++) {
            fitted += sample.count(i) * Math.log(shares[i] + FLOOR);
        }
        return 2 * (saturated - fitted);
    }

    @Override
    public double at(double[] x, double[] gradient) {
        predict(Fishing.of(x, traits.linfCm()));
        double total = Dense.sum(caught);
        double misfit = saturated;
        double byTotal = 0;
        Arrays.fill(gradient, 0);
        for (int i = 0; i < classes; i++) {
            if (sample.count(i) > 0) {
                double share = caught[i] / total;
                double byCaught = -sample.count(i) / (share + FLOOR) / total;
                misfit -= sample.count(i) * Math.log(share + FLOOR);
                byTotal -= byCaught * share;
                for (int p = 0; p < PARAMETERS; p++) {
                    gradient[p] += byCaught * caughtSlope[p][i];
                }
            }
        }
        double relative = Math.exp(x[SL50]);
        double penalty = Math.exp((ALPHA - 1) * x[SL50] + (BETA - 1) * Math.log1p(-relative) - LOG_BETA);
        for (int p = 0; p < PARAMETERS; p++) {
            gradient[p] = (gradient[p] + byTotal * Dense.sum(caughtSlope[p])) * (1 + penalty);
        }
        gradient[SL50] += misfit * penalty * (ALPHA - 1 - (BETA - 1) * relative / (1 - relative));
        return misfit * (1 + penalty);
    }

    private void predict(Fishing fishing) {
        double fOverK = traits.mOverK() * fishing.fOverM();
        double logitSlope = -Fishing.LOG_19 * fishing.sl50Cm() / fishing.to95Cm();
        for (int i = 0; i < classes; i++) {
            double selected = fishing.selected(sample.edgeCm(i));
            double byLogit = fOverK * selected * (1 - selected);
            // LBSPR has no natural mortality in the first class.
            zOverK[i] = (i == 0 ? 0 : traits.mOverK()) + fOverK * selected;
            zSlope[SL50][i] = byLogit * logitSlope;
            zSlope[SPREAD][i] = -byLogit * fishing.logit(sample.edgeCm(i));
            zSlope[MORTALITY][i] = (traits.mOverK() + fOverK) * selected;
        }
        Arrays.fill(caught, 0);
        for (double[] slope : caughtSlope) {
            Arrays.fill(slope, 0);
        }
        for (int g = 0; g < GROUPS; g++) {
            addStanding(groups.share[g], groups.stay[g]);
        }
        for (int i = 0; i < classes; i++) {
            double selected = fishing.selected(sample.centreCm(i));
            caught[i] *= selected;
            for (double[] slope : caughtSlope) {
                slope[i] *= selected;
            }
            caughtSlope[SL50][i] += caught[i] * (1 - selected) * logitSlope;
            caughtSlope[SPREAD][i] -= caught[i] * (1 - selected) * fishing.logit(sample.centreCm(i));
        }
    }

    /** The fish standing in a class are those that enter it, times the mean time for which each is alive there. */
    private void addStanding(double recruits, double[] stay) {
        double entering = recruits;
        // The derivatives of the log of that number.
        double bySl50 = 0;
        double bySpread = 0;
        double byMortality = 0;
        for (int i = 0; i < stay.length; i++) {
            double z = zOverK[i];
            double survival = Math.exp(-z * stay[i]);
            // With almost no deaths, (1 - survival) / z is lost to rounding, and its series is used.
            boolean deathless = Math.abs(z * stay[i]) < 1e-5;
            double time = deathless ? stay[i] * (1 - z * stay[i] / 2) : (1 - survival) / z;
            double throughout = survival == 0 ? 0 : stay[i] * survival;
            double timeSlope = deathless ? -stay[i] * stay[i] / 2 : (throughout - time) / z;
            caught[i] += entering * time;
            caughtSlope[SL50][i] += entering * (time * bySl50 + timeSlope * zSlope[SL50][i]);
            caughtSlope[SPREAD][i] += entering * (time * bySpread + timeSlope * zSlope[SPREAD][i]);
            caughtSlope[MORTALITY][i] += entering * (time * byMortality + timeSlope * zSlope[MORTALITY][i]);
            bySl50 -= stay[i] * zSlope[SL50][i];
            bySpread -= stay[i] * zSlope[SPREAD][i];
            byMortality -= stay[i] * zSlope[MORTALITY][i];
            entering *= survival;
        }
    }
}
