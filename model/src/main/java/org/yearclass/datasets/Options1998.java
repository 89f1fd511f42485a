package org.yearclass.datasets;

import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.population.Value;

/** The settings of {@link Hoki1998}. */
final class Options1998 extends Options {
    private static final long serialVersionUID = 1L;

    final HokiDataSet dataSet;

    @Nullable
    Frame spawningAges;

    @Nullable
    Frame spawningFemales;

    @Nullable
    Value openShare;

    double qPenalty = 1;
    double strengthPenalty = 5;
    double sampleSizeMultiple = 1;
    boolean boundedQs;

    Options1998(HokiDataSet dataSet) {
        this.dataSet = dataSet;
    }
}
