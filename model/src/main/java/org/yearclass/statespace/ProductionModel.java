package org.yearclass.statespace;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.Prior;
import org.yearclass.statespace.internal.production.CatchAndIndices;
import org.yearclass.statespace.internal.production.ProductionReport;
import org.yearclass.statespace.internal.production.ProductionSpec;
import tech.tablesaw.api.Table;

/**
 * A surplus production model, for a stock with catches and indices but no ages. Each index is q times the biomass, with
 * a lognormal error.
 *
 * <p>Checked against Polacheck, Hilborn and Punt's (1993) albacore and hake, and against SPiCT's fits to them.
 */
public final class ProductionModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ProductionSpec spec;

    private ProductionModel(ProductionSpec spec) {
        this.spec = spec;
    }

    /**
     * The model with process error and a free shape.
     *
     * @param data a row for each {@code year}, with its {@code catch} or {@code catch_t} in tonnes. Every other column
     *     of numbers is an index, in which blanks are allowed. With no index, the catch over {@code effort} is one.
     * @return settings to change or to fit
     * @throws InputException if a column is missing, a year is repeated, a cell is not a number, or there are under 5
     *     years
     */
    public static ProductionModel of(Table data) {
        return new ProductionModel(new ProductionSpec(CatchAndIndices.of(data)));
    }

    private ProductionModel changed(Consumer<ProductionSpec> change) {
        return new ProductionModel(Options.changed(spec, change));
    }

    /**
     * Names the stock in results and advice.
     *
     * @param name by default "the stock"
     * @return a copy with this name
     */
    public ProductionModel named(String name) {
        return changed(o -> o.name = name);
    }

    /**
     * The shape of the production curve.
     *
     * @param shape by default free with process error, as in SPiCT, and Schaefer's without
     * @return a copy with this shape
     */
    public ProductionModel shape(ProductionShape shape) {
        return changed(o -> o.givenShape = shape);
    }

    /**
     * Whether the stock strays from its production curve. With process error, growth and fishing act through the year,
     * F follows a random walk, and the catches have errors too. Without it, the stock starts at K, each year adds its
     * production and takes its catch, and F is the catch over the biomass at the start of the year.
     *
     * @param wanted by default true
     * @return a copy with or without it
     */
    public ProductionModel processError(boolean wanted) {
        return changed(o -> o.processError = wanted);
    }

    /**
     * Gives a quantity a prior, in place of any default one. On its own, a lognormal prior gives its median.
     *
     * @param quantity r, k, msy, shape, start_b_over_k, process_sd, f_step_sd, catch_sd, q or sigma; with several
     *     indices, such as {@code "q[survey]"}. The fit refuses one that the model does not have.
     * @param prior in the quantity's own units; normal or lognormal for msy, q and, with process error, start_b_over_k
     * @return a copy with this prior
     */
    public ProductionModel prior(String quantity, Prior prior) {
        return changed(o -> o.priors = Lists.with(o.priors, quantity, Spec.optionsOf(prior)));
    }

    /**
     * When in the year the indices measure the stock.
     *
     * @param shareOfYear by default 0; a catch rate over the whole year is best put at 0.5
     * @return a copy with this time for every index
     * @throws InputException if the share is not from 0 to 1
     */
    public ProductionModel indexTime(double shareOfYear) {
        ProductionModel timed = this;
        for (CatchAndIndices.Index index : spec.data.indices()) {
            timed = timed.indexTime(index.name(), shareOfYear);
        }
        return timed;
    }

    /**
     * When in the year one index measures the stock.
     *
     * @param index its column
     * @param shareOfYear by default 0
     * @return a copy with this time
     * @throws InputException if there is no such index, or the share is not from 0 to 1
     */
    public ProductionModel indexTime(String index, double shareOfYear) {
        List<String> names =
                spec.data.indices().stream().map(CatchAndIndices.Index::name).toList();
        Require.that(
                names.contains(index),
                "There is no index '" + index + "'. There are: " + String.join(", ", names) + ".");
        return changed(
                o -> o.times = Lists.with(o.times, index, Require.between("An index's time", shareOfYear, 0, 1)));
    }

    /**
     * Catches to try in the year after the data, beside the usual options.
     *
     * @param tonnes each in the units of the catches
     * @return a copy with these options
     * @throws InputException if one is below zero
     */
    public ProductionModel catchOptionsT(double... tonnes) {
        Arrays.stream(tonnes).forEach(one -> Require.notNegative("A catch option", one));
        return changed(o -> o.catchesT = tonnes.clone());
    }

    /**
     * Searches from four starts, and keeps the best fit.
     *
     * @return the fit, with a serious warning if the data cannot determine it
     * @throws InputException if a prior is for an unknown quantity, or a catch is missing without process error
     */
    public ProductionFit fit() {
        return new ProductionFit(ProductionReport.of(spec));
    }

    @Override
    public String toString() {
        return "A production model of " + spec.name + ", with " + spec.data.years() + " years of catches";
    }
}
