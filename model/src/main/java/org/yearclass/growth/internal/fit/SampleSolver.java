package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.Cohort;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.internal.math.BoxQp;
import org.yearclass.internal.math.Dense;

/**
 * Given growth, finds one sample's cohort proportions by Newton steps on the simplex. At that minimum the objective's
 * gradient in the growth parameters is the one with the proportions held (the envelope theorem).
 *
 * <p>An aged fish of cohort j in class l adds -ln(proportion j x share jl / P l), its age given its length.
 */
public final class SampleSolver {
    private static final int MOST_STEPS = 200;
    private static final double ENOUGH = 1e-11;

    final Cohort[] cohorts;
    final double[] fitted;
    final double[] slope;
    final double[] curvature;
    final double[] agedOfCohort;

    private final ModelOptions options;
    private final GrowthEquation growth;
    private final BoxQp qp;
    private final double[][] hessian;
    private final double[] weighted;
    private final double[] agedOfClass;
    private final double[] concavity;
    private final double[][] factor;
    private final double[] gradient;
    private final double[] down;
    private final double[] up;
    private final double[] step;
    private final double[] trial;

    public SampleSolver(Model model, GrowthEquation growth) {
        this.options = model.options();
        this.growth = growth;
        int ages = options.ages();
        int classes = model.data().samples().stream()
                .mapToInt(sample -> sample.classes().count())
                .max()
                .orElseThrow();
        cohorts = new Cohort[ages];
        Arrays.setAll(cohorts, j -> new Cohort(classes));
        fitted = new double[classes];
        slope = new double[classes];
        curvature = new double[classes];
        weighted = new double[classes];
        agedOfClass = new double[classes];
        concavity = new double[classes];
        factor = new double[ages][ages];
        agedOfCohort = new double[ages];
        qp = new BoxQp(ages);
        hessian = new double[ages][ages];
        gradient = new double[ages];
        down = new double[ages];
        up = new double[ages];
        Arrays.fill(up, 2);
        step = new double[ages];
        trial = new double[ages];
    }

    /** Improves the proportions in place and gives the misfit. The fields then describe that minimum. */
    public double solve(double[] x, Sample sample, SampleLoss loss, double[] proportions) {
        place(x, sample);
        boolean quadratic = options.likelihood == LengthLikelihood.LEAST_SQUARES && sample.aged().length == 0;
        double value = misfit(sample, loss, proportions);
        for (int round = 0; round < (quadratic ? 1 : MOST_STEPS); round++) {
            double promised = -newtonStep(proportions, sample.aged().length > 0);
            double length = 1;
            double next = misfit(sample, loss, moved(proportions, length));
            while (!(next <= value - 0.1 * length * promised + 1e-12) && length > 1e-9) {
                length /= 3;
                next = misfit(sample, loss, moved(proportions, length));
            }
            if (!(next <= value + 1e-12)) {
                value = misfit(sample, loss, proportions);
                break;
            }
            System.arraycopy(trial, 0, proportions, 0, trial.length);
            value = next;
            if (promised < ENOUGH * (1 + Math.abs(value))) {
                break;
            }
        }
        return value + agedShapeMisfit(sample, loss);
    }

    /** Sets the fields for proportions that are already known. */
    void describe(double[] x, Sample sample, SampleLoss loss, double[] proportions) {
        place(x, sample);
        misfit(sample, loss, proportions);
    }

    private void place(double[] x, Sample sample) {
        for (int j = 0; j < cohorts.length; j++) {
            cohorts[j].set(growth, x, sample, options.firstAge + j, j == cohorts.length - 1);
        }
        Arrays.fill(agedOfClass, 0);
        Arrays.fill(concavity, 0);
        Arrays.fill(agedOfCohort, 0);
        for (int j = 0; j < sample.aged().length; j++) {
            agedOfCohort[j] = Dense.sum(sample.aged()[j]);
            Dense.addScaled(
                    agedOfClass, 1, sample.aged()[j], 0, sample.classes().count());
        }
    }

    private double[] moved(double[] proportions, double length) {
        for (int j = 0; j < trial.length; j++) {
            trial[j] = Math.max(0, proportions[j] + length * step[j]);
        }
        double total = Dense.sum(trial);
        for (int j = 0; j < trial.length; j++) {
            trial[j] /= total;
        }
        return trial;
    }

    private double misfit(Sample sample, SampleLoss loss, double[] proportions) {
        Arrays.fill(fitted, 0);
        for (int j = 0; j < cohorts.length; j++) {
            if (proportions[j] > 0) {
                Dense.addScaled(fitted, proportions[j], cohorts[j].share, cohorts[j].from, cohorts[j].to);
            }
        }
        double value = loss.evaluate(fitted, slope, curvature);
        if (sample.aged().length > 0) {
            for (int bin = 0; bin < sample.classes().count(); bin++) {
                if (agedOfClass[bin] > 0) {
                    double p = fitted[bin] + loss.stray;
                    value += agedOfClass[bin] * Math.log(p);
                    slope[bin] += agedOfClass[bin] / p;
                    double exact = curvature[bin] - agedOfClass[bin] / (p * p);
                    curvature[bin] = Math.max(exact, 0);
                    concavity[bin] = Math.min(exact, 0);
                }
            }
            for (int j = 0; j < cohorts.length; j++) {
                value -= agedOfCohort[j] > 0 ? agedOfCohort[j] * Math.log(proportions[j]) : 0;
            }
        }
        return value;
    }

    private double agedShapeMisfit(Sample sample, SampleLoss loss) {
        double value = 0;
        for (int j = 0; j < sample.aged().length; j++) {
            double[] aged = sample.aged()[j];
            for (int bin = 0; bin < aged.length; bin++) {
                value -= aged[bin] > 0 ? aged[bin] * Math.log(cohorts[j].share[bin] + loss.stray) : 0;
            }
        }
        return value;
    }

    /** Fills {@code step}; gives the slope along it. Aged fish bring concavity, of which as much is kept as leaves a minimum. */
    private double newtonStep(double[] proportions, boolean hasAgedFish) {
        for (double kept = hasAgedFish ? 1 : 0; ; kept = kept == 1 ? 0.9 : 0) {
            fillQuadratic(proportions, kept);
            if (kept == 0 || Dense.isPositiveDefinite(hessian, factor)) {
                break;
            }
        }
        qp.solve(hessian, gradient, down, up, true, step);
        return Dense.dot(gradient, step);
    }

    private void fillQuadratic(double[] proportions, double concavityKept) {
        double trace = 0;
        for (int j = 0; j < cohorts.length; j++) {
            Cohort cohort = cohorts[j];
            for (int bin = cohort.from; bin < cohort.to; bin++) {
                weighted[bin] = (curvature[bin] + concavityKept * concavity[bin]) * cohort.share[bin];
            }
            for (int k = 0; k <= j; k++) {
                hessian[j][k] = Dense.dot(
                        weighted,
                        cohorts[k].share,
                        Math.max(cohort.from, cohorts[k].from),
                        Math.min(cohort.to, cohorts[k].to));
                hessian[k][j] = hessian[j][k];
            }
            gradient[j] = Dense.dot(slope, cohort.share, cohort.from, cohort.to);
            if (agedOfCohort[j] > 0) {
                gradient[j] -= agedOfCohort[j] / proportions[j];
                hessian[j][j] += agedOfCohort[j] / (proportions[j] * proportions[j]);
            }
            trace += proportions[j] * hessian[j][j];
            down[j] = -proportions[j];
        }
        // Adding a constant to every element changes nothing for steps that sum to zero, but conditions the matrix.
        for (int j = 0; j < cohorts.length; j++) {
            for (int k = 0; k < cohorts.length; k++) {
                hessian[j][k] += (concavityKept > 0 ? 100 : 0.01) * Math.abs(trace) + 1e-6;
            }
            hessian[j][j] *= 1 + 1e-11;
        }
    }

    /** Adds the sample's gradient in the growth parameters. Call it after {@link #solve}. */
    void addGradient(Sample sample, SampleLoss loss, double[] proportions, double[] total) {
        for (int j = 0; j < cohorts.length; j++) {
            Cohort cohort = cohorts[j];
            if (proportions[j] > 0) {
                cohort.differentiate();
                for (int bin = cohort.from; bin < cohort.to; bin++) {
                    weighted[bin] = proportions[j] * slope[bin];
                }
                for (int bin = cohort.from; bin < cohort.to && agedOfCohort[j] > 0; bin++) {
                    weighted[bin] -= sample.aged()[j][bin] / (cohort.share[bin] + loss.stray);
                }
                cohort.locationSlopes.addTo(total, Dense.dot(weighted, cohort.byLocation, cohort.from, cohort.to));
                cohort.scaleSlopes.addTo(total, Dense.dot(weighted, cohort.byScale, cohort.from, cohort.to));
            }
        }
    }
}
