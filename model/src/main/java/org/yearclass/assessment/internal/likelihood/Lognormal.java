package org.yearclass.assessment.internal.likelihood;

import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/** ln O is normal with variance s² = ln(1 + c²) and mean ln E - s² / 2, so that O has the mean E and the c.v. c. */
public record Lognormal() implements ClosedFormInQ {
    @Override
    public void check(SeriesData data) {
        DataChecks.requireCvs(data);
        DataChecks.requireAboveZero(data);
    }

    @Override
    public boolean takesProcessError() {
        return true;
    }

    /** ln s + (ln(O / E) + s² / 2)² / 2s². */
    @Override
    public LogQCoefficients inLogQ(ScoreInputs inputs) {
        Node s2 = inputs.cv2().plus(1).log();
        return LogQCoefficients.ofSquares(
                inputs.graph(),
                inputs.logResiduals().plus(s2.times(0.5)),
                inputs.graph().constant(0.5).over(s2),
                s2.log().sum().times(0.5));
    }

    @Override
    public double[] simulate(FittedSeries fitted, Draws draws) {
        return fitted.byRow((sample, row) -> {
            double s = fitted.logSd(row);
            return fitted.predicted()[row] * Math.exp(s * (draws.normal() - s / 2));
        });
    }

    @Override
    public double[] oneStepAhead(FittedSeries fitted, Draws draws) {
        double[] observed = fitted.data().observed();
        return fitted.byRow((sample, row) ->
                Math.log(observed[row] / fitted.predicted()[row]) / fitted.logSd(row) + fitted.logSd(row) / 2);
    }
}
