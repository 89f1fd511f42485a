package org.yearclass.composition.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.composition.internal.bootstrap.Trips;
import org.yearclass.composition.internal.sampling.Cell;

/** How each year's tows are drawn in a bootstrap of direct ages, and which of them have their fish drawn too. */
final class DirectSamplers {
    final List<TowSampler> byYear = new ArrayList<>();
    /** The trips that are resampled, in all years. */
    int trips;

    private final DirectData data;
    private final Levels levels;
    private final boolean[] lone;

    DirectSamplers(DirectData data, DirectOptions options) {
        this.data = data;
        levels = options.levels;
        lone = new boolean[data.yearOfTow.length];
        for (int year = 0; year < data.layout.years().size() && options.replicates > 0; year++) {
            int wanted = year;
            TowSampler sampler = samplerOf(tow -> data.yearOfTow[tow] == wanted);
            if (sampler instanceof TowSampler.WholeUnits whole) {
                whole.markLone(lone);
            }
            byYear.add(sampler);
        }
        if (options.replicates > 0 && levels.has(BootstrapLevel.FISH)) {
            data.fish.warnIfScaled(data.sampled.warnings);
        }
    }

    boolean draws(BootstrapLevel level, int tow) {
        return lone[tow] || levels.has(level);
    }

    private TowSampler samplerOf(IntPredicate inYear) {
        boolean drawTows = levels.has(BootstrapLevel.TOWS);
        List<int[]> byTrip = data.design.fleet() != null && (levels.followDesign() || levels.has(BootstrapLevel.TRIPS))
                ? Trips.of(data.sampled, inYear, data.sampled.warnings)
                : List.of();
        if (byTrip.size() > 1) {
            trips += byTrip.size();
            return levels.followDesign()
                    ? new TowSampler.WholeUnits(List.of(byTrip))
                    : new TowSampler.ByTrip(byTrip.stream().map(this::trip).toList(), drawTows);
        } else if (!drawTows && !levels.followDesign()) {
            return new TowSampler.WithinCells(List.of(List.of(data.sampled.tows.rowsWhere(inYear))));
        }
        Map<Cell, List<int[]>> units = new LinkedHashMap<>(data.design.units());
        units.values().removeIf(ofCell -> !inYear.test(ofCell.get(0)[0]));
        TowSampler.WithinCells cells = TowSampler.WithinCells.of(units, data.sampled.warnings);
        return drawTows ? cells : new TowSampler.WholeUnits(cells.cells());
    }

    private TowSampler.Trip trip(int[] tows) {
        return new TowSampler.Trip(
                Arrays.stream(tows).filter(tow -> data.otoliths.count(tow) > 0).toArray(),
                Arrays.stream(tows).filter(tow -> data.otoliths.count(tow) == 0).toArray(),
                Arrays.stream(tows).map(data.otoliths::count).sum());
    }
}
