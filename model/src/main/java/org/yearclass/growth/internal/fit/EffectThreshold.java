package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.yearclass.growth.EffectCriterion;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;

/**
 * The fall in the objective that an effect needs. By chance, p idle parameters gain dispersion x chi-square(p) / 2. The
 * dispersion is that of the noisiest kind of data, since an effect may lean on any one of them.
 */
record EffectThreshold(
        EffectCriterion criterion, double minimumGain, double dispersion, double classes, int candidates) {
    private static final double FALSE_ALARM = 0.05;

    static EffectThreshold at(Estimate estimate, EffectCriterion criterion, int candidates) {
        Model model = estimate.model();
        List<SampleFit> fits = SampleFit.of(estimate);
        double classes = fits.stream()
                .mapToDouble(fit -> (double) Arrays.stream(fit.sample().observed())
                        .filter(p -> p > 0)
                        .count())
                .sum();
        return new EffectThreshold(
                criterion,
                model.options().minimumGain,
                Math.max(ofLengths(model, fits), ofMeanLengths(estimate)),
                classes,
                candidates);
    }

    /** Under least squares the classes are weighted by their fish, for an empty class tells nothing of growth. */
    private static double ofLengths(Model model, List<SampleFit> fits) {
        if (model.options().likelihood != LengthLikelihood.LEAST_SQUARES) {
            return SampleFit.overdispersion(
                    fits,
                    sample -> Math.min(sample.fishMeasured(), model.options().maximumSampleSize())
                            * model.source(sample.source()).weight());
        }
        double total = 0;
        for (SampleFit fit : fits) {
            SampleLoss loss = new SampleLoss(model, fit.sample());
            for (int bin = 0; bin < fit.fitted().length; bin++) {
                double fitted = fit.fitted()[bin];
                total += fitted
                        * loss.expectedCurvature(fitted)
                        * Math.pow(fit.sample().observed()[bin] - fitted, 2);
            }
        }
        return total / fits.size();
    }

    /** The residuals are weighted by length squared, as the errors of old fish are larger and an effect may touch only those. */
    private static double ofMeanLengths(Estimate estimate) {
        Model model = estimate.model();
        GrowthEquation growth = new GrowthEquation(model);
        double total = 0;
        double weights = Double.MIN_NORMAL;
        for (ModelData.MeanLength mean : model.data().meanLengths()) {
            double weight = mean.lengthCm() * mean.lengthCm();
            total += weight
                    * 2
                    * model.source(mean.source()).weight()
                    * Math.pow(mean.lengthCm() - growth.observedLength(estimate.x(), mean), 2);
            weights += weight;
        }
        return total / weights;
    }

    double needed(double objective, int parameters) {
        double share = minimumGain * Math.abs(objective);
        return switch (criterion) {
            case GAIN -> share;
            case GAIN_BEYOND_CHANCE ->
                Math.max(
                        share,
                        dispersion
                                / 2
                                * new ChiSquaredDistribution(null, Math.max(1, parameters))
                                        .inverseCumulativeProbability(1 - FALSE_ALARM / candidates));
            case AIC -> dispersion * parameters;
            case BIC -> dispersion * parameters * Math.log(classes) / 2;
        };
    }
}
