package org.yearclass.growth.internal.posterior;

import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/**
 * Whether the data determine the ages. Each draw is taken in turn as the truth, and the estimate is scored against it by
 * the share of fish at the wrong age: half the summed gaps between the proportions, averaged over the samples.
 */
final class Verdict {
    /** Ages are not determined if there is over one chance in twenty that this share of the fish is at the wrong age. */
    private static final double TOO_MANY = Double.parseDouble(System.getProperty("many", "0.3"));

    private static final double CHANCE = 0.05;

    final double misaged;
    /** The draw whose ages are nearest to the estimate. */
    final int typicalDraw;

    private final double atWorst;
    private final FinishedRun run;

    Verdict(FinishedRun run) {
        this.run = run;
        double[] byDraw = new double[run.chains().draws().size()];
        for (SampleDraws sample : run.samples()) {
            double[][] draws = run.shown().grouped(sample.inSample);
            double[] mean = SampleDraws.estimate(draws);
            for (int draw = 0; draw < draws.length; draw++) {
                for (int age = 0; age < mean.length; age++) {
                    byDraw[draw] += Math.abs(draws[draw][age] - mean[age]) / 2 / run.samples().size();
                }
            }
        }
        misaged = Dense.sum(byDraw) / byDraw.length;
        atWorst = Replicates.quantile(byDraw, 1 - CHANCE);
        typicalDraw = SampleDraws.largest(Dense.plus(new double[byDraw.length], -1, byDraw));
        System.setProperty("atWorst", ""+atWorst);
    }

    boolean determined() {
        return atWorst < TOO_MANY;
    }

    void warn(Warnings warnings, OtolithPlan plan) {
        if (!determined()) {
            boolean unanchored = run.model().knownLengths().isEmpty() && run.data().agedFish() == 0;
            warnings.serious(
                    "ages_not_determined",
                    "These data do not determine the ages. Other growth curves fit them about as well, and as many as "
                            + Words.percent(atWorst)
                            + " of the fish may be at the wrong age. The ages, growth and mortality here rest largely on"
                            + " the priors. " + plan.inWords()
                            + (unanchored ? " The mean length at one known age would also help." : ""));
        }
    }
}
