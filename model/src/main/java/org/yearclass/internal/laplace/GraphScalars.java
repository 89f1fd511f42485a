package org.yearclass.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Sparse;

/** Records a {@link Graph} of vectors again on single numbers, so that any model on the tape can have random effects. */
public final class GraphScalars {
    private final ScalarGraph graph;
    private final Map<Node, Scalar[]> done = new HashMap<>();

    /** The graph must have no input but this one, for whose elements the scalars stand. */
    public GraphScalars(ScalarGraph graph, Node input, List<Scalar> scalars) {
        this.graph = graph;
        done.put(input, scalars.toArray(Scalar[]::new));
    }

    public List<Scalar> of(Node output) {
        Graph.leadingTo(output).forEach(node -> done.computeIfAbsent(node, this::lowered));
        return List.of(known(output));
    }

    private Scalar[] known(Node node) {
        return Objects.requireNonNull(done.get(node));
    }

    private Scalar[] lowered(Node node) {
        Scalar[][] in = Arrays.stream(node.inputs).map(this::known).toArray(Scalar[][]::new);
        int size = node.size();
        return switch (node.op) {
            case CONSTANT -> each(size, i -> graph.constant(node.constant[i]));
            case ADD -> each(size, i -> in[0][i].plus(in[1][i]));
            case SUBTRACT -> each(size, i -> in[0][i].minus(in[1][i]));
            case MULTIPLY -> each(size, i -> in[0][i].times(in[1][i]));
            case DIVIDE -> each(size, i -> in[0][i].over(in[1][i]));
            case MIN -> each(size, i -> in[0][i].min(in[1][i]));
            case MAX -> each(size, i -> in[0][i].max(in[1][i]));
            case EXP -> each(size, i -> in[0][i].exp());
            case LOG -> each(size, i -> in[0][i].log());
            case LOG_GAMMA -> each(size, i -> in[0][i].through(Curve.LOG_GAMMA));
            case MEAN_SURVIVAL -> each(size, i -> in[0][i].meanSurvival());
            case SCALE -> each(size, i -> in[0][i].times(in[1][0]));
            case MULTIPLY_ADD -> each(size, i -> in[0][i].times(in[1][i]).plus(in[2][i]));
            case DOT -> each(1, unused -> graph.sum(List.of(each(in[0].length, i -> in[0][i].times(in[1][i])))));
            case LARGEST ->
                each(1, unused -> Arrays.stream(in[0]).reduce(Scalar::max).orElseThrow());
            case NORMAL_CDF -> each(size, i -> in[0][i].through(Curve.NORMAL_CDF));
            case WEIGHTED_ROWS ->
                each(size, c -> graph.sum(List.of(each(in[1].length, r -> in[1][r].times(in[0][r * size + c])))));
            case LINEAR -> linear(node.matrix, in, size);
            case BARANOV -> CatchScalars.of(graph, in);
            case INPUT, FURTHER_F -> throw new IllegalStateException(node.op + " has no form on single numbers.");
        };
    }

    private static Scalar[] each(int size, IntFunction<Scalar> element) {
        return IntStream.range(0, size).mapToObj(element).toArray(Scalar[]::new);
    }

    private Scalar[] linear(Sparse matrix, Scalar[][] in, int size) {
        List<List<Scalar>> terms = IntStream.range(0, size)
                .<List<Scalar>>mapToObj(row -> new ArrayList<>())
                .toList();
        for (int input = 0, k = 0; input < in.length; input++) {
            for (; k < matrix.ends()[input]; k++) {
                terms.get(matrix.rows()[k]).add(in[input][matrix.columns()[k]].times(matrix.factors()[k]));
            }
        }
        return each(size, row -> graph.sum(terms.get(row)));
    }
}
