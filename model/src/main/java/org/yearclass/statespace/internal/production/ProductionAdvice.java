package org.yearclass.statespace.internal.production;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;
import tech.tablesaw.api.Table;

/**
 * A production model's advice sheet, with errors by the delta method on logs. The limit, trigger and advised catch are
 * those that ICES uses with such models.
 */
final class ProductionAdvice {
    private static final double LIMIT_OVER_B_MSY = 0.3;
    private static final double TRIGGER_OVER_B_MSY = 0.5;
    private static final double NORMAL_AT_35_PERCENT = -0.385_320_466;
    private static final double NORMAL_AT_97_5_PERCENT = 1.959_963_985;

    private final ProductionProblem problem;
    private final MarginalFit fit;
    private final Surplus surplus;
    private final CatchAndIndices data;
    /** x at the start of the year of the advice. */
    private final Scalar next;

    ProductionAdvice(ProductionProblem problem, MarginalFit fit) {
        this.problem = problem;
        this.fit = fit;
        surplus = problem.surplus;
        data = problem.spec.data;
        next = problem.x[data.years()];
    }

    /** The estimate of a quantity, and the ends of its 95% interval, from its log. */
    static double[] interval(Derived derived, Scalar log) {
        double value = derived.value(log);
        return interval(value, Double.isFinite(value) ? derived.standardError(log) : 0);
    }

    private static double[] interval(double log, double error) {
        double half = NORMAL_AT_97_5_PERCENT * error;
        return new double[] {Math.exp(log), Math.exp(log - half), Math.exp(log + half)};
    }

    AdviceSheet sheet(Warnings ofFit) {
        Warnings warnings = new Warnings().addAll(ofFit.toList());
        Table options = options(warnings);
        return AdviceSheet.of(problem.spec.name, history(), referencePoints(), warnings.attachedTo(options))
                .titled("biomass_t", "biomass");
    }

    private Table history() {
        Rows rows = new Rows("history").integer("year").number("catch_t");
        Stream.of(
                        "biomass_t",
                        "depletion",
                        "biomass_over_target",
                        "biomass_over_limit",
                        "fishing_mortality",
                        "f_over_target")
                .forEach(column -> rows.number(column, column + "_lower", column + "_upper"));
        List<List<Scalar>> years = new ArrayList<>();
        for (int y = 0; y <= data.years(); y++) {
            Scalar x = problem.x[y];
            Scalar relative = x.minus(surplus.xAtMsy());
            Scalar logF = y < data.years() ? problem.f[y].log() : problem.graph.constant(Double.NaN);
            years.add(List.of(
                    x.plus(surplus.logK()),
                    x,
                    relative,
                    relative.plus(-Math.log(LIMIT_OVER_B_MSY)),
                    logF,
                    logF.minus(surplus.logFMsy())));
        }
        Derived derived = new Derived(fit, years.stream().flatMap(List::stream).toList());
        for (int y = 0; y <= data.years(); y++) {
            List<Object> cells =
                    new ArrayList<>(List.of(data.firstYear() + y, y < data.years() ? data.catches()[y] : Double.NaN));
            years.get(y).forEach(log -> Arrays.stream(interval(derived, log)).forEach(cells::add));
            rows.add(cells.toArray());
        }
        return rows.toTable();
    }

    private Table referencePoints() {
        Scalar logBMsy = surplus.logK().plus(surplus.xAtMsy());
        Map<List<String>, Scalar> logs = new LinkedHashMap<>();
        logs.put(List.of("msy_t", "maximum sustainable yield (MSY)", ""), surplus.logMsy());
        logs.put(List.of("f_msy", "F at MSY", "f_target"), surplus.logFMsy());
        logs.put(List.of("b_msy_t", "biomass at MSY", "biomass_target"), logBMsy);
        logs.put(
                List.of("biomass_limit_t", "30% of the biomass at MSY", "biomass_limit"),
                logBMsy.plus(Math.log(LIMIT_OVER_B_MSY)));
        logs.put(List.of("k_t", "unfished biomass", ""), surplus.logK());
        Derived derived = new Derived(fit, List.copyOf(logs.values()));
        Rows rows = new Rows("reference_points")
                .text("quantity", "label")
                .number("estimate", "lower", "upper")
                .text("role");
        logs.forEach((names, log) -> {
            double[] interval = interval(derived, log);
            rows.add(names.get(0), names.get(1), interval[0], interval[1], interval[2], names.get(2));
        });
        return rows.toTable();
    }

    private Scalar logCatchAt(Scalar f) {
        return surplus.fished(next, f).caught().log().plus(surplus.logK());
    }

    private Map<String, Double> catches() {
        Scalar fMsy = surplus.logFMsy().exp();
        Scalar cut =
                next.minus(surplus.xAtMsy()).exp().times(1 / TRIGGER_OVER_B_MSY).min(problem.graph.constant(1));
        List<Scalar> logs =
                List.of(logCatchAt(fMsy.times(cut)), logCatchAt(fMsy), logCatchAt(problem.f[data.years() - 1]));
        Derived derived = new Derived(fit, logs);
        Map<String, Double> catches = new LinkedHashMap<>();
        catches.put(
                "MSY rule, at the 35th percentile",
                Math.exp(derived.value(logs.get(0)) + NORMAL_AT_35_PERCENT * derived.standardError(logs.get(0))));
        catches.put("F at MSY", Math.exp(derived.value(logs.get(1))));
        catches.put("No fishing", 0.0);
        catches.put("F as in " + data.lastYear(), Math.exp(derived.value(logs.get(2))));
        catches.put("Catch as in " + data.lastYear(), data.catches()[data.years() - 1]);
        Arrays.stream(problem.spec.catchesT)
                .forEach(given -> catches.put("Catch of " + Words.exact(given) + " t", given));
        return catches;
    }

    private Table options(Warnings warnings) {
        Rows rows = new Rows("catch_options")
                .text("option")
                .integer("year")
                .number(
                        "catch_t",
                        "fishing_mortality",
                        "next_biomass_t",
                        "next_biomass_t_lower",
                        "next_biomass_t_upper")
                .number("chance_below_limit")
                .flag("advised");
        boolean advised = true;
        for (Map.Entry<String, Double> option : catches().entrySet()) {
            addOption(rows, option.getKey(), option.getValue(), advised, warnings);
            advised = false;
        }
        warnings.note(
                "forecast_assumptions",
                "The MSY rule fishes at the F of MSY, cut in proportion below half the biomass at MSY. Its catch is the"
                        + " 35th percentile, so more doubt gives less catch. The next biomass is at the start of "
                        + (data.lastYear() + 2) + ".");
        return rows.toTable();
    }

    private void addOption(Rows rows, String name, double catchT, boolean advised, Warnings warnings) {
        Scalar f = catchT > 0
                ? surplus.rateFor(next, surplus.logK().negated().exp().times(catchT))
                : problem.graph.constant(0);
        Scalar after = surplus.fished(next, f).next();
        Scalar logBiomass = after.plus(surplus.logK());
        Scalar relative = after.minus(surplus.xAtMsy());
        Derived derived = new Derived(fit, List.of(f, after, logBiomass, relative));
        if (derived.value(f) > Surplus.HIGHEST_F || derived.value(after) < Math.log(2 * Surplus.REMNANT)) {
            warnings.warn("catch_not_taken", "The stock is too small for the option '" + name + "'.");
            rows.add(name, data.lastYear() + 1, catchT, Double.NaN, Double.NaN, Double.NaN, Double.NaN, 1, advised);
            return;
        }
        double processSd = problem.spec.processError ? Math.exp(derived.value(problem.logProcessSd)) : 0;
        double[] biomass =
                interval(derived.value(logBiomass), Math.hypot(derived.standardError(logBiomass), processSd));
        double margin = (derived.value(relative) - Math.log(LIMIT_OVER_B_MSY))
                / Math.hypot(derived.standardError(relative), processSd);
        double risk = Math.rint(1e4 * Erf.erfc(margin / Math.sqrt(2)) / 2) / 1e4;
        if (advised && risk > 0.05) {
            warnings.warn(
                    "risk_too_high",
                    "The advised catch leaves a chance of " + Words.percent(risk)
                            + " that the biomass is then under the limit. Consider a lower option.");
        }
        rows.add(
                name, data.lastYear() + 1, catchT, derived.value(f), biomass[0], biomass[1], biomass[2], risk, advised);
    }
}
