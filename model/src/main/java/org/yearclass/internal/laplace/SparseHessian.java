package org.yearclass.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Hessian in the random effects, from a program whose first outputs are their gradient. Each node carries a tangent
 * for only those effects that it depends on, and only where that reaches the lower triangle. So the work is a fixed list
 * of steps, tangent[to] += slope x tangent[from], which can also be run backward. For one thread.
 */
final class SparseHessian {
    /** A dense Hessian is taken some columns at a time, to keep its tangents within this number. */
    private static final int MOST_TANGENTS = 1 << 21;

    /** Steps on fewer neighbours than this are quicker one by one. */
    private static final int SHORTEST_RUN = 6;

    final Envelope matrix;
    private final Program program;
    private final List<Columns> parts = new ArrayList<>();
    private final double[] tangents;
    private final double[] ofTangents;
    private final double[] ofSlopes;

    SparseHessian(Program program) {
        this.program = program;
        plan(0, program.randomCount, lastRows(program));
        int[] first = IntStream.range(0, program.randomCount).toArray();
        for (Columns part : parts) {
            for (int e = 0; e < part.entries.size; e += 3) {
                int row = part.entries.items[e + 1];
                first[row] = Math.min(first[row], part.entries.items[e + 2]);
            }
        }
        matrix = new Envelope(first);
        tangents = new double
                [parts.stream().mapToInt(part -> part.tangentCount).max().orElse(0)];
        ofTangents = new double[tangents.length];
        ofSlopes = new double[program.slopes.length];
    }

    /** The last row of the Hessian that each node has a part in, or -1. */
    private static int[] lastRows(Program program) {
        int[] last = new int[program.ops.length];
        Arrays.fill(last, -1);
        for (int row = 0; row < program.randomCount; row++) {
            last[program.outputs[row]] = row;
        }
        for (int k = last.length - 1; k >= program.firstOperation; k--) {
            if (ScalarGraph.hasSlopes(program.ops[k])) {
                last[program.left[k]] = Math.max(last[program.left[k]], last[k]);
                last[program.right[k]] = Math.max(last[program.right[k]], last[k]);
            }
        }
        return last;
    }

    private void plan(int from, int to, int[] lastRows) {
        Columns part = new Columns(to - from);
        if (new Planner(part, from, to).plan(lastRows)) {
            parts.add(part);
        } else {
            plan(from, (from + to) / 2, lastRows);
            plan((from + to) / 2, to, lastRows);
        }
    }

    /** Fills the matrix from the program's slopes. */
    void fill() {
        for (Columns part : parts) {
            forward(part);
            int[] entries = part.entries.items;
            for (int e = 0; e < part.entries.size; e += 3) {
                matrix.entries[matrix.place(entries[e + 1], entries[e + 2])] = tangents[entries[e]];
            }
        }
    }

    private void forward(Columns part) {
        Arrays.fill(tangents, 0, part.width, 1);
        Arrays.fill(tangents, part.width, part.tangentCount, 0);
        int[] steps = part.steps.items;
        double[] slopes = program.slopes;
        for (int s = 0, end = part.steps.size; s < end; s += 4) {
            if (steps[s + 3] == 1) {
                tangents[steps[s]] += slopes[steps[s + 2]] * tangents[steps[s + 1]];
            } else {
                addRun(tangents, steps[s], steps[s + 1], slopes[steps[s + 2]], steps[s + 3]);
            }
        }
    }

    private static void addRun(double[] values, int to, int from, double slope, int length) {
        for (int i = 0; i < length; i++) {
            values[to + i] += slope * values[from + i];
        }
    }

    /** Adds to each node's adjoint the slope of the entries, as last filled, times the matrix's weights. */
    void reverse(double[] adjoints) {
        Arrays.fill(ofSlopes, 0);
        for (Columns part : parts) {
            if (parts.size() > 1) {
                forward(part);
            }
            Arrays.fill(ofTangents, 0, part.tangentCount, 0);
            int[] entries = part.entries.items;
            for (int e = 0; e < part.entries.size; e += 3) {
                ofTangents[entries[e]] += matrix.weights[matrix.place(entries[e + 1], entries[e + 2])];
            }
            backward(part.steps.items, part.steps.size);
        }
        program.reverseSlopes(ofSlopes, adjoints);
    }

    private void backward(int[] steps, int end) {
        double[] slopes = program.slopes;
        for (int s = end - 4; s >= 0; s -= 4) {
            int from = steps[s + 1];
            int edge = steps[s + 2];
            if (steps[s + 3] == 1) {
                double adjoint = ofTangents[steps[s]];
                ofTangents[from] += slopes[edge] * adjoint;
                ofSlopes[edge] += adjoint * tangents[from];
            } else {
                ofSlopes[edge] += reverseRun(steps[s], from, slopes[edge], steps[s + 3]);
            }
        }
    }

    private double reverseRun(int to, int from, double slope, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            double adjoint = ofTangents[to + i];
            ofTangents[from + i] += slope * adjoint;
            sum += adjoint * tangents[from + i];
        }
        return sum;
    }

    /** The work for some neighbouring columns, whose own tangents come first. */
    private static final class Columns {
        final int width;
        /** In fours: to, from, the slope's place, and how many neighbours the step covers. */
        final Ints steps = new Ints();
        /** In threes: a tangent, and its row and column. */
        final Ints entries = new Ints();

        int tangentCount;

        Columns(int width) {
            this.width = width;
        }
    }

    private static final class Ints {
        int[] items = new int[256];
        int size;

        Ints add(int item) {
            if (size == items.length) {
                items = Arrays.copyOf(items, 2 * size);
            }
            items[size++] = item;
            return this;
        }
    }

    /** Finds each node's columns by merging those of its operands. */
    private final class Planner {
        private final Columns part;
        /** Of each tangent. A node's are together, and rise. */
        private final Ints columns = new Ints();

        private final int[] start = new int[program.ops.length];
        private final int[] count = new int[program.ops.length];

        Planner(Columns part, int from, int to) {
            this.part = part;
            for (int input = from; input < to; input++) {
                start[input] = columns.size;
                count[input] = 1;
                columns.add(input);
            }
        }

        /** False if the tangents are too many. */
        boolean plan(int[] lastRows) {
            for (int k = program.firstOperation; k < start.length; k++) {
                if (ScalarGraph.hasSlopes(program.ops[k])) {
                    planNode(k, lastRows[k]);
                }
                if (columns.size > MOST_TANGENTS && part.width > 1) {
                    return false;
                }
            }
            for (int row = 0; row < program.randomCount; row++) {
                int node = program.outputs[row];
                for (int t = start[node], end = t + upTo(node, row); t < end; t++) {
                    part.entries.add(t).add(row).add(columns.items[t]);
                }
            }
            part.tangentCount = columns.size;
            return true;
        }

        private int upTo(int node, int lastColumn) {
            int kept = count[node];
            while (kept > 0 && columns.items[start[node] + kept - 1] > lastColumn) {
                kept--;
            }
            return kept;
        }

        private void planNode(int k, int lastColumn) {
            int op = program.ops[k];
            int a = program.left[k];
            int b = program.right[k];
            int inLeft = upTo(a, lastColumn);
            int inRight = op >= ScalarGraph.EXP ? 0 : upTo(b, lastColumn);
            if ((op == ScalarGraph.ADD && inLeft == 0) || (op <= ScalarGraph.SUBTRACT && inRight == 0)) {
                // Adding what does not vary leaves the tangents as they are, so they are shared.
                start[k] = start[inLeft == 0 ? b : a];
                count[k] = inLeft + inRight;
                return;
            }
            start[k] = columns.size;
            for (int i = 0, j = 0; i < inLeft || j < inRight; ) {
                int ofLeft = i < inLeft ? columns.items[start[a] + i] : Integer.MAX_VALUE;
                int ofRight = j < inRight ? columns.items[start[b] + j] : Integer.MAX_VALUE;
                columns.add(Math.min(ofLeft, ofRight));
                i += ofLeft <= ofRight ? 1 : 0;
                j += ofRight <= ofLeft ? 1 : 0;
            }
            count[k] = columns.size - start[k];
            planSteps(start[k], start[a], inLeft, 2 * k);
            planSteps(start[k], start[b], inRight, 2 * k + 1);
        }

        private void planSteps(int firstTo, int firstFrom, int length, int edge) {
            int[] column = columns.items;
            int end = firstFrom + length;
            for (int to = firstTo, from = firstFrom; from < end; ) {
                while (column[to] != column[from]) {
                    to++;
                }
                int run = 1;
                while (from + run < end && column[to + run] == column[from + run]) {
                    run++;
                }
                run = run < SHORTEST_RUN ? 1 : run;
                part.steps.add(to).add(from).add(edge).add(run);
                to += run;
                from += run;
            }
        }
    }
}
