package org.yearclass.assessment.internal.fit;

import java.util.List;
import java.util.function.Function;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Options;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.RecruitmentDeviations;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.ParameterSpec;

/**
 * Sets each recruitment deviation's share of the bias adjustment to 1 - (its standard error / sigma)², which is the share
 * of its variance that the data explain (Methot and Taylor 2011). Errors hardly depend on the shares, so few fits are needed.
 */
final class BiasAdjustment {
    private static final int MOST_FITS = 5;

    /** The largest change in any log strength that is not worth another fit. */
    private static final double SETTLED = 0.02;

    private BiasAdjustment() {}

    static FitReport settled(AssessmentSpec spec, Function<AssessmentSpec, FitReport> fitting) {
        FitReport fit = fitting.apply(spec);
        for (int fits = 1; spec.errors && fits < MOST_FITS; fits++) {
            FitReport last = fit;
            ModelSpec next = last.spec().model.withStocks(stock -> adjusted(stock, last));
            if (next.stocks.stream()
                    .allMatch(
                            stock -> isNear(stock.deviations, last.spec().model.stock(stock.name).deviations))) {
                break;
            }
            fit = fitting.apply(last.spec().withModel(next));
        }
        return fit;
    }

    private static boolean isNear(RecruitmentDeviations one, RecruitmentDeviations other) {
        return one.shares().keySet().stream()
                .allMatch(yearClass ->
                        Math.abs(Math.log(one.adjustment(yearClass) / other.adjustment(yearClass))) < SETTLED);
    }

    private static StockSpec adjusted(StockSpec stock, FitReport fit) {
        if (!stock.deviations.followData()) {
            return stock;
        }
        List<String> labels = List.of(fit.parameters().labels("label"));
        return Options.changed(
                stock,
                o -> o.deviations = stock.deviations.withShares(yearClass -> {
                    int row = labels.indexOf(fit.spec()
                            .standIn(ParameterSpec.label(RecruitmentDeviations.PARAMETER, stock.name, "", yearClass)));
                    double relative = fit.parameters().numbers("se")[row] / stock.deviations.sigma();
                    // With no error, as when it is fixed, a deviation keeps its share.
                    return Double.isNaN(relative)
                            ? stock.deviations.shares().getOrDefault(yearClass, 0.0)
                            : Math.max(0, 1 - relative * relative);
                }));
    }
}
