package org.yearclass.growth.internal.model;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.yearclass.growth.internal.input.Classes;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.math.Dense;

/**
 * One cohort's lengths in one sample: a density at the class centres, scaled to sum to 1, and zero outside
 * {@code from..to}. It is normal in length, or in log length for the plus group, with a location and a scale.
 */
public final class Cohort {
    private static final double NEGLIGIBLE = 1e-12;

    public final double[] share;
    /** The derivatives of {@code share}, valid after {@link #differentiate()}. */
    public final double[] byLocation;

    public final double[] byScale;
    public final Slopes locationSlopes = new Slopes();
    public final Slopes scaleSlopes = new Slopes();
    public int from;
    public int to;
    public double meanCm;
    public double cv;

    private final Slopes meanSlopes = new Slopes();
    private final Slopes cvSlopes = new Slopes();
    private double[] axis = new double[0];
    private double location;
    private double scale;

    public Cohort(int classes) {
        share = new double[classes];
        byLocation = new double[classes];
        byScale = new double[classes];
    }

    public void set(GrowthEquation growth, double[] x, Sample sample, int age, boolean isPlusGroup) {
        Classes classes = sample.classes();
        meanCm = growth.observedLength(x, sample.source(), sample.sex(), sample.time(), age, meanSlopes.clear());
        cv = growth.observedCv(x, sample.source(), sample.time(), age, cvSlopes.clear());
        if (!(meanCm > classes.widthCm() / 4)) {
            // A cohort that has no length yet sits in the first class, where there are no fish to fit.
            meanCm = classes.widthCm() / 4;
            meanSlopes.clear();
        }
        Arrays.fill(share, from, to, 0);
        if (isPlusGroup) {
            scale = Math.sqrt(Math.log1p(cv * cv));
            location = Math.log(meanCm) - scale * scale / 2;
            double scaleByCv = cv / (1 + cv * cv) / scale;
            locationSlopes.clear().add(meanSlopes, 1 / meanCm).add(cvSlopes, -scale * scaleByCv);
            scaleSlopes.clear().add(cvSlopes, scaleByCv);
            fillLognormal(classes);
        } else {
            cv = growth.withTrend(x, cv, cvSlopes, meanCm, meanSlopes);
            scale = cv * meanCm;
            location = meanCm;
            locationSlopes.clear().add(meanSlopes, 1);
            scaleSlopes.clear().add(meanSlopes, cv).add(cvSlopes, meanCm);
            fillNormal(classes);
        }
        double inverse = 1 / Dense.sum(share, from, to);
        for (int bin = from; bin < to; bin++) {
            share[bin] *= inverse;
        }
    }

    /** On even classes the ratio of neighbouring densities changes by a constant factor, so three exps are enough. */
    private void fillNormal(Classes classes) {
        axis = classes.centreCm();
        int peak = classes.indexOf(location);
        double step = classes.widthCm() / scale;
        double z = (axis[peak] - location) / scale;
        double decay = Math.exp(-step * step);
        share[peak] = 1;
        double ratio = Math.exp(-step * (z + step / 2));
        for (to = peak + 1; to < axis.length && share[to - 1] > NEGLIGIBLE; to++, ratio *= decay) {
            share[to] = share[to - 1] * ratio;
        }
        ratio = Math.exp(step * (z - step / 2));
        for (from = peak; from > 0 && share[from] > NEGLIGIBLE; from--, ratio *= decay) {
            share[from - 1] = share[from] * ratio;
        }
    }

    private void fillLognormal(Classes classes) {
        axis = classes.logCentre();
        int peak = classes.indexOf(Math.exp(location - scale * scale));
        double top = Math.max(
                logDensity(peak),
                Math.max(logDensity(Math.max(peak - 1, 0)), logDensity(Math.min(peak + 1, axis.length - 1))));
        share[peak] = Math.exp(logDensity(peak) - top);
        for (to = peak + 1; to < axis.length && (to == peak + 1 || share[to - 1] > NEGLIGIBLE); to++) {
            share[to] = Math.exp(logDensity(to) - top);
        }
        for (from = peak; from > 0 && (from == peak || share[from] > NEGLIGIBLE); from--) {
            share[from - 1] = Math.exp(logDensity(from - 1) - top);
        }
    }

    private double logDensity(int bin) {
        double z = (axis[bin] - location) / scale;
        return -z * z / 2 - axis[bin];
    }

    /** For a density scaled to sum to 1, d share = share x (score - mean score); the scores are z/s and z²/s. */
    public void differentiate() {
        double inverse = 1 / scale;
        for (int bin = from; bin < to; bin++) {
            double z = (axis[bin] - location) * inverse;
            byLocation[bin] = share[bin] * z * inverse;
            byScale[bin] = byLocation[bin] * z;
        }
        Dense.addScaled(byLocation, -Dense.sum(byLocation, from, to), share, from, to);
        Dense.addScaled(byScale, -Dense.sum(byScale, from, to), share, from, to);
    }

    public double scale() {
        return scale;
    }

    /** The share of the cohort that lies within the classes. */
    public double shareWithinClasses() {
        int last = axis.length - 1;
        double edge = axis[last] + (axis[last] - axis[last - 1]) / 2;
        return Erf.erfc((location - edge) / (scale * Math.sqrt(2))) / 2;
    }
}
