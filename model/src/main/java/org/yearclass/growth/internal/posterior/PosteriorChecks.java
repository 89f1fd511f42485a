package org.yearclass.growth.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.KnownLength;
import org.yearclass.growth.internal.cohorts.LengthGrid;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.sampler.ChainSet;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;

/** The reasons to doubt a posterior, other than that its ages are not determined. */
final class PosteriorChecks {
    /** The posterior is at odds with a prior if it lies this many of the prior's s.d.s from its centre. */
    private static final double AT_ODDS = 2.5;

    private static final double FAR_AT_ODDS = 3.5;
    private static final double CHAINS_DISAGREE = 1.1;
    private static final double MANY_DIVERGENT = 0.05;

    private final FinishedRun run;
    private final CohortData data;
    private final ModelOptions options;
    private final Warnings warnings;

    PosteriorChecks(FinishedRun run, Warnings warnings) {
        this.run = run;
        this.warnings = warnings;
        data = run.data();
        options = data.options;
    }

    void all(FitBands bands, double evidenceForTwo) {
        chains();
        priors();
        linfAgainstLengths();
        knownLengths();
        fit(bands);
        samples();
        choices(evidenceForTwo);
        unusedSettings();
        warnings.addAll(data.warnings.toList());
    }

    private void chains() {
        ChainSet chains = run.chains();
        String figures = "(R-hat " + Words.rounded(chains.rHat(), 3) + ", "
                + Words.count(chains.effectiveDraws(), "effective draw") + ")";
        if (chains.rHat() > CHAINS_DISAGREE) {
            warnings.serious(
                    "not_converged",
                    "The chains settled on different answers " + figures + ". All are in the result, but their weights"
                            + " are rough. Give a known length at age or aged fish, or raise drawsPerChain.");
        } else if (!chains.converged()) {
            warnings.warn(
                    "not_converged",
                    "The chains mixed slowly " + figures + ", so the intervals are rough. Raise drawsPerChain.");
        }
        if (chains.divergentShare() > MANY_DIVERGENT) {
            warnings.warn(
                    "divergent",
                    Words.percent(chains.divergentShare())
                            + " of the sampler's paths were cut short, so the tails of the"
                            + " posterior may be too thin.");
        }
    }

    /** How many prior s.d.s the posterior median lies from the prior's centre. */
    private double shiftOf(int parameter) {
        return Math.abs(Replicates.quantile(Replicates.column(run.chains().draws(), parameter), 0.5));
    }

    private void priors() {
        ParameterLayout at = new ParameterLayout(run.model());
        List<String> stated = new ArrayList<>();
        boolean contradicted = false;
        if (!Double.isNaN(options.linfCm)) {
            stated.add("Linf of " + Words.exact(options.linfCm) + " cm");
            contradicted = shiftOf(at.linf) > AT_ODDS;
        }
        if (!Double.isNaN(options.longevityYears)) {
            stated.add("longevity of " + Words.exact(options.longevityYears) + " years");
            contradicted |= shiftOf(at.k) > AT_ODDS || shiftOf(at.mortality(0)) > AT_ODDS;
        }
        if (!Double.isNaN(options.targetAge)) {
            stated.add("length of " + Words.exact(options.targetLengthCm) + " cm at age "
                    + Words.exact(options.targetAge));
        }
        if (options.firstAge > 0) {
            stated.add("first age of " + options.firstAge);
        }
        boolean strange = IntStream.of(at.linf, at.k, at.t0, at.mortality(0))
                .anyMatch(parameter -> shiftOf(parameter) > FAR_AT_ODDS);
        if (contradicted || (strange && !stated.isEmpty())) {
            warnings.serious(
                    "prior_contradicted",
                    "The data are at odds with what you gave (" + String.join("; ", stated) + "), and the result is a"
                            + " compromise that may suit neither. Check the values and their units, or leave them out.");
        } else if (strange) {
            warnings.warn(
                    "unusual_life_history",
                    "The growth or mortality is far from that of most fish of this size. Check the unit of length and"
                            + " the dates, and give the longevity if you know it.");
        }
    }

    private void linfAgainstLengths() {
        if (options.linfCm < data.data.quantileCm(0.9)) {
            warnings.serious(
                    "linf_below_largest_fish",
                    "Over a tenth of the fish are longer than the Linf of " + Words.exact(options.linfCm)
                            + " cm that you gave. Check it, and that the lengths are in the unit that you think.");
        } else if (options.linfCm < data.largeFishCm) {
            warnings.warn(
                    "linf_below_largest_fish",
                    "The Linf of " + Words.exact(options.linfCm) + " cm is below the largest fish, of about "
                            + Words.rounded(data.largeFishCm, 3) + " cm. It is a mean, so a few fish may pass it.");
        }
    }

    private void knownLengths() {
        CohortDensity density = new CohortDensity(run.model());
        List<KnownLength> known = run.model().knownLengths();
        List<double[]> draws = run.someDraws(100);
        double[] predicted = new double[known.size()];
        for (double[] x : draws) {
            density.set(x);
            for (int i = 0; i < predicted.length; i++) {
                predicted[i] += density.predictKnown(x, i) / draws.size();
            }
        }
        List<String> missed = IntStream.range(0, predicted.length)
                .filter(i -> Math.abs(predicted[i] / known.get(i).lengthCm() - 1)
                        > AT_ODDS * known.get(i).cv())
                .mapToObj(i -> Words.rounded(known.get(i).lengthCm(), 3) + " cm at age "
                        + Words.rounded(known.get(i).age(), 3) + " against " + Words.rounded(predicted[i], 3) + " cm")
                .toList();
        // Among many mean lengths, a few will miss by chance.
        if (missed.size() > 0.1 * known.size()) {
            warnings.serious(
                    "prior_contradicted",
                    "The lengths at age that you gave do not suit these data: " + Words.some(missed)
                            + " in the result.");
        }
    }

    private void fit(FitBands bands) {
        List<Sample> poor = bands.poorlyFitted();
        if (!poor.isEmpty()) {
            String message = "The model does not follow the lengths in " + poor.size() + " of "
                    + Words.count(data.samples.size(), "sample") + " ("
                    + Words.some(poor.stream().map(Sample::period).distinct().toList())
                    + "), so the ages are less sure than they look. Look at the residuals for mixed species or gears, or"
                    + " for lengths rounded to favourite numbers.";
            if (2 * poor.size() > data.samples.size()) {
                warnings.serious("poor_fit", message);
            } else {
                warnings.warn("poor_fit", message);
            }
        }
    }

    private void samples() {
        if (!data.severalDates() && data.agedFish() == 0) {
            warnings.warn(
                    "one_sample",
                    "There is only one sample, so no cohort is seen to grow. Its modes are assumed to be a year apart.");
        }
        double beyond = 0;
        for (int s = 0; s < data.samples.size(); s++) {
            Sample sample = data.samples.get(s);
            LengthGrid grid = run.model().gridOf(run.model().samples().get(s));
            for (int bin = 0; bin < sample.observed().length; bin++) {
                boolean outside = sample.classes().centreCm()[bin] > grid.centreCm(grid.count());
                beyond += outside ? sample.observed()[bin] * sample.fishMeasured() : 0;
            }
        }
        if (beyond > 0) {
            warnings.warn(
                    "outlying_lengths",
                    "Far longer than the rest, and counted in the last length class: "
                            + Words.count(Math.max(1, beyond), "fish") + ". Check their lengths.");
        }
    }

    private void choices(double evidenceForTwo) {
        if (options.birthday.equals(Birthday.NEW_YEAR)) {
            warnings.note(
                    "birthday", "Fish are taken to get a year older on 1 January. Give a birthday to change that.");
        }
        if (options.cohortsPerYear == 0 && run.model().slots().pulses() > 1) {
            warnings.note(
                    "two_cohorts_a_year",
                    "The samples strongly favour two cohorts a year over one (log Bayes factor "
                            + Words.rounded(evidenceForTwo, 2) + "). Both are counted in their year class.");
        }
    }

    private void unusedSettings() {
        boolean effects = options.stepwise
                || options.effects.stream()
                        .anyMatch(
                                effect -> effect.kind() != Effect.Kind.SEASON && effect.kind() != Effect.Kind.CV_TREND)
                || options.sources.stream().anyMatch(source -> source.lastBiasAge() >= 0);
        if (effects
                || options.replicates > 0
                || options.likelihood != LengthLikelihood.LEAST_SQUARES
                || !options.startValues.isEmpty()
                || !options.penalties.equals(new ModelOptions().penalties)) {
            warnings.note(
                    "setting_not_used",
                    "Effects, biases, penalties, start values, the likelihood and the bootstrap are settings of the best"
                            + " fit. The posterior lets every year class and sample depart from the curve, and gives each"
                            + " source its own selectivity.");
        }
        if (options.sources.stream().anyMatch(source -> source.stocks().size() > 1)) {
            warnings.note("setting_not_used", "A source of mixed stocks is given a growth curve of its own.");
        }
    }
}
