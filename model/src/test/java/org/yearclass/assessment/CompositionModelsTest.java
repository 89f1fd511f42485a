package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.Census;
import org.yearclass.population.Parameter;

/** The likelihoods of compositions against SciPy 1.17, and the recovery of their parameters. */
class CompositionModelsTest {
    /** Unfished with an M of 0.3, ages 1, 2 and 3+ are as 1, exp(-M) and exp(-2M) / (1 - exp(-M)). */
    private static double objective(String proportions, UnaryOperator<Observation> settings) {
        Observation ages = Observation.proportionsAtAge(
                "ages", table("year,age,effective_n,proportion / " + proportions), Census.usual());
        return Examples.unfished(Parameter.of("b0_t", 50, 50, 50))
                .observe(settings.apply(ages))
                .evaluate()
                .objective();
    }

    /** Minus the sums of {@code dirichlet_multinomial.logpmf} and {@code multinomial.logpmf}. */
    @Test
    void countsAreScoredAsScipyScoresThem() {
        String counts = "2001,1,20,0.5 / 2001,2,20,0.2 / 2001,3,20,0.3 / 2002,1,50,0.1 / 2002,2,50,0 / 2002,3,50,0.9";
        DoubleUnaryOperator atShare = share -> objective(
                counts,
                ages -> ages.likelihood(Likelihood.DIRICHLET_MULTINOMIAL).errorParameter(share));
        assertThat(atShare.applyAsDouble(0.2)).isCloseTo(13.410376869677078, within(1e-10));
        assertThat(atShare.applyAsDouble(0.9)).isCloseTo(23.96668318035205, within(1e-10));
        assertThat(objective(counts, ages -> ages)).isCloseTo(25.41404622829843, within(1e-10));
    }

    /** By {@code multivariate_normal.logpdf} of the logs of each class over the last, whose covariance is s² (I + 1). */
    @Test
    void aLogisticNormalIsANormalOfLogRatios() {
        String shares =
                "2001,1,20,0.5 / 2001,2,20,0.2 / 2001,3,20,0.3 / 2002,1,50,0.1 / 2002,2,50,0.05 / 2002,3,50,0.85";
        DoubleUnaryOperator atSigma = sigma -> objective(
                shares, ages -> ages.likelihood(Likelihood.LOGISTIC_NORMAL).errorParameter(sigma));
        assertThat(atSigma.applyAsDouble(0.3) - atSigma.applyAsDouble(0.8))
                .isCloseTo(10.216764099523461, within(1e-10));
        assertRefused(
                () -> objective("2001,1,20,0 / 2001,2,20,1", ages -> ages.likelihood(Likelihood.LOGISTIC_NORMAL)),
                "is zero");
    }

    @ParameterizedTest
    @CsvSource({"DIRICHLET_MULTINOMIAL, sample_size_share, 0.1", "LOGISTIC_NORMAL, composition_sigma, 0.25"})
    void aFitRecoversTheParameterAndB0(Likelihood likelihood, String parameter, double truth) {
        Assessment cod = Examples.cod(0.15, 500)
                .without("landings")
                .observe(Observation.catchAtAge("landings", Examples.ages(1996, 2015, 2, 8, 500), "trawl")
                        .likelihood(likelihood));
        List<AssessmentFit> fits = IntStream.range(0, 30)
                .mapToObj(seed -> cod.startAt(parameter, truth)
                        .simulate(seed)
                        .startAt(parameter, 0.6)
                        .startAt("b0_t", 30_000)
                        .fit())
                .toList();
        Map.of(parameter, truth, "b0_t", 10_000.0).forEach((name, value) -> {
            double[] errors = fits.stream()
                    .mapToDouble(fit -> (fit.value(name) - value) / value(fit.parameters(), "se", "name", name))
                    .toArray();
            // Thirty standard normals have a mean within 0.6, and an s.d. within 0.45 of 1, 999 times in 1,000.
            assertThat(StatUtils.mean(errors)).as(name).isCloseTo(0, within(0.6));
            assertThat(Replicates.sd(errors)).as(name).isCloseTo(1, within(0.45));
        });
    }
}
