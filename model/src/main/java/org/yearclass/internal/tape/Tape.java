package org.yearclass.internal.tape;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs one output of a {@link Graph} forward, and backward for its gradient. It allocates nothing, and is for one thread. */
public final class Tape {
    private static final double[] NONE = {};
    /** A quarter of a model's steps are these on single numbers, for which a loop that is compiled for vectors is slow. */
    private static final Set<Op> ARITHMETIC = EnumSet.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE);

    /** {@code to} has the inputs' adjoints. Only a catch equation needs working memory. */
    private record Instruction(
            Op op,
            boolean ofNumbers,
            Sparse matrix,
            @Nullable CatchEquation equation,
            double[][] in,
            double[] value,
            double[][] to,
            double[] adjoint) {}

    private final Instruction[] ofData;
    private final Instruction[] ofParameters;
    private final double[] parameters;
    private final double[] data;
    private final double[] output;
    private final double[] outputAdjoint;
    private final double[] parameterAdjoint;

    public Tape(Node result, Node parameterInput, Node dataInput) {
        List<Node> nodes = Graph.leadingTo(result);
        int count = 1 + Math.max(result.id, Math.max(parameterInput.id, dataInput.id));
        double[][] values = new double[count][];
        parameters = values[parameterInput.id] = new double[parameterInput.size()];
        data = values[dataInput.id] = new double[dataInput.size()];
        nodes.stream()
                .filter(node -> node.op != Op.INPUT)
                .forEach(node -> values[node.id] = node.op == Op.CONSTANT ? node.constant : new double[node.size()]);
        double[][] adjoints = new double[count][];
        Arrays.fill(adjoints, NONE);
        outputAdjoint = adjoints[result.id] = new double[result.size()];
        parameterAdjoint =
                adjoints[parameterInput.id] = result == parameterInput ? outputAdjoint : new double[parameters.length];
        shareAdjoints(nodes, adjoints);
        Map<List<Integer>, CatchEquation> equations = new HashMap<>();
        Function<Node.Level, Instruction[]> program = level -> nodes.stream()
                .filter(node -> node.level == level && node.op != Op.INPUT)
                .map(node -> new Instruction(
                        node.op,
                        node.size() == 1 && ARITHMETIC.contains(node.op),
                        node.matrix,
                        node.op == Op.BARANOV ? equationFor(node, equations) : null,
                        of(node.inputs, values),
                        values[node.id],
                        of(node.inputs, adjoints),
                        adjoints[node.id]))
                .toArray(Instruction[]::new);
        ofData = program.apply(Node.Level.DATA);
        ofParameters = program.apply(Node.Level.PARAMETERS);
        output = values[result.id];
    }

    private static double[][] of(Node[] nodes, double[][] arrays) {
        double[][] found = new double[nodes.length][];
        Arrays.setAll(found, i -> arrays[nodes[i].id]);
        return found;
    }

    /** Equations of one size share their memory, which then stays in the cache. */
    private static CatchEquation equationFor(Node node, Map<List<Integer>, CatchEquation> known) {
        int classes = node.inputs[CatchEquation.BIOMASS].size();
        return known.computeIfAbsent(List.of(node.size(), classes), unused -> new CatchEquation(node.size(), classes));
    }

    /** An adjoint is needed only from a node's last use back to the node, so a few arrays serve all, and stay in the cache. */
    private static void shareAdjoints(List<Node> nodes, double[][] adjoints) {
        Map<Integer, Deque<double[]>> spare = new HashMap<>();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            for (Node input : node.inputs) {
                if (input.level == Node.Level.PARAMETERS && adjoints[input.id].length == 0) {
                    Deque<double[]> ofSize = spare.computeIfAbsent(input.size(), unused -> new ArrayDeque<>());
                    adjoints[input.id] = ofSize.isEmpty() ? new double[input.size()] : ofSize.pop();
                }
            }
            if (node.level == Node.Level.PARAMETERS && node.op != Op.INPUT) {
                spare.computeIfAbsent(node.size(), unused -> new ArrayDeque<>()).push(adjoints[node.id]);
            }
        }
    }

    public Tape withData(double[] values) {
        System.arraycopy(values, 0, data, 0, data.length);
        run(ofData);
        return this;
    }

    /** The output, in an array that the next run overwrites. */
    public double[] forward(double[] values) {
        System.arraycopy(values, 0, parameters, 0, parameters.length);
        run(ofParameters);
        return output;
    }

    private static void run(Instruction[] program) {
        for (Instruction step : program) {
            if (step.ofNumbers) {
                step.value[0] = Forward.ofNumbers(step.op, step.in[0][0], step.in[1][0]);
            } else if (step.equation == null) {
                Forward.run(step.op, step.matrix, step.in, step.value);
            } else {
                step.equation.solve(step.in, step.value);
            }
        }
    }

    /** The gradient of one element of the output, at the last forward run. */
    public void gradient(int element, double[] gradient) {
        outputAdjoint[element] = 1;
        for (int i = ofParameters.length - 1; i >= 0; i--) {
            Instruction step = ofParameters[i];
            if (step.ofNumbers) {
                Reverse.ofNumbers(step.op, step.in, step.value[0], step.adjoint, step.to);
            } else if (step.equation == null) {
                Reverse.run(step.op, step.matrix, step.in, step.value, step.adjoint, step.to);
            } else {
                step.equation.reverse(step.in, step.value, step.adjoint, step.to);
            }
        }
        System.arraycopy(parameterAdjoint, 0, gradient, 0, parameterAdjoint.length);
        Arrays.fill(parameterAdjoint, 0);
    }
}
