package org.yearclass.assessment.internal.likelihood;

import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;

/** Minus a log likelihood as a function of l = ln q: c0 + c1 l + c2 l² + c3 exp(-l) + c4 exp(-2 l). */
public record LogQCoefficients(Node c0, Node c1, Node c2, Node c3, Node c4) {
    /** Of the sum of weight x (residual - l)², plus a constant. */
    static LogQCoefficients ofSquares(Graph graph, Node residuals, Node weights, Node constant) {
        Node weighted = residuals.times(weights);
        Node zero = graph.constant(0);
        return new LogQCoefficients(
                weighted.dot(residuals).plus(constant), weighted.sum().times(-2), weights.sum(), zero, zero);
    }

    public LogQCoefficients plus(LogQCoefficients other) {
        return new LogQCoefficients(
                c0.plus(other.c0), c1.plus(other.c1), c2.plus(other.c2), c3.plus(other.c3), c4.plus(other.c4));
    }

    public LogQCoefficients times(double weight) {
        return new LogQCoefficients(
                c0.times(weight), c1.times(weight), c2.times(weight), c3.times(weight), c4.times(weight));
    }

    public Node at(Node logQ) {
        Node inverse = logQ.times(-1).exp();
        return c2.times(logQ)
                .plus(c1)
                .times(logQ)
                .plus(c0)
                .plus(c4.times(inverse).plus(c3).times(inverse));
    }

    /** The best ln q. Under a normal likelihood, 1 / q is the root of 2 c4 y² + c3 y - c1. */
    public Node best(String name) {
        Require.that(
                c2.isZero() || c4.isZero(),
                "The series that share the q '" + name
                        + "' must all be normal, or none. Otherwise give them a parameter with q(...).");
        return c4.isZero()
                ? c1.over(c2).times(-0.5)
                : c4.times(4)
                        .over(c3.squared().plus(c4.times(c1).times(8)).sqrt().minus(c3))
                        .log();
    }
}
