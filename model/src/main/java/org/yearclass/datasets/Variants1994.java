package org.yearclass.datasets;

import java.util.List;
import java.util.function.Function;
import org.yearclass.advice.DecisionAnalysis;
import org.yearclass.advice.DecisionTable;
import org.yearclass.advice.HarvestPolicy;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.ImportanceSampling;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** The sensitivity tests of the 1994 assessment: its Tables 8, 11 and 12. */
final class Variants1994 {
    private static final int LAST_SURVEYED_YEAR_CLASS = 1989;

    private Variants1994() {}

    private static Function<Assessment, Posterior> sampler(int draws, long seed) {
        return one -> ImportanceSampling.of(one).proposals(draws).seed(seed).sample();
    }

    /** The priors on B0 are reweighted from a run with the widest. */
    static Sensitivity otherPriors(Assessment assessment, HokiStock stock, int draws, long seed) {
        int[] b0 = stock == HokiStock.WESTERN
                ? new int[] {600_000, 2_000_000, 3_000_000, 4_000_000}
                : new int[] {50_000, 500_000, 1_000_000, 1_500_000};
        Function<Assessment, Posterior> sample = sampler(draws, seed);
        Posterior base = sample.apply(assessment);
        Posterior wide = sample.apply(assessment.prior("b0_t", Prior.uniform(b0[0], b0[3])));
        return Sensitivity.of("base", base)
                .and("b0 prior up to " + b0[1] + " t", wide.withPrior("b0_t", Prior.uniform(b0[0], b0[1])))
                .and("b0 prior up to " + b0[3] + " t", wide)
                .and("b0 prior log-uniform", wide.withPrior("b0_t", Prior.logUniform(b0[0], b0[2])))
                .and("acoustic q median 0.52", base.withPrior("q[acoustic]", Prior.lognormalWithMedian(0.52, 0.52)))
                .and("acoustic q median 0.32", base.withPrior("q[acoustic]", Prior.lognormalWithMedian(0.32, 0.52)));
    }

    static Sensitivity all(HokiStock stock, int draws, long seed) {
        Assessment base = Bayesian1994.single(stock, Value.of(1));
        Function<Assessment, Posterior> sample = sampler(draws, seed);
        Sensitivity runs = otherPriors(base, stock, draws, seed);
        runs = runs.and(
                        "depletion prior flat on 0 to 2",
                        runs.variants()
                                .values()
                                .iterator()
                                .next()
                                .withDepletionPrior(Words.of(stock), Prior.uniform(0, 2)))
                .and("k = 0.4", sample.apply(base.fix("k", 0.4)))
                .and("k = 1", sample.apply(base.fix("k", 1)))
                .and("alternative base case", sample.apply(withConstants(base, stock)));
        // Only the acoustic series of the eastern stock survives, so its base case is its acoustic run.
        return stock == HokiStock.EASTERN
                ? runs
                : runs.and("trawl index ages 6 and over", sample.apply(Bayesian1994.single(stock, Value.of(1), 6)))
                        .and("catch rates only", sample.apply(base.without("acoustic", "trawl")))
                        .and("acoustic index only", sample.apply(base.without("cpue", "trawl")))
                        .and("trawl index only", sample.apply(base.without("acoustic", "cpue")));
    }

    /** Section 3.1. A strength is its multiplier times exp(sigma (deviate - sigma / 2)), so sigma / 2 leaves it alone. */
    private static Assessment withConstants(Assessment base, HokiStock stock) {
        Assessment constant = base.fix("sigma_r", 0.65)
                .fix("m[male]", 0.3)
                .fix("m[female]", 0.25)
                .fix("steepness", 0.9);
        for (Row row : Hoki.where(Hoki.table(1994, "recruitment"), "stock", Words.of(stock))) {
            if (row.getInt("year_class") <= LAST_SURVEYED_YEAR_CLASS) {
                constant = constant.fix(
                        "recruitment_deviate[" + Words.of(stock) + ", " + row.getInt("year_class") + "]",
                        row.getDouble("sigma") / 2);
            }
        }
        return constant;
    }

    static Table decisions(Sensitivity variants, HokiStock stock, long seed) {
        List<HarvestPolicy> all = Bayesian1994.policies(stock, Double.NaN);
        // 200S, and whichever of 350A and 350S takes more from this stock.
        List<HarvestPolicy> extremes = List.of(all.get(0), all.get(stock == HokiStock.WESTERN ? 6 : 3));
        Warnings warnings = new Warnings();
        Table joined = variants.variants().entrySet().stream()
                .map(variant -> {
                    DecisionTable decisions = DecisionAnalysis.of(variant.getValue())
                            .policies(extremes)
                            .seed(seed)
                            .estimate();
                    warnings.addAll(new Warnings()
                            .from(decisions)
                            .about(variant.getKey())
                            .toList());
                    Table table = decisions.table();
                    return table.insertColumn(0, StringColumn.create("variant", variant.getKey(), variant.getKey()));
                })
                .reduce(Table::append)
                .orElseThrow();
        return warnings.attachedTo(joined);
    }
}
