package org.yearclass.assessment.internal.diagnostics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.internal.Field;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** Each series' residuals, as its error model defines them. */
public final class Residuals {
    private Residuals() {}

    public static Tables of(FitReport fit, long seed) {
        Draws draws = new Draws(Seed.of("one-step-ahead residuals", seed).stream(0));
        DoubleStream.Builder pearson = DoubleStream.builder();
        DoubleStream.Builder ahead = DoubleStream.builder();
        Rows summary = new Rows("summary").text("series").integer("residuals").number("mean", "sd");
        for (int s = 0; s < fit.series().size(); s++) {
            SeriesSpec one = fit.spec().series.get(s);
            double[] ofSeries = one.errorModel.oneStepAhead(fit.series().get(s), draws);
            Arrays.stream(one.errorModel.pearson(fit.series().get(s))).forEach(pearson);
            Arrays.stream(ofSeries).forEach(ahead);
            double[] known = Arrays.stream(ofSeries).filter(Double::isFinite).toArray();
            summary.add(one.name, known.length, StatUtils.mean(known), Replicates.sd(known));
        }
        return new Tables(
                fit.warnings()
                        .findings(
                                "Residuals of " + fit.spec().name,
                                Rows.settings().add("seed", seed)),
                fit.observations()
                        .with(Field.of(
                                "pearson", Field.Kind.NUMBER, pearson.build().toArray()))
                        .with(Field.of(
                                "one_step_ahead",
                                Field.Kind.NUMBER,
                                ahead.build().toArray()))
                        .named("residuals"),
                summary.toFrame());
    }
}
