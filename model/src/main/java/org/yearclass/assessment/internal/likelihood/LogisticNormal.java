package org.yearclass.assessment.internal.likelihood;

import java.util.Optional;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/**
 * The additive logistic-normal: each prediction is multiplied by its own lognormal error, and the products are scaled to
 * sum to 1. The errors' logs are independent, with an s.d. of sigma sqrt(mean N / N) in a sample of size N, or of sigma
 * where no sizes are given.
 */
public record LogisticNormal() implements ErrorModel {
    @Override
    public void check(SeriesData data) {
        DataChecks.requireComposition(data, "logistic-normal");
        DataChecks.requireAboveZero(data);
        if (hasSizes(data)) {
            DataChecks.requireSampleSizes(data);
        }
    }

    @Override
    public Optional<ErrorParameter> parameter() {
        return Optional.of(new ErrorParameter("composition_sigma", 0.5, 0.01, 10, Double.POSITIVE_INFINITY));
    }

    private static boolean hasSizes(SeriesData data) {
        return data.rows().stream().anyMatch(datum -> !Double.isNaN(datum.size()));
    }

    /** For each row, its s.d. over sigma. */
    private static double[] spreads(SeriesData data) {
        if (!hasSizes(data)) {
            return data.column(datum -> 1);
        }
        double meanSize = data.samples().stream()
                .mapToDouble(sample -> data.rows().get(sample.first()).size())
                .average()
                .orElseThrow();
        return data.column(datum -> Math.sqrt(meanSize / datum.size()));
    }

    /** For a sample of B classes, with r = ln(O / p): (B - 1) ln s + sum (r - mean r)² / 2s². Scaling loses one class. */
    @Override
    public Node score(ScoreInputs inputs) {
        Graph graph = inputs.graph();
        SeriesData data = inputs.data();
        Node classes = graph.constant(
                data.samples().stream().mapToDouble(SeriesData.Sample::size).toArray());
        Node sd = inputs.parameter().times(graph.constant(spreads(data)));
        Node residuals = inputs.logResiduals();
        Node centred =
                residuals.minus(data.spread(data.sampleTotals(graph, residuals).over(classes)));
        return data.firstOfSamples(sd)
                .log()
                .dot(classes.plus(-1))
                .plus(centred.over(sd).squared().sum().times(0.5));
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        double[] spreads = spreads(fitted.data());
        double[] products = fitted.byRow((sample, row) ->
                fitted.predicted()[row] * Math.exp(fitted.parameter()[row] * spreads[row] * draws.normal()));
        return fitted.byRow((sample, row) -> products[row] / Dense.sum(products, sample.first(), sample.end()));
    }

    /** ln(O / p) over its s.d. */
    private static double[] scaledResiduals(FittedSeries fitted) {
        double[] observed = fitted.data().observed();
        double[] spreads = spreads(fitted.data());
        return fitted.byRow((sample, row) ->
                Math.log(observed[row] / fitted.predicted()[row]) / (fitted.parameter()[row] * spreads[row]));
    }

    /** On the log scale, from the sample's mean, which leaves the variance 1 - 1 / B. */
    @Override
    public double[] pearson(FittedSeries fitted) {
        double[] r = scaledResiduals(fitted);
        return fitted.byRow((sample, row) -> (r[row] - Dense.sum(r, sample.first(), sample.end()) / sample.size())
                / Math.sqrt(1 - 1.0 / sample.size()));
    }

    /** Each class against the mean of the m later ones. These contrasts are independent, with the variance 1 + 1 / m. */
    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        double[] r = scaledResiduals(fitted);
        return fitted.byRow((sample, row) -> {
            double later = sample.end() - row - 1;
            return later == 0
                    ? Double.NaN
                    : (r[row] - Dense.sum(r, row + 1, sample.end()) / later) / Math.sqrt(1 + 1 / later);
        });
    }
}
