package org.yearclass.internal.laplace;

import static org.yearclass.internal.laplace.ScalarGraph.ADD;
import static org.yearclass.internal.laplace.ScalarGraph.AT_MOST;
import static org.yearclass.internal.laplace.ScalarGraph.DIVIDE;
import static org.yearclass.internal.laplace.ScalarGraph.EXP;
import static org.yearclass.internal.laplace.ScalarGraph.LOG;
import static org.yearclass.internal.laplace.ScalarGraph.MIN;
import static org.yearclass.internal.laplace.ScalarGraph.MULTIPLY;
import static org.yearclass.internal.laplace.ScalarGraph.SUBTRACT;

import java.util.Arrays;

/** Records the backward sweep for the random effects as more nodes, so that it can be differentiated twice more. */
final class GradientNodes {
    private final ScalarGraph graph;
    private final boolean[] varies;
    private final int[] adjoints;
    /** A sign is carried beside its adjoint, which saves the nodes that would only change it. */
    private final boolean[] negative;

    private GradientNodes(ScalarGraph graph) {
        this.graph = graph;
        varies = new boolean[graph.size];
        adjoints = new int[graph.size];
        negative = new boolean[graph.size];
        Arrays.fill(adjoints, graph.zero);
        graph.randomInputs.forEach(input -> varies[input.id()] = true);
        for (int node = 0; node < varies.length; node++) {
            varies[node] |=
                    ScalarGraph.hasSlopes(graph.ops[node]) && (varies[graph.left[node]] || varies[graph.right[node]]);
        }
    }

    /** The nodes of the slope in each random effect, and last that of the objective itself. */
    static int[] of(Scalar objective) {
        ScalarGraph graph = objective.graph();
        GradientNodes sweep = new GradientNodes(graph);
        sweep.adjoints[objective.id()] = graph.one;
        for (int node = objective.id(); node >= 0; node--) {
            if (sweep.varies[node] && sweep.adjoints[node] != graph.zero && ScalarGraph.hasSlopes(graph.ops[node])) {
                sweep.passBack(node);
            }
        }
        int[] outputs = new int[graph.randomCount() + 1];
        for (int i = 0; i < graph.randomCount(); i++) {
            int input = graph.randomInputs.get(i).id();
            outputs[i] = graph.node(sweep.negative[input] ? SUBTRACT : ADD, graph.zero, sweep.adjoints[input]);
        }
        outputs[graph.randomCount()] = objective.id();
        return outputs;
    }

    private void passBack(int node) {
        int op = graph.ops[node];
        int a = graph.left[node];
        int b = graph.right[node];
        int adjoint = adjoints[node];
        boolean minus = negative[node];
        switch (op) {
            case ADD, SUBTRACT -> {
                add(a, adjoint, graph.one, minus);
                add(b, adjoint, graph.one, minus ^ (op == SUBTRACT));
            }
            case MULTIPLY -> {
                if (a == b) {
                    add(a, graph.node(ADD, adjoint, adjoint), a, minus);
                } else {
                    add(a, adjoint, b, minus);
                    add(b, adjoint, a, minus);
                }
            }
            case DIVIDE -> {
                int share = graph.node(DIVIDE, adjoint, b);
                add(a, share, graph.one, minus);
                add(b, share, node, !minus);
            }
            case MIN -> {
                int leftIsLeast = graph.node(AT_MOST, a, b);
                add(a, adjoint, leftIsLeast, minus);
                add(b, adjoint, graph.node(SUBTRACT, graph.one, leftIsLeast), minus);
            }
            case EXP -> add(a, adjoint, node, minus);
            case LOG -> add(a, graph.node(DIVIDE, adjoint, a), graph.one, minus);
            default -> add(a, adjoint, graph.node(op + 1, a, a), minus);
        }
    }

    private void add(int to, int adjoint, int slope, boolean minus) {
        if (!varies[to]) {
            return;
        }
        if (adjoints[to] == graph.zero) {
            negative[to] = minus;
        }
        adjoints[to] =
                graph.node(minus == negative[to] ? ADD : SUBTRACT, adjoints[to], graph.node(MULTIPLY, adjoint, slope));
    }
}
