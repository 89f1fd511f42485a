package org.yearclass.internal.tape;

/** A vector in a {@link Graph}. In arithmetic, a node of size 1 stands for a vector of equal elements. */
public final class Node {
    /** What a node's value changes with. */
    enum Level {
        NOTHING,
        DATA,
        PARAMETERS
    }

    final Graph graph;
    public final int id;
    public final Op op;
    public final Node[] inputs;
    final Level level;
    /** A hash of the expression for each element, so that equal elements are known without values. */
    final long[] hashes;

    public final double[] constant;
    public final Sparse matrix;

    Node(Graph graph, int id, Op op, Node[] inputs, Level level, long[] hashes, double[] constant, Sparse matrix) {
        this.graph = graph;
        this.id = id;
        this.op = op;
        this.inputs = inputs;
        this.level = level;
        this.hashes = hashes;
        this.constant = constant;
        this.matrix = matrix;
    }

    public int size() {
        return hashes.length;
    }

    /** Whether the element is zero at all parameter values. */
    public boolean isZero(int element) {
        return hashes[element] == ExpressionHashes.ZERO;
    }

    public boolean isZero() {
        for (long hash : hashes) {
            if (hash != ExpressionHashes.ZERO) {
                return false;
            }
        }
        return true;
    }

    /** The value of a node of size 1 that depends on no input. */
    public double constantValue() {
        return constant[0];
    }

    /** Equal for elements that are equal at all parameter values. */
    public long identity(int element) {
        return hashes[element];
    }

    public Node plus(Node other) {
        return graph.elementwise(Op.ADD, this, other);
    }

    public Node plus(double number) {
        return plus(graph.constant(number));
    }

    public Node minus(Node other) {
        return graph.elementwise(Op.SUBTRACT, this, other);
    }

    /** 1 - this. */
    public Node complement() {
        return graph.constant(1).minus(this);
    }

    public Node times(Node other) {
        if (size() == other.size()) {
            return graph.elementwise(Op.MULTIPLY, this, other);
        }
        return size() == 1 ? graph.scaled(other, this) : graph.scaled(this, other);
    }

    public Node times(double number) {
        return times(graph.constant(number));
    }

    public Node timesPlus(Node factor, Node addend) {
        boolean fused =
                size() == factor.size() && size() == addend.size() && !addend.isZero() && !isZero() && !factor.isZero();
        return fused
                ? graph.elementwise(Op.MULTIPLY_ADD, this, factor, addend)
                : times(factor).plus(addend);
    }

    public Node squared() {
        return times(this);
    }

    public Node over(Node other) {
        return other.op == Op.CONSTANT || other.size() < size()
                ? times(graph.elementwise(Op.DIVIDE, graph.constant(1), other))
                : graph.elementwise(Op.DIVIDE, this, other);
    }

    public Node min(Node other) {
        return graph.elementwise(Op.MIN, this, other);
    }

    public Node max(Node other) {
        return graph.elementwise(Op.MAX, this, other);
    }

    public Node min(double number) {
        return min(graph.constant(number));
    }

    public Node max(double number) {
        return max(graph.constant(number));
    }

    public Node exp() {
        return graph.elementwise(Op.EXP, this);
    }

    public Node log() {
        return graph.elementwise(Op.LOG, this);
    }

    public Node sqrt() {
        return log().times(0.5).exp();
    }

    /** ln Gamma(this), for elements above zero. */
    public Node logGamma() {
        return graph.elementwise(Op.LOG_GAMMA, this);
    }

    /** (1 - exp(-z)) / z, the mean share alive over a time in which the total mortality is z. */
    public Node meanSurvival() {
        return graph.elementwise(Op.MEAN_SURVIVAL, this);
    }

    /** The chance that a standard normal deviate is below this. */
    public Node normalCdf() {
        return graph.elementwise(Op.NORMAL_CDF, this);
    }

    /** Of a matrix whose rows lie end to end: their sum, each times its weight. */
    public Node weightedRows(Node weights) {
        int columns = size() / weights.size();
        return weights.isZero() || isZero()
                ? graph.constant(new double[columns])
                : graph.whole(Op.WEIGHTED_ROWS, columns, this, weights);
    }

    public Node dot(Node other) {
        int size = Math.max(size(), other.size());
        return graph.dot(spread(size), other.spread(size));
    }

    public Node sum() {
        return dot(graph.constant(1));
    }

    public Node largest() {
        return size() == 1 ? this : graph.whole(Op.LARGEST, 1, this);
    }

    /** These elements, in this order. */
    public Node at(int... elements) {
        Combination picked = graph.combination(elements.length);
        for (int i = 0; i < elements.length; i++) {
            picked.add(i, this, elements[i], 1);
        }
        return picked.build();
    }

    public Node spread(int size) {
        if (size() != size && size() != 1) {
            throw new IllegalStateException("Sizes " + size() + " and " + size + " do not match.");
        }
        return size() == size ? this : at(new int[size]);
    }
}
