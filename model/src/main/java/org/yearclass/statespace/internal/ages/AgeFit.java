package org.yearclass.statespace.internal.ages;

import java.io.Serializable;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.statespace.internal.stock.YearsByAge;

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
    public static final int FEWEST_YEARS = 5;

    /**
     * What a forecast draws from.
     *
     * @param lastStates the covariance of the last year's ln N by age and ln F by state
     * @param stepsInF the covariance of a year's steps in ln F
     * @param sdN the s.d. of the process error in ln N, by age
     */
    public record Noise(double[][] lastStates, double[][] stepsInF, double[] sdN) implements Serializable {}

    public static AgeFit of(AgeModelSpec spec) {
        YearsByAge catches = spec.data.catches();
        Require.that(
                catches.ages() > 1 && catches.values().length >= FEWEST_YEARS,
                catches.source() + " has " + Words.count(catches.values().length, "year") + " and "
                        + Words.count(catches.ages(), "age") + ". The model needs at least " + FEWEST_YEARS
                        + " years and 2 ages.");
        Require.that(
                spec.fbar(spec.fAtAge(new double[spec.fStates()])) > 0,
                "The mean F is over " + spec.fbarAges() + ", where nothing is caught. Choose ages that are fished.");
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

    /** One quantity's rows of the summary, by year. */
    public Frame series(String quantity) {
        String[] quantities = summary.labels("quantity");
        return summary.where(row -> quantities[row].equals(quantity));
    }

    public double[] estimates(String quantity) {
        return series(quantity).numbers("estimate");
    }

    /** A column of the summary in one year, for a quantity that every year has. */
    public double read(String quantity, int year, String column) {
        return series(quantity).numbers(column)[year - spec.data.firstYear()];
    }
}
