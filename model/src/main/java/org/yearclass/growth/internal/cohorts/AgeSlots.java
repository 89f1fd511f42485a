package org.yearclass.growth.internal.cohorts;

import java.util.stream.IntStream;

/**
 * The components of every sample, youngest first. Ages from {@code firstAge} to {@code lastSingleAge} have a slot for
 * each of the year's {@code pulses} of births. Older ages, alike in length, share slots that span ever more years.
 */
public record AgeSlots(int firstAge, int lastSingleAge, int pulses) {
    private static final int[] GROUP_YEARS = {2, 4, 8, 16};

    /** The number of slots that hold one age each. */
    public int singles() {
        return (lastSingleAge - firstAge + 1) * pulses;
    }

    public int count() {
        return singles() + GROUP_YEARS.length;
    }

    /** The youngest age in the slot. */
    public int age(int slot) {
        return slot < singles()
                ? firstAge + slot / pulses
                : lastSingleAge
                        + 1
                        + IntStream.of(GROUP_YEARS)
                                .limit(slot - (long) singles())
                                .sum();
    }

    public int years(int slot) {
        return slot < singles() ? 1 : GROUP_YEARS[slot - singles()];
    }

    /** Counted from the year's first, whose fish are the oldest of their age. */
    public int pulse(int slot) {
        return slot < singles() ? pulses - 1 - slot % pulses : 0;
    }

    /** The first slot that holds this age; the last slot for any age beyond them. */
    public int firstOf(int age) {
        return IntStream.range(0, count())
                .filter(slot -> age(slot) + years(slot) > age)
                .findFirst()
                .orElse(count() - 1);
    }

    /** One past the last slot that holds this age. */
    public int endOf(int age) {
        return firstOf(age) + (age <= lastSingleAge ? pulses : 1);
    }
}
