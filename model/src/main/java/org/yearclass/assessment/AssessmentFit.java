package org.yearclass.assessment;

import org.yearclass.assessment.internal.diagnostics.Profiles;
import org.yearclass.assessment.internal.diagnostics.Refits;
import org.yearclass.assessment.internal.diagnostics.Residuals;
import org.yearclass.assessment.internal.diagnostics.RetrospectiveFits;
import org.yearclass.assessment.internal.diagnostics.Reweighting;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.population.Trajectory;
import tech.tablesaw.api.Table;

/** An assessment at its estimates, and the checks on it. */
public final class AssessmentFit extends Trajectory {
    private static final long serialVersionUID = 1L;

    private final FitReport report;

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

    /** Each {@code value} with its {@code se}. The {@code status} is estimated, undetermined, on a bound, fixed or start. */
    public Table parameters() {
        return report.parameters().toTable();
    }

    public double value(String parameter) {
        return report.spec().startOf(report.spec().one(parameter));
    }

    /** Between each pair of parameters that have standard errors. */
    public Table correlations() {
        return report.errors().correlations(report.spec().free());
    }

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

    /** Pearson and one-step-ahead residuals. The latter are randomised for counts, with seed 1. */
    public AssessmentResiduals residuals() {
        return residuals(1);
    }

    public AssessmentResiduals residuals(long seed) {
        return new AssessmentResiduals(Residuals.of(report, seed));
    }

    /** Refits with one parameter held at each of these values; by default at 21, from about half to twice its estimate. */
    public Profile profile(String parameter, double... values) {
        return new Profile(Profiles.of(report, parameter, values));
    }

    /** Refits without each of the last years in turn. */
    public Retrospective retrospective(int years) {
        return new Retrospective(RetrospectiveFits.of(report, years));
    }

    /** Refits from random starts, each parameter moved by a normal tenth of its range. */
    public Jitter jitter(int starts) {
        return jitter(starts, 0.1, 1);
    }

    public Jitter jitter(int starts, double shareOfRange, long seed) {
        return new Jitter(Refits.jitter(report, starts, shareOfRange, seed));
    }

    /** Scales the sample sizes of each multinomial series to the misfit of its mean ages (Francis 2011, method TA1.8), and refits until they settle. */
    public FrancisWeighting francisWeighting() {
        Reweighting found = new Reweighting(report);
        return new FrancisWeighting(found.tables(), new AssessmentFit(found.fit()));
    }

    /** Refits to data simulated from these estimates. */
    public SimulatedRefits simulateAndRefit(int replicates) {
        return simulateAndRefit(replicates, 1);
    }

    public SimulatedRefits simulateAndRefit(int replicates, long seed) {
        return new SimulatedRefits(Refits.simulated(report, replicates, seed));
    }
}
