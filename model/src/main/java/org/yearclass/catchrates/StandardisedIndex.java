package org.yearclass.catchrates;

import org.yearclass.BaseResult;
import org.yearclass.catchrates.internal.index.Standardisation;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/** A yearly index of abundance from catch rates, with the checks on its model. */
public final class StandardisedIndex extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Standardisation tables;

    StandardisedIndex(Standardisation tables) {
        super(tables.findings());
        this.tables = tables;
    }

    /**
     * The index. A year's value is the mean rate predicted for all the events, had they been fished in that year.
     *
     * @return a row for each {@code year}: {@code index} and its {@code se}, in units of catch over effort; {@code
     *     relative}, the index over its geometric mean, with {@code relative_log_se}, its 95% interval {@code lower} to
     *     {@code upper}, and its {@code cv}; {@code events} and {@code events_with_catch}; the plain {@code mean_rate},
     *     and that over its geometric mean, {@code unstandardised}
     */
    public Table table() {
        return new Warnings().from(this).attachedTo(tables.index().toTable());
    }

    /**
     * The index as an assessment takes it, with this result's warnings. A year with no catch is left out.
     *
     * @param series its name in the assessment
     * @return the columns {@code series}, {@code year}, {@code value} (the relative index) and {@code cv}
     */
    public Table forAssessment(String series) {
        Frame index = tables.index();
        Rows rows = new Rows(series).text("series").integer("year").number("value", "cv");
        double[] values = index.numbers("relative");
        for (int row : index.rowsWhere(at -> values[at] > 0)) {
            rows.add(series, index.numbers("year")[row], values[row], index.numbers("cv")[row]);
        }
        return new Warnings().from(this).attachedTo(rows.toTable());
    }

    /**
     * The regression coefficients, on the log scale, or the logit scale for presence. A factor's first level is the
     * reference. A polynomial's are for powers of z, the covariate less its mean, over its standard deviation.
     *
     * @return the columns {@code model}, {@code term}, {@code level}, {@code estimate} and {@code se}
     */
    public Table coefficients() {
        return tables.coefficients().toTable();
    }

    /**
     * How well each part of the model fits.
     *
     * @return the columns {@code model}, {@code events}, {@code coefficients}, {@code deviance}, {@code null_deviance},
     *     {@code dispersion}, the Tweedie's {@code power}, and the {@code log_likelihood} of the rates
     */
    public Table models() {
        return tables.models().toTable();
    }

    /**
     * The index as each term is added, in the order that they were given.
     *
     * @return the columns {@code step}, {@code term}, {@code aic} (Akaike's criterion, which is lower for a better model
     *     of the same events), {@code year} and {@code relative}
     */
    public Table steps() {
        return tables.steps().toTable();
    }

    /**
     * How much each term's mix of levels raised or lowered a year's plain catch rate.
     *
     * @return the columns {@code term}, {@code year} and {@code influence}, a multiple; 1.2 means that this term alone
     *     made the year's fishing 20% better than usual
     */
    public Table influence() {
        return tables.influence().toTable();
    }

    /**
     * Quantile residuals, which are standard normal if the model is right. Of over 20,000 events, that many are chosen.
     *
     * @return the columns {@code event} (its place in the data, from 1), {@code year}, {@code rate}, {@code predicted}
     *     and {@code residual}
     */
    public Table residuals() {
        return tables.residuals().toTable();
    }
}
