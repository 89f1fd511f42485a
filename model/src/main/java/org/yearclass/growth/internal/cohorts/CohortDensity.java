package org.yearclass.growth.internal.cohorts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Dense;

/**
 * Minus the log posterior density, less a constant, and its exact gradient. For one thread.
 *
 * <p>A cohort's number is exp(-Z x age), times lognormal departures for its year class, its age and the
 * sample. Its length departs from the curve in the same three ways, because no real stock follows a curve exactly.
 */
public final class CohortDensity implements BoxBfgs.Function {
    /** The log s.d.s of the departures. */
    private static final double YEAR_CLASS_STRENGTH_SD = 0.7;

    private static final double AGE_NUMBER_SD = 0.2;
    private static final double SAMPLE_NUMBER_SD = 0.4;
    private static final double SAMPLE_SELECTION_SD = 0.1;
    static final double AGE_SPREAD_SD = 0.2;

    /** Whatever length the curve gives them, only 1 - exp(-(age / HATCHED_BY)^4) of a year class is yet there to catch. */
    private static final double HATCHED_BY = 0.4;

    /** Samples come from different places, so all the ages in one depart together, by this many times as much again. */
    private static final double SAMPLE_GROWTH = 2;

    private final CohortModel model;
    /** Zero if there is only one date, as the curve then describes that sample. */
    private final double sampleGrowth;

    private final ParameterLayout at;
    private final Biology biology;
    private final KnownLengthScore knownLengths;
    private final CohortLength[] cohorts;
    private final SampleMixture[] mixtures;
    private final int[] pulse;
    private final double[] middleAge;
    /** [sample][slot]: the cohorts that a slot stands for, times the share of them that has hatched. */
    private final double[][] presence;

    private final double[] spreadFactor;
    /** [sample][slot], or -1. */
    private final int[][] cohortIndex;

    private final double[][] season;
    /** [source][class]: ln L, and the odds (L50 / L)^steepness against being caught. */
    private final double[][] logLength;

    private final double[][] odds;

    public CohortDensity(CohortModel model) {
        this.model = model;
        AgeSlots slots = model.slots();
        at = new ParameterLayout(model);
        long dates = model.samples().stream().map(BinnedSample::time).distinct().count();
        sampleGrowth = dates > 1 ? SAMPLE_GROWTH : 0;
        biology = new Biology(model, at);
        knownLengths = new KnownLengthScore(model, at, biology);
        int[] all = IntStream.range(0, slots.count()).toArray();
        cohorts = IntStream.of(all).mapToObj(slot -> new CohortLength(biology)).toArray(CohortLength[]::new);
        mixtures = model.grids().stream()
                .map(grid -> new SampleMixture(grid, all.length))
                .toArray(SampleMixture[]::new);
        pulse = IntStream.of(all).map(slots::pulse).toArray();
        middleAge = IntStream.of(all)
                .mapToDouble(slot -> slots.age(slot) + (slots.years(slot) - 1) / 2.0)
                .toArray();
        presence = model.samples().stream()
                .map(sample -> IntStream.of(all)
                        .mapToDouble(slot -> (slot < slots.singles() ? 1 : slots.years(slot) * slots.pulses())
                                * -Math.expm1(-Math.pow((middleAge[slot] + sample.shareOfYear()) / HATCHED_BY, 4)))
                        .toArray())
                .toArray(double[][]::new);
        spreadFactor = new double[all.length];
        cohortIndex = model.samples().stream()
                .map(sample -> IntStream.of(all)
                        .map(slot -> slot >= slots.singles()
                                ? -1
                                : at.cohortNumber(
                                        model.stockOfGroup().get(sample.group()),
                                        sample.yearClass(slots.age(slot)),
                                        pulse[slot]))
                        .toArray())
                .toArray(int[][]::new);
        season = model.samples().stream()
                .map(sample -> 2 * Math.PI * sample.shareOfYear())
                .map(angle -> new double[] {Math.sin(angle), Math.cos(angle)})
                .toArray(double[][]::new);
        logLength = model.grids().stream()
                .map(grid -> Arrays.stream(grid.centresCm()).map(Math::log).toArray())
                .toArray(double[][]::new);
        odds = model.grids().stream().map(grid -> new double[grid.count()]).toArray(double[][]::new);
    }

    public ParameterLayout layout() {
        return at;
    }

    /** Takes up these parameters for {@link #predict}, and gives the life history that they stand for. */
    public Biology set(double[] x) {
        biology.set(x);
        for (int slot = 0; slot < spreadFactor.length; slot++) {
            spreadFactor[slot] = Math.exp(AGE_SPREAD_SD * x[at.ageSpread + slot]);
        }
        for (int source = 0; source < odds.length; source++) {
            double logHalf = Math.log(biology.halfSelectedCm[source]);
            for (int bin = 0; bin < odds[source].length; bin++) {
                odds[source][bin] = Math.exp(biology.steepness[source] * (logHalf - logLength[source][bin]));
            }
        }
        return biology;
    }

    /** The mixture of one sample under the parameters last {@link #set}. The next call overwrites it. */
    public SampleMixture predict(double[] x, int index) {
        BinnedSample sample = model.samples().get(index);
        SampleMixture mixture = mixtures[sample.source()];
        double mortality = biology.mortality[sample.source()][sample.group()];
        double shareOfYear = sample.shareOfYear();
        for (int slot = 0; slot < cohorts.length; slot++) {
            int cohort = cohortIndex[index][slot];
            double departures = x[at.ageLength + slot]
                    + x[at.sampleLength(index) + slot]
                    + sampleGrowth * x[at.sampleGrowth(index)];
            double logNumber =
                    AGE_NUMBER_SD * x[at.ageNumber + slot] + SAMPLE_NUMBER_SD * x[at.sampleNumber(index) + slot];
            if (cohort >= 0) {
                departures += x[at.cohortLength(cohort)];
                logNumber += YEAR_CLASS_STRENGTH_SD * x[cohort] + biology.logPulseStrength[pulse[slot]];
            }
            CohortLength length = cohorts[slot]
                    .inSeason(season[index][0], season[index][1])
                    .set(sample.group(), pulse[slot], middleAge[slot] + shareOfYear, departures, spreadFactor[slot]);
            mixture.meanCm[slot] = length.meanCm;
            mixture.sdCm[slot] = length.sdCm;
            mixture.number[slot] = presence[index][slot] * Math.exp(logNumber - mortality * length.ageOfPulse);
        }
        double[] ofSource = odds[sample.source()];
        double factor = Math.exp(biology.steepness[sample.source()] * selectionShift(x, index));
        for (int bin = 0; bin < ofSource.length; bin++) {
            mixture.selectivity[bin] = 1 / (1 + factor * ofSource[bin]);
        }
        mixture.predict();
        return mixture;
    }

    /** The log of a sample's own L50 over its source's. */
    private double selectionShift(double[] x, int sample) {
        return SAMPLE_SELECTION_SD * x[at.sampleSelection(sample)];
    }

    /** A slot's length in the sample last predicted, before selection. */
    public CohortLength cohort(int slot) {
        return cohorts[slot];
    }

    /** The model's value for one of its known mean lengths, under the parameters last {@link #set}. */
    public double predictKnown(double[] x, int index) {
        return knownLengths.predict(x, index);
    }

    @Override
    public double at(double[] x, double[] gradient) {
        set(x);
        System.arraycopy(x, 0, gradient, 0, x.length);
        double score = Dense.dot(x, x) / 2 + knownLengths.score(x, gradient);
        for (int index = 0; index < at.blocks; index++) {
            BinnedSample sample = model.samples().get(index);
            SampleMixture mixture = predict(x, index);
            score += mixture.score(sample);
            addCohortDerivatives(index, sample, mixture, gradient);
            addSelectionDerivatives(x, index, sample.source(), mixture, gradient);
        }
        biology.addGradient(x, gradient);
        return score;
    }

    private void addCohortDerivatives(int index, BinnedSample sample, SampleMixture mixture, double[] gradient) {
        double mortality = biology.mortality[sample.source()][sample.group()];
        double byMortality = 0;
        for (int slot = 0; slot < cohorts.length; slot++) {
            CohortLength length = cohorts[slot];
            double byLogNumber = mixture.byLogNumber[slot];
            double byDeparture = length.byDeparture(mixture.byMean[slot]);
            double byLogSpread =
                    length.addDerivatives(mixture.byMean[slot], mixture.bySd[slot], -mortality * byLogNumber);
            byMortality -= byLogNumber * length.ageOfPulse;
            gradient[at.ageSpread + slot] += AGE_SPREAD_SD * byLogSpread;
            gradient[at.ageNumber + slot] += AGE_NUMBER_SD * byLogNumber;
            gradient[at.ageLength + slot] += byDeparture;
            gradient[at.sampleNumber(index) + slot] += SAMPLE_NUMBER_SD * byLogNumber;
            gradient[at.sampleLength(index) + slot] += byDeparture;
            gradient[at.sampleGrowth(index)] += sampleGrowth * byDeparture;
            int cohort = cohortIndex[index][slot];
            if (cohort >= 0) {
                gradient[cohort] += YEAR_CLASS_STRENGTH_SD * byLogNumber;
                gradient[at.cohortLength(cohort)] += byDeparture;
                biology.byLogPulseStrength[pulse[slot]] += byLogNumber;
            }
        }
        biology.byMortality[sample.source()][sample.group()] += byMortality;
    }

    private void addSelectionDerivatives(double[] x, int index, int source, SampleMixture mixture, double[] gradient) {
        double byLogOdds = 0;
        double byLogOddsTimesLogLength = 0;
        for (int bin = 0; bin < mixture.selectivity.length; bin++) {
            double ofClass = mixture.byLogSelectivity[bin] * (mixture.selectivity[bin] - 1);
            byLogOdds += ofClass;
            byLogOddsTimesLogLength += ofClass * logLength[source][bin];
        }
        double steepness = biology.steepness[source];
        double logHalf = Math.log(biology.halfSelectedCm[source]) + selectionShift(x, index);
        biology.byLogHalfSelected[source] += steepness * byLogOdds;
        biology.byLogSteepness[source] += steepness * (logHalf * byLogOdds - byLogOddsTimesLogLength);
        gradient[at.sampleSelection(index)] += SAMPLE_SELECTION_SD * steepness * byLogOdds;
    }
}
