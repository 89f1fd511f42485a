package org.yearclass.composition.internal.lengths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;

/**
 * How measured fish are scaled. Each fish of a tow stands for {@code factor} fish; 0 leaves the tow out.
 * {@code catchKg} is the catch that each cell stands for, sampled or not, where that is known. {@code units} are each
 * cell's tows or sets. {@code share} is a tow's part in the catch that its cell's samples are scaled up to, which is
 * the same in every replicate if {@code fixedCatch}.
 */
public record Raising(
        String[] stratumOfTow,
        double[] factor,
        Map<Cell, Double> catchKg,
        Map<Cell, List<int[]>> units,
        double[] share,
        boolean fixedCatch) {

    /** Each sampled tow is a unit. */
    static Map<Cell, List<int[]>> towsByCell(Sampled sampled, String[] stratum, double[] factor) {
        Map<Cell, List<int[]>> units = new LinkedHashMap<>();
        for (int tow : sampled.tows.rowsWhere(t -> factor[t] > 0 && sampled.measured[t] > 0)) {
            units.computeIfAbsent(new Cell(sampled.periodOfTow[tow], stratum[tow]), unused -> new ArrayList<>())
                    .add(new int[] {tow});
        }
        return units;
    }
}
