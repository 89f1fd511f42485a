package org.yearclass.internal.tape.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.tape.ExpressionHashes;
import org.yearclass.internal.tape.Forward;
import org.yearclass.internal.tape.Op;
import org.yearclass.internal.tape.Sparse;

/** A list of operations on single numbers. Equal ones are kept once, and those on constants, zeros and ones are folded. */
final class Scalars {
    /**
     * The {@code constant} of an INPUT is its position, of a BARANOV its number of fleets, and of a FURTHER_F its
     * fleet. SCALE is its first input times the constant, plus any second input.
     */
    record Step(Op op, int[] in, double constant) {}

    final List<Step> steps = new ArrayList<>();
    private final Map<Long, Integer> known = new HashMap<>();
    final int zero = constant(0);
    final int one = constant(1);

    int emit(Op op, double constant, int... in) {
        long key = ExpressionHashes.mix(op.name().hashCode(), ExpressionHashes.of(constant));
        for (int step : in) {
            key = ExpressionHashes.mix(key, step);
        }
        return known.computeIfAbsent(key, unused -> {
            steps.add(new Step(op, in, constant));
            return steps.size() - 1;
        });
    }

    int constant(double value) {
        return emit(Op.CONSTANT, value);
    }

    boolean isConstant(int step) {
        return steps.get(step).op == Op.CONSTANT;
    }

    double valueOf(int constant) {
        return steps.get(constant).constant;
    }

    int multiply(int a, int b) {
        return multiplyAdd(a, b, zero);
    }

    int multiplyAdd(int a, int b, int c) {
        if (a == zero || b == zero) {
            return c;
        }
        if (a == one || b == one) {
            return c == zero ? a + b - one : apply(Op.ADD, a + b - one, c);
        }
        if (isConstant(a) != isConstant(b)) {
            int varying = isConstant(a) ? b : a;
            return c == zero
                    ? emit(Op.SCALE, valueOf(a + b - varying), varying)
                    : emit(Op.SCALE, valueOf(a + b - varying), varying, c);
        }
        return c == zero ? apply(Op.MULTIPLY, Math.min(a, b), Math.max(a, b)) : apply(Op.MULTIPLY_ADD, a, b, c);
    }

    int apply(Op op, int... in) {
        if ((op == Op.SUBTRACT && in[1] == zero) || (op == Op.DIVIDE && (in[0] == zero || in[1] == one))) {
            return in[0];
        }
        for (int step : in) {
            if (!isConstant(step)) {
                return emit(op, 0, in);
            }
        }
        double[] value = new double[1];
        Forward.run(
                op,
                Sparse.NONE,
                Arrays.stream(in).mapToObj(step -> new double[] {valueOf(step)}).toArray(double[][]::new),
                value);
        return constant(value[0]);
    }
}
