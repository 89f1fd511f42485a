package org.yearclass.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a vector whose elements are weighted sums of other nodes' elements: a gather, a pooling or a join. */
public final class Combination {
    private record Term(int row, int column, double factor) {}

    private final Graph graph;
    private final int size;
    private final Map<Node, List<Term>> terms = new LinkedHashMap<>();

    Combination(Graph graph, int size) {
        this.graph = graph;
        this.size = size;
    }

    public Combination add(int row, Node from, int element, double factor) {
        if (from.op == Op.LINEAR
                && from.size() == 1
                && from.matrix.rows().length == 1
                && from.matrix.factors()[0] == 1) {
            // A number that was only picked out of a vector, as each parameter is, is taken from there, and saves a
            // step.
            return add(row, from.inputs[0], from.matrix.columns()[0], factor);
        }
        if (factor != 0 && !from.isZero(element)) {
            terms.computeIfAbsent(from, unused -> new ArrayList<>()).add(new Term(row, element, factor));
        }
        return this;
    }

    public Node build() {
        long[] hashes = new long[size];
        Arrays.fill(hashes, ExpressionHashes.ZERO);
        int count = 0;
        for (List<Term> ofInput : terms.values()) {
            count += ofInput.size();
        }
        Sparse matrix =
                new Sparse(new int[terms.size()], new int[count], new int[count], new double[count], null, false);
        int k = 0;
        int input = 0;
        for (Map.Entry<Node, List<Term>> entry : terms.entrySet()) {
            for (Term term : entry.getValue()) {
                hashes[term.row] = ExpressionHashes.multiplyAdd(
                        ExpressionHashes.of(term.factor), entry.getKey().hashes[term.column], hashes[term.row]);
                matrix.rows()[k] = term.row;
                matrix.columns()[k] = term.column;
                matrix.factors()[k++] = term.factor;
            }
            matrix.ends()[input++] = k;
        }
        return graph.node(Op.LINEAR, terms.keySet().toArray(Node[]::new), hashes, matrix);
    }
}
