package org.yearclass.lengthadvice.internal.spr;

import java.util.Arrays;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/** A recruit's lifetime eggs, taken as the cube of length in mature fish. Each group matures at the same share of its Linf. */
final class EggsPerRecruit {
    private final GrowthGroups groups;
    private final LengthSample grid;
    private final double mOverK;
    /** [group][class], for one fish. */
    private final double[][] eggs;

    private final double unfished;

    EggsPerRecruit(Traits traits, double l50Cm, double l95Cm, LengthSample grid) {
        // Enough groups that about one ends in each class, by LBSPR's rule.
        int count = (int) Math.ceil((4 * traits.cv() * traits.linfCm() + 1) / grid.widthCm() - 1e-9);
        this.groups = new GrowthGroups(traits, Math.max(SprObjective.GROUPS, count), grid);
        this.grid = grid;
        this.mOverK = traits.mOverK();
        eggs = new double[groups.share.length][];
        for (int g = 0; g < eggs.length; g++) {
            double scale = groups.linfCm[g] / traits.linfCm();
            eggs[g] = new double[groups.stay[g].length];
            Arrays.setAll(eggs[g], i -> {
                double length = grid.centreCm(i);
                double logit = Fishing.LOG_19 * (length / scale - l50Cm) / (l95Cm - l50Cm);
                return length * length * length / (1 + Math.exp(-logit));
            });
        }
        unfished = lifetime(new Fishing(1, 1, 0), 0);
    }

    /** The spawning potential ratio as LBSPR has it, with each class fished as the one below is selected. */
    double ratio(Fishing fishing) {
        return lifetime(fishing, 1) / unfished;
    }

    /** The same with selection at each class's own midpoint, so that wide classes do not put fishing off. */
    double midpointRatio(Fishing fishing) {
        return lifetime(fishing, 0) / unfished;
    }

    private double lifetime(Fishing fishing, int lag) {
        double[] zOverK = new double[groups.classes];
        Arrays.setAll(zOverK, i -> mOverK * (1 + fishing.fOverM() * fishing.selected(grid.centreCm(i - lag))));
        double total = 0;
        for (int g = 0; g < eggs.length; g++) {
            double entering = groups.share[g];
            for (int i = 0; i < eggs[g].length; i++) {
                double leaving = entering * Math.exp(-zOverK[i] * groups.stay[g][i]);
                total += eggs[g][i] * (entering - leaving) / zOverK[i];
                entering = leaving;
            }
        }
        return total;
    }
}
