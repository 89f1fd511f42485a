package org.yearclass.growth.internal.report;

import java.util.List;
import org.yearclass.growth.GrowthPenalty;
import org.yearclass.growth.internal.fit.Estimate;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.fit.MultiStart;
import org.yearclass.growth.internal.fit.SampleFit;
import org.yearclass.growth.internal.fit.SampleLoss;
import org.yearclass.growth.internal.fit.SampleSolver;
import org.yearclass.growth.internal.fit.SquaredTerms;
import org.yearclass.growth.internal.fit.TowBootstrap;
import org.yearclass.growth.internal.input.GrowthLabels;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import tech.tablesaw.api.Table;

/** The estimates of a fit as tables. */
public record FitTables(Fitted fit) {
    public Table parameters() {
        Rows rows = new Rows("parameters")
                .text("parameter", "sex", "stock", "source", "applies_to")
                .number("estimate", "se", "bootstrap_se", "lower", "upper", "lower_bound", "upper_bound")
                .text("status");
        List<Parameters.Parameter> all = fit.model.parameters().all;
        for (int i = 0; i < all.size(); i++) {
            Parameters.Parameter p = all.get(i);
            double value = fit.best.x()[i];
            String status = !p.isFree() ? "fixed" : p.isOnBound(value) ? "on a bound" : "estimated";
            double[] drawn = Replicates.column(
                    fit.replicates.stream().map(TowBootstrap.Replicate::x).toList(), i);
            rows.add(
                    p.name(),
                    p.sex(),
                    p.stock(),
                    p.source(),
                    p.when(),
                    value,
                    status.equals("estimated") ? Math.sqrt(fit.errors().covariance[i][i]) : Double.NaN,
                    Replicates.sd(drawn),
                    Replicates.quantile(drawn, 0.025),
                    Replicates.quantile(drawn, 0.975),
                    p.lower(),
                    p.upper(),
                    status);
        }
        return GrowthLabels.addedTo(rows.toFrame()).withIntervalLevel(0.95).toTable();
    }

    public Table proportions() {
        Rows rows = new Rows("proportions")
                .text("source", "sample")
                .date("date")
                .text("sex")
                .integer("age", "year_class")
                .flag("plus_group")
                .number(
                        "proportion",
                        "se",
                        "bootstrap_se",
                        "lower",
                        "upper",
                        "mean_length_cm",
                        "sd_cm",
                        "fish_measured");
        for (int s = 0; s < fit.samples.size(); s++) {
            SampleFit one = fit.samples.get(s);
            Sample sample = one.sample();
            int at = s;
            List<double[]> replicates = fit.replicates.stream()
                    .map(replicate -> replicate.proportions()[at])
                    .toList();
            for (int j = 0; j < one.proportions().length; j++) {
                double[] drawn = Replicates.column(replicates, j);
                double se = one.proportions()[j] > 0
                        ? Math.sqrt(Math.max(0, fit.errors().proportionVariance[s][j]))
                        : Double.NaN;
                int age = fit.options().firstAge + j;
                rows.add(
                        fit.sourceOf(sample),
                        sample.period(),
                        sample.epochDay(),
                        fit.sexOf(sample.sex()),
                        age,
                        sample.yearClass(age),
                        age == fit.options().plusAge,
                        one.proportions()[j],
                        se,
                        Replicates.sd(drawn),
                        Replicates.quantile(drawn, 0.025),
                        Replicates.quantile(drawn, 0.975),
                        one.meanCm()[j],
                        one.meanCm()[j] * one.cv()[j],
                        sample.fishMeasured());
            }
        }
        return rows.toFrame().withIntervalLevel(0.95).toTable();
    }

    public Table cohorts() {
        Rows rows = new Rows("cohorts")
                .text("source", "sample", "sex")
                .integer("age")
                .number("centre_cm", "fitted");
        for (SampleFit one : fit.samples) {
            Sample sample = one.sample();
            for (int j = 0; j < one.byCohort().length; j++) {
                for (int bin = 0; bin < sample.classes().count(); bin++) {
                    if (one.byCohort()[j][bin] > 0) {
                        rows.add(
                                fit.sourceOf(sample),
                                sample.period(),
                                fit.sexOf(sample.sex()),
                                fit.options().firstAge + j,
                                sample.classes().centreCm()[bin],
                                one.byCohort()[j][bin]);
                    }
                }
            }
        }
        return rows.toFrame().alsoAs("fitted", "predicted").toTable();
    }

    public Table optima() {
        Rows rows = new Rows("optima")
                .integer("rank", "starts")
                .number("objective", "years_from_best")
                .text("stock", "sex")
                .number("linf_cm", "k", "t0");
        ModelData data = fit.model.data();
        for (int rank = 0; rank < fit.optima.size(); rank++) {
            Estimate estimate = fit.optima.get(rank).estimate();
            double[] x = estimate.x();
            for (int stock = 0; stock < data.stocks().size(); stock++) {
                for (int sex = 0; sex < data.sexes().size(); sex++) {
                    int at = fit.model.parameters().curve[stock][sex];
                    rows.add(
                            rank + 1,
                            fit.optima.get(rank).starts(),
                            estimate.objective(),
                            MultiStart.yearsApart(fit.optima.get(0).estimate(), estimate),
                            data.stocks().get(stock),
                            fit.sexOf(sex),
                            x[at],
                            x[at + 1],
                            x[at + 2]);
                }
            }
        }
        return rows.toTable();
    }

    public Table objectiveTerms() {
        Model model = fit.model;
        double[] x = fit.best.x();
        Rows rows = new Rows("objective").text("term").number("value");
        GrowthEquation growth = new GrowthEquation(model);
        SampleSolver solver = new SampleSolver(model, growth);
        double[] bySource = new double[fit.options().sources.size()];
        for (int s = 0; s < fit.samples.size(); s++) {
            Sample sample = fit.samples.get(s).sample();
            bySource[sample.source()] +=
                    solver.solve(x, sample, new SampleLoss(model, sample), fit.best.proportions()[s].clone());
        }
        for (ModelData.MeanLength mean : model.data().meanLengths()) {
            double miss = mean.lengthCm() - growth.observedLength(x, mean);
            bySource[mean.source()] += model.source(mean.source()).weight() * miss * miss;
        }
        for (int source = 0; source < bySource.length; source++) {
            rows.add(model.source(source).name(), bySource[source]);
        }
        for (GrowthPenalty penalty : GrowthPenalty.values()) {
            double[] total = new double[1];
            new SquaredTerms(model, growth)
                    .penalty(penalty, x, (weight, residual, slopes) -> total[0] += weight * residual * residual);
            rows.add("penalty on " + Words.of(penalty), total[0]);
        }
        return rows.toTable();
    }
}
