package org.yearclass.statespace;

import org.yearclass.BaseResult;
import org.yearclass.InputException;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Frame;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.checks.AgeRefits;
import org.yearclass.statespace.internal.checks.OneStepResiduals;
import org.yearclass.statespace.internal.checks.SampledFit;
import tech.tablesaw.api.Table;

/**
 * A {@link StateSpaceModel} at its estimates. Standard errors allow for the variance of the states and of the
 * parameters. Every check, and the advice, carries its warnings.
 */
public final class StateSpaceFit extends BaseResult {
    private static final long serialVersionUID = 1L;

    final AgeFit fit;

    StateSpaceFit(AgeFit fit) {
        super(fit.findings());
        this.fit = fit;
    }

    private Table carrying(Frame frame) {
        return fit.warnings().attachedTo(frame.toTable());
    }

    /**
     * What the fit minimised.
     *
     * @return minus the log of the marginal likelihood of the logs of the data, with all its constants
     */
    public double objective() {
        return fit.objective();
    }

    /**
     * Whether the search ended at a minimum.
     *
     * @return false with a serious warning
     */
    public boolean converged() {
        return fit.converged();
    }

    /**
     * The size of the fit, and how it ended.
     *
     * @return the {@code value} of each {@code quantity}: neg_log_likelihood, fixed_effects, random_states,
     *     observations, missing_observations, max_gradient, hessian_positive, aic and
     *     evaluations
     */
    public Table statistics() {
        return carrying(fit.statistics());
    }

    /**
     * The stock's history. Each {@code quantity} is ssb (spawning biomass, in tonnes), fbar (per year), recruitment
     * (thousands) or catch (tonnes, with any catch that was not reported).
     *
     * @return {@code year}, {@code estimate} and {@code log_se}, with {@code low} and {@code high} at two standard
     *     errors of the log
     */
    public Table summary() {
        return carrying(fit.summary());
    }

    /**
     * The fixed effects.
     *
     * @return each one's {@code parameter}, {@code key}, {@code estimate}, {@code se}, {@code label}, {@code status},
     *     and the fleets and ages that it is {@code used_by}
     */
    public Table parameters() {
        return carrying(fit.parameters());
    }

    /**
     * The numbers, in thousands at the start of the year, and fishing mortality.
     *
     * @return {@code log_n} and {@code log_f} with their errors, by {@code year} and {@code age}
     */
    public Table states() {
        return carrying(fit.states());
    }

    /**
     * The data beside the fit.
     *
     * @return {@code observed}, {@code predicted} and {@code sd_of_log}, by {@code year}, {@code fleet} and {@code age}
     */
    public Table observations() {
        return carrying(fit.observations());
    }

    /**
     * The settings, for another fit.
     *
     * @return the model that was fitted
     */
    public StateSpaceModel model() {
        return new StateSpaceModel(fit.spec());
    }

    /**
     * Sets each observation against its prediction from all earlier ones, in order of year, fleet and age.
     *
     * @return residuals that are independent standard normals if the model is right, with tests of that
     */
    public StateSpaceResiduals residuals() {
        return new StateSpaceResiduals(OneStepResiduals.of(fit));
    }

    /**
     * Refits without each fleet's own last year, its last two, and so on.
     *
     * @param years the most to take off; ICES uses 5
     * @return the runs, whose table has {@code mohn_rho}: the mean of run / full fit - 1 in each run's last year
     * @throws InputException if that would leave under 5 years of catches, or under 2 of every survey
     */
    public StateSpaceRefits retrospective(int years) {
        return new StateSpaceRefits(AgeRefits.retrospective(fit, years), this);
    }

    /**
     * Refits without each survey in turn.
     *
     * @return the runs, whose table has the relative change in each quantity in the run's last year
     * @throws InputException if there is only one survey
     */
    public StateSpaceRefits leaveOneOut() {
        return new StateSpaceRefits(AgeRefits.leavingOut(fit), this);
    }

    /**
     * Refits to new catches and indices, simulated about the fitted states.
     *
     * @param simulations the number of data sets
     * @return the runs, whose table has the {@code relative_bias} in the last year, its {@code se}, and the {@code
     *     coverage} of the intervals
     * @throws InputException if the number is not from 2 to 10,000
     */
    public StateSpaceRefits simulateAndRefit(int simulations) {
        return new StateSpaceRefits(AgeRefits.simulated(fit, simulations), this);
    }

    /**
     * Checks the Laplace approximation by sampling the states and parameters together, with four chains of NUTS. The
     * parameters have flat priors on their own scales.
     *
     * @param drawsPerChain after a warm-up of 150; 500 is usually enough
     * @return the posterior beside the estimates
     * @throws InputException if the fit is degenerate, or the number is not from 8 to 100,000
     */
    public StateSpaceSample sample(int drawsPerChain) {
        return new StateSpaceSample(SampledFit.of(fit, drawsPerChain));
    }

    /**
     * Yield and spawning biomass per recruit, from the last 15 years' selectivity and biology.
     *
     * @return the curves, with Fmax, F0.1 and F35%
     * @throws InputException if the plus group has no natural mortality
     */
    public StateSpacePerRecruit perRecruit() {
        return StateSpacePerRecruit.of(fit);
    }

    /**
     * The stock's status and catch options, with stand-ins for reference points. {@link StateSpaceAdvice} takes the
     * stock's own.
     *
     * @return a sheet that draws itself
     */
    public AdviceSheet advice() {
        return StateSpaceAdvice.of(this).estimate();
    }
}
