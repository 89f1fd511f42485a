package org.yearclass.internal.laplace;

import static org.yearclass.internal.laplace.ScalarGraph.ADD;
import static org.yearclass.internal.laplace.ScalarGraph.AT_MOST;
import static org.yearclass.internal.laplace.ScalarGraph.CONSTANT;
import static org.yearclass.internal.laplace.ScalarGraph.DIVIDE;
import static org.yearclass.internal.laplace.ScalarGraph.EXP;
import static org.yearclass.internal.laplace.ScalarGraph.INPUT;
import static org.yearclass.internal.laplace.ScalarGraph.LOG;
import static org.yearclass.internal.laplace.ScalarGraph.MIN;
import static org.yearclass.internal.laplace.ScalarGraph.MULTIPLY;
import static org.yearclass.internal.laplace.ScalarGraph.SOLVED;
import static org.yearclass.internal.laplace.ScalarGraph.SUBTRACT;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The nodes of a {@link ScalarGraph} that some outputs need, ready to run. The random effects come first, then the fixed
 * effects, the constants and the operations. Those are sorted by depth and kind, so that each run of one kind is a
 * tight loop whose steps do not wait for each other. For one thread.
 */
final class Program {
    final int randomCount;
    final int inputCount;
    final int firstOperation;
    final int[] outputs;
    final byte[] ops;
    final int[] left;
    final int[] right;
    final double[] values;
    /** Node k's slope in its left operand is at 2 k, and in its right at 2 k + 1. */
    final double[] slopes;

    /** Where each node of the graph stands here, or -1. */
    final int[] place;

    /** Where each run starts, and where the last ends. */
    private final int[] runs;

    private final Map<Integer, Call> calls = new HashMap<>();

    private record Call(ScalarGraph.Solver solver, int[] from, double[] in, double[] out) {}

    Program(ScalarGraph graph, int[] outputNodes) {
        randomCount = graph.randomCount();
        inputCount = randomCount + graph.fixedInputs.size();
        place = new int[graph.size];
        Arrays.fill(place, -1);
        for (int i = 0; i < inputCount; i++) {
            place[(i < randomCount ? graph.randomInputs.get(i) : graph.fixedInputs.get(i - randomCount)).id()] = i;
        }
        int[] order = inRunningOrder(graph, needed(graph, outputNodes));
        int size = inputCount + order.length;
        ops = new byte[size];
        left = new int[size];
        right = new int[size];
        values = new double[size];
        slopes = new double[2 * size];
        int constants = 0;
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = inputCount + i;
            load(graph, order[i]);
            constants += graph.ops[order[i]] == CONSTANT ? 1 : 0;
        }
        firstOperation = inputCount + constants;
        runs = IntStream.rangeClosed(firstOperation, size)
                .filter(k -> k == firstOperation || k == size || ops[k] != ops[k - 1])
                .toArray();
        outputs = Arrays.stream(outputNodes).map(node -> place[node]).toArray();
    }

    private static boolean[] needed(ScalarGraph graph, int[] outputNodes) {
        boolean[] needed = new boolean[graph.size];
        Arrays.stream(outputNodes).forEach(node -> needed[node] = true);
        for (int node = graph.size - 1; node >= 0; node--) {
            if (needed[node] && graph.ops[node] == SOLVED) {
                ScalarGraph.Solver solver = solverOf(graph, node);
                Arrays.fill(needed, graph.left[node], graph.left[node] + solver.outputs(), true);
                Arrays.stream(solver.inputs()).forEach(input -> needed[input] = true);
            } else if (needed[node] && graph.ops[node] > INPUT) {
                needed[graph.left[node]] = true;
                needed[graph.right[node]] = true;
            }
        }
        return needed;
    }

    private static ScalarGraph.Solver solverOf(ScalarGraph graph, int node) {
        return Objects.requireNonNull(graph.solvers.get(graph.left[node]));
    }

    /** A counting sort, which keeps the outputs of a solver together. */
    private static int[] inRunningOrder(ScalarGraph graph, boolean[] needed) {
        int kinds = 32;
        int[] depth = new int[graph.size];
        int deepest = 0;
        for (int node = 0; node < graph.size; node++) {
            if (graph.ops[node] == SOLVED) {
                depth[node] = 1
                        + Arrays.stream(solverOf(graph, node).inputs())
                                .map(input -> depth[input])
                                .max()
                                .orElse(0);
            } else if (graph.ops[node] > INPUT) {
                depth[node] = 1 + Math.max(depth[graph.left[node]], depth[graph.right[node]]);
            }
            deepest = Math.max(deepest, depth[node]);
        }
        int[] next = new int[(deepest + 1) * kinds + 1];
        for (int node = 0; node < graph.size; node++) {
            next[depth[node] * kinds + graph.ops[node] + 1] += needed[node] && graph.ops[node] != INPUT ? 1 : 0;
        }
        for (int key = 1; key < next.length; key++) {
            next[key] += next[key - 1];
        }
        int[] order = new int[next[next.length - 1]];
        for (int node = 0; node < graph.size; node++) {
            if (needed[node] && graph.ops[node] != INPUT) {
                order[next[depth[node] * kinds + graph.ops[node]]++] = node;
            }
        }
        return order;
    }

    private void load(ScalarGraph graph, int node) {
        int k = place[node];
        ops[k] = graph.ops[node];
        if (ops[k] == CONSTANT) {
            values[k] = graph.valueOf(node);
        } else if (ops[k] != SOLVED) {
            left[k] = place[graph.left[node]];
            right[k] = place[graph.right[node]];
        } else if (graph.right[node] == 0) {
            ScalarGraph.Solver solver = solverOf(graph, node);
            int[] from =
                    Arrays.stream(solver.inputs()).map(input -> place[input]).toArray();
            calls.put(k, new Call(solver, from, new double[from.length], new double[solver.outputs()]));
        }
        if (ops[k] == ADD || ops[k] == SUBTRACT) {
            slopes[2 * k] = 1;
            slopes[2 * k + 1] = ops[k] == ADD ? 1 : -1;
        }
    }

    /** Works out every value from the inputs, which stand at the start of {@link #values}. */
    void run() {
        for (int run = 0; run + 1 < runs.length; run++) {
            int from = runs[run];
            int to = runs[run + 1];
            switch (ops[from]) {
                case ADD -> add(from, to);
                case SUBTRACT -> subtract(from, to);
                case MULTIPLY -> multiply(from, to);
                case SOLVED -> solve(from, to);
                default -> apply(ops[from], from, to);
            }
        }
    }

    private void add(int from, int to) {
        for (int k = from; k < to; k++) {
            values[k] = values[left[k]] + values[right[k]];
        }
    }

    private void subtract(int from, int to) {
        for (int k = from; k < to; k++) {
            values[k] = values[left[k]] - values[right[k]];
        }
    }

    private void multiply(int from, int to) {
        for (int k = from; k < to; k++) {
            values[k] = values[left[k]] * values[right[k]];
        }
    }

    private void apply(int op, int from, int to) {
        for (int k = from; k < to; k++) {
            values[k] = ScalarGraph.apply(op, values[left[k]], values[right[k]]);
        }
    }

    private void solve(int from, int to) {
        for (int k = from; k < to; ) {
            Call call = Objects.requireNonNull(calls.get(k));
            for (int i = 0; i < call.in.length; i++) {
                call.in[i] = values[call.from[i]];
            }
            call.solver.work().accept(call.in, call.out);
            System.arraycopy(call.out, 0, values, k, call.out.length);
            k += call.out.length;
        }
    }

    /** Works out {@link #slopes} at the last run. */
    void linearise() {
        for (int run = 0; run + 1 < runs.length; run++) {
            int op = ops[runs[run]];
            if (op == MULTIPLY) {
                lineariseProducts(runs[run], runs[run + 1]);
            } else if (op > MULTIPLY && op != AT_MOST && op != SOLVED) {
                lineariseOthers(op, runs[run], runs[run + 1]);
            }
        }
    }

    private void lineariseProducts(int from, int to) {
        for (int k = from; k < to; k++) {
            slopes[2 * k] = values[right[k]];
            slopes[2 * k + 1] = values[left[k]];
        }
    }

    private void lineariseOthers(int op, int from, int to) {
        for (int k = from; k < to; k++) {
            double a = values[left[k]];
            switch (op) {
                case DIVIDE -> {
                    slopes[2 * k] = 1 / values[right[k]];
                    slopes[2 * k + 1] = -values[k] * slopes[2 * k];
                }
                case MIN -> {
                    slopes[2 * k] = a <= values[right[k]] ? 1 : 0;
                    slopes[2 * k + 1] = 1 - slopes[2 * k];
                }
                case EXP -> slopes[2 * k] = values[k];
                case LOG -> slopes[2 * k] = 1 / a;
                default -> slopes[2 * k] = Curve.value(op + 1, a);
            }
        }
    }

    /** Passes adjoints of the slopes on to the values that the slopes were worked out from. */
    void reverseSlopes(double[] ofSlopes, double[] adjoints) {
        for (int run = 0; run + 1 < runs.length; run++) {
            int op = ops[runs[run]];
            if (op > SUBTRACT && op != MIN && ScalarGraph.hasSlopes(op)) {
                reverseSlopes(op, runs[run], runs[run + 1], ofSlopes, adjoints);
            }
        }
    }

    private void reverseSlopes(int op, int from, int to, double[] ofSlopes, double[] adjoints) {
        for (int k = from; k < to; k++) {
            double ofLeft = ofSlopes[2 * k];
            double ofRight = ofSlopes[2 * k + 1];
            double slope = slopes[2 * k];
            if (op == MULTIPLY) {
                adjoints[right[k]] += ofLeft;
                adjoints[left[k]] += ofRight;
            } else if (op == DIVIDE) {
                adjoints[left[k]] -= ofRight * slope * slope;
                adjoints[right[k]] += (2 * values[k] * ofRight - ofLeft) * slope * slope;
            } else if (op == EXP || op == LOG) {
                adjoints[left[k]] += ofLeft * (op == EXP ? slope : -slope * slope);
            } else if (ofLeft != 0) {
                adjoints[left[k]] += ofLeft * Curve.value(op + 2, values[left[k]]);
            }
        }
    }

    /** Passes every node's adjoint back to the inputs. */
    void reverse(double[] adjoints) {
        for (int k = ops.length - 1; k >= firstOperation; k--) {
            passBack(k, adjoints);
        }
    }

    void passBack(int k, double[] adjoints) {
        double adjoint = adjoints[k];
        if (adjoint != 0) {
            adjoints[left[k]] += adjoint * slopes[2 * k];
            adjoints[right[k]] += adjoint * slopes[2 * k + 1];
        }
    }

    /** Fills in the change in every node, for the changes given at the inputs. */
    void tangent(double[] changes) {
        for (int k = firstOperation; k < ops.length; k++) {
            changes[k] = slopes[2 * k] * changes[left[k]] + slopes[2 * k + 1] * changes[right[k]];
        }
    }
}
