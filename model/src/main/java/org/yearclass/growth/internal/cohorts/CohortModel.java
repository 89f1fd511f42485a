package org.yearclass.growth.internal.cohorts;

import java.util.List;

/**
 * Everything that fixes the posterior's density.
 *
 * @param grids the length classes of each source
 * @param stockOfGroup for each group, the stock whose year classes it shares
 */
public record CohortModel(
        List<BinnedSample> samples,
        List<KnownLength> knownLengths,
        List<LengthGrid> grids,
        List<Integer> stockOfGroup,
        AgeSlots slots,
        boolean seasonal,
        LifePriors priors) {

    public int groups() {
        return stockOfGroup.size();
    }

    public LengthGrid gridOf(BinnedSample sample) {
        return grids.get(sample.source());
    }

    /** The same model of the lengths alone. */
    public CohortModel withoutAgedFish() {
        List<BinnedSample> unaged = samples.stream()
                .map(one ->
                        new BinnedSample(one.source(), one.group(), one.time(), one.observed(), one.size(), List.of()))
                .toList();
        return new CohortModel(unaged, knownLengths, grids, stockOfGroup, slots, seasonal, priors);
    }
}
