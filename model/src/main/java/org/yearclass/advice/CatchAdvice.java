package org.yearclass.advice;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.advice.internal.options.AdviceOptions;
import org.yearclass.advice.internal.options.AdviceTables;
import org.yearclass.advice.internal.options.Doubt;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Posterior;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;

/**
 * Settings for an {@link AdviceSheet} from any fit or posterior: the stock's history, its reference points, and next
 * year's catch options with the risk of each.
 *
 * <p>F is the fishing mortality of the most fished age. Reference points have the biology and selectivity of the first projected year, and the mix of
 * fisheries of the last year with a catch. The advised catch follows a harvest control rule: the F that would hold the
 * stock at its target (or F at MSY, if that is lower), cut in a straight line from the target to nothing at half the limit.
 */
public final class CatchAdvice implements Serializable {
    private static final long serialVersionUID = 1L;
    private final AdviceOptions options;

    private CatchAdvice(AdviceOptions options) {
        this.options = options;
    }

    /**
     * Advice from a posterior, whose medians are the estimates.
     *
     * @param posterior whose warnings the sheet carries; up to 4,000 of its draws are used
     * @return the settings
     */
    public static CatchAdvice of(Posterior posterior) {
        return new CatchAdvice(new AdviceOptions(Doubt.of(posterior)));
    }

    /**
     * Advice from a best fit. Intervals and risks allow for its standard errors, with each figure taken as lognormal.
     *
     * @param fit whose warnings the sheet carries
     * @return the settings
     */
    public static CatchAdvice of(AssessmentFit fit) {
        return new CatchAdvice(new AdviceOptions(Doubt.of(fit)));
    }

    private CatchAdvice with(Consumer<AdviceOptions> change) {
        return new CatchAdvice(Options.changed(options, change));
    }

    /**
     * Chooses the stock, in a model with several. Catches are still those of all the fisheries.
     *
     * @param name its name in the model
     * @return a copy with this setting
     * @throws InputException if the model has no such stock
     */
    public CatchAdvice stock(String name) {
        return with(o -> o.stock = o.stock(name).name);
    }

    /**
     * The level that the stock should vary about.
     *
     * @param share of B0; by default 0.4
     * @return a copy with this setting
     * @throws InputException if it is not from 0.01 to 0.99
     */
    public CatchAdvice depletionTarget(double share) {
        return with(o -> o.target = Require.between("The depletion target", share, 0.01, 0.99));
    }

    /**
     * The level that risk refers to.
     *
     * @param share of B0; by default 0.2
     * @return a copy with this setting
     * @throws InputException if it is not from 0.001 to 0.99
     */
    public CatchAdvice depletionLimit(double share) {
        return with(o -> o.limit = Require.between("The depletion limit", share, 0.001, 0.99));
    }

    /**
     * How far each catch is held, for {@code chance_below_limit_if_held}.
     *
     * @param count the years after the model's last; by default 5
     * @return a copy with this setting
     * @throws InputException if it is not from 2 to 100
     */
    public CatchAdvice projectionYears(int count) {
        return with(o -> o.years = Require.between("The number of years", count, 2, 100));
    }

    /**
     * Adds catch options of your own.
     *
     * @param catchesT each in tonnes a year, for all fisheries together
     * @return a copy with this setting
     * @throws InputException if one is below zero
     */
    public CatchAdvice catchOptionsT(double... catchesT) {
        return with(o -> o.catchesT = Arrays.stream(catchesT)
                .map(catchT -> Require.notNegative("A catch option", catchT))
                .boxed()
                .toList());
    }

    /**
     * Whether to give MCY and CAY, as {@link Yields} defines them, which take a few seconds.
     *
     * @param wanted by default true
     * @return a copy with this setting
     */
    public CatchAdvice longRunYields(boolean wanted) {
        return with(o -> o.longRunYields = wanted);
    }

    /**
     * Fixes the random numbers.
     *
     * @param seed by default 1
     * @return a copy with this setting
     */
    public CatchAdvice seed(long seed) {
        return with(o -> o.seed = seed);
    }

    /**
     * Works out the advice. Each catch option has next year's {@code catch_t} and {@code fishing_mortality}, the {@code
     * chance_of_overfishing} (F above that at MSY), {@code depletion_a_year_later} and its {@code chance_below_limit}, and
     * the {@code chance_below_limit_if_held} in any year of the projection.
     *
     * @return the sheet
     * @throws InputException if there was never a catch, no stock is chosen, the limit is not below the target, or a stock has no sigmaR
     */
    public AdviceSheet estimate() {
        AdviceTables tables = new AdviceTables(options);
        return AdviceSheet.of(options.stock, tables.history(), tables.referencePoints(), tables.catchOptions());
    }
}
