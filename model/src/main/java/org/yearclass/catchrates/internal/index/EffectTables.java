package org.yearclass.catchrates.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.catchrates.internal.glm.Design;
import org.yearclass.catchrates.internal.glm.Glm;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;

/** What each part and each term of a model does. */
final class EffectTables {
    private EffectTables() {}

    static Frame models(RateFit fit) {
        Rows rows = new Rows("models")
                .text("model")
                .integer("events", "coefficients")
                .number("deviance", "null_deviance", "dispersion", "power", "log_likelihood");
        for (Part part : fit.parts()) {
            Glm.Fit glm = part.fit();
            rows.add(
                    part.name(),
                    glm.eta().length,
                    glm.glm().rank(),
                    glm.deviance(),
                    glm.nullDeviance(),
                    part.dispersion(),
                    part.power(),
                    part.logLikelihood());
        }
        return rows.toFrame();
    }

    /** A straight covariate's slope is per unit of the user's column, and the intercept is where those columns are 0. */
    static Frame coefficients(RateFit fit) {
        Rows rows = new Rows("coefficients").text("model", "term", "level").number("estimate", "se");
        List<Term> terms = fit.design().terms();
        for (Part part : fit.parts()) {
            double[] estimates = part.fit().coefficients();
            double[][] covariance = part.covariance();
            double[] intercept = new double[estimates.length];
            intercept[0] = 1;
            for (int t = 0; t < terms.size(); t++) {
                if (terms.get(t) instanceof Term.Covariate line && line.degree() == 1) {
                    intercept[fit.design().firstColumn(t)] = -line.centre() / line.scale();
                }
            }
            rows.add(
                    part.name(),
                    "intercept",
                    "",
                    Dense.dot(intercept, estimates),
                    Math.sqrt(YearIndex.quadraticForm(covariance, intercept)));
            int column = 1;
            for (Term term : terms) {
                double scale = term instanceof Term.Covariate line && line.degree() == 1 ? line.scale() : 1;
                for (String level : term.columns()) {
                    double unit = part.fit().glm().aliases().containsKey(column) ? Double.NaN : scale;
                    rows.add(
                            part.name(),
                            term.name(),
                            level,
                            estimates[column] / unit,
                            Math.sqrt(covariance[column][column]) / unit);
                    column++;
                }
            }
        }
        return rows.toFrame();
    }

    /**
     * A term's influence in a year is exp(its mean effect on that year's events, less its mean effect on all). In a
     * delta model, that is multiplied by what the same shift does to the chance of a catch at the overall chance.
     */
    static Frame influence(RateFit fit) {
        Rows rows = new Rows("influence").text("term").integer("year").number("influence");
        Term.Factor years = fit.events().years();
        for (int t = 1; t < fit.design().terms().size(); t++) {
            double[] influence =
                    Arrays.stream(shifts(fit, fit.size(), t)).map(Math::exp).toArray();
            if (fit.presence().isPresent()) {
                double logit = fit.presence().get().fit().loss().constant();
                double[] shifts = shifts(fit, fit.presence().get(), t);
                Arrays.setAll(
                        influence, y -> influence[y] * (1 + Math.exp(-logit)) / (1 + Math.exp(-logit - shifts[y])));
            }
            for (int y = 0; y < influence.length; y++) {
                rows.add(
                        fit.design().terms().get(t).name(),
                        Integer.parseInt(years.levels().get(y)),
                        influence[y]);
            }
        }
        return rows.toFrame();
    }

    private static double[] shifts(RateFit fit, Part part, int term) {
        Design design = fit.design();
        double[] own = new double[design.width()];
        int first = design.firstColumn(term);
        System.arraycopy(part.fit().coefficients(), first, own, first, design.firstColumn(term + 1) - first);
        double[] totals = fit.events().years().totals(design.times(own));
        int[] counts = fit.events().years().counts();
        double mean = Dense.sum(totals) / design.rows();
        return IntStream.range(0, counts.length)
                .mapToDouble(y -> totals[y] / counts[y] - mean)
                .toArray();
    }
}
