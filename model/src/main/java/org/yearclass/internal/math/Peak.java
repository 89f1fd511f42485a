package org.yearclass.internal.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** The highest point of a function on an interval. */
public record Peak(double at, double height) {
    public static Peak of(DoubleUnaryOperator function, double lower, double upper) {
        UnivariatePointValuePair best = new BrentOptimizer(1e-9, 1e-10)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(function::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(lower, upper));
        return new Peak(best.getPoint(), best.getValue());
    }
}
