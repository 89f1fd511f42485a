package org.yearclass.growth.internal.input;

import java.io.Serializable;

/**
 * One length frequency of one sex. {@code time} is the year of the last birthday plus the share of a year since.
 * {@code aged[cohort][class]} counts the fish whose ages were read, and has no rows if they are not fitted.
 * {@code number} is the scaled number of fish, and {@code catchKg} the period's catch of both sexes.
 */
public record Sample(
        int source,
        String period,
        int year,
        double epochDay,
        double time,
        int sex,
        Classes classes,
        double[] observed,
        double fishMeasured,
        double number,
        double catchKg,
        double[][] aged)
        implements Serializable {

    public int yearClass(int age) {
        return (int) Math.floor(time) - age;
    }

    public double exactAge(int age) {
        return time - yearClass(age);
    }

    Sample withObserved(double[] proportions, double newNumber, double[][] newAged) {
        return new Sample(
                source,
                period,
                year,
                epochDay,
                time,
                sex,
                classes,
                proportions,
                fishMeasured,
                newNumber,
                catchKg,
                newAged);
    }
}
