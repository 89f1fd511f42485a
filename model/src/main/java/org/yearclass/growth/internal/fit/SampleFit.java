package org.yearclass.growth.internal.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.internal.math.Dense;

/**
 * One sample at an estimate. {@code byCohort[cohort][class]} sums to {@code fitted}. {@code proportions} are the
 * report's alpha: they also count the part of a cohort that lies beyond the last class.
 */
public record SampleFit(
        Sample sample,
        double[] proportions,
        double[] meanCm,
        double[] cv,
        double[][] byCohort,
        double[] fitted,
        double beyondClasses)
        implements Serializable {

    /** Pearson's statistic over its degrees of freedom, from the classes fitted with a fish or more; at least 1. */
    static double overdispersion(List<SampleFit> fits, ToDoubleFunction<Sample> sampleSize) {
        double squares = 0;
        double freedom = 0;
        for (SampleFit fit : fits) {
            double size = sampleSize.applyAsDouble(fit.sample);
            int classes = 0;
            for (int bin = 0; bin < fit.fitted.length; bin++) {
                if (size * fit.fitted[bin] >= 1) {
                    squares += size * Math.pow(fit.sample.observed()[bin] - fit.fitted[bin], 2) / fit.fitted[bin];
                    classes++;
                }
            }
            freedom += Math.max(
                    classes / 2.0,
                    classes
                            - (double) Arrays.stream(fit.proportions)
                                    .filter(p -> p > 0)
                                    .count());
        }
        return freedom > 0 ? Math.max(1, squares / freedom) : 1;
    }

    static List<SampleFit> of(Estimate estimate) {
        Model model = estimate.model();
        SampleSolver solver = new SampleSolver(model, new GrowthEquation(model));
        List<SampleFit> fits = new ArrayList<>();
        for (Sample sample : model.data().samples()) {
            double[] within = estimate.proportions()[fits.size()];
            solver.describe(estimate.x(), sample, new SampleLoss(model, sample), within);
            int classes = sample.classes().count();
            double[][] byCohort = new double[within.length][classes];
            double[] alpha = new double[within.length];
            for (int j = 0; j < within.length; j++) {
                Dense.addScaled(byCohort[j], within[j], solver.cohorts[j].share, 0, classes);
                alpha[j] = within[j] / Math.max(solver.cohorts[j].shareWithinClasses(), 1e-3);
            }
            double total = Dense.sum(alpha);
            fits.add(new SampleFit(
                    sample,
                    Arrays.stream(alpha).map(a -> a / total).toArray(),
                    Arrays.stream(solver.cohorts).mapToDouble(c -> c.meanCm).toArray(),
                    Arrays.stream(solver.cohorts).mapToDouble(c -> c.cv).toArray(),
                    byCohort,
                    Arrays.copyOf(solver.fitted, classes),
                    1 - 1 / total));
        }
        return List.copyOf(fits);
    }
}
