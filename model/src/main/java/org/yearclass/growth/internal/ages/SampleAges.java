package org.yearclass.growth.internal.ages;

import java.io.Serializable;
import java.util.List;
import org.yearclass.data.Sex;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Findings;

/** The ages in each sample by either estimator, with bootstrap replicates or posterior draws. The last age is a plus group. */
public record SampleAges(
        List<Source> sources,
        List<Sample> samples,
        List<Sex> sexes,
        int firstAge,
        Estimate estimate,
        List<Estimate> replicates,
        Findings findings)
        implements Serializable {

    /** {@code proportions} and {@code meanCm} are [sample][age], and {@code numbers} is each sample's scaled fish. */
    public record Estimate(double[][] proportions, double[][] meanCm, double[] numbers) implements Serializable {}

    int ages() {
        return estimate.proportions()[0].length;
    }
}
