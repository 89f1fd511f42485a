package org.yearclass.composition.internal.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.internal.bootstrap.FishPools;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.composition.internal.bootstrap.Trips;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Warnings;

/** Scaled numbers at length, as sampled or in a replicate. */
public final class LengthResampler {
    private final ScaledLengths lengths;
    private final int[] slotOfRow;
    private final int slots;
    private final int tows;
    private final FishPools pools;
    private final double[] weightKg;
    private final double[] measuredKg;
    private final List<List<int[]>> cells;
    private final Levels levels;
    private final TowSampler sampler;
    private final boolean[] lone;

    /** {@code towWeights} is what each tow counts for in this replicate, and NaN for one that was not drawn as a whole. */
    public record Drawn(double[] numbers, double[] towWeights) {}

    /** Each row of the lengths adds to its slot, which is -1 for a row that is left out. */
    public LengthResampler(ScaledLengths lengths, int[] slotOfRow, int slots, Levels levels, Warnings warnings) {
        this.levels = levels;
        this.lengths = lengths;
        this.slotOfRow = slotOfRow;
        this.slots = slots;
        Sampled sampled = lengths.sampled();
        tows = sampled.tows.size();
        // The fish of a period that are in no tow make one more pool.
        Map<String, Integer> loose = new HashMap<>();
        int[] pool = IntStream.range(0, slotOfRow.length)
                .map(row -> slotOfRow[row] < 0
                        ? -1
                        : sampled.fish.tow()[row] >= 0
                                ? sampled.fish.tow()[row]
                                : tows + loose.computeIfAbsent(lengths.periodOfFish()[row], unused -> loose.size()))
                .toArray();
        pools = new FishPools(pool, sampled.fish.count(), tows + loose.size());
        if (levels.has(BootstrapLevel.FISH) || !loose.isEmpty()) {
            pools.warnIfScaled(warnings);
        }
        if (!loose.isEmpty()) {
            warnings.warn(
                    "errors_too_low",
                    "Fish in no tow are resampled as if each were caught on its own, so the c.v.s may be far too low.");
        }
        if (hasTrips() && !levels.followDesign()) {
            warnings.warn(
                    "errors_too_low",
                    "This bootstrap resamples tows within strata, not trips. If trips differ, its c.v.s are too low.");
        }
        LengthWeight lengthWeight = lengths.scaling().lengthWeight();
        weightKg = lengthWeight == null ? new double[0] : sampled.weightsKg(lengthWeight);
        measuredKg = lengthWeight == null ? new double[0] : sampled.measuredKg(lengthWeight);
        cells = List.copyOf(lengths.raising().units().values());
        lone = new boolean[pools.firstRow.length - 1];
        Arrays.fill(lone, tows, lone.length, true);
        if (levels.followDesign()) {
            TowSampler.WholeUnits whole = new TowSampler.WholeUnits(designUnits(warnings));
            whole.markLone(lone);
            sampler = whole;
        } else {
            sampler = levels.has(BootstrapLevel.TOWS)
                    ? TowSampler.WithinCells.of(lengths.raising().units(), warnings)
                    : new TowSampler.WithinCells(List.of(List.of(towsOf(cells.stream()))));
        }
    }

    private boolean hasTrips() {
        return lengths.sampled().tows.hasValues("trip") && lengths.scaling().target() != Scaling.Target.SURVEY_AREA;
    }

    private static int[] towsOf(Stream<List<int[]>> cells) {
        return cells.flatMap(List::stream).flatMapToInt(Arrays::stream).toArray();
    }

    /** For each period, its trips if it has several, or else the tows or sets of each stratum. */
    private List<List<int[]>> designUnits(Warnings warnings) {
        Map<String, Map<Cell, List<int[]>>> byPeriod = new LinkedHashMap<>();
        lengths.raising()
                .units()
                .forEach((cell, units) -> byPeriod.computeIfAbsent(cell.period(), unused -> new LinkedHashMap<>())
                        .put(cell, units));
        List<List<int[]>> drawn = new ArrayList<>();
        Map<Cell, List<int[]>> withoutTrips = new LinkedHashMap<>();
        byPeriod.values().forEach(units -> {
            BitSet inPeriod = new BitSet();
            Arrays.stream(towsOf(units.values().stream())).forEach(inPeriod::set);
            List<int[]> trips = hasTrips() ? Trips.of(lengths.sampled(), inPeriod::get, warnings) : List.of();
            if (trips.size() > 1) {
                drawn.add(trips);
            } else {
                withoutTrips.putAll(units);
            }
        });
        drawn.addAll(TowSampler.WithinCells.of(withoutTrips, warnings).cells());
        return drawn;
    }

    public Drawn draw(UniformRandomProvider random) {
        int[] copies = new int[lone.length];
        Arrays.fill(copies, tows, copies.length, 1);
        double[] scale = new double[tows];
        Arrays.fill(scale, 1);
        sampler.draw(random, TowSampler.Effort.AS_SAMPLED, copies, scale);
        double[] towWeights = new double[tows];
        Arrays.fill(towWeights, Double.NaN);
        for (List<int[]> units : cells) {
            int[] ofCell = towsOf(Stream.of(units));
            // A draw of trips can miss a stratum, which then keeps its own tows.
            boolean missed = Arrays.stream(ofCell).allMatch(tow -> copies[tow] == 0);
            for (int tow : ofCell) {
                towWeights[tow] = levels.followDesign() && !lone[tow] ? copies[tow] * scale[tow] : Double.NaN;
                copies[tow] += missed ? 1 : 0;
            }
        }
        return new Drawn(numbers(copies, factors(copies, scale), random), towWeights);
    }

    private double[] numbers(int[] copies, double[] factors, UniformRandomProvider random) {
        double[] numbers = new double[slots];
        int[] entries = new int[pools.largestPool()];
        for (int pool = 0; pool < copies.length; pool++) {
            double factor = pool < tows ? factors[pool] : 1;
            boolean drawsFish = pools.canBeDrawn() && (lone[pool] || levels.has(BootstrapLevel.FISH));
            for (int entry = pools.firstRow[pool]; entry < pools.firstRow[pool + 1] && !drawsFish; entry++) {
                numbers[slotOfRow[pools.rows[entry]]] += copies[pool] * factor * pools.counts[entry];
            }
            for (int copy = 0; copy < copies[pool] && drawsFish; copy++) {
                int fish = pools.draw(pool, random, entries);
                double kg = 0;
                for (int i = 0; i < fish && weightKg.length > 0; i++) {
                    kg += weightKg[pools.rows[entries[i]]];
                }
                double each = kg > 0 ? factor * measuredKg[pool] / kg : factor;
                for (int i = 0; i < fish; i++) {
                    numbers[slotOfRow[pools.rows[entries[i]]]] += each;
                }
            }
        }
        return numbers;
    }

    /** Scales each cell's measured tows up to its catch again. */
    private double[] factors(int[] copies, double[] scale) {
        Raising raising = lengths.raising();
        double[] factors = raising.factor().clone();
        for (List<int[]> units : cells) {
            double[] all = new double[2];
            double[] seen = new double[2];
            for (int[] unit : units) {
                for (int tow : unit) {
                    double measured = lengths.sampled().measured[tow] > 0 ? raising.share()[tow] : 0;
                    all[0] += raising.share()[tow];
                    all[1] += raising.share()[tow] * (raising.fixedCatch() ? 1 : copies[tow] * scale[tow]);
                    seen[0] += measured;
                    seen[1] += measured * copies[tow] * scale[tow];
                }
            }
            double change = seen[1] > 0 ? all[1] / seen[1] * seen[0] / all[0] : 1;
            units.forEach(unit -> Arrays.stream(unit).forEach(tow -> factors[tow] *= change * scale[tow]));
        }
        return factors;
    }
}
