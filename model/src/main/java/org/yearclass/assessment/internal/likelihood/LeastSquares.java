package org.yearclass.assessment.internal.likelihood;

import java.util.Arrays;
import java.util.List;
import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Graph;
import org.yearclass.run.internal.Draws;

/**
 * The weighted sum of squares of the 1998 hoki assessment: w ln(O / E)². It says nothing of how data arise, so
 * compositions are simulated as multinomial, and all else as lognormal.
 */
public record LeastSquares() implements ClosedFormInQ {
    @Override
    public void check(SeriesData data) {
        new Lognormal().check(data);
    }

    @Override
    public boolean isLikelihood() {
        return false;
    }

    /** They go as 1 / c², and sum to the number of years. */
    @Override
    public double[] rowWeights(SeriesData data) {
        double[] weights = data.column(datum -> 1 / (datum.cv() * datum.cv()));
        double scale = data.samples().size() / Dense.sum(weights);
        return Arrays.stream(weights).map(each -> each * scale).toArray();
    }

    @Override
    public LogQCoefficients inLogQ(ScoreInputs inputs) {
        Graph graph = inputs.graph();
        return LogQCoefficients.ofSquares(
                graph, inputs.logResiduals(), graph.constant(rowWeights(inputs.data())), graph.constant(0));
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        if (!fitted.data().prediction().isComposition()) {
            return new Lognormal().simulate(fitted, draws);
        }
        // A log cannot take zero, so without a floor, no fish counts as half a fish.
        double fewest = fitted.data().floor() > 0 ? 0 : 0.5;
        return fitted.bySample(
                sample -> CountedFish.draw(size(fitted, sample), sample.of(fitted.predicted()), fewest, draws));
    }

    /** With no {@code effective_n}, the size that gives the observed mean weighted c.v. */
    private static double size(FittedSeries fitted, SeriesData.Sample sample) {
        List<Datum> rows = fitted.data().rowsOf(sample);
        return fitted.size(sample) > 0
                ? fitted.size(sample)
                : Replicates.effectiveSize(
                        rows.stream().mapToDouble(Datum::value).toArray(),
                        rows.stream()
                                .mapToDouble(datum -> datum.value() * datum.cv())
                                .sum());
    }

    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        double[] observed = fitted.data().observed();
        return fitted.byRow((sample, row) -> Math.log(observed[row] / fitted.predicted()[row]) / fitted.logSd(row));
    }
}
