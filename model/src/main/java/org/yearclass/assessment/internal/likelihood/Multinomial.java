package org.yearclass.assessment.internal.likelihood;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/** A composition is N fish drawn independently, each falling in a class with its predicted chance p. */
public record Multinomial() implements ErrorModel {
    @Override
    public void check(SeriesData data) {
        DataChecks.requireComposition(data, "multinomial");
        DataChecks.requireSampleSizes(data);
    }

    @Override
    public boolean hasSizeToReweight() {
        return true;
    }

    @Override
    public boolean takesEmptyClasses() {
        return true;
    }

    /** Sum ln x! - ln N! - sum x ln p, for the counts x = N O. Casal2 keeps the same constants. */
    @Override
    public Node score(ScoreInputs inputs) {
        SeriesData data = inputs.data();
        double orderings = data.samples().stream()
                .mapToDouble(
                        sample -> Gamma.logGamma(data.rows().get(sample.first()).size() + 1))
                .sum();
        return inputs.counts()
                .plus(1)
                .logGamma()
                .sum()
                .plus(-orderings)
                .minus(inputs.counts().dot(inputs.logPredicted()));
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        return fitted.bySample(
                sample -> CountedFish.draw(fitted.size(sample), sample.of(fitted.predicted()), 0, draws));
    }

    @Override
    public double[] pearson(FittedSeries fitted) {
        return CountedFish.pearson(fitted, fitted::size);
    }

    /** Given the earlier classes, a count is binomial. The incomplete beta form also serves counts that are not whole. */
    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        return CountedFish.oneStepAhead(fitted, draws, (count, left, sample, row) -> {
            if (count + 1 < 1e-9) {
                return 0;
            }
            double chance = CountedFish.chanceAmongRest(fitted, sample, row);
            return left - count < 1e-9 ? 1 : Beta.regularizedBeta(1 - chance, left - count, count + 1);
        });
    }
}
