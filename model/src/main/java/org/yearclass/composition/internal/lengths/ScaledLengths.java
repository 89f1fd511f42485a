package org.yearclass.composition.internal.lengths;

import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.internal.Rows;

/** Measured fish, ready to add up: their classes, their raising, and the settings behind those. */
public record ScaledLengths(
        Scaling scaling, Sampled sampled, LengthBins bins, Raising raising, String[] periodOfFish, Rows settings) {
    /** The fish that each one measured in this row stands for; 0 if it is left out. */
    public double factorOf(int row) {
        int tow = sampled.fish.tow()[row];
        double factor = tow >= 0 ? raising.factor()[tow] : scaling.target() == Scaling.Target.NOTHING ? 1 : 0;
        return sampled.fish.count()[row] > 0 && !periodOfFish[row].isEmpty() ? factor : 0;
    }
}
