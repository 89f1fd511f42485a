package org.yearclass.growth.internal.posterior;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.sampler.ChainSet;

/** A finished run, from which the tables and warnings are made. */
record FinishedRun(
        CohortData data,
        CohortModel model,
        ChainSet chains,
        List<SampleDraws> samples,
        ShownAges shown,
        ShownAges judged) {
    /** At most this many of the draws, evenly spaced. */
    List<double[]> someDraws(int most) {
        List<double[]> all = chains.draws();
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }
}
