package org.yearclass.composition.internal.direct;

import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.internal.math.Dense;

/**
 * One year's direct estimate (Smith 2005, section 2.4). In stratum j, the fish of sex s and age a are
 * T x (t_s / t) x sum(t_is P_isa) / sum(t_is), the sums being over tows with an aged fish of that sex. T is the catch
 * times the sampled fish per unit of catch. A stratum that lacks a part shares that part with its sibling in the tree.
 */
final class DirectTally {
    private final AgeLayout layout;
    private final int sexes;
    /** The strata's node numbers in a tree; all 2 for strata whose only relative is the whole. */
    private final int[] nodes;

    final double[] catchTotal;
    /** [stratum]: the sampled fish, and the catch that they came from. */
    private final double[][] perCatch;

    private final double[][] bySex;
    /** [sex][stratum][age]. */
    private final double[][][] byAge;

    /** [stratum][sex]: whether its ages were shared. */
    final boolean[][] shared;

    DirectTally(AgeLayout layout, int[] nodes) {
        this.layout = layout;
        this.sexes = layout.sexes().size();
        this.nodes = nodes;
        catchTotal = new double[nodes.length];
        perCatch = new double[nodes.length][2];
        bySex = new double[nodes.length][sexes];
        byAge = new double[sexes][nodes.length][layout.ages()];
        shared = new boolean[nodes.length][sexes];
    }

    void addSample(int stratum, double fish, double fromCatch) {
        perCatch[stratum][0] += fish;
        perCatch[stratum][1] += fromCatch;
    }

    void addSex(int stratum, int sex, double fish) {
        bySex[stratum][sex] += fish;
    }

    void addAge(int stratum, int sex, int age, double fish) {
        byAge[sex][stratum][age - layout.firstAge()] += fish;
    }

    /** T. A survey that counts unmeasured catches as empty has no catch to scale to, and T is its raised samples. */
    double fishIn(int stratum, boolean isSurvey) {
        if (isSurvey && perCatch[stratum][1] == 0) {
            return perCatch[stratum][0];
        }
        double[] sample = nearest(perCatch, stratum);
        return catchTotal[stratum] == 0 ? 0 : catchTotal[stratum] * sample[0] / sample[1];
    }

    /** Adds the year's numbers at age; NaN if it has no aged fish at all. */
    void addTo(double[] numbers, int year, boolean isSurvey) {
        for (int stratum = 0; stratum < nodes.length; stratum++) {
            double fish = fishIn(stratum, isSurvey);
            double[] ratio = nearest(bySex, stratum);
            for (int sex = 0; sex < sexes && fish != 0; sex++) {
                double ofSex = fish * ratio[sex] / Dense.sum(ratio);
                if (ofSex != 0) {
                    shared[stratum][sex] = Dense.sum(byAge[sex][stratum]) == 0;
                    double[] ages = agesFor(stratum, sex);
                    double factor = ofSex / Dense.sum(ages);
                    for (int age = 0; age < ages.length; age++) {
                        numbers[layout.index(year, sex, layout.firstAge() + age)] += factor * ages[age];
                    }
                }
            }
        }
    }

    /** A replicate can lose every aged fish of a rare sex, which then takes the ages of the others. */
    private double[] agesFor(int stratum, int sex) {
        double[] ages = nearest(byAge[sex], stratum);
        if (Dense.sum(ages) > 0) {
            return ages;
        }
        double[] others = new double[layout.ages()];
        for (double[][] ofSex : byAge) {
            Dense.addScaled(others, 1, nearest(ofSex, stratum), 0, others.length);
        }
        return others;
    }

    /** The stratum's own sums, or failing those the sums under its lowest ancestor that has any. */
    private double[] nearest(double[][] sums, int stratum) {
        double[] found = sums[stratum];
        for (int ancestor = nodes[stratum] / 2; ancestor > 0 && Dense.sum(found) == 0; ancestor /= 2) {
            found = new double[found.length];
            for (int other = 0; other < nodes.length; other++) {
                int depthBelow = Integer.numberOfLeadingZeros(ancestor) - Integer.numberOfLeadingZeros(nodes[other]);
                if (depthBelow >= 0 && nodes[other] >> depthBelow == ancestor) {
                    Dense.addScaled(found, 1, sums[other], 0, found.length);
                }
            }
        }
        return found;
    }

    boolean sharedAny() {
        for (boolean[] ofStratum : shared) {
            for (boolean flag : ofStratum) {
                if (flag) {
                    return true;
                }
            }
        }
        return false;
    }
}
