package org.yearclass.assessment.internal.likelihood;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.observation.SeriesData;

/** A series at one set of parameter values: the numbers that {@link ScoreInputs} has as nodes, with q applied. */
public record FittedSeries(SeriesData data, double[] predicted, double[] cv2, double[] parameter)
        implements Serializable {
    /** A number for each row of a sample, from the row's position in the series. */
    interface OfRow {
        double at(SeriesData.Sample sample, int row);
    }

    /** From the predictions, squared c.v.s and parameters, laid end to end from this position. */
    public static FittedSeries read(SeriesData data, double[] values, int first) {
        IntFunction<double[]> part =
                k -> Arrays.copyOfRange(values, first + k * data.size(), first + (k + 1) * data.size());
        return new FittedSeries(data, part.apply(0), part.apply(1), part.apply(2));
    }

    /** In the order of the rows, so that random numbers are too. */
    double[] byRow(OfRow of) {
        return bySample(sample -> IntStream.range(sample.first(), sample.end())
                .mapToDouble(row -> of.at(sample, row))
                .toArray());
    }

    double[] bySample(Function<SeriesData.Sample, double[]> of) {
        double[] all = new double[data.size()];
        data.samples().forEach(sample -> System.arraycopy(of.apply(sample), 0, all, sample.first(), sample.size()));
        return all;
    }

    /** The effective number of fish in a sample. */
    double size(SeriesData.Sample sample) {
        return data.rows().get(sample.first()).size();
    }

    /** The s.d. of the log of a lognormal with the row's c.v.: sqrt(ln(1 + c²)). */
    double logSd(int row) {
        return Math.sqrt(Math.log1p(cv2[row]));
    }
}
