package org.yearclass.growth.internal.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.yearclass.growth.internal.ages.SampleAges;
import org.yearclass.growth.internal.input.Clusters;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.ClusterReader;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Refits the chosen model to tows resampled within each period. A mean length has its residual's sign drawn again. */
public final class TowBootstrap {
    private static final double TOLERANCE = 1e-6;

    /** What is kept of one fit. {@code proportions} and {@code meanCm} are [sample][cohort]; {@code numbers} [sample]. */
    public record Replicate(double[] x, double[][] proportions, double[][] meanCm, double[] numbers, boolean converged)
            implements Serializable {
        SampleAges.Estimate ages() {
            return new SampleAges.Estimate(proportions, meanCm, numbers);
        }

        static Replicate of(Estimate estimate) {
            List<SampleFit> fits = SampleFit.of(estimate);
            return new Replicate(
                    estimate.x(),
                    fits.stream().map(SampleFit::proportions).toArray(double[][]::new),
                    fits.stream().map(SampleFit::meanCm).toArray(double[][]::new),
                    fits.stream().mapToDouble(fit -> fit.sample().number()).toArray(),
                    estimate.converged());
        }
    }

    private TowBootstrap() {}

    static List<Replicate> of(Estimate best) {
        Model model = best.model();
        int count = model.options().replicates;
        if (count == 0) {
            return List.of();
        }
        Replicates.requireRoom(
                count, 2 * model.data().samples().size() * model.options().ages());
        List<Clusters> periods = ClusterReader.read(model);
        Seed seed = Seed.of("length model bootstrap", model.options().seed);
        return Jobs.run(
                "Bootstrap",
                count,
                () -> index ->
                        Replicate.of(best.refit(resampled(best, periods, new Draws(seed.stream(index))), TOLERANCE)));
    }

    private static Model resampled(Estimate best, List<Clusters> periods, Draws draws) {
        Model model = best.model();
        List<Sample> samples = new ArrayList<>(model.data().samples());
        for (Clusters period : periods) {
            double[] extra = period.draw(draws);
            for (int position = 0; position < period.samples().length; position++) {
                int s = period.samples()[position];
                samples.set(s, period.changed(samples.get(s), position, period.parts(), extra));
            }
        }
        GrowthEquation growth = new GrowthEquation(model);
        List<ModelData.MeanLength> means = new ArrayList<>();
        for (ModelData.MeanLength mean : model.data().meanLengths()) {
            double residual = mean.lengthCm() - growth.observedLength(best.x(), mean);
            means.add(new ModelData.MeanLength(
                    mean.source(),
                    mean.epochDay(),
                    mean.time(),
                    mean.sex(),
                    mean.age(),
                    mean.lengthCm() + (draws.uniform() < 0.5 ? residual : -residual)));
        }
        return model.withData(samples, means);
    }
}
