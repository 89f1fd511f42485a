package org.yearclass.assessment.internal.likelihood;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Beta;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/**
 * A multinomial sample of N fish whose chances are themselves Dirichlet about the predictions p, with shapes theta N p.
 * The parameter is the share w = theta / (1 + theta), since the effective size is then 1 + w (N - 1), and a prior that is
 * flat in w does not pile up where a large theta changes nothing.
 */
public record DirichletMultinomial() implements ErrorModel {
    @Override
    public void check(SeriesData data) {
        DataChecks.requireComposition(data, "Dirichlet-multinomial");
        DataChecks.requireSampleSizes(data);
    }

    @Override
    public Optional<ErrorParameter> parameter() {
        return Optional.of(new ErrorParameter("sample_size_share", 0.5, 0.001, 0.999, 1));
    }

    @Override
    public boolean takesEmptyClasses() {
        return true;
    }

    /**
     * With G for ln Gamma, counts x that sum to n, and shapes a that sum to A:
     * G(n + A) - G(A) - G(n + 1) + sum of G(x + 1) + G(a) - G(x + a).
     */
    @Override
    public Node score(ScoreInputs inputs) {
        SeriesData data = inputs.data();
        Node theta = inputs.parameter().over(inputs.parameter().complement());
        Node totalShape = theta.times(inputs.graph().constant(data.column(Datum::size)));
        Node shapes = totalShape.times(inputs.predicted()).plus(SeriesData.TINY);
        Node counts = inputs.counts();
        // Not N: if the proportions did not sum to 1, the difference would pull on theta.
        Node fish = data.sampleTotals(inputs.graph(), counts);
        Node ofSamples = data.firstOfSamples(totalShape);
        return fish.plus(ofSamples)
                .logGamma()
                .minus(ofSamples.logGamma())
                .minus(fish.plus(1).logGamma())
                .sum()
                .plus(shapes.logGamma()
                        .minus(counts.plus(shapes).logGamma())
                        .plus(counts.plus(1).logGamma())
                        .sum());
    }

    /** theta N. */
    private static double totalShape(FittedSeries fitted, SeriesData.Sample sample) {
        double share = fitted.parameter()[sample.first()];
        return share / (1 - share) * fitted.size(sample);
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        return fitted.bySample(sample -> {
            double[] shapes = Arrays.stream(sample.of(fitted.predicted()))
                    .map(p -> p * totalShape(fitted, sample))
                    .toArray();
            return CountedFish.draw(fitted.size(sample), draws.dirichlet(shapes), 0, draws);
        });
    }

    @Override
    public double[] pearson(FittedSeries fitted) {
        return CountedFish.pearson(
                fitted, sample -> 1 + fitted.parameter()[sample.first()] * (fitted.size(sample) - 1));
    }

    /** Given the earlier classes, a count is beta-binomial. Between whole counts its distribution is taken as straight. */
    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        return CountedFish.oneStepAhead(fitted, draws, (count, left, sample, row) -> {
            double a = totalShape(fitted, sample) * fitted.predicted()[row];
            double b = totalShape(fitted, sample) * Dense.sum(fitted.predicted(), row + 1, sample.end());
            double n = Math.max(1, Math.rint(left));
            // P(0) = B(a, n + b) / B(a, b), and P(k + 1) / P(k) = (n - k) (k + a) / ((k + 1) (n - k - 1 + b)).
            double logChance = Beta.logBeta(a, n + b) - Beta.logBeta(a, b);
            double sum = 0;
            for (int k = 0; k <= n && k < count + 1; k++) {
                sum += Math.exp(logChance) * Math.min(1, count + 1 - k);
                logChance += Math.log((n - k) * (k + a) / ((k + 1) * (n - k - 1 + b)));
            }
            return sum;
        });
    }
}
