package org.yearclass.lengthadvice.internal.input;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.yearclass.growth.LengthFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.lengthadvice.internal.NormalScores;

/** Turns a best fit's estimates and errors into lognormal draws of Linf and K. */
public final class FitDraws {
    private static final int UNKNOWN_COVARIANCES = 4;

    private FitDraws() {}

    public static GrowthDraws of(LengthFit fit) {
        Warnings warnings = new Warnings()
                .from(fit)
                .warn(
                        "growth_from_best_fit",
                        "Growth is from one best fit to lengths. Its errors leave out other readings of the modes, so"
                                + " they are often too small. Prefer the posterior, from sample().");
        if (!fit.converged()) {
            warnings.serious("growth_not_determined", "The length model did not converge, so its growth may be wrong.");
        }
        Frame parameters = Frame.of(fit.parameters());
        Frame curves = Frame.of(fit.growth().table());
        Frame linfs = where(parameters, "parameter", "linf_cm");
        Frame ks = where(parameters, "parameter", "k");
        double cv = where(parameters, "parameter", "cv").numbers("estimate")[0];
        boolean seasonal = where(parameters, "parameter", "season_sin").size() > 0;
        Rows rows = new Rows("").text("stock", "sex").number("linf_cm", "k", "cv");
        for (int group = 0; group < linfs.size(); group++) {
            String stock = linfs.labels("stock")[group];
            String sex = linfs.labels("sex")[group];
            Estimate linf = Estimate.of(linfs, group, warnings);
            Estimate k = Estimate.of(ks, group, warnings);
            Frame curve = where(where(curves, "stock", stock), "sex", sex);
            double[] age = curve.numbers("age");
            // A seasonal curve is a plain one when it is read on the same day of each year.
            double correlation = correlation(curve.where(row -> !seasonal || age[row] % 1 == 0), linf, k);
            if (Double.isNaN(correlation)) {
                correlation = 0;
                warnings.note("growth_correlation_unknown", "The errors of Linf and K are taken as independent.");
            }
            for (int draw = 0; draw < NormalScores.DRAWS; draw++) {
                double score = NormalScores.FITTED_LINF.at(draw);
                double rest = Math.sqrt(1 - correlation * correlation) * NormalScores.FITTED_K.at(draw);
                rows.add(stock, sex, linf.drawn(score), k.drawn(correlation * score + rest), cv);
            }
        }
        return new GrowthDraws("from " + fit, rows.toFrame(), warnings.toList());
    }

    /** The correlation rests on the Hessian's {@code se}; the draws take the bootstrap's error if that is larger. */
    record Estimate(double value, double se, double largerSe) {
        static Estimate of(Frame parameters, int row, Warnings warnings) {
            double se = parameters.numbers("se")[row];
            double bootstrap = parameters.numbers("bootstrap_se")[row];
            if (Double.isNaN(se) && !parameters.labels("status")[row].equals("fixed")) {
                warnings.serious(
                        "growth_not_determined",
                        "The length model gives no standard error for "
                                + parameters.labels("parameter")[row] + " ("
                                + parameters.labels("sex")[row] + "), so its doubt is missing from these intervals.");
            }
            double known = Double.isNaN(se) ? 0 : se;
            return new Estimate(parameters.numbers("estimate")[row], known, bootstrap > known ? bootstrap : known);
        }

        double drawn(double score) {
            return value * Math.exp(score * NormalScores.logSd(largerSe / value));
        }
    }

    /**
     * The correlation of Linf and K, from the errors of mean length at age. With L = Linf - B exp(-K a), and g = Linf -
     * L the growth to come, var(L) - var(Linf) - (a g)² var(K) is linear in g, g², a g² and a g. The coefficient of the
     * last is twice the covariance. NaN if there are too few ages to tell.
     */
    static double correlation(Frame curve, Estimate linf, Estimate k) {
        if (linf.se() == 0 || k.se() == 0) {
            return 0;
        }
        double[] age = curve.numbers("age");
        double[] length = curve.numbers("length_cm");
        double[] se = curve.numbers("se_cm");
        if (age.length < UNKNOWN_COVARIANCES || !Arrays.stream(se).allMatch(Double::isFinite)) {
            return Double.NaN;
        }
        double[][] terms = new double[age.length][];
        double[] rest = new double[age.length];
        for (int i = 0; i < age.length; i++) {
            double toGo = linf.value() - length[i];
            double share = toGo / linf.value();
            terms[i] = new double[] {age[i] * share, share, share * share, age[i] * share * share};
            rest[i] = se[i] * se[i] - linf.se() * linf.se() - Math.pow(age[i] * toGo * k.se(), 2);
        }
        double coefficient = new SingularValueDecomposition(new Array2DRowRealMatrix(terms))
                .getSolver()
                .solve(new ArrayRealVector(rest))
                .getEntry(0);
        double correlation = coefficient / (2 * linf.value() * linf.se() * k.se());
        return Math.abs(correlation) <= 1 ? correlation : Double.NaN;
    }

    private static Frame where(Frame frame, String column, String value) {
        String[] labels = frame.labels(column);
        return frame.where(row -> labels[row].equals(value));
    }
}
