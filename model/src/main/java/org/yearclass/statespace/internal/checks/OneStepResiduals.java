package org.yearclass.statespace.internal.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.laplace.FixedEffect;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.run.internal.Runner;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeValues;
import org.yearclass.statespace.internal.ages.Dynamics;
import org.yearclass.statespace.internal.ages.Observations;
import org.yearclass.statespace.internal.stock.Fleet;

/**
 * Each observation against its prediction from all earlier ones, in order of year, fleet and age (Thygesen and others
 * 2017). The prediction is taken as the normal that has the Laplace objective's rise and slope at the observed value.
 */
public final class OneStepResiduals {
    /** The first year's states need some density before any observation. This is SAM's. */
    private static final double FIRST_SD = 10;

    /** An s.d. that was estimated as zero is raised to this, 0.7%, as with less the search for a mode stalls. */
    private static final double LEAST_LOG_SD = -5;

    private record Step(int year, int fleet, int age, double observed, double mean, double residual) {}

    private OneStepResiduals() {}

    public static Checked of(AgeFit fit) {
        int first = fit.spec().data.firstYear();
        Map<String, Double> parameters = new HashMap<>(fit.values().parameters());
        parameters.replaceAll((label, value) ->
                label.startsWith("log_sd") && !fit.estimated().contains(label) ? Math.max(LEAST_LOG_SD, value) : value);
        AgeValues values = new AgeValues(
                parameters, first, fit.values().logN(), fit.values().logF());
        Rows rows = new Rows("residuals")
                .integer("year")
                .text("fleet")
                .integer("age")
                .number("log_observed", "predicted_mean", "residual");
        Runner.map("Residuals", fit.spec().data.lastYear() - first + 1, index -> ofYear(fit, values, first + index))
                .stream()
                .flatMap(List::stream)
                .forEach(step -> rows.add(
                        step.year,
                        fit.spec().data.fleets().get(step.fleet).name(),
                        step.age == Fleet.NO_AGE ? Double.NaN : step.age,
                        step.observed,
                        step.mean,
                        step.residual));
        Frame residuals = rows.toFrame();
        return ResidualPatterns.of(fit, residuals);
    }

    /** Later states integrate to 1, so the model stops here. Each of this year's observations has a value and a switch. */
    private static List<Step> ofYear(AgeFit fit, AgeValues values, int year) {
        Dynamics model = new Dynamics(fit.spec(), values, year, Dynamics.Unknowns.STATES);
        NormalTerms terms = new NormalTerms(model.graph);
        model.states(model.firstYear).forEach(state -> terms.add(state, model.graph.constant(Math.log(FIRST_SD))));
        model.addProcess(terms);
        Observations observations = new Observations(model);
        observations.addTo(terms, year - 1);
        List<Observations.Cell> cells = new ArrayList<>();
        observations.visit(year, (cell, mean, logSd) -> {
            Scalar observed = model.graph.fixed(new FixedEffect("value", cell.logValue(), -1e3, 1e3));
            Scalar used = model.graph.fixed(new FixedEffect("used", 1, 0, 1));
            terms.add(used.times(NormalTerms.of(observed.minus(mean), logSd)));
            cells.add(cell);
            return observed;
        });
        Laplace laplace = new Laplace(terms.total());
        double[] inputs = laplace.starts();
        double[] gradient = new double[inputs.length];
        Step[] steps = new Step[cells.size()];
        // They are switched off from the last, as the search then starts nearest to the fitted states.
        double with = laplace.at(inputs, gradient);
        for (int i = steps.length - 1; i >= 0; i--) {
            double slope = gradient[2 * i];
            inputs[2 * i + 1] = 0;
            double without = laplace.at(inputs, gradient);
            double residual = residual(with - without, slope);
            Observations.Cell cell = cells.get(i);
            double mean = cell.logValue() - (slope == 0 ? 0 : residual * residual / slope);
            steps[i] = new Step(year, cell.fleet(), cell.age(), cell.logValue(), mean, residual);
            with = without;
        }
        return List.of(steps);
    }

    /** A normal's rise is ln s + ln(2 pi) / 2 + r² / 2 and its slope r / s, so t = ln r² solves t + exp(t) = target. */
    static double residual(double rise, double slope) {
        if (slope == 0) {
            return 0;
        }
        double target = 2 * (rise - NormalTerms.LOG_ROOT_TWO_PI + Math.log(Math.abs(slope)));
        double t = target > 1 ? Math.log(target) : target;
        for (int step = 0; step < 20; step++) {
            t -= (t + Math.exp(t) - target) / (1 + Math.exp(t));
        }
        return Math.copySign(Math.exp(t / 2), slope);
    }
}
