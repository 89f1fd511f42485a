package org.yearclass.growth.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.cohorts.AgeSlots;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.SampleMixture;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Runner;

/** The predicted length frequencies and each age's part of them, with 95% bands, beside the observed. */
final class FitBands {
    private static final int DRAWS = 200;
    private static final double TOO_SMALL_TO_LIST = 1e-5;

    private record Band(double mean, double lower, double upper) {
        static Band of(double[] values) {
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            int tail = (int) (0.025 * sorted.length);
            return new Band(Dense.sum(sorted) / sorted.length, sorted[tail], sorted[sorted.length - 1 - tail]);
        }
    }

    private final FinishedRun run;
    private final CohortData data;
    /** For each sample, [age][class]; the last row is the total. */
    private final List<Band[][]> bands;

    FitBands(FinishedRun run) {
        this.run = run;
        data = run.data();
        bands = Runner.map("Predicting the samples", data.samples.size(), this::bandsOf);
    }

    private Band[][] bandsOf(int s) {
        List<double[]> draws = run.someDraws(DRAWS);
        AgeSlots slots = run.model().slots();
        int bins = run.model().samples().get(s).observed().length;
        int total = run.shown().count();
        double[][][] values = new double[total + 1][bins][draws.size()];
        CohortDensity density = new CohortDensity(run.model());
        for (int draw = 0; draw < draws.size(); draw++) {
            density.set(draws.get(draw));
            SampleMixture mixture = density.predict(draws.get(draw), s);
            for (int slot = 0; slot < slots.count(); slot++) {
                double[][] ofAge = values[run.shown().indexOf(slots.age(slot))];
                for (int bin = 0; bin < bins; bin++) {
                    ofAge[bin][draw] += mixture.cohortShare(slot, bin);
                }
            }
            for (int bin = 0; bin < bins; bin++) {
                values[total][bin][draw] = mixture.predicted(bin);
            }
        }
        return Arrays.stream(values)
                .map(ofAge -> Arrays.stream(ofAge).map(Band::of).toArray(Band[]::new))
                .toArray(Band[][]::new);
    }

    private Band[] total(int s) {
        return bands.get(s)[run.shown().count()];
    }

    Frame cohorts() {
        Rows rows = new Rows("cohorts")
                .text("source", "sample", "sex")
                .integer("age")
                .number("centre_cm", "predicted", "lower", "upper");
        for (int s = 0; s < bands.size(); s++) {
            Sample sample = data.samples.get(s);
            double[] centres = run.model().gridOf(run.model().samples().get(s)).centresCm();
            for (int j = 0; j < run.shown().count(); j++) {
                for (int bin = 0; bin < centres.length; bin++) {
                    Band band = bands.get(s)[j][bin];
                    if (band.mean > TOO_SMALL_TO_LIST) {
                        rows.add(
                                data.sourceOf(sample),
                                sample.period(),
                                data.sexOf(sample),
                                run.shown().first() + j,
                                centres[bin],
                                band.mean,
                                band.lower,
                                band.upper);
                    }
                }
            }
        }
        return rows.toFrame();
    }

    Frame residuals() {
        Rows rows = new Rows("residuals")
                .text("source", "sample")
                .date("date")
                .text("stock", "sex")
                .number("centre_cm", "observed", "predicted", "lower", "upper", "standardised", "effective_n");
        for (int s = 0; s < bands.size(); s++) {
            Sample sample = data.samples.get(s);
            BinnedSample binned = run.model().samples().get(s);
            for (int bin = 0; bin < binned.observed().length; bin++) {
                Band band = total(s)[bin];
                rows.add(
                        data.sourceOf(sample),
                        sample.period(),
                        sample.epochDay(),
                        data.groups.get(binned.group()).stock(),
                        data.sexOf(sample),
                        run.model().gridOf(binned).centreCm(bin),
                        binned.observed()[bin],
                        band.mean,
                        band.lower,
                        band.upper,
                        standardised(s, bin),
                        binned.size());
            }
        }
        return rows.toFrame();
    }

    /** The Poisson deviance residual, which stays near normal in classes that expect few fish. */
    private double standardised(int s, int bin) {
        BinnedSample sample = run.model().samples().get(s);
        double seen = sample.size() * sample.observed()[bin];
        double expected = sample.size() * total(s)[bin].mean;
        double deviance = 2 * ((seen > 0 ? seen * Math.log(seen / expected) : 0) - seen + expected);
        return Math.signum(seen - expected) * Math.sqrt(Math.max(0, deviance));
    }

    /** The samples whose deviance is over four s.d.s above that of a chi-square on their occupied classes. */
    List<Sample> poorlyFitted() {
        List<Sample> poor = new ArrayList<>();
        for (int index = 0; index < bands.size(); index++) {
            int s = index;
            double size = run.model().samples().get(s).size();
            double classes = Arrays.stream(total(s))
                    .mapToDouble(band -> Math.min(1, 2 * size * band.mean))
                    .sum();
            double deviance = IntStream.range(0, total(s).length)
                    .mapToDouble(bin -> Math.pow(standardised(s, bin), 2))
                    .sum();
            if (deviance > classes + 4 * Math.sqrt(2 * classes)) {
                poor.add(data.samples.get(s));
            }
        }
        return poor;
    }
}
