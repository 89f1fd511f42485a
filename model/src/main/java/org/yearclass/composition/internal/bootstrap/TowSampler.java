package org.yearclass.composition.internal.bootstrap;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Draws how many copies of each tow are in a replicate. */
public sealed interface TowSampler {
    /** A design's trips, tows in a trip and otoliths in a tow, as multiples of what was sampled. */
    record Effort(double trips, double tows, double otoliths) implements Serializable {
        public static final Effort AS_SAMPLED = new Effort(1, 1, 1);

        /** Rounds up or down at random, so that the mean is right. */
        public static int times(double factor, int count, UniformRandomProvider random) {
            return factor == 1 ? count : (int) (factor * count + random.nextDouble());
        }
    }

    /** Adds to {@code copies}, and sets what each copy's design weight is multiplied by. Gives false for a poor draw. */
    boolean draw(UniformRandomProvider random, Effort effort, int[] copies, double[] scale);

    /** Units (tows, or sets of pots) within each stratum and period: [cell][unit][tow]. */
    record WithinCells(List<List<int[]>> cells) implements TowSampler {
        public static WithinCells of(Map<Cell, List<int[]>> units, Warnings warnings) {
            List<Cell> single = units.entrySet().stream()
                    .filter(cell -> cell.getValue().size() == 1)
                    .map(Map.Entry::getKey)
                    .toList();
            if (!single.isEmpty()) {
                warnings.warn(
                        "errors_too_low",
                        "With one tow or set, stratum " + Words.some(single)
                                + " adds no variation between tows, so the c.v.s are too low.");
            }
            return new WithinCells(List.copyOf(units.values()));
        }

        @Override
        public boolean draw(UniformRandomProvider random, Effort effort, int[] copies, double[] scale) {
            for (List<int[]> units : cells) {
                int count = Math.max(1, Effort.times(effort.trips() * effort.tows(), units.size(), random));
                addUnits(units, count, random, copies, scale);
            }
            return true;
        }
    }

    /**
     * The design's own bootstrap. Of the n trips, tows or sets in each cell, it draws n - 1, and weights them by n / (n -
     * 1), which makes the variance of a total unbiased at any n. A drawn unit keeps its fish, whose noise it already has.
     */
    record WholeUnits(List<List<int[]>> cells) implements TowSampler {
        @Override
        public boolean draw(UniformRandomProvider random, Effort effort, int[] copies, double[] scale) {
            for (List<int[]> units : cells) {
                addUnits(units, Math.max(1, units.size() - 1), random, copies, scale);
            }
            return true;
        }

        /** Marks the tows that are alone in their cell. Their own fish are all that can be resampled. */
        public void markLone(boolean[] lone) {
            cells.stream()
                    .filter(units -> units.size() == 1)
                    .flatMapToInt(units -> Arrays.stream(units.get(0)))
                    .forEach(tow -> lone[tow] = true);
        }
    }

    private static void addUnits(
            List<int[]> units, int count, UniformRandomProvider random, int[] copies, double[] scale) {
        for (int i = 0; i < count; i++) {
            for (int tow : units.get(random.nextInt(units.size()))) {
                copies[tow]++;
                scale[tow] = (double) units.size() / count;
            }
        }
    }

    /** A trip's tows with otoliths and without, which are drawn apart to keep the number of otoliths steady. */
    record Trip(int[] aged, int[] unaged, int otoliths) {}

    /** One year's trips, then tows within them: Smith (2005), section 3, steps 1 and 2. */
    record ByTrip(List<Trip> trips, boolean drawTows) implements TowSampler {
        public static final int MOST_TRIES = 1000;

        private static final double TOLERANCE = 0.05;

        @Override
        public boolean draw(UniformRandomProvider random, Effort effort, int[] copies, double[] scale) {
            int[] closest = new int[Math.max(1, (int) Math.round(effort.trips() * trips.size()))];
            double wanted = (double) trips.stream().mapToInt(Trip::otoliths).sum() * closest.length / trips.size();
            double miss = Double.POSITIVE_INFINITY;
            for (int attempt = 0; attempt < MOST_TRIES && miss > TOLERANCE * wanted; attempt++) {
                int[] drawn = new int[closest.length];
                int otoliths = 0;
                for (int i = 0; i < drawn.length; i++) {
                    drawn[i] = random.nextInt(trips.size());
                    otoliths += trips.get(drawn[i]).otoliths();
                }
                if (Math.abs(otoliths - wanted) < miss) {
                    miss = Math.abs(otoliths - wanted);
                    closest = drawn;
                }
            }
            for (int trip : closest) {
                drawTows(trips.get(trip).aged(), effort, random, copies);
                drawTows(trips.get(trip).unaged(), effort, random, copies);
            }
            return miss <= TOLERANCE * wanted;
        }

        private void drawTows(int[] tows, Effort effort, UniformRandomProvider random, int[] copies) {
            for (int i = drawTows ? Effort.times(effort.tows(), tows.length, random) : tows.length; i > 0; i--) {
                copies[tows[drawTows ? random.nextInt(tows.length) : i - 1]]++;
            }
        }
    }
}
