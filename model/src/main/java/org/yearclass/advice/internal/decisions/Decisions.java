package org.yearclass.advice.internal.decisions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.advice.internal.projection.CatchShares;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.assessment.internal.posterior.PosteriorQuantiles;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.batch.Batch;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Runs a decision analysis, and lays it out as tables. */
public final class Decisions {
    private final DecisionOptions options;
    private final ModelSpec model;
    private final Rows wide =
            new Rows("decision_table").text("stock", "policy").number(PerformanceMeasures.NAMES.toArray(String[]::new));
    private final Rows indices = new Rows("indices")
            .text("stock", "policy", "index")
            .number("value", "mc_se", "lower", "upper")
            .text("name");
    private final Rows fan = PosteriorQuantiles.columns(
            new Rows("depletion").text("stock", "policy").integer("year").flag("projected"));
    private final Rows catches = new Rows("catches")
            .text("stock", "policy")
            .integer("year")
            .number("catch_t", "share_over_by_weight", "share_over_by_number");
    private final Rows points = new Rows("reference_points")
            .text("stock")
            .integer("draw")
            .number("msy_t", "b_msy_t", "b_msy_over_b0", "biomass_over_bmsy", "rate_over_fmsy");

    public Decisions(DecisionOptions options) {
        this.options = options;
        model = options.spec().model;
        Require.that(!model.fisheries.isEmpty(), "A decision analysis needs a fishery.");
        Replicates.requireRoom(options.draws.length, model.stocks.size() * (model.years() + 5 * options.years));
        int batches = (options.draws.length + Batch.LANES - 1) / Batch.LANES;
        List<double[][]> msy = Jobs.run("MSY of each draw", batches, () -> {
            MsyByDraw solver = new MsyByDraw(options.spec());
            return batch -> solver.run(options.draws, batch);
        });
        IntFunction<double[]> msyRow = row ->
                msy.stream().flatMapToDouble(batch -> Arrays.stream(batch[row])).toArray();
        Seed seed = Seed.of("projections", options.seed);
        for (PolicySpec policy : options.policies) {
            Projection.Outcomes outcomes =
                    Projection.Outcomes.joined(Jobs.run("Projecting " + policy.name, batches, () -> {
                        Projection projection = new Projection(options, policy);
                        return batch -> projection.run(options.draws, batch, seed);
                    }));
            for (int k = 0; k < model.stocks.size(); k++) {
                double[][] ofStock = IntStream.range(MsyByDraw.PER_STOCK * k, MsyByDraw.PER_STOCK * (k + 1))
                        .mapToObj(msyRow)
                        .toArray(double[][]::new);
                addIndices(policy, model.stocks.get(k), outcomes, ofStock[2]);
                addYears(policy, model.stocks.get(k), outcomes);
                double[] now = outcomes.of("depletion", model.stocks.get(k))[model.years() - 1];
                for (int d = 0; d < now.length && policy == options.policies.get(0); d++) {
                    points.add(
                            model.stocks.get(k).name,
                            d + 1,
                            ofStock[0][d],
                            ofStock[1][d],
                            ofStock[2][d],
                            now[d] / ofStock[2][d],
                            ofStock[3][d]);
                }
            }
        }
    }

    private void addIndices(PolicySpec policy, StockSpec stock, Projection.Outcomes outcomes, double[] msyDepletion) {
        List<Object> row = new ArrayList<>(List.of(stock.name, policy.name));
        for (PerformanceMeasures.Index index :
                PerformanceMeasures.of(outcomes, stock, options.years, options.limit, msyDepletion)) {
            double[] values = index.values();
            double[] interval = index.isChance()
                    ? PerformanceMeasures.chanceInterval(values, outcomes.of("depletion", stock)[model.years() - 1])
                    : new double[] {Replicates.quantile(values, 0.05), Replicates.quantile(values, 0.95)};
            double worth =
                    Math.min(values.length, options.draws.length) / (1 + options.draws.length / options.effectiveSize);
            row.add(StatUtils.mean(values));
            indices.add(
                    stock.name,
                    policy.name,
                    index.name(),
                    StatUtils.mean(values),
                    Replicates.sd(values) / Math.sqrt(worth),
                    interval[0],
                    interval[1],
                    index.name().replace("bmsy", "b_msy"));
        }
        wide.add(row.toArray());
    }

    private void addYears(PolicySpec policy, StockSpec stock, Projection.Outcomes outcomes) {
        double[][] depletion = outcomes.of("depletion", stock);
        for (int y = 0; y < depletion.length; y++) {
            fan.add(PosteriorQuantiles.row(
                    depletion[y], stock.name, policy.name, model.firstYear + y, y >= model.years()));
        }
        for (int y = 0; y < options.years; y++) {
            int year = y;
            ToDoubleFunction<String> mean = name -> !name.equals("catch") && Double.isNaN(options.lengthCm)
                    ? Double.NaN
                    : Arrays.stream(outcomes.of(name, stock)[year])
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN);
            catches.add(
                    stock.name,
                    policy.name,
                    model.lastYear + 1 + y,
                    mean.applyAsDouble("catch"),
                    mean.applyAsDouble("weight over"),
                    mean.applyAsDouble("number over"));
        }
    }

    public Tables tables() {
        Rows settings = Rows.settings()
                .add("from", options.source)
                .add("depletion limit", options.limit)
                .add("seed", options.seed);
        if (!Double.isNaN(options.lengthCm)) {
            settings.add("length (cm)", options.lengthCm);
        }
        options.policies.forEach(policy -> settings.add("policy " + policy.name, policy));
        return new Tables(
                new Warnings()
                        .addAll(options.warnings)
                        .addAll(CatchShares.ofClosure(model))
                        .addAll(options.policies.stream()
                                .flatMap(policy -> policy.warnings(model).stream())
                                .toList())
                        .findings(
                                "Decision table for " + options.spec().name + ", " + (model.lastYear + 1) + " to "
                                        + (model.lastYear + options.years) + ", from "
                                        + Words.count(options.draws.length, "projection"),
                                settings),
                wide.toFrame()
                        .alsoAs("final_over_bmsy", "final_over_b_msy")
                        .alsoAs("chance_above_bmsy", "chance_above_b_msy"),
                indices.toFrame().withIntervalLevel(0.9),
                fan.toFrame(),
                catches.toFrame(),
                points.toFrame()
                        .alsoAs("biomass_over_bmsy", "biomass_over_b_msy")
                        .alsoAs("rate_over_fmsy", "rate_over_f_msy"));
    }
}
