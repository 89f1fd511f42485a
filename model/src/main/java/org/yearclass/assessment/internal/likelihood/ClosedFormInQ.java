package org.yearclass.assessment.internal.likelihood;

import org.yearclass.internal.tape.Node;

/**
 * An error model whose rows each have a c.v., and whose score is {@link LogQCoefficients} in its catchability. The best q
 * is then known without a search, and importance sampling can integrate q out. With any other, q is a parameter.
 */
public interface ClosedFormInQ extends ErrorModel {
    /** For predictions that are yet to be multiplied by q. */
    LogQCoefficients inLogQ(ScoreInputs inputs);

    @Override
    default Node score(ScoreInputs inputs) {
        return inLogQ(inputs).at(inputs.graph().constant(0));
    }

    @Override
    default boolean usesCv() {
        return true;
    }

    /** (O - E) / (c E). */
    @Override
    default double[] pearson(FittedSeries fitted) {
        double[] observed = fitted.data().observed();
        return fitted.byRow((sample, row) ->
                (observed[row] - fitted.predicted()[row]) / (Math.sqrt(fitted.cv2()[row]) * fitted.predicted()[row]));
    }
}
