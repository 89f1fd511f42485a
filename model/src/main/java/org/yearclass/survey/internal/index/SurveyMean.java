package org.yearclass.survey.internal.index;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;
import org.yearclass.survey.IndexVariance;

/**
 * One year's strata, and the variance of their mean by area. A stratum with one set shows no variation of its own, so
 * under every method it takes the c.v. between sets of the other strata, pooled by their degrees of freedom.
 */
final class SurveyMean {
    final List<StratumCatch> strata;
    final double area;
    final double mean;
    private final double borrowedCv2;

    /** Variances of the year's mean and of each stratum's. */
    record Variances(double ofMean, double[] ofStrata) {}

    SurveyMean(List<StratumCatch> strata) {
        this.strata = strata;
        area = strata.stream().mapToDouble(StratumCatch::area).sum();
        mean = strata.stream()
                        .mapToDouble(stratum -> stratum.area() * stratum.mean())
                        .sum()
                / area;
        List<StratumCatch> lenders = strata.stream()
                .filter(stratum -> stratum.sets() > 1 && stratum.mean() > 0)
                .toList();
        borrowedCv2 = lenders.stream()
                        .mapToDouble(s -> (s.sets() - 1) * s.sets() * s.setBasedVariance() / (s.mean() * s.mean()))
                        .sum()
                / lenders.stream().mapToInt(s -> s.sets() - 1).sum();
    }

    /** An empty lone set says little of the stratum's level, which is then taken to be the survey's. */
    private double borrowed(StratumCatch lone) {
        return borrowedCv2 * Math.pow(lone.mean() > 0 ? lone.mean() : mean, 2);
    }

    private double share(int stratum) {
        return strata.get(stratum).area() / area;
    }

    /** NaN where the method cannot be used. */
    Variances variances(IndexVariance method, int replicates, UniformRandomProvider random) {
        boolean finite = method == IndexVariance.FINITE_BOOTSTRAP;
        boolean resampled = finite || method == IndexVariance.BOOTSTRAP;
        double[] ofStrata = new double[strata.size()];
        if (resampled
                && (replicates == 0 || (finite && !strata.stream().allMatch(s -> s.potentialSites() >= s.sets())))) {
            Arrays.fill(ofStrata, Double.NaN);
            return new Variances(Double.NaN, ofStrata);
        }
        double[] means = new double[resampled ? replicates : 0];
        double total = 0;
        for (int t = 0; t < ofStrata.length; t++) {
            StratumCatch stratum = strata.get(t);
            if (resampled && stratum.sets() > 1) {
                double[] drawn = new double[replicates];
                for (int r = 0; r < replicates; r++) {
                    Runner.stopIfInterrupted();
                    drawn[r] = stratum.draw(random, finite);
                }
                ofStrata[t] = StatUtils.variance(drawn);
                Dense.addScaled(means, share(t), drawn, 0, replicates);
            } else {
                ofStrata[t] = stratum.sets() == 1
                        ? borrowed(stratum)
                        : method == IndexVariance.POT_BASED ? stratum.potBasedVariance() : stratum.setBasedVariance();
                total += share(t) * share(t) * ofStrata[t];
            }
        }
        return new Variances(total + (resampled ? StatUtils.variance(means) : 0), ofStrata);
    }
}
