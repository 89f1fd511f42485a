package org.yearclass.growth.internal.posterior;

import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/**
 * Whether the data determine the ages. Each draw is taken in turn as the truth, and the estimate is scored against it by
 * the share of fish at the wrong age: half the summed gaps between the proportions.
 */
final class Verdict {
    /** Ages are not determined if there is over one chance in ten that this share of a sample is at the wrong age. */
    private static final double TOO_MANY = 0.3;

    private static final double CHANCE = 0.1;

    final double misaged;
    /** The draw whose ages are nearest to the estimate. */
    final int typicalDraw;

    private final double atWorst;
    private final FinishedRun run;

    Verdict(FinishedRun run) {
        this.run = run;
        int count = run.chains().draws().size();
        double[] scores = new double[run.samples().size() * count];
        double[] nearness = new double[count];
        for (int s = 0; s < run.samples().size(); s++) {
            double[][] draws = run.judged().grouped(run.samples().get(s).inSample);
            double[] estimate = SampleDraws.estimate(draws);
            for (int draw = 0; draw < count; draw++) {
                for (int age = 0; age < estimate.length; age++) {
                    scores[s * count + draw] += Math.abs(draws[draw][age] - estimate[age]) / 2;
                }
                nearness[draw] -= scores[s * count + draw];
            }
        }
        misaged = Dense.sum(scores) / scores.length;
        atWorst = Replicates.quantile(scores, 1 - CHANCE);
        typicalDraw = SampleDraws.largest(nearness);
    }

    boolean determined() {
        return atWorst < TOO_MANY;
    }

    void warn(Warnings warnings, OtolithPlan plan) {
        if (!determined()) {
            boolean unanchored =
                    run.model().knownLengths().isEmpty() && run.data().agedFish() == 0;
            warnings.serious(
                    "ages_not_determined",
                    "These data do not determine the ages. Other growth curves fit them about as well, and as many as "
                            + Words.percent(atWorst)
                            + " of a sample's fish may be at the wrong age. The ages, growth and mortality here rest largely on"
                            + " the priors. " + plan.inWords()
                            + (unanchored ? " The mean length at one known age would also help." : ""));
        }
    }
}
