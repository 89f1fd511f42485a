package org.yearclass.catchrates.internal.index;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.catchrates.internal.glm.Glm;
import org.yearclass.catchrates.internal.glm.Loss;
import org.yearclass.catchrates.internal.glm.Tweedie;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Dense;

/**
 * One fitted regression: of the chance of a catch, or of its size.
 *
 * @param dispersion what the standard errors use
 * @param meanFactor the mean rate over exp(linear predictor)
 * @param logLikelihood of the rates themselves, at the likeliest dispersion, so that families can be compared
 * @param extraParameters those estimated besides the coefficients
 * @param cumulative the chance of a rate or less, given the linear predictor, at the likeliest dispersion
 */
record Part(
        String name,
        Glm.Fit fit,
        double dispersion,
        double power,
        double meanFactor,
        double logLikelihood,
        int extraParameters,
        DoubleBinaryOperator cumulative) {
    static final double LOWEST_POWER = 1.05;
    static final double HIGHEST_POWER = 1.95;

    double[][] covariance() {
        return fit.glm().covariance(fit, dispersion);
    }

    static Part presence(Glm glm, double[] rates) {
        Glm.Fit fit = glm.fit(new Loss.Presence(rates));
        return new Part(
                "presence", fit, 1, Double.NaN, 1, -fit.deviance() / 2, 0, (rate, eta) -> 1 / (1 + Math.exp(eta)));
    }

    static Part lognormal(Glm glm, double[] rates) {
        double[] logs = Arrays.stream(rates).map(Math::log).toArray();
        Glm.Fit fit = glm.fit(new Loss.Squares(logs));
        double dispersion = requireScatter(fit.pearsonDispersion());
        double variance = fit.deviance() / rates.length;
        return new Part(
                "lognormal",
                fit,
                dispersion,
                Double.NaN,
                Math.exp(dispersion / 2),
                -rates.length * (Math.log(2 * Math.PI * variance) + 1) / 2 - Dense.sum(logs),
                1,
                (rate, eta) -> Erf.erfc((eta - Math.log(rate)) / Math.sqrt(2 * variance)) / 2);
    }

    static Part gamma(Glm glm, double[] rates) {
        Glm.Fit fit = glm.fit(new Loss.Power(rates, 2));
        double dispersion = requireScatter(fit.pearsonDispersion());
        // The likeliest shape a has ln a - digamma(a) = deviance / 2n, and that lies between 1 / 2a and 1 / a.
        double half = fit.deviance() / (2.0 * rates.length);
        double shape = half < 1e-4
                ? 0.5 / half
                : new BrentSolver(1e-10).solve(200, a -> Math.log(a) - Gamma.digamma(a) - half, 0.25 / half, 2 / half);
        double logLikelihood = rates.length * (shape * (Math.log(shape) - 1 - half) - Gamma.logGamma(shape))
                - Arrays.stream(rates).map(Math::log).sum();
        return new Part(
                "gamma",
                fit,
                dispersion,
                Double.NaN,
                1,
                logLikelihood,
                1,
                (rate, eta) -> Gamma.regularizedGammaP(shape, shape * rate * Math.exp(-eta)));
    }

    /** With a given power, the errors use Pearson's dispersion, as R's glm does. */
    static Part tweedie(Glm glm, double[] rates, double power) {
        Glm.Fit fit = glm.fit(new Loss.Power(rates, power));
        double dispersion = requireScatter(fit.pearsonDispersion());
        Part likeliest = atLikeliestDispersion(fit, rates, power, fit.deviance() / rates.length);
        return new Part("tweedie", fit, dispersion, power, 1, likeliest.logLikelihood, 1, likeliest.cumulative);
    }

    /** The power and the dispersion by maximum likelihood. Each trial starts from the last. */
    static Part tweedie(Glm glm, double[] rates) {
        Part[] last = {tweedie(glm, rates, 1.5)};
        UnivariateObjectiveFunction profile = new UnivariateObjectiveFunction(power -> {
            Glm.Fit fit = glm.fit(new Loss.Power(rates, power), last[0].fit.coefficients());
            last[0] = atLikeliestDispersion(fit, rates, power, fit.deviance() / rates.length);
            return last[0].logLikelihood;
        });
        double best = new BrentOptimizer(1e-5, 1e-6)
                .optimize(new MaxEval(200), profile, GoalType.MAXIMIZE, new SearchInterval(LOWEST_POWER, HIGHEST_POWER))
                .getPoint();
        profile.getObjectiveFunction().value(best);
        return last[0];
    }

    private static Part atLikeliestDispersion(Glm.Fit fit, double[] rates, double power, double start) {
        Tweedie distribution = new Tweedie(power);
        Tweedie.Best best = distribution.bestDispersion(rates, fit.eta(), start);
        return new Part(
                "tweedie",
                fit,
                best.dispersion(),
                power,
                1,
                best.logLikelihood(),
                2,
                (rate, eta) -> distribution.cumulative(rate, Math.exp(eta), best.dispersion()));
    }

    private static double requireScatter(double dispersion) {
        Require.that(
                dispersion > 1e-10,
                "The model fits every catch rate exactly, so there is no scatter to give errors. Check that the catch"
                        + " and effort columns are the right ones, and that no term is made from the catch.");
        return dispersion;
    }
}
