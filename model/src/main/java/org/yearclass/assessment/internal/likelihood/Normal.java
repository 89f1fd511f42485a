package org.yearclass.assessment.internal.likelihood;

import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/** O is normal with mean E and s.d. c E. */
public record Normal() implements ClosedFormInQ {
    @Override
    public void check(SeriesData data) {
        DataChecks.requireCvs(data);
    }

    @Override
    public boolean takesProcessError() {
        return true;
    }

    /** ln(c q E) + (O / (q E) - 1)² / 2c², with the square multiplied out. */
    @Override
    public LogQCoefficients inLogQ(ScoreInputs inputs) {
        Graph graph = inputs.graph();
        Node ratio = inputs.observed().over(inputs.predicted().plus(SeriesData.TINY));
        Node weights = graph.constant(0.5).over(inputs.cv2());
        return new LogQCoefficients(
                inputs.logPredicted()
                        .sum()
                        .plus(inputs.cv2().log().times(0.5).plus(weights).sum()),
                graph.constant(inputs.data().size()),
                graph.constant(0),
                ratio.dot(weights).times(-2),
                ratio.squared().dot(weights));
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        return fitted.byRow(
                (sample, row) -> fitted.predicted()[row] * (1 + Math.sqrt(fitted.cv2()[row]) * draws.normal()));
    }

    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        return pearson(fitted);
    }
}
