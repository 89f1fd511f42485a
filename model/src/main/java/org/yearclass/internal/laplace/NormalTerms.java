package org.yearclass.internal.laplace;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Minus a joint log density, built term by term. Normal terms with one standard deviation are scaled once, as a sum. */
public final class NormalTerms {
    public static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private final ScalarGraph graph;
    private final Map<Scalar, List<Scalar>> squaresByLogSd = new LinkedHashMap<>();
    private final List<Scalar> others = new ArrayList<>();

    public NormalTerms(ScalarGraph graph) {
        this.graph = graph;
    }

    /** Minus the log density of a normal value that is this far from its mean. */
    public static Scalar of(Scalar residual, Scalar logSd) {
        return scaled(residual.squared(), 1, logSd);
    }

    private static Scalar scaled(Scalar squares, int count, Scalar logSd) {
        return squares.times(logSd.times(-2).exp().times(0.5))
                .plus(logSd.plus(LOG_ROOT_TWO_PI).times(count));
    }

    public void add(Scalar residual, Scalar logSd) {
        squaresByLogSd.computeIfAbsent(logSd, unused -> new ArrayList<>()).add(residual.squared());
    }

    /** Adds a term of any other kind. */
    public void add(Scalar term) {
        others.add(term);
    }

    public Scalar total() {
        List<Scalar> all = new ArrayList<>(others);
        squaresByLogSd.forEach((logSd, squares) -> all.add(scaled(graph.sum(squares), squares.size(), logSd)));
        return graph.sum(all);
    }
}
