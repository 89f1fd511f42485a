package org.yearclass.growth.internal.cohorts;

import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Where each standard normal parameter lies in the vector. Each sample's own block comes first, and touches no other
 * sample. Then come the departures of ages and of year classes, and last the life history.
 */
public final class ParameterLayout {
    /** Within a group's or a source's three parameters. */
    static final int GROUP_LINF = 0;

    static final int GROUP_K = 1;
    static final int GROUP_MORTALITY = 2;
    static final int SOURCE_MORTALITY = 0;
    static final int SOURCE_HALF_SELECTED = 1;
    static final int SOURCE_STEEPNESS = 2;

    public final int blocks;
    public final int blockSize;
    /** The first parameter of the life history, which runs to the end. */
    public final int lifeHistory;

    public final int size;

    final int ageNumber;
    final int ageLength;
    final int ageSpread;
    public final int linf;
    public final int k;
    public final int t0;
    final int spread;
    final int spreadOfSmall;
    final int lag;
    final int pulseStrength;
    final int season;

    private final AgeSlots slots;
    private final int slotCount;
    private final int firstYearClass;
    private final int lastYearClass;
    private final int stocks;
    private final int cohortsOfStock;
    private final int cohortStart;
    private final int groupStart;
    private final int sourceStart;

    public ParameterLayout(CohortModel model) {
        slots = model.slots();
        slotCount = slots.count();
        IntSummaryStatistics years = IntStream.concat(
                        model.samples().stream().mapToInt(sample -> sample.yearClass(0)),
                        model.knownLengths().stream()
                                .filter(known -> known.yearClass() != KnownLength.ANY_YEAR_CLASS)
                                .mapToInt(known -> known.yearClass() + (int) known.age()))
                .summaryStatistics();
        firstYearClass = years.getMin() - slots.lastSingleAge();
        lastYearClass = years.getMax() - slots.firstAge();
        stocks = Collections.max(model.stockOfGroup()) + 1;
        cohortsOfStock = (lastYearClass - firstYearClass + 1) * slots.pulses();
        blocks = model.samples().size();
        blockSize = 2 * slotCount + 2;
        ageNumber = blocks * blockSize;
        ageLength = ageNumber + slotCount;
        ageSpread = ageLength + slotCount;
        cohortStart = ageSpread + slotCount;
        lifeHistory = cohortStart + 2 * stocks * cohortsOfStock;
        linf = lifeHistory;
        k = linf + 1;
        t0 = linf + 2;
        spread = linf + 3;
        spreadOfSmall = linf + 4;
        lag = linf + 5;
        pulseStrength = lag + slots.pulses() - 1;
        season = pulseStrength + slots.pulses() - 1;
        groupStart = season + (model.seasonal() ? 2 : 0);
        sourceStart = groupStart + (model.groups() > 1 ? 3 * model.groups() : 0);
        size = sourceStart + 3 * model.grids().size();
    }

    int sampleNumber(int sample) {
        return sample * blockSize;
    }

    int sampleLength(int sample) {
        return sample * blockSize + slotCount;
    }

    int sampleSelection(int sample) {
        return sample * blockSize + 2 * slotCount;
    }

    int sampleGrowth(int sample) {
        return sample * blockSize + 2 * slotCount + 1;
    }

    /** The strength of one pulse of a year class, or -1 if it has none of its own. Cohorts run youngest first. */
    int cohortNumber(int stock, int yearClass, int pulse) {
        if (yearClass < firstYearClass || yearClass > lastYearClass) {
            return -1;
        }
        return cohortStart + 2 * stock * cohortsOfStock + (lastYearClass - yearClass + 1) * slots.pulses() - 1 - pulse;
    }

    /** The departure in length that goes with a {@link #cohortNumber}. */
    int cohortLength(int cohortNumber) {
        return cohortNumber + cohortsOfStock;
    }

    int group(int group) {
        return groupStart + 3 * group;
    }

    public int mortality(int source) {
        return source(source) + SOURCE_MORTALITY;
    }

    int source(int source) {
        return sourceStart + 3 * source;
    }

    /** Hands every departure on to the slot that is this many steps older; the oldest's go round to the youngest. */
    double[] withDeparturesAged(double[] x, int steps) {
        double[] moved = x.clone();
        for (int sample = 0; sample < blocks; sample++) {
            rotate(x, moved, sampleNumber(sample), slots.singles(), steps);
            rotate(x, moved, sampleLength(sample), slots.singles(), steps);
        }
        for (int start : new int[] {ageNumber, ageLength, ageSpread}) {
            rotate(x, moved, start, slots.singles(), steps);
        }
        for (int run = 0; run < 2 * stocks; run++) {
            rotate(x, moved, cohortStart + run * cohortsOfStock, cohortsOfStock, steps);
        }
        return moved;
    }

    private static void rotate(double[] from, double[] to, int start, int length, int steps) {
        for (int i = 0; i < length; i++) {
            to[start + Math.floorMod(i + steps, length)] = from[start + i];
        }
    }
}
