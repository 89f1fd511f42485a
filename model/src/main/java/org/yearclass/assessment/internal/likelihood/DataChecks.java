package org.yearclass.assessment.internal.likelihood;

import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Require;

/** What several error models ask of their data. */
final class DataChecks {
    private DataChecks() {}

    static void requireCvs(SeriesData data) {
        data.requireOfEach(datum -> datum.cv() > 0, "needs a cv above zero.");
    }

    static void requireAboveZero(SeriesData data) {
        data.requireOfEach(
                datum -> Math.max(data.floor(), datum.value()) > 0,
                "is zero, which has no log. Give atLeast(floor), or take the row out.");
    }

    static void requireComposition(SeriesData data, String model) {
        Require.that(
                data.prediction().isComposition(),
                "Only proportions at age or length can be " + model + ", not " + data.name() + ".");
    }

    static void requireSampleSizes(SeriesData data) {
        data.requireOfEach(datum -> datum.size() > 0, "needs an effective_n above zero.");
        for (SeriesData.Sample sample : data.samples()) {
            Require.that(
                    data.rowsOf(sample).stream().map(Datum::size).distinct().count() == 1,
                    data.describe(sample) + " needs one effective_n for all its rows.");
        }
    }
}
