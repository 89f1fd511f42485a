package org.yearclass.internal.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * A calculation on single numbers, whose inputs are random and fixed effects. Constants are folded, and equal
 * expressions become one node. Declare the random effects in order of time, which keeps their Hessian narrow. For one
 * thread.
 */
public final class ScalarGraph {
    /** A constant keeps the two halves of its bits in place of operands. */
    static final int CONSTANT = 0;

    static final int INPUT = 1;
    static final int ADD = 2;
    static final int SUBTRACT = 3;
    static final int MULTIPLY = 4;
    static final int DIVIDE = 5;
    static final int MIN = 6;
    /** 1 if the left is at most the right, and otherwise 0. */
    static final int AT_MOST = 7;
    /** An output of a {@link Solver}. Its right operand is its position among those outputs. */
    static final int SOLVED = 8;
    /** From here on, an operation has one operand, which stands on both sides. */
    static final int EXP = 9;

    static final int LOG = 10;
    static final int FIRST_CURVE = 11;

    /** Work that is done off the graph. Its outputs count as having no derivatives. */
    record Solver(int[] inputs, int outputs, BiConsumer<double[], double[]> work) {}

    byte[] ops = new byte[1024];
    int[] left = new int[1024];
    int[] right = new int[1024];
    int size;

    final List<Scalar> randomInputs = new ArrayList<>();
    final List<Double> randomStarts = new ArrayList<>();
    final List<Scalar> fixedInputs = new ArrayList<>();
    final List<FixedEffect> fixedEffects = new ArrayList<>();
    /** By the node of the first output. */
    final Map<Integer, Solver> solvers = new HashMap<>();

    /** Open addressing: each slot is a node plus 1, or 0. */
    private int[] slots = new int[2048];

    final int zero = number(0);
    final int one = number(1);

    public Scalar constant(double value) {
        return new Scalar(this, number(value));
    }

    public Scalar random(double start) {
        Scalar input = new Scalar(this, find(INPUT, size, 0));
        randomInputs.add(input);
        randomStarts.add(start);
        return input;
    }

    public Scalar fixed(FixedEffect effect) {
        Scalar input = new Scalar(this, find(INPUT, size, 0));
        fixedInputs.add(input);
        fixedEffects.add(effect);
        return input;
    }

    public List<FixedEffect> fixedEffects() {
        return List.copyOf(fixedEffects);
    }

    public int randomCount() {
        return randomInputs.size();
    }

    /** Added in pairs, which rounds less, and lets the processor do many additions at once. */
    public Scalar sum(List<Scalar> terms) {
        if (terms.size() < 2) {
            return terms.isEmpty() ? constant(0) : terms.get(0);
        }
        int half = terms.size() / 2;
        return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
    }

    Scalar[] solved(List<Scalar> inputs, int outputs, BiConsumer<double[], double[]> work) {
        int first = size;
        solvers.put(first, new Solver(inputs.stream().mapToInt(Scalar::id).toArray(), outputs, work));
        Scalar[] found = new Scalar[outputs];
        Arrays.setAll(found, i -> new Scalar(this, find(SOLVED, first, i)));
        return found;
    }

    int number(double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        return find(CONSTANT, (int) (bits >> 32), (int) bits);
    }

    double valueOf(int constant) {
        return Double.longBitsToDouble(((long) left[constant] << 32) | (right[constant] & 0xFFFFFFFFL));
    }

    int node(int op, int a, int b) {
        if (ops[a] == CONSTANT && ops[b] == CONSTANT) {
            return number(apply(op, valueOf(a), valueOf(b)));
        } else if ((op == MULTIPLY || op == DIVIDE) && (a == zero || b == one)) {
            return a;
        } else if (op == MULTIPLY && (b == zero || a == one)) {
            return b;
        } else if ((op == ADD || op == SUBTRACT) && b == zero) {
            return a;
        } else if (op == ADD && a == zero) {
            return b;
        } else if (op == LOG && ops[a] == EXP) {
            return left[a];
        }
        return (op == ADD || op == MULTIPLY) && b < a ? find(op, b, a) : find(op, a, b);
    }

    static double apply(int op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MIN -> Math.min(a, b);
            case AT_MOST -> a <= b ? 1 : 0;
            case EXP -> Math.exp(a);
            case LOG -> Math.log(a);
            default -> Curve.value(op, a);
        };
    }

    /** Whether an operation passes derivatives on from its operands. */
    static boolean hasSlopes(int op) {
        return op > INPUT && op != AT_MOST && op != SOLVED;
    }

    private int find(int op, int a, int b) {
        int slot = slotOf(op, a, b);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        ops[size] = (byte) op;
        left[size] = a;
        right[size] = b;
        slots[slot] = ++size;
        if (size == ops.length) {
            grow();
        }
        return size - 1;
    }

    private int slotOf(int op, int a, int b) {
        long hash = (a * 0x9E3779B97F4A7C15L + b * 0xC2B2AE3D27D4EB4FL + op) * 0xD6E8FEB86659FD93L;
        int slot = (int) (hash >>> 33) & (slots.length - 1);
        for (int node = slots[slot] - 1;
                node >= 0 && (left[node] != a || right[node] != b || ops[node] != op);
                node = slots[slot] - 1) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        ops = Arrays.copyOf(ops, 4 * size);
        left = Arrays.copyOf(left, 4 * size);
        right = Arrays.copyOf(right, 4 * size);
        slots = new int[8 * size];
        for (int node = 0; node < size; node++) {
            slots[slotOf(ops[node], left[node], right[node])] = node + 1;
        }
    }
}
