package org.yearclass.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.run.internal.Runner;

/** Breaks a graph into operations on single numbers, leaving out those on zeros and those that nothing needs. */
final class Lowering {
    /** An input's {@code constant} is its position; a node that scales by a constant keeps it there too. */
    record Step(Op op, int[] in, double constant) {}

    final List<Step> steps = new ArrayList<>();
    final int[] outputs;
    private final Map<Long, Integer> known = new HashMap<>();
    private final int[][] elements;
    private final int zero = constant(0);
    private final int one = constant(1);

    /** The inputs are numbered end to end, in the order given. */
    Lowering(Node output, List<Node> inputs) {
        elements = new int
                [1
                        + Math.max(
                                output.id,
                                inputs.stream()
                                        .mapToInt(input -> input.id)
                                        .max()
                                        .orElse(0))][];
        int position = 0;
        for (Node input : inputs) {
            elements[input.id] = new int[input.size()];
            for (int i = 0; i < input.size(); i++) {
                elements[input.id][i] = emit(new Step(Op.INPUT, new int[0], position++));
            }
        }
        for (Node node : Graph.leadingTo(output)) {
            Runner.stopIfInterrupted();
            if (node.op != Op.INPUT) {
                elements[node.id] = lower(node);
            }
        }
        outputs = elements[output.id];
    }

    private int emit(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }

    private int constant(double value) {
        return known.computeIfAbsent(Prints.of(value), unused -> emit(new Step(Op.CONSTANT, new int[0], value)));
    }

    private boolean isConstant(int step) {
        return steps.get(step).op == Op.CONSTANT;
    }

    private int[] lower(Node node) {
        int[][] in = Arrays.stream(node.inputs).map(input -> elements[input.id]).toArray(int[][]::new);
        int[] out = new int[node.size()];
        Arrays.fill(out, zero);
        switch (node.op) {
            case CONSTANT -> Arrays.setAll(out, i -> constant(node.constant[i]));
            case LINEAR -> {
                Sparse matrix = node.matrix;
                for (int input = 0, k = 0; input < in.length; input++) {
                    for (; k < matrix.ends()[input]; k++) {
                        out[matrix.rows()[k]] = multiplyAdd(
                                in[input][matrix.columns()[k]], constant(matrix.factors()[k]), out[matrix.rows()[k]]);
                    }
                }
            }
            case DOT -> IntStream.range(0, in[0].length).forEach(i -> out[0] = multiplyAdd(in[0][i], in[1][i], out[0]));
            case LARGEST ->
                out[0] = Arrays.stream(in[0])
                        .distinct()
                        .reduce((a, b) -> apply(Op.MAX, a, b))
                        .orElse(zero);
            case BARANOV ->
                out[0] = emit(new Step(
                        Op.BARANOV,
                        Arrays.stream(in).flatMapToInt(Arrays::stream).toArray(),
                        0));
            default ->
                Arrays.setAll(
                        out,
                        i -> known.computeIfAbsent(node.prints[i], unused -> -1) >= 0
                                ? known.get(node.prints[i])
                                : element(node, in, i));
        }
        return out;
    }

    private int element(Node node, int[][] in, int i) {
        int step =
                switch (node.op) {
                    case SCALE -> multiplyAdd(in[0][i], in[1][0], zero);
                    case MULTIPLY -> multiplyAdd(in[0][i], in[1][i], zero);
                    case MULTIPLY_ADD -> multiplyAdd(in[0][i], in[1][i], in[2][i]);
                    case ADD -> multiplyAdd(in[0][i], one, in[1][i]);
                    default -> in.length == 1 ? apply(node.op, in[0][i]) : apply(node.op, in[0][i], in[1][i]);
                };
        known.put(node.prints[i], step);
        return step;
    }

    private int multiplyAdd(int a, int b, int c) {
        if (a == zero || b == zero) {
            return c;
        }
        if (a == one || b == one) {
            return c == zero ? a + b - one : apply(Op.ADD, a + b - one, c);
        }
        if (isConstant(a) != isConstant(b)) {
            int varying = isConstant(a) ? b : a;
            return emit(new Step(
                    Op.SCALE,
                    c == zero ? new int[] {varying} : new int[] {varying, c},
                    steps.get(a + b - varying).constant));
        }
        return c == zero ? apply(Op.MULTIPLY, a, b) : apply(Op.MULTIPLY_ADD, a, b, c);
    }

    private int apply(Op op, int... in) {
        for (int step : in) {
            if (!isConstant(step)) {
                return emit(new Step(op, in, 0));
            }
        }
        double[] value = new double[1];
        Forward.run(
                op,
                Sparse.NONE,
                Arrays.stream(in)
                        .mapToObj(step -> new double[] {steps.get(step).constant})
                        .toArray(double[][]::new),
                value);
        return constant(value[0]);
    }
}
