package org.yearclass.statespace;

import java.util.List;
import org.yearclass.BaseResult;
import org.yearclass.InputException;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Require;
import org.yearclass.statespace.internal.production.ProductionReport;
import tech.tablesaw.api.Table;

/** A {@link ProductionModel} at its estimates. Weights are in the units of the catches, and rates are per year. */
public final class ProductionFit extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final ProductionReport report;

    ProductionFit(ProductionReport report) {
        super(report.findings());
        this.report = report;
    }

    /**
     * Whether the search ended at a minimum.
     *
     * @return false with a serious warning
     */
    public boolean converged() {
        return report.converged();
    }

    /**
     * The parameters and what follows from them: r, k, each index's q and sigma, msy, b_msy, f_msy, next_b_over_k and
     * next_b_over_b_msy (at the start of the year after the catches), last_f_over_f_msy, any others of the model, and
     * neg_log_likelihood, which includes any priors.
     *
     * @return each {@code quantity} with its {@code estimate}, its {@code se}, and a 95% interval from {@code lower} to
     *     {@code upper} that is even in logs
     */
    public Table estimates() {
        return report.estimates().toTable();
    }

    /**
     * One of the {@link #estimates()}.
     *
     * @param quantity such as "msy"
     * @return its estimate
     * @throws InputException if there is no such quantity
     */
    public double value(String quantity) {
        List<String> names = List.of(report.estimates().labels("quantity"));
        Require.that(
                names.contains(quantity),
                "There is no quantity '" + quantity + "'. There are: " + String.join(", ", names) + ".");
        return report.estimates().numbers("estimate")[names.indexOf(quantity)];
    }

    /**
     * The indices beside the fit.
     *
     * @return {@code observed}, {@code predicted} and {@code log_residual}, by {@code index} and {@code year}
     */
    public Table indices() {
        return report.indices().toTable();
    }

    /**
     * The estimated production curve.
     *
     * @return {@code production_t} a year, at each {@code biomass_t} from 0 to K
     */
    public Table curve() {
        return report.curve().toTable();
    }

    /**
     * The stock's history and status, and catch options for the year after the data. The advised catch is the 35th
     * percentile of the catch at Fmsy, with F cut in proportion below half of Bmsy. The limit is 30% of Bmsy.
     *
     * @return a sheet that draws itself
     */
    public AdviceSheet advice() {
        return report.advice();
    }
}
