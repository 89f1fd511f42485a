package org.yearclass.growth;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.LengthWeight;
import org.yearclass.growth.internal.ages.AnnualAges;
import org.yearclass.growth.internal.ages.ReadAges;
import org.yearclass.growth.internal.fit.FitWarnings;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.report.Curves;
import org.yearclass.growth.internal.report.FitComparison;
import org.yearclass.growth.internal.report.FitTables;
import tech.tablesaw.api.Table;

/** Growth, and the ages in each sample, from a {@link LengthModel}. */
public final class LengthFit implements Result {
    private static final long serialVersionUID = 1L;

    private final Fitted fit;

    LengthFit(Fitted fit) {
        this.fit = fit;
    }

    /**
     * The growth parameters and the effects, in cm and years.
     *
     * @return each one's {@code name} (also as {@code parameter}), {@code label} and {@code estimate}, with its {@code
     *     se} and {@code status}; {@code lower} and {@code upper} are a bootstrap's interval, whose {@code
     *     interval_level} is 0.95
     */
    public Table parameters() {
        return new FitTables(fit).parameters();
    }

    /**
     * The ages in each sample.
     *
     * @return a row for each sample, sex and age, whose {@code proportion} sums to 1 over the ages; {@code lower} and
     *     {@code upper} are a bootstrap's interval, whose {@code interval_level} is 0.95
     */
    public Table proportions() {
        return new FitTables(fit).proportions();
    }

    /**
     * Each cohort's part of the fit.
     *
     * @return for each sample, sex, age and length class, the {@code predicted} share of the sample, which is also
     *     {@code fitted}
     */
    public Table cohorts() {
        return new FitTables(fit).cohorts();
    }

    /** Each year's proportions by sex and year class, its periods weighted by their scaled numbers. */
    public AgeComposition catchAtAge() {
        return AnnualAges.of(fit.ages(), null, null);
    }

    /** The same for one of several sources. */
    public AgeComposition catchAtAge(String source) {
        return AnnualAges.of(fit.ages(), source, null);
    }

    /** Weights the periods by their commercial catch over their fitted mean weight (Hicks et al. 2002, Appendix 3). */
    public AgeComposition catchAtAge(LengthWeight lengthWeight) {
        return AnnualAges.of(fit.ages(), null, lengthWeight);
    }

    public AgeComposition catchAtAge(String source, LengthWeight lengthWeight) {
        return AnnualAges.of(fit.ages(), source, lengthWeight);
    }

    /**
     * Compares the fitted ages with those of the aged fish, which are weighted by the length frequency as a key would be.
     *
     * @param plusAge the age from which fish are compared as one group
     * @return for each sample with aged fish, {@code total_variation}: half the summed gaps between the proportions
     * @throws org.yearclass.InputException if no sample has aged fish
     */
    public Table againstReadAges(int plusAge) {
        return ReadAges.compare(fit.ages(), fit.options().birthday, plusAge);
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
        return ReadAges.meanLengths(fit.ages(), fit.options().birthday);
    }

    /**
     * The trail of a stepwise search.
     *
     * @return every effect that was tried, best first in each step, with its {@code gain} and the gain it {@code
     *     needed}
     */
    public Table stepwiseTrials() {
        return fit.steps();
    }

    /**
     * @deprecated Use {@link #stepwiseTrials}, since the steps of a model are its annual cycle.
     */
    @Deprecated
    public Table steps() {
        return stepwiseTrials();
    }

    /** Each cohort's proportion and mean length in this fit and another, for the samples in both. */
    public Table against(LengthFit other) {
        return FitComparison.of(fit, other.fit);
    }

    public GrowthCurves growth() {
        Curves curves = new Curves(fit);
        return new GrowthCurves(curves, Curves.COMMON, curves.stocks());
    }

    public LengthResiduals residuals() {
        return new LengthResiduals(fit);
    }

    /** The distinct minima that the starts led to, before any stepwise search, best first. Near 1 in {@code years_from_best}, the modes have other ages. */
    public Table optima() {
        return new FitTables(fit).optima();
    }

    public double objective() {
        return fit.objective();
    }

    /** The objective's parts, by source and penalty. */
    public Table objectiveTerms() {
        return new FitTables(fit).objectiveTerms();
    }

    public boolean converged() {
        return fit.converged();
    }

    @Override
    public List<String> warnings() {
        return warningTable().stringColumn("message").asList();
    }

    @Override
    public Table warningTable() {
        return FitWarnings.of(fit).toTable();
    }

    @Override
    public Table settings() {
        return fit.settings().toTable();
    }

    @Override
    public String toString() {
        return fit.toString();
    }
}
