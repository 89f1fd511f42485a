package org.yearclass.lengthadvice.internal.spr;

import java.util.Arrays;
import org.yearclass.internal.math.Dense;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/**
 * Recruits in groups that each grow towards a length of their own, evenly spaced over two standard deviations either
 * side of Linf. Fishing by length removes fast growers first, which a single curve cannot show.
 */
final class GrowthGroups {
    final double[] linfCm;
    /** Each group's share of the recruits. */
    final double[] share;
    /** [group][class]: K times the years spent in the class. The last is infinite, as the group never leaves it. */
    final double[][] stay;
    /** The classes that the longest group reaches. */
    final int classes;

    GrowthGroups(Traits traits, int count, LengthSample grid) {
        linfCm = new double[count];
        share = new double[count];
        stay = new double[count][];
        for (int g = 0; g < count; g++) {
            double score = -2 + 4.0 * g / (count - 1);
            double linf = traits.linfCm() * (1 + traits.cv() * score);
            linfCm[g] = linf;
            share[g] = Math.exp(-score * score / 2);
            int last = Math.max(0, (int) Math.ceil((linf - grid.firstEdgeCm()) / grid.widthCm() - 1e-9) - 1);
            stay[g] = new double[last + 1];
            for (int i = 0; i < last; i++) {
                stay[g][i] = Math.log((linf - grid.edgeCm(i)) / (linf - grid.edgeCm(i + 1)));
            }
            stay[g][last] = Double.POSITIVE_INFINITY;
        }
        double total = Dense.sum(share);
        Arrays.setAll(share, g -> share[g] / total);
        classes = stay[count - 1].length;
    }
}
