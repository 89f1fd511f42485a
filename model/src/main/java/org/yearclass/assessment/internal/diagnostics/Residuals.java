package org.yearclass.assessment.internal.diagnostics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** Pearson and one-step-ahead residuals. Under least squares, logs are scaled by the c.v. */
public final class Residuals {
    private Residuals() {}

    public static Tables of(FitReport fit, long seed) {
        Frame rows = fit.observations();
        Draws draws = new Draws(Seed.of("one-step-ahead residuals", seed).stream(0));
        double[] observed = rows.numbers("observed");
        double[] predicted = rows.numbers("predicted");
        double[] cv = rows.numbers("cv");
        double[] pearson = new double[rows.size()];
        double[] ahead = new double[rows.size()];
        Rows summary = new Rows("summary").text("series").integer("residuals").number("mean", "sd");
        int first = 0;
        for (SeriesSpec one : fit.spec().series) {
            int[] starts = one.yearStarts();
            for (int y = 0; y + 1 < starts.length; y++) {
                int end = first + starts[y + 1];
                double size = one.data.get(starts[y]).size();
                for (int row = first + starts[y]; row < end; row++) {
                    double s = Math.sqrt(Math.log1p(cv[row] * cv[row]));
                    pearson[row] = (observed[row] - predicted[row])
                            / (one.likelihood == Likelihood.MULTINOMIAL
                                    ? Math.sqrt(predicted[row] * (1 - predicted[row]) / size)
                                    : cv[row] * predicted[row]);
                    ahead[row] = switch (one.likelihood) {
                        case NORMAL -> pearson[row];
                        case LOGNORMAL -> Math.log(observed[row] / predicted[row]) / s + s / 2;
                        case LEAST_SQUARES -> Math.log(observed[row] / predicted[row]) / s;
                        case MULTINOMIAL ->
                            binomial(
                                    size * observed[row],
                                    size * Dense.sum(observed, row, end),
                                    predicted[row] / Dense.sum(predicted, row, end),
                                    draws);
                    };
                }
            }
            double[] known = Arrays.stream(ahead, first, first + one.data.size())
                    .filter(Double::isFinite)
                    .toArray();
            summary.add(one.name, known.length, StatUtils.mean(known), Replicates.sd(known));
            first += one.data.size();
        }
        return new Tables(
                new Findings(
                        "Residuals of " + fit.spec().name,
                        List.of(),
                        Rows.settings().add("seed", seed)),
                rows.with(Field.of("pearson", Field.Kind.NUMBER, pearson))
                        .with(Field.of("one_step_ahead", Field.Kind.NUMBER, ahead))
                        .named("residuals"),
                summary.toFrame());
    }

    /** The normal score of a uniform point between F(count - 1) and F(count). None if the earlier rows leave nothing to chance. */
    private static double binomial(double count, double trials, double chance, Draws draws) {
        double u = draws.uniform();
        if (!(chance > 0 && chance < 1 && trials > 1e-9)) {
            return Double.NaN;
        }
        double share = (1 - u) * cumulative(count - 1, trials, chance) + u * cumulative(count, trials, chance);
        return Math.sqrt(2) * Erf.erfInv(2 * Math.max(1e-15, Math.min(1 - 1e-15, share)) - 1);
    }

    /** The incomplete beta form, which also serves counts that are not whole. */
    private static double cumulative(double count, double trials, double chance) {
        return count + 1 < 1e-9
                ? 0
                : trials - count < 1e-9 ? 1 : Beta.regularizedBeta(1 - chance, trials - count, count + 1);
    }
}
