package org.yearclass.growth;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.LengthWeight;
import org.yearclass.growth.internal.ages.AnnualAges;
import org.yearclass.growth.internal.ages.ReadAges;
import org.yearclass.growth.internal.input.GrowthLabels;
import org.yearclass.growth.internal.posterior.PosteriorReport;
import tech.tablesaw.api.Table;

/**
 * Growth, and the ages in each sample, with their doubt, from {@link LengthModel#sample()}. In every table, {@code lower}
 * and {@code upper} bound the central 95% of the posterior.
 *
 * <p>Look at {@link #agesDetermined()} first. Where it is false, the numbers rest largely on the priors.
 */
public final class LengthPosterior implements Result {
    private static final long serialVersionUID = 1L;

    private final PosteriorReport report;

    LengthPosterior(PosteriorReport report) {
        this.report = report;
    }

    /**
     * Says whether the data settle the ages. If not, there is a serious warning of the kind {@code ages_not_determined}.
     *
     * @return false if there is over one chance in five that 30% of a sample's fish are at the wrong age, or if no
     *     age is known and the 95% interval of k spans a factor of two
     */
    public boolean agesDetermined() {
        return report.determined();
    }

    /**
     * Gives the share of the fish that the posterior expects to have put at the wrong age: half the summed gaps between
     * the estimated and true proportions, averaged over the samples. It counts the first four common ages, and older fish as one group.
     *
     * @return a share from 0 to 1
     */
    public double misaged() {
        return report.misaged();
    }

    /**
     * Plans the ageing that would cut {@link #misaged()} to 0.1, and at least halve it if the ages are not determined. The otoliths are to be shared equally among the samples.
     *
     * @return a row for each range of length, {@code from_cm} to {@code to_cm}, with its {@code otoliths}, and the
     *     {@code misaged_after} them all; no rows if none are needed
     */
    public Table otolithPlan() {
        return report.otolithPlan().toTable();
    }

    /**
     * Gives the ages in each sample. The doubt covers the age of a fish of known length, and the sampling of tows or fish.
     *
     * @return a row for each sample, sex and age, whose {@code proportion} sums to 1 over the ages. Of all
     *     estimates it has the least expected share at the wrong age, and {@code se} is its root mean square error;
     *     {@code mean_length_cm} and {@code sd_cm} are those of the fish caught
     */
    public Table proportions() {
        return report.proportions().withIntervalLevel(0.95).toTable();
    }

    /**
     * Weighs the rival ages of each sample's tallest mode.
     *
     * @return for the class at {@code centre_cm}, the {@code probability} that each {@code age} is the commonest there;
     *     chances under 1% are left out
     */
    public Table modes() {
        return report.modes().toTable();
    }

    /**
     * Summarises the life history: {@code linf_cm}, {@code k} and {@code total_mortality} (each a year), {@code t0} (years),
     * the {@code cv} of length, {@code cohort_lag} (the years by which a later cohort follows the year's first), {@code season_amplitude} (the C
     * of ELEFAN) and {@code selectivity_l50_cm}.
     *
     * @return a row for each, with its median as the {@code estimate}, its prior and its diagnostics. The {@code status} is
     *     "mostly prior" where the data narrowed the prior by under 30%
     */
    public Table parameters() {
        return GrowthLabels.addedTo(report.parameters()).withIntervalLevel(0.95).toTable();
    }

    /**
     * Gives the draws behind {@link #parameters()}.
     *
     * @return a row for each parameter, {@code distribution} (prior or posterior) and {@code draw}, with its {@code value}
     */
    public Table draws() {
        return report.draws().toTable();
    }

    /**
     * Gives the growth curve of each draw, for methods that need growth with its doubt.
     *
     * @return a row for each {@code draw}, stock and sex, with {@code linf_cm}, {@code k}, {@code t0}, and the {@code cv} of
     *     length among the oldest fish
     */
    public Table growthDraws() {
        return report.growthDraws().toTable();
    }

    /**
     * Gives the growth curve of all fish, caught or not. With several cohorts a year, it is the first's.
     *
     * @return a row for each stock, sex and tenth of a year; {@code se_cm} is the doubt in {@code length_cm}, and
     *     {@code sd_cm} the spread of fish about it
     */
    public Table meanLengthAtAge() {
        return report.meanLengthAtAge()
                .alsoAs("length_cm", "mean_length_cm")
                .withIntervalLevel(0.95)
                .toTable();
    }

    /**
     * Follows each year class's mean length through the dates of the samples, under a few of the draws.
     *
     * @return a row for each {@code curve}, year class, cohort within the year, and date; curve 1 is the draw whose ages
     *     are nearest to the estimate
     */
    public Table tracks() {
        return report.tracks().toTable();
    }

    /**
     * Divides each predicted length frequency among the ages.
     *
     * @return a row for each sample, sex, age and length class, with its {@code predicted} share of the sample
     */
    public Table cohorts() {
        return report.cohorts().withIntervalLevel(0.95).toTable();
    }

    /**
     * Compares the length frequencies with the model. A positive residual means more fish than predicted.
     *
     * @return a row for each sample, sex and class, with the {@code observed} and {@code predicted} proportions, and the
     *     deviance residual ({@code standardised}) for a sample of {@code effective_n} fish
     */
    public Table residuals() {
        return report.residuals().withIntervalLevel(0.95).toTable();
    }

    /**
     * Gives each year's ages, its periods weighted by their scaled numbers. The draws are its replicates.
     *
     * @return proportions by year, sex and age, which go into an assessment or an export as they are
     * @throws org.yearclass.InputException if there are several sources of lengths
     */
    public AgeComposition catchAtAge() {
        return AnnualAges.of(report.ages(), null, null);
    }

    /**
     * Gives each year's ages in one of several sources.
     *
     * @param source the name of a source of lengths
     * @return proportions by year, sex and age
     * @throws org.yearclass.InputException if there is no such source
     */
    public AgeComposition catchAtAge(String source) {
        return AnnualAges.of(report.ages(), source, null);
    }

    /**
     * Gives each year's ages, its periods weighted by their catch over their mean weight (Hicks et al. 2002, Appendix 3).
     *
     * @param lengthWeight turns each age's mean length into a weight
     * @return proportions by year, sex and age
     * @throws org.yearclass.InputException if a period has no commercial catch, or there are several sources of lengths
     */
    public AgeComposition catchAtAge(LengthWeight lengthWeight) {
        return AnnualAges.of(report.ages(), null, lengthWeight);
    }

    /**
     * Gives each year's ages in one of several sources, its periods weighted by their catch.
     *
     * @param source the name of a source of lengths
     * @param lengthWeight turns each age's mean length into a weight
     * @return proportions by year, sex and age
     * @throws org.yearclass.InputException if a period has no commercial catch, or there is no such source
     */
    public AgeComposition catchAtAge(String source, LengthWeight lengthWeight) {
        return AnnualAges.of(report.ages(), source, lengthWeight);
    }

    /**
     * Compares the estimated ages with those of the aged fish, which are weighted by the length frequency as a key would
     * be. It is a fair check only after {@code useAges(false)}.
     *
     * @param plusAge the age from which fish are compared as one group
     * @return for each sample with aged fish, {@code total_variation}: half the summed gaps between the proportions
     * @throws org.yearclass.InputException if no sample has aged fish
     */
    public Table againstReadAges(int plusAge) {
        return ReadAges.compare(report.ages(), report.birthday(), plusAge);
    }

    /**
     * Sets the mean length of the fish read at each age beside the fitted one. Aged fish are weighted by the length
     * frequency, so it does no harm if they were chosen by length.
     *
     * @return for each sample, sex and age under the plus group, the {@code fish_aged}, {@code observed_cm} and {@code
     *     fitted_cm}
     * @throws org.yearclass.InputException if no sample has aged fish
     */
    public Table otolithMeanLengths() {
        return ReadAges.meanLengths(report.ages(), report.birthday());
    }

    @Override
    public List<String> warnings() {
        return report.ages().findings().warnings();
    }

    @Override
    public Table warningTable() {
        return report.ages().findings().warningTable();
    }

    @Override
    public Table settings() {
        return report.ages().findings().settings();
    }

    @Override
    public String toString() {
        return report.ages().findings().toString();
    }
}
