package org.yearclass.strata.internal.tree;

import java.io.Serializable;

/** A numeric split at {@code cut}, or a categorical one with the side of each category in {@code sides}. */
public record Split(int variable, double cut, boolean smallerGoLeft, byte[] sides) implements Serializable {
    public static final byte LEFT = -1;
    static final byte UNKNOWN = 0;
    public static final byte RIGHT = 1;

    static Split numeric(int variable, double cut, boolean smallerGoLeft) {
        return new Split(variable, cut, smallerGoLeft, new byte[0]);
    }

    static Split categorical(int variable, byte[] sides) {
        return new Split(variable, Double.NaN, false, sides);
    }

    boolean isCategorical() {
        return sides.length > 0;
    }

    /** UNKNOWN for a missing value, and for a category that no tow at this node had. */
    public byte side(double value) {
        if (Double.isNaN(value)) {
            return UNKNOWN;
        }
        return isCategorical() ? sides[(int) value] : (value < cut) == smallerGoLeft ? LEFT : RIGHT;
    }
}
