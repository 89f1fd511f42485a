package org.yearclass.internal.tape;

/** Hashes of expressions. They obey x + 0 = x, 1 x = x and 0 x = 0, so comparing them also simplifies. */
public final class ExpressionHashes {
    static final long ZERO = of(0);
    static final long ONE = of(1);

    private ExpressionHashes() {}

    public static long mix(long a, long b) {
        long z = (a ^ (a >>> 29)) * 0x9E3779B97F4A7C15L + b + 0x632BE59BD9B4E019L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public static long of(double constant) {
        return mix(1, Double.doubleToLongBits(constant + 0.0));
    }

    static long of(long[] hashes) {
        long all = hashes.length;
        for (long hash : hashes) {
            all = mix(all, hash);
        }
        return all;
    }

    static long of(Op op, long a, long b) {
        if (op == Op.ADD || op == Op.MULTIPLY) {
            long neutral = op == Op.ADD ? ZERO : ONE;
            if (a == neutral || b == neutral) {
                return a == neutral ? b : a;
            }
            boolean vanishes = op == Op.MULTIPLY && (a == ZERO || b == ZERO);
            // Sorted, so that a b and b a are one expression.
            return vanishes ? ZERO : general(op, Math.min(a, b), Math.max(a, b));
        }
        if ((op == Op.SUBTRACT && b == ZERO) || (op == Op.DIVIDE && (b == ONE || a == ZERO))) {
            return a;
        }
        return op == Op.SUBTRACT && a == b ? ZERO : general(op, a, b);
    }

    private static long general(Op op, long a, long b) {
        return mix(mix(op.name().hashCode(), a), b);
    }

    static long multiplyAdd(long a, long b, long c) {
        return of(Op.ADD, of(Op.MULTIPLY, a, b), c);
    }
}
