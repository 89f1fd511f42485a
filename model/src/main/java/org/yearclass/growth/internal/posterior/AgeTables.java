package org.yearclass.growth.internal.posterior;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.ages.SampleAges;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/** The ages in each sample, as tables. */
final class AgeTables {
    private static final double WORTH_LISTING = 0.01;

    private final FinishedRun run;
    private final CohortData data;
    /** [sample][draw][age]. */
    private final double[][][] draws;

    /** [sample][age]. */
    private final double[][] estimates;

    private final double[][] meanCm;
    private final double[][] sdCm;

    AgeTables(FinishedRun run) {
        this.run = run;
        data = run.data();
        draws = run.samples().stream()
                .map(sample -> run.shown().grouped(sample.inCatch))
                .toArray(double[][][]::new);
        estimates = run.samples().stream()
                .map(sample -> SampleDraws.estimate(run.shown().grouped(sample.inSample)))
                .toArray(double[][]::new);
        meanCm = new double[draws.length][];
        sdCm = new double[draws.length][];
        IntStream.range(0, draws.length).forEach(this::describeLengths);
    }

    /** The mean and s.d. of the lengths that the mean key gives to each age. */
    private void describeLengths(int s) {
        BinnedSample sample = run.model().samples().get(s);
        double[] centres = run.model().gridOf(sample).centresCm();
        double[][] key = run.shown().grouped(run.samples().get(s).key);
        int ages = run.shown().count();
        double[] share = run.shown().grouped(SampleDraws.mean(run.samples().get(s).inSample));
        double[] mean = new double[ages];
        double[] square = new double[ages];
        for (int bin = 0; bin < centres.length; bin++) {
            Dense.addScaled(mean, sample.observed()[bin] * centres[bin], key[bin], 0, ages);
            Dense.addScaled(square, sample.observed()[bin] * centres[bin] * centres[bin], key[bin], 0, ages);
        }
        Arrays.setAll(mean, age -> mean[age] / share[age]);
        Arrays.setAll(square, age -> Math.sqrt(Math.max(0, square[age] / share[age] - mean[age] * mean[age])));
        meanCm[s] = mean;
        sdCm[s] = square;
    }

    Frame proportions() {
        Rows rows = new Rows("proportions")
                .text("source", "sample")
                .date("date")
                .text("sex")
                .integer("age", "year_class")
                .flag("plus_group")
                .number("proportion", "se", "lower", "upper", "mean_length_cm", "sd_cm", "fish_measured");
        for (int s = 0; s < draws.length; s++) {
            Sample sample = data.samples.get(s);
            for (int j = 0; j < run.shown().count(); j++) {
                double[] drawn = Replicates.column(Arrays.asList(draws[s]), j);
                int age = run.shown().first() + j;
                // The few strays that an absent age is given say nothing of its length.
                double present = estimates[s][j] > 1e-3 ? 1 : Double.NaN;
                rows.add(
                        data.sourceOf(sample),
                        sample.period(),
                        sample.epochDay(),
                        data.sexOf(sample),
                        age,
                        sample.yearClass(age),
                        age == run.shown().plus(),
                        estimates[s][j],
                        Math.hypot(Replicates.sd(drawn), Dense.sum(drawn) / drawn.length - estimates[s][j]),
                        Math.min(estimates[s][j], Replicates.quantile(drawn, 0.025)),
                        Math.max(estimates[s][j], Replicates.quantile(drawn, 0.975)),
                        present * meanCm[s][j],
                        present * sdCm[s][j],
                        sample.fishMeasured());
            }
        }
        return rows.toFrame();
    }

    Frame modes() {
        Rows rows = new Rows("modes")
                .text("source", "sample", "sex")
                .number("centre_cm")
                .integer("age")
                .flag("plus_group")
                .number("probability");
        for (int s = 0; s < draws.length; s++) {
            Sample sample = data.samples.get(s);
            SampleDraws drawn = run.samples().get(s);
            double[] chances = run.shown().grouped(drawn.ageOfMode);
            for (int j = 0; j < chances.length; j++) {
                if (chances[j] >= WORTH_LISTING) {
                    rows.add(
                            data.sourceOf(sample),
                            sample.period(),
                            data.sexOf(sample),
                            run.model().gridOf(run.model().samples().get(s)).centreCm(drawn.modalClass),
                            run.shown().first() + j,
                            j == chances.length - 1,
                            chances[j]);
                }
            }
        }
        return rows.toFrame();
    }

    SampleAges sampleAges(Findings findings) {
        double[] numbers = data.samples.stream().mapToDouble(Sample::number).toArray();
        List<SampleAges.Estimate> replicates = IntStream.range(0, draws[0].length)
                .mapToObj(draw -> new SampleAges.Estimate(
                        Arrays.stream(draws).map(ofSample -> ofSample[draw]).toArray(double[][]::new), meanCm, numbers))
                .toList();
        return new SampleAges(
                data.options.sources,
                data.samples,
                data.data.sexes(),
                run.shown().first(),
                new SampleAges.Estimate(estimates, meanCm, numbers),
                replicates,
                findings);
    }
}
