package org.yearclass.assessment;

import org.yearclass.InputException;
import org.yearclass.assessment.internal.diagnostics.Hindcasts;
import org.yearclass.assessment.internal.diagnostics.Profiles;
import org.yearclass.assessment.internal.diagnostics.RetrospectiveFits;
import org.yearclass.assessment.internal.diagnostics.Reweighting;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.internal.Require;
import org.yearclass.population.Trajectory;
import tech.tablesaw.api.Table;

/**
 * An assessment at its estimates, and the checks on it. Every check, and all advice that is made from it, carries its
 * warnings.
 */
public final class AssessmentFit extends Trajectory {
    private static final long serialVersionUID = 1L;

    final FitReport report;

    AssessmentFit(FitReport report) {
        super(report.history());
        this.report = report;
    }

    public double objective() {
        return report.objective();
    }

    /** False also if it was only evaluated. */
    public boolean converged() {
        return report.converged();
    }

    /** The objective by {@code kind} (data, prior, penalty) and {@code term}, with the total last. */
    public Table objectiveTerms() {
        return report.terms().toTable();
    }

    /**
     * Every parameter, the fixed ones included.
     *
     * @return its {@code name}, its full {@code label}, its {@code estimate} (also as {@code value}) and {@code se} in
     *     its own units, and its {@code status}: estimated, undetermined, on a bound, fixed or start. Only an
     *     estimated one has a standard error.
     */
    public Table parameters() {
        return report.parameters().toTable();
    }

    public double value(String parameter) {
        return report.spec().startOf(report.spec().one(parameter));
    }

    /**
     * The correlations of the estimates, from the inverse Hessian. They are worked out at each call, as a fit with
     * 1,000 parameters has half a million.
     *
     * @return the {@code correlation} of each {@code parameter} and {@code other} that both have standard errors
     */
    public Table correlations() {
        return report.errors().correlations(report.spec().free());
    }

    /**
     * Each catchability, in its series' units for each tonne or fish.
     *
     * @return its {@code name}, {@code q} and {@code se}; a q that varies by year has a row for each run of years,
     *     from its {@code first_year} with data
     */
    public Table catchabilities() {
        return report.catchabilities().toTable();
    }

    /** Each observation with its prediction. {@code cv} includes process error. */
    public Table observations() {
        return report.observations().toTable();
    }

    /** The assessment, starting from these estimates. */
    public Assessment assessment() {
        return new Assessment(report.spec());
    }

    /**
     * How each observation departs from the fit. {@link ResidualAnalysis} has the seed.
     *
     * @return Pearson and one-step-ahead residuals, the latter randomised for counts
     */
    public AssessmentResiduals residuals() {
        return ResidualAnalysis.of(this).estimate();
    }

    /**
     * @deprecated Use {@link ResidualAnalysis}, where the seed has a name.
     */
    @Deprecated
    public AssessmentResiduals residuals(long seed) {
        return ResidualAnalysis.of(this).seed(seed).estimate();
    }

    /** Refits with one parameter held at each of these values; by default at 21, from about half to twice its estimate. */
    public Profile profile(String parameter, double... values) {
        return new Profile(Profiles.of(report.forRefits(), parameter, values));
    }

    /** Refits without each of the last years in turn. */
    public Retrospective retrospective(int years) {
        return new Retrospective(RetrospectiveFits.of(report.forRefits(), years));
    }

    /**
     * Refits from random starts, each parameter moved by a normal tenth of its range. {@link Jittering} has more
     * settings.
     *
     * @param starts the number of refits
     * @return where each ended
     * @throws InputException if the number is not from 1 to 100,000
     */
    public Jitter jitter(int starts) {
        return Jittering.of(this).starts(starts).estimate();
    }

    /**
     * @deprecated Use {@link Jittering}.
     */
    @Deprecated
    public Jitter jitter(int starts, double shareOfRange, long seed) {
        return Jittering.of(this)
                .starts(starts)
                .shareOfRange(shareOfRange)
                .seed(seed)
                .estimate();
    }

    /** Scales the sample sizes of each multinomial series to the misfit of its mean ages (Francis 2011, method TA1.8), and refits until they settle. */
    public FrancisWeighting francisWeighting() {
        return francisWeighting(Double.MAX_VALUE);
    }

    /**
     * As {@link #francisWeighting()}, with a limit. A fit follows its own data more closely than it does the truth, so
     * the method can make a sample seem worth more than the fish in it.
     *
     * @param mostMultiplier with 1, no sample size is raised
     * @return the multipliers and the reweighted fit
     * @throws InputException if the limit is not above zero, or no multinomial series has three samples
     */
    public FrancisWeighting francisWeighting(double mostMultiplier) {
        Reweighting found =
                new Reweighting(report.forRefits(), Require.positive("The highest multiplier", mostMultiplier));
        return new FrancisWeighting(found.tables(), new AssessmentFit(found.fit()));
    }

    /**
     * Predicts each of the last years of the indices from a refit to the data before it, with the catches known.
     *
     * @param years how many of the years that have an index to predict
     * @return the predictions, and their skill
     * @throws InputException if it is not from 1 to 100, or no index has a year to predict from three earlier ones
     */
    public HindcastSkill hindcast(int years) {
        return new HindcastSkill(Hindcasts.of(report.forRefits(), years));
    }

    /**
     * Refits to data simulated from these estimates. {@link SimulationTesting} has the seed.
     *
     * @param replicates the number of data sets
     * @return the bias and spread of the estimates
     * @throws InputException if the number is not from 2 to 100,000
     */
    public SimulatedRefits simulateAndRefit(int replicates) {
        return SimulationTesting.of(this).simulations(replicates).estimate();
    }

    /**
     * @deprecated Use {@link SimulationTesting}.
     */
    @Deprecated
    public SimulatedRefits simulateAndRefit(int replicates, long seed) {
        return SimulationTesting.of(this).simulations(replicates).seed(seed).estimate();
    }
}
