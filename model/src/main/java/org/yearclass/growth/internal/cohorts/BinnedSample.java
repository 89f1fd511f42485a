package org.yearclass.growth.internal.cohorts;

import java.util.List;

/**
 * One length frequency as the posterior scores it.
 *
 * @param source the position among the sources of lengths, each of which has its own selectivity
 * @param group the position among the groups, each of which has its own growth
 * @param time the year of the last birthday plus the share of a year since
 * @param observed the proportion in each class of the source's grid
 * @param size the number of independent fish that it counts as
 * @param aged the classes that have aged fish
 */
public record BinnedSample(int source, int group, double time, double[] observed, double size, List<AgedClass> aged) {
    /** In one length class, {@code counts[i]} fish were read as belonging to slots {@code from[i]} to {@code to[i] - 1}. */
    public record AgedClass(int bin, int[] from, int[] to, double[] counts) {}

    public int yearClass(int age) {
        return (int) Math.floor(time) - age;
    }

    public double shareOfYear() {
        return time - Math.floor(time);
    }
}
