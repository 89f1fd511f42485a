package org.yearclass.statespace.internal.ages;

import java.io.Serializable;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.laplace.MarginalFit;

/**
 * All that is kept of a fit of the age model.
 *
 * @param estimated the labels of the fixed effects that have standard errors, in the order of {@code covariance}
 * @param doubts the warnings of this fit itself, without those of its data and settings
 */
public record AgeFit(
        AgeModelSpec spec,
        AgeValues values,
        double objective,
        boolean converged,
        List<String> estimated,
        double[][] covariance,
        Noise noise,
        Frame statistics,
        Frame summary,
        Frame parameters,
        Frame states,
        Frame observations,
        List<Warning> doubts,
        Findings findings)
        implements Serializable {
    /**
     * What a forecast draws from.
     *
     * @param lastStates the covariance of the last year's ln N by age and ln F by state
     * @param stepsInF the covariance of a year's steps in ln F
     * @param sdN the s.d. of the process error in ln N, by age
     */
    public record Noise(double[][] lastStates, double[][] stepsInF, double[] sdN) implements Serializable {}

    public static AgeFit of(AgeModelSpec spec) {
        AgeProblem problem = new AgeProblem(spec, Starts.of(spec));
        MarginalFit fit = problem.solve();
        if (!Double.isFinite(fit.objective())) {
            throw new InputException("The data of " + spec.name + " do not determine the numbers and fishing mortality"
                    + " even at the starting values. Check that the first years have catches at most ages, and that"
                    + " every state of F has some catch.");
        }
        return new AgeFitBuilder(problem, fit).build();
    }

    /** The fit's warnings, which whatever is made from it starts with. */
    public Warnings warnings() {
        return new Warnings().from(findings);
    }

    /** One year's row of the summary, or none. */
    public Frame row(String quantity, int year) {
        String[] quantities = summary.labels("quantity");
        double[] years = summary.numbers("year");
        return summary.where(row -> years[row] == year && quantities[row].equals(quantity));
    }

    /** A column of the summary for one year; NaN if it has no such row. */
    public double read(String quantity, int year, String column) {
        double[] found = row(quantity, year).numbers(column);
        return found.length == 0 ? Double.NaN : found[0];
    }
}
