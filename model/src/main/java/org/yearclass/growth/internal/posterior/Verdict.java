package org.yearclass.growth.internal.posterior;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.growth.internal.cohorts.Biology;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/**
 * Whether the data determine the ages. Each draw is taken in turn as the truth, and the estimate is scored against it by
 * the share of fish at the wrong age: half the summed gaps between the proportions.
 */
final class Verdict {
    /** Ages are not determined if there is over one chance in five that this share of a sample is at the wrong age. */
    private static final double TOO_MANY = 0.3;

    private static final double CHANCE = 0.2;

    /** A chance above this is still worth a word. */
    private static final double SMALL_CHANCE = 0.05;

    /** Growth is not determined if the 95% interval of k spans this ratio. */
    private static final double WIDEST_K = 2;

    final double misaged;
    /** The draw whose ages are nearest to the estimate. */
    final int typicalDraw;

    private final double chanceOfTooMany;
    private final double lowK;
    private final double highK;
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
        chanceOfTooMany =
                Arrays.stream(scores).filter(score -> score > TOO_MANY).count() / (double) scores.length;
        typicalDraw = SampleDraws.largest(nearness);
        Biology biology = new Biology(run.model(), new ParameterLayout(run.model()));
        double[] k = run.chains().draws().stream()
                .mapToDouble(x -> StatUtils.geometricMean(biology.set(x).k))
                .toArray();
        lowK = Replicates.quantile(k, 0.025);
        highK = Replicates.quantile(k, 0.975);
    }

    /** To the whole percent, and never none. */
    static String roughPercent(double share) {
        return Words.percent(Math.max(0.01, Math.rint(100 * share) / 100));
    }

    private boolean proportionsClear() {
        return chanceOfTooMany <= CHANCE;
    }

    private boolean growthClear() {
        return highK / lowK < WIDEST_K;
    }

    private boolean noAgeKnown() {
        return run.model().knownLengths().isEmpty() && run.data().agedFish() == 0;
    }

    /** With no known age, every age is read off the growth curve, so the curve too must be clear. */
    boolean determined() {
        return proportionsClear() && (growthClear() || !noAgeKnown());
    }

    void warn(Warnings warnings, OtolithPlan plan) {
        String rangeOfK = "k may be anywhere from " + Words.rounded(lowK, 2) + " to " + Words.rounded(highK, 2);
        String chance = "There is a chance of " + roughPercent(chanceOfTooMany) + " that over "
                + Words.percent(TOO_MANY) + " of a sample's fish are at the wrong age.";
        if (!determined()) {
            String reason = proportionsClear()
                    ? "These data do not determine growth, and so not the ages of the larger fish: " + rangeOfK
                            + ", and no fish has a known age. The young year classes stand out, but Linf, k and mortality"
                            + " rest largely on the priors. "
                    : "These data do not determine the ages, as other growth curves fit them about as well. " + chance
                            + " The ages, growth and mortality here rest largely on the priors. ";
            warnings.serious(
                    "ages_not_determined",
                    reason
                            + plan.inWords()
                            + (noAgeKnown() ? " The mean length at one known age would also help." : ""));
            return;
        }
        if (chanceOfTooMany > SMALL_CHANCE) {
            warnings.warn("ages_in_doubt", "The ages are probably near the truth, but not surely. " + chance);
        }
        if (!growthClear()) {
            warnings.warn(
                    "growth_not_determined",
                    "The ages are clearer than the growth curve: " + rangeOfK + ". Ages of large fish, or a known Linf,"
                            + " would narrow it.");
        }
    }
}
