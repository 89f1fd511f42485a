package org.yearclass.data;

import java.io.Serializable;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Weight in kg = a L^b, with L in cm. Unsexed fish take the mean of the two sexes' weights. */
public final class LengthWeight implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double maleA;
    private final double maleB;
    private final double femaleA;
    private final double femaleB;

    private LengthWeight(double maleA, double maleB, double femaleA, double femaleB) {
        this.maleA = maleA;
        this.maleB = maleB;
        this.femaleA = femaleA;
        this.femaleB = femaleB;
    }

    /** From coefficients that give kg, where a is near 0.00001. */
    public static LengthWeight ofKg(double a, double b) {
        Require.positive("The length-weight a", a);
        Require.between("The length-weight b", b, 1, 5);
        // Animals have about the density of water, so a unit that is 1,000 times out shows at any size.
        double kgAt30Cm = a * Math.pow(30, b);
        Require.that(
                kgAt30Cm > 0.003 && kgAt30Cm < 30,
                "These coefficients make a 30 cm fish weigh " + Words.rounded(kgAt30Cm, 3)
                        + " kg. Lengths must be in cm; use ofGrams or ofKg to match the unit of weight.");
        return new LengthWeight(a, b, a, b);
    }

    /** From coefficients that give grams, where a is near 0.01. */
    public static LengthWeight ofGrams(double a, double b) {
        return ofKg(a / 1000, b);
    }

    public static LengthWeight bySex(LengthWeight male, LengthWeight female) {
        return new LengthWeight(male.maleA, male.maleB, female.femaleA, female.femaleB);
    }

    public double weightKg(Sex sex, double lengthCm) {
        return switch (sex) {
            case MALE -> maleA * Math.pow(lengthCm, maleB);
            case FEMALE -> femaleA * Math.pow(lengthCm, femaleB);
            case UNSEXED, POOLED -> (weightKg(Sex.MALE, lengthCm) + weightKg(Sex.FEMALE, lengthCm)) / 2;
        };
    }

    @Override
    public String toString() {
        String male = Words.rounded(maleA, 5) + " L^" + Words.rounded(maleB, 5) + " kg";
        String female = Words.rounded(femaleA, 5) + " L^" + Words.rounded(femaleB, 5) + " kg";
        return male.equals(female) ? male : "male " + male + ", female " + female;
    }
}
