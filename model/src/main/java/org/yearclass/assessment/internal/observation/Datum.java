package org.yearclass.assessment.internal.observation;

import java.io.Serializable;

/**
 * One observation. Its {@link Prediction} says which of the sex, age and length apply.
 *
 * @param plus whether older fish count too
 * @param lengthCm the start of its length class
 * @param cv its c.v., or NaN
 * @param size the effective number of fish in its composition, or NaN
 */
public record Datum(int year, String sex, int age, boolean plus, double lengthCm, double value, double cv, double size)
        implements Serializable {
    public Datum ofAge(String otherSex, int otherAge, boolean isPlus) {
        return new Datum(year, otherSex, otherAge, isPlus, lengthCm, value, cv, size);
    }

    public Datum ofLength(double lowerCm) {
        return new Datum(year, sex, age, plus, lowerCm, value, cv, size);
    }

    public Datum with(double otherValue, double otherSize) {
        return new Datum(year, sex, age, plus, lengthCm, otherValue, cv, otherSize);
    }
}
