package org.yearclass.assessment.internal.likelihood;

import java.io.Serializable;
import java.util.Optional;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Node;
import org.yearclass.run.internal.Draws;

/**
 * How observations scatter about their predictions: half of an observation, the other half being its prediction. A new one
 * is one class of this type, and a constant of {@code Likelihood}. {@code ErrorModelsTest} then holds its score, its
 * simulations and its residuals to each other. Implementations are immutable.
 */
public interface ErrorModel extends Serializable {
    /** Refuses data that it cannot score. */
    void check(SeriesData data);

    /** Minus the log likelihood of the whole series. Constants may be left out. */
    Node score(ScoreInputs inputs);

    /** A new value for each row, before any floor. */
    double[] simulate(FittedSeries fitted, Draws draws);

    /** Each row's departure over its standard deviation. */
    double[] pearson(FittedSeries fitted);

    /** Independent and standard normal if the model is right. NaN for a row that the earlier ones leave nothing to chance. */
    double[] oneStepAhead(FittedSeries fitted, Draws draws);

    /** Whether the score is a true likelihood, and so gives a posterior and standard errors as it stands. */
    default boolean isLikelihood() {
        return true;
    }

    /** Whether it takes each sample's size as known, so that Francis weighting should scale it. */
    default boolean hasSizeToReweight() {
        return false;
    }

    /** Whether each row has a c.v. */
    default boolean usesCv() {
        return false;
    }

    default boolean takesProcessError() {
        return false;
    }

    /** Whether a class in which no fish can be may be given, with none observed. */
    default boolean takesEmptyClasses() {
        return false;
    }

    /** A parameter of its own, which is estimated for each series unless the user gives it. */
    default Optional<ErrorParameter> parameter() {
        return Optional.empty();
    }

    /** What each row's part of the score is multiplied by, for the fit's table. */
    default double[] rowWeights(SeriesData data) {
        return data.column(datum -> 1);
    }
}
