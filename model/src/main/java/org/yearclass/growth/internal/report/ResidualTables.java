package org.yearclass.growth.internal.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.fit.SampleFit;
import org.yearclass.growth.internal.fit.SampleLoss;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/**
 * Signed standardised residuals. Under least squares, sqrt(w) (O - P) over the root mean square of that quantity in all
 * the data (Hicks et al. 2002, section 3). Under a likelihood, O - P over the standard deviation that it assumes.
 */
public final class ResidualTables {
    private final Fitted fit;
    private final List<ModelData.MeanLength> means;
    private final double[] fittedMeans;
    private final double scale;

    public ResidualTables(Fitted fit) {
        this.fit = fit;
        means = fit.model.data().meanLengths();
        GrowthEquation growth = new GrowthEquation(fit.model);
        fittedMeans = means.stream()
                .mapToDouble(mean -> growth.observedLength(fit.best.x(), mean))
                .toArray();
        double meanSquare = DoubleStream.concat(
                        fit.samples.stream().flatMapToDouble(sample -> Arrays.stream(weighted(sample))),
                        IntStream.range(0, means.size()).mapToDouble(this::weightedMean))
                .map(residual -> residual * residual)
                .average()
                .orElseThrow();
        scale = fit.options().likelihood == LengthLikelihood.LEAST_SQUARES ? Math.sqrt(meanSquare) : 1;
    }

    private double[] weighted(SampleFit one) {
        SampleLoss loss = new SampleLoss(fit.model, one.sample());
        return IntStream.range(0, one.fitted().length)
                .mapToDouble(bin -> (one.sample().observed()[bin] - one.fitted()[bin])
                        * Math.sqrt(loss.expectedCurvature(one.fitted()[bin])))
                .toArray();
    }

    private double weightedMean(int index) {
        ModelData.MeanLength mean = means.get(index);
        return (mean.lengthCm() - fittedMeans[index])
                * Math.sqrt(2 * fit.model.source(mean.source()).weight());
    }

    public Table lengths() {
        Rows rows = new Rows("residuals")
                .text("source", "sample")
                .date("date")
                .text("sex")
                .number("centre_cm", "observed", "fitted", "standardised");
        for (SampleFit one : fit.samples) {
            Sample sample = one.sample();
            double[] weighted = weighted(one);
            for (int bin = 0; bin < weighted.length; bin++) {
                rows.add(
                        fit.sourceOf(sample),
                        sample.period(),
                        sample.epochDay(),
                        fit.sexOf(sample.sex()),
                        sample.classes().centreCm()[bin],
                        sample.observed()[bin],
                        one.fitted()[bin],
                        weighted[bin] / scale);
            }
        }
        return rows.toFrame().alsoAs("fitted", "predicted").toTable();
    }

    public Table meanLengths() {
        Rows rows = new Rows("mean_length_residuals")
                .text("source")
                .date("date")
                .text("sex")
                .integer("age", "year_class")
                .number("exact_age", "observed_cm", "fitted_cm", "residual_cm", "standardised");
        for (int i = 0; i < means.size(); i++) {
            ModelData.MeanLength mean = means.get(i);
            rows.add(
                    fit.model.source(mean.source()).name(),
                    mean.epochDay(),
                    fit.sexOf(mean.sex()),
                    mean.age(),
                    mean.yearClass(),
                    mean.time() - mean.yearClass(),
                    mean.lengthCm(),
                    fittedMeans[i],
                    mean.lengthCm() - fittedMeans[i],
                    weightedMean(i) / scale);
        }
        return rows.toFrame().alsoAs("fitted_cm", "predicted_cm").toTable();
    }

    public Table summary() {
        Rows rows =
                new Rows("residual_summary").text("source").integer("residuals").number("mean", "sd");
        Map<String, DoubleStream.Builder> bySource = new LinkedHashMap<>();
        for (Frame frame : List.of(Frame.of(lengths()), Frame.of(meanLengths()))) {
            String[] source = frame.labels("source");
            double[] residual = frame.numbers("standardised");
            for (int row = 0; row < source.length; row++) {
                bySource.computeIfAbsent(source[row], unused -> DoubleStream.builder())
                        .add(residual[row]);
            }
        }
        bySource.forEach((source, builder) -> {
            double[] values = builder.build().toArray();
            rows.add(source, values.length, StatUtils.mean(values), Math.sqrt(StatUtils.variance(values)));
        });
        return rows.toTable();
    }
}
