package org.yearclass.statespace;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.Result;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.statespace.internal.forecast.AdviceOptions;
import org.yearclass.statespace.internal.forecast.Forecast;

/**
 * Settings for a stochastic forecast from a {@link StateSpaceFit}. The advice is for the second year after the last
 * catches, or the year after the last survey if that is later. It follows the ICES rule: the target F, cut in proportion
 * when the spawning biomass is under the trigger.
 */
public final class StateSpaceAdvice implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AdviceOptions options;

    private StateSpaceAdvice(AdviceOptions options) {
        this.options = options;
    }

    /**
     * Starts from a fit.
     *
     * @param fit whose last year's states, with their covariance, the forecast draws from
     * @return the default settings
     */
    public static StateSpaceAdvice of(StateSpaceFit fit) {
        return new StateSpaceAdvice(new AdviceOptions(fit.fit));
    }

    private StateSpaceAdvice changed(Consumer<AdviceOptions> change) {
        return new StateSpaceAdvice(Options.changed(options, change));
    }

    /**
     * The mean F to aim for, such as Fmsy.
     *
     * @param fbar per year; by default the lower of F0.1 and F35%, with a warning
     * @return a copy with this target
     * @throws InputException if it is not from 0.001 to 3
     */
    public StateSpaceAdvice fTarget(double fbar) {
        return changed(o -> o.fTarget = Require.between("The target F", fbar, 0.001, 3));
    }

    /**
     * The spawning biomass to stay above, such as Blim.
     *
     * @param tonnes by default the lowest that was estimated, with a warning
     * @return a copy with this limit
     * @throws InputException if it is not above zero
     */
    public StateSpaceAdvice biomassLimitT(double tonnes) {
        return changed(o -> o.limitT = Require.positive("The biomass limit", tonnes));
    }

    /**
     * The spawning biomass under which the target F is cut, such as MSY Btrigger.
     *
     * @param tonnes by default 1.4 times the limit
     * @return a copy with this trigger
     * @throws InputException if it is not above zero
     */
    public StateSpaceAdvice biomassTriggerT(double tonnes) {
        return changed(o -> o.triggerT = Require.positive("The trigger biomass", tonnes));
    }

    /**
     * The catch in the year before the advice, such as its quota.
     *
     * @param tonnes by default, F goes on with its random walk
     * @return a copy with this catch
     * @throws InputException if it is below zero
     */
    public StateSpaceAdvice interimCatchT(double tonnes) {
        return changed(o -> o.interimCatchT = Require.notNegative("The interim catch", tonnes));
    }

    /**
     * Catches to try, beside the usual options.
     *
     * @param tonnes each in the year of the advice
     * @return a copy with these options
     * @throws InputException if one is below zero
     */
    public StateSpaceAdvice catchOptionsT(double... tonnes) {
        Arrays.stream(tonnes).forEach(one -> Require.notNegative("A catch option", one));
        return changed(o -> o.catchesT = tonnes.clone());
    }

    /**
     * Puts the warnings of checks on the sheet, so that its reader sees them beside the advice.
     *
     * @param checks such as the fit's residuals and retrospective
     * @return a copy that carries their warnings too
     */
    public StateSpaceAdvice checkedBy(Result... checks) {
        Warnings warnings = new Warnings().addAll(options.ofChecks);
        Arrays.stream(checks).forEach(warnings::from);
        return changed(o -> o.ofChecks = warnings.toList());
    }

    /**
     * How many futures to draw.
     *
     * @param count by default 2,000
     * @return a copy with this number
     * @throws InputException if it is not from 100 to 100,000
     */
    public StateSpaceAdvice simulations(int count) {
        return changed(o -> o.simulations = Require.between("The number of simulations", count, 100, 100_000));
    }

    /**
     * The seed of the draws.
     *
     * @param seed by default the model's
     * @return a copy with this seed
     */
    public StateSpaceAdvice seed(long seed) {
        return changed(o -> o.seed = seed);
    }

    /**
     * Runs the forecast. An option's catch is the median that its F would give. That weight is then taken from every
     * draw, as a quota is, to find the risk.
     *
     * @return a sheet whose options have {@code catch_t}, the median {@code fishing_mortality}, the spawning biomass a
     *     year later as {@code next_biomass_t} with its 95% interval, and its {@code chance_below_limit}
     * @throws InputException if the trigger is below the limit
     */
    public AdviceSheet estimate() {
        return Forecast.sheet(options);
    }

    @Override
    public String toString() {
        return "Settings for advice on " + options.fit.spec().name;
    }
}
