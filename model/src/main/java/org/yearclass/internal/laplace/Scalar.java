package org.yearclass.internal.laplace;

/** One number in a {@link ScalarGraph}. Equal expressions are equal scalars. */
public record Scalar(ScalarGraph graph, int id) {
    private Scalar with(int op, Scalar other) {
        return new Scalar(graph, graph.node(op, id, other.id));
    }

    /** Of a scalar that depends on no input. */
    public double value() {
        if (graph.ops[id] != ScalarGraph.CONSTANT) {
            throw new IllegalStateException("This scalar depends on an input.");
        }
        return graph.valueOf(id);
    }

    public Scalar plus(Scalar other) {
        return with(ScalarGraph.ADD, other);
    }

    public Scalar plus(double number) {
        return plus(graph.constant(number));
    }

    public Scalar minus(Scalar other) {
        return with(ScalarGraph.SUBTRACT, other);
    }

    public Scalar negated() {
        return graph.constant(0).minus(this);
    }

    /** 1 - this. */
    public Scalar complement() {
        return graph.constant(1).minus(this);
    }

    public Scalar times(Scalar other) {
        return with(ScalarGraph.MULTIPLY, other);
    }

    public Scalar times(double number) {
        return times(graph.constant(number));
    }

    public Scalar squared() {
        return times(this);
    }

    public Scalar over(Scalar other) {
        return with(ScalarGraph.DIVIDE, other);
    }

    public Scalar min(Scalar other) {
        return with(ScalarGraph.MIN, other);
    }

    public Scalar max(Scalar other) {
        return negated().min(other.negated()).negated();
    }

    public Scalar exp() {
        return with(ScalarGraph.EXP, this);
    }

    public Scalar log() {
        return with(ScalarGraph.LOG, this);
    }

    public Scalar sqrt() {
        return log().times(0.5).exp();
    }

    /** (1 - exp(-z)) / z, for z of either sign or zero. */
    public Scalar meanSurvival() {
        return through(Curve.MEAN_SURVIVAL);
    }

    Scalar through(Curve curve) {
        return with(curve.op(), this);
    }
}
