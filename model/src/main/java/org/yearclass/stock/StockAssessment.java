package org.yearclass.stock;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.advice.CatchAdvice;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Observation;
import org.yearclass.assessment.Posterior;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.stock.internal.checks.AdviceChecks;
import org.yearclass.stock.internal.checks.Diagnosis;
import org.yearclass.stock.internal.checks.Verdicts;
import org.yearclass.stock.internal.model.StockFit;
import org.yearclass.stock.internal.model.StockModel;
import org.yearclass.stock.internal.model.StockOptions;
import tech.tablesaw.api.Table;

/**
 * The short way from one stock's data to advice: {@code StockAssessment.of(StockData.read("folder")).estimate()}.
 *
 * <p>It builds an age-structured model of one sex and area, weights its data, fits it, checks it, and works out reference
 * points and catch options. {@link #choices()} lists what it chose, and {@link #assessment()} gives the model to change further.
 */
public final class StockAssessment implements Serializable {
    private static final long serialVersionUID = 1L;
    private final StockOptions options;

    private StockAssessment(StockOptions options) {
        this.options = options;
    }

    /**
     * Starts from the defaults.
     *
     * @param data with an index or compositions, or both
     * @return the settings
     */
    public static StockAssessment of(StockData data) {
        return new StockAssessment(new StockOptions(data.tables));
    }

    private StockAssessment with(Consumer<StockOptions> change) {
        return new StockAssessment(Options.changed(options, change));
    }

    /**
     * Names the stock in sentences.
     *
     * @param name by default "the stock"
     * @return a copy with this setting
     */
    public StockAssessment named(String name) {
        return with(o -> o.name = name);
    }

    /**
     * Says whether the stock was fished before the first catch on record.
     *
     * @param start by default fished if the first three years' catches average a tenth of the largest or more
     * @return a copy with this setting
     */
    public StockAssessment start(StockStart start) {
        return with(o -> o.start = start);
    }

    /**
     * Chooses what the advice is made from. Weights and checks always use the best fit.
     *
     * @param estimator by default the posterior
     * @return a copy with this setting
     */
    public StockAssessment estimator(StockEstimator estimator) {
        return with(o -> o.estimator = estimator);
    }

    /**
     * The age at which fish enter the model.
     *
     * @param age by default 0 if the samples have fish that young, and otherwise 1
     * @return a copy with this setting
     * @throws InputException if it is not from 0 to 50
     */
    public StockAssessment firstAge(int age) {
        return with(o -> o.firstAge = Require.between("The first age", age, 0, 50));
    }

    /**
     * The year classes whose strength is estimated.
     *
     * @param first by default the oldest that is numerous at the start
     * @param last by default the last to enter the model
     * @return a copy with this setting
     */
    public StockAssessment deviationYears(int first, int last) {
        return with(o -> o.deviations = new StockOptions.Years(first, last));
    }

    /**
     * Joins the data's length classes into wider ones.
     *
     * @param widthCm taken to the nearest whole number of the data's classes; by default, the narrowest that gives 50 or fewer
     * @return a copy with this setting
     * @throws InputException if it is not above zero
     */
    public StockAssessment lengthClassCm(double widthCm) {
        return with(o -> o.lengthClassCm = Require.positive("The width of a length class", widthCm));
    }

    /**
     * Lets these fleets miss the largest or oldest fish, by an amount that is estimated.
     *
     * @param fleets fisheries or surveys with compositions; by default none
     * @return a copy with this setting
     */
    public StockAssessment domed(String... fleets) {
        return with(o -> o.domed = List.of(fleets));
    }

    /**
     * Gives a selectivity of your own.
     *
     * @param fleet a fishery, a survey or an index
     * @param curve such as {@code Ogive.logistic(30, 5).overLengths()}; its parameters are estimated
     * @return a copy with this setting
     */
    public StockAssessment selectivity(String fleet, Value curve) {
        return with(o -> o.selectivities = Lists.with(o.selectivities, fleet, curve));
    }

    /**
     * Estimates a parameter under this prior, in place of its value or its prior.
     *
     * @param parameter a label or name in the fit's parameters, such as "natural_mortality" or "b0_t"
     * @param prior in its own units
     * @return a copy with this setting
     */
    public StockAssessment prior(String parameter, Prior prior) {
        return with(o -> o.changes = Lists.plus(o.changes, new StockOptions.Change(parameter, prior, Double.NaN)));
    }

    /**
     * Fixes a parameter.
     *
     * @param parameter a label or name in the fit's parameters, such as "extra_cv"
     * @param value in its own units
     * @return a copy with this setting
     */
    public StockAssessment fix(String parameter, double value) {
        return with(o -> o.changes = Lists.plus(o.changes, new StockOptions.Change(parameter, null, value)));
    }

    /**
     * Whether to lower the compositions' sample sizes until their means fit as well as they claim (Francis 2011).
     *
     * @param wanted by default true
     * @return a copy with this setting
     */
    public StockAssessment francisWeighting(boolean wanted) {
        return with(o -> o.francis = wanted);
    }

    /**
     * The share of each composition that may be in any class, as {@link Observation#outlierShare} defines it.
     *
     * @param share by default 0.001
     * @return a copy with this setting
     * @throws InputException if it is not from 0 to 0.5
     */
    public StockAssessment outlierShare(double share) {
        return with(o -> o.outlierShare = Require.between("The share of outliers", share, 0, 0.5));
    }

    /**
     * The level that the stock should vary about.
     *
     * @param share of B0; by default 0.4
     * @return a copy with this setting
     * @throws InputException if it is not from 0.01 to 0.99
     */
    public StockAssessment depletionTarget(double share) {
        return with(o -> o.target = Require.between("The depletion target", share, 0.01, 0.99));
    }

    /**
     * The level that risk refers to.
     *
     * @param share of B0; by default 0.2
     * @return a copy with this setting
     * @throws InputException if it is not from 0.001 to 0.99
     */
    public StockAssessment depletionLimit(double share) {
        return with(o -> o.limit = Require.between("The depletion limit", share, 0.001, 0.99));
    }

    /**
     * Whether to run the checks, which take some 40 refits. The check on the stock's scale is always run.
     *
     * @param wanted by default true
     * @return a copy with this setting
     */
    public StockAssessment checks(boolean wanted) {
        return with(o -> o.checks = wanted);
    }

    /**
     * Whether to give MCY and CAY, which take a few seconds.
     *
     * @param wanted by default true
     * @return a copy with this setting
     */
    public StockAssessment longRunYields(boolean wanted) {
        return with(o -> o.longRunYields = wanted);
    }

    /**
     * Fixes the random numbers. One seed gives the same result on any number of threads.
     *
     * @param seed by default 1
     * @return a copy with this setting
     */
    public StockAssessment seed(long seed) {
        return with(o -> o.seed = seed);
    }

    /**
     * What would be assumed, without fitting.
     *
     * @return each {@code choice}, its {@code value} and {@code reason}, and the setting or table to {@code change_with}
     * @throws InputException if the data or the settings cannot make a model
     */
    public Table choices() {
        StockModel model = new StockModel(options);
        // Building the assessment refuses a setting that names no parameter.
        model.assessment(Double.POSITIVE_INFINITY);
        return model.choices.toFrame().toTable();
    }

    /**
     * The model as it is built, with the sample sizes as they were given.
     *
     * @return an ordinary assessment, to change, fit or sample
     * @throws InputException if the data or the settings cannot make a model
     */
    public Assessment assessment() {
        return new StockModel(options).assessment(Double.POSITIVE_INFINITY);
    }

    /**
     * Weights the data, fits the model, checks it, and works out the advice.
     *
     * @return all of those, with a serious warning if the advice should not be used
     * @throws InputException if the data or the settings cannot make a model
     */
    public AssessedStock estimate() {
        StockModel model = new StockModel(options);
        StockFit found = StockFit.of(model);
        Optional<Diagnosis> diagnosis = options.checks ? Optional.of(new Diagnosis(found)) : Optional.empty();
        Optional<Posterior> posterior =
                options.estimator == StockEstimator.POSTERIOR ? Optional.of(found.sample(model)) : Optional.empty();
        AdviceSheet sheet = advise(
                posterior.map(CatchAdvice::of).orElseGet(() -> CatchAdvice.of(found.fit())), options.longRunYields);
        Verdicts verdicts = diagnosis.map(done -> done.verdicts).orElseGet(Verdicts::new);
        new AdviceChecks(
                        found.fit(),
                        Frame.of(sheet.history()),
                        fit -> Frame.of(advise(CatchAdvice.of(fit), false).catchOptions()),
                        verdicts)
                .run(posterior.isPresent());
        Warnings warnings =
                new Warnings().addAll(verdicts.warnings.toList()).from(sheet).from(found.fit());
        if (posterior.filter(draws -> StockFit.has(draws, "chains_disagree")).isPresent()) {
            warnings.warn(
                    "posterior_hard_to_sample",
                    "A posterior is often hard to sample when years of heavy fishing have no data but their catches. Add data for those years if there are any, but keep their catches, which show the size of the stock. The estimator best_fit needs no sampling, but its intervals may be too narrow.");
        }
        found.weighting().ifPresent(weights -> warnings.addAll(StockFit.ownWarnings(weights)));
        AdviceSheet advice = AdviceSheet.of(
                options.name, warnings.attachedTo(sheet.history()), sheet.referencePoints(), sheet.catchOptions());
        Rows settings = Rows.settings()
                .add("estimator", Words.of(options.estimator))
                .add("checks", options.checks)
                .add("seed", options.seed);
        return new AssessedStock(
                warnings.findings(advice.toString(), settings),
                advice,
                found,
                posterior,
                diagnosis,
                model.choices.toFrame(),
                verdicts.toFrame());
    }

    private AdviceSheet advise(CatchAdvice advice, boolean longRunYields) {
        return advice.depletionTarget(options.target)
                .depletionLimit(options.limit)
                .longRunYields(longRunYields)
                .seed(options.seed)
                .estimate();
    }

    @Override
    public String toString() {
        return "Assessment of " + options.name + ", " + options.tables.firstYear + " to " + options.tables.lastYear
                + ". See choices(), and run it with estimate().";
    }
}
