package org.yearclass.assessment.internal.observation;

import java.io.Serializable;

/**
 * One observation. Its {@link Prediction} says which of the sex, age and length apply.
 *
 * @param plus whether older fish count too
 * @param lengthCm the start of its length class
 * @param upperCm the end of that class, where the data give one
 * @param cv its c.v., or NaN
 * @param size the effective number of fish in its composition, or NaN
 */
public record Datum(
        int year,
        String sex,
        int age,
        boolean plus,
        double lengthCm,
        double upperCm,
        double value,
        double cv,
        double size)
        implements Serializable {
    public Datum ofAge(String otherSex, int otherAge, boolean isPlus) {
        return new Datum(year, otherSex, otherAge, isPlus, lengthCm, upperCm, value, cv, size);
    }

    public Datum ofLength(double lowerCm) {
        return ofLengths(lowerCm, Double.NaN);
    }

    Datum ofLengths(double lowerCm, double endCm) {
        return new Datum(year, sex, age, plus, lowerCm, endCm, value, cv, size);
    }

    public Datum with(double otherValue, double otherSize) {
        return new Datum(year, sex, age, plus, lengthCm, upperCm, otherValue, cv, otherSize);
    }
}
