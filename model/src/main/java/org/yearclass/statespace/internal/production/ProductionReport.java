package org.yearclass.statespace.internal.production;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;

/** All that is kept of a production model's fit. */
public record ProductionReport(
        double objective,
        boolean converged,
        Frame estimates,
        Frame indices,
        Frame curve,
        AdviceSheet advice,
        Findings findings)
        implements Serializable {
    /** The likelihood often has one hollow for a small, fast stock and another for a large, slow one. */
    private static final List<ProductionProblem.Start> STARTS = List.of(
            new ProductionProblem.Start(10, 0.5),
            new ProductionProblem.Start(5, 1),
            new ProductionProblem.Start(25, 0.2),
            new ProductionProblem.Start(80, 0.2));

    /** A search from one start. */
    record Solved(ProductionProblem problem, MarginalFit fit) {
        double msy() {
            Scalar log = problem.surplus.logMsy();
            return Math.exp(new Derived(fit, List.of(log)).value(log));
        }
    }

    public static ProductionReport of(ProductionSpec spec) {
        List<Solved> searches = STARTS.stream()
                .map(start -> new ProductionProblem(spec, start))
                .map(problem -> new Solved(problem, MarginalFit.of(new Laplace(problem.density))))
                .filter(solved -> Double.isFinite(solved.fit.objective()))
                .toList();
        Solved best = searches.stream()
                .min(Comparator.comparing((Solved solved) -> !solved.fit.converged())
                        .thenComparingDouble(solved -> solved.fit.objective()))
                .orElseThrow(
                        () -> new InputException("The production model cannot be worked out from any of its starts."
                                + " Check the catches and indices for wild values, and any priors."));
        ProductionProblem problem = best.problem;
        Map<String, Scalar> logs = reported(problem);
        List<Scalar> wanted = new ArrayList<>(logs.values());
        problem.fitted.forEach(one -> wanted.add(one.predicted()));
        wanted.addAll(List.of(problem.x));
        Derived derived = new Derived(best.fit, wanted);
        Warnings warnings = ProductionDoubts.of(best, searches, logs, derived).addAll(spec.data.warnings());
        double objective = best.fit.objective();
        Findings findings = warnings.findings(
                "Production model of " + spec.name + ", " + (best.fit.converged() ? "fitted" : "not converged")
                        + ": MSY is " + Words.rounded(best.msy(), 3) + " t a year, and the objective "
                        + Words.rounded(objective, 6),
                spec.settings());
        return new ProductionReport(
                objective,
                best.fit.converged(),
                estimates(logs, derived, objective),
                indices(problem, derived),
                curve(problem, best.fit),
                new ProductionAdvice(problem, best.fit).sheet(warnings),
                findings);
    }

    private static Map<String, Scalar> reported(ProductionProblem problem) {
        Surplus surplus = problem.surplus;
        int years = problem.f.length;
        Map<String, Scalar> logs = new LinkedHashMap<>();
        Stream.of("r", "k", "q.*", "sigma.*", "msy")
                .forEach(pattern -> problem.logs.forEach((name, log) -> {
                    if (name.matches(pattern)) {
                        logs.put(name, log);
                    }
                }));
        logs.put("b_msy", surplus.logK().plus(surplus.xAtMsy()));
        logs.put("f_msy", surplus.logFMsy());
        logs.put("next_b_over_k", problem.x[years]);
        logs.put("next_b_over_b_msy", problem.x[years].minus(surplus.xAtMsy()));
        logs.put("last_f_over_f_msy", problem.f[years - 1].log().minus(surplus.logFMsy()));
        logs.putAll(problem.logs);
        return logs;
    }

    private static Frame estimates(Map<String, Scalar> logs, Derived derived, double objective) {
        Rows rows = new Rows("estimates").text("quantity").number("estimate", "se", "lower", "upper");
        logs.forEach((name, log) -> {
            double[] interval = ProductionAdvice.interval(derived, log);
            rows.add(name, interval[0], interval[0] * derived.standardError(log), interval[1], interval[2]);
        });
        return rows.add("neg_log_likelihood", objective, Double.NaN, Double.NaN, Double.NaN)
                .toFrame()
                .withIntervalLevel(0.95);
    }

    private static Frame curve(ProductionProblem problem, MarginalFit fit) {
        List<Scalar> cells = new ArrayList<>();
        for (int percent = 1; percent <= 100; percent++) {
            Scalar x = problem.graph.constant(Math.log(percent / 100.0));
            Scalar biomass = x.plus(problem.surplus.logK()).exp();
            cells.addAll(List.of(biomass, biomass.times(problem.surplus.growth(x))));
        }
        Derived derived = new Derived(fit, cells);
        Rows rows =
                new Rows("production_curve").number("biomass_t", "production_t").add(0, 0);
        for (int i = 0; i < cells.size(); i += 2) {
            rows.add(derived.value(cells.get(i)), derived.value(cells.get(i + 1)));
        }
        return rows.toFrame();
    }

    private static Frame indices(ProductionProblem problem, Derived derived) {
        Rows rows = new Rows("indices").text("index").integer("year").number("observed", "predicted", "log_residual");
        for (ProductionProblem.Fitted one : problem.fitted) {
            double predicted = Math.exp(derived.value(one.predicted()));
            rows.add(one.index(), one.year(), one.observed(), predicted, Math.log(one.observed() / predicted));
        }
        return rows.toFrame();
    }
}
