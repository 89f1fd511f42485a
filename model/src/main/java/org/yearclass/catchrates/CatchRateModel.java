package org.yearclass.catchrates;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.catchrates.internal.events.RateOptions;
import org.yearclass.catchrates.internal.events.RateOptions.Variable;
import org.yearclass.catchrates.internal.index.Standardisation;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/**
 * Standardises catch rates: ln(expected catch over effort) is the sum of a year's effect and those of the other terms.
 *
 * <p>{@code CatchRateModel.of(logbook).factors("vessel", "area").polynomial("depth_m", 3).estimate()}
 *
 * <p>Checked against R's glm on lingcod to 1e-6, and against mgcv's Tweedie family to 1e-3.
 */
public final class CatchRateModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final RateOptions options;

    private CatchRateModel(RateOptions options) {
        this.options = options;
    }

    /**
     * Starts a model whose only term is the year. The year, catch and effort are found from the headers where only one
     * column could be meant.
     *
     * @param events a row for each tow, set or day of fishing, including those that caught nothing
     * @return settings for a delta-gamma model
     */
    public static CatchRateModel of(Table events) {
        return new CatchRateModel(
                new RateOptions(Frame.of(events), new Warnings().from(events).toList()));
    }

    private CatchRateModel with(Consumer<RateOptions> change) {
        return new CatchRateModel(Options.changed(options, change));
    }

    /**
     * Names the column of years.
     *
     * @param column its header; empty to find it
     * @return new settings
     */
    public CatchRateModel yearColumn(String column) {
        return with(copy -> copy.yearColumn = column.strip());
    }

    /**
     * Names the column of catches.
     *
     * @param column its header; empty to find it. Any unit will do.
     * @return new settings
     */
    public CatchRateModel catchColumn(String column) {
        return with(copy -> copy.catchColumn = column.strip());
    }

    /**
     * Names the column of effort, by which each catch is divided.
     *
     * @param column its header; empty to find it. Any unit will do.
     * @return new settings
     */
    public CatchRateModel effortColumn(String column) {
        return with(copy -> {
            copy.effortColumn = column.strip();
            copy.perEvent = false;
        });
    }

    /**
     * Counts each event as one unit of effort, for a catch column that is already a rate.
     *
     * @return new settings
     */
    public CatchRateModel perEvent() {
        return with(copy -> copy.perEvent = true);
    }

    /**
     * Adds terms with an effect for each of their values, such as vessel, area or month.
     *
     * @param columns their headers; they may hold text or numbers
     * @return new settings
     */
    public CatchRateModel factors(String... columns) {
        return adding(0, columns);
    }

    /**
     * Adds terms whose effect is a straight line on the log scale.
     *
     * @param columns the headers of columns of numbers
     * @return new settings
     */
    public CatchRateModel covariates(String... columns) {
        return adding(1, columns);
    }

    /**
     * Adds a term whose effect is a curve, as for a depth at which fishing is best.
     *
     * @param column the header of a column of numbers
     * @param degree from 1 to 5; 3 is usual
     * @return new settings
     * @throws InputException if the degree is out of range
     */
    public CatchRateModel polynomial(String column, int degree) {
        return adding(Require.between("A polynomial's degree", degree, 1, 5), column);
    }

    private CatchRateModel adding(int degree, String... columns) {
        List<Variable> added = Stream.of(columns)
                .map(column -> new Variable(options.table.field(column.strip()).name(), degree))
                .toList();
        return with(copy -> copy.variables = Lists.join(copy.variables, added));
    }

    /**
     * Chooses how rates scatter.
     *
     * @param family by default {@link CatchRateFamily#DELTA_GAMMA}
     * @return new settings
     */
    public CatchRateModel family(CatchRateFamily family) {
        return with(copy -> copy.family = family);
    }

    /**
     * Fixes the power in the Tweedie family's variance, dispersion x mean^power. By default it is estimated.
     *
     * @param power from 1.05 to 1.95
     * @return new settings
     * @throws InputException if it is out of range
     */
    public CatchRateModel tweediePower(double power) {
        Require.between("The Tweedie power", power, 1.05, 1.95);
        return with(copy -> copy.tweediePower = power);
    }

    /**
     * Chooses whether to refit as each term is added, for {@link StandardisedIndex#steps()}.
     *
     * @param steps true by default; false is quicker, and gives only the last step
     * @return new settings
     */
    public CatchRateModel steps(boolean steps) {
        return with(copy -> copy.steps = steps);
    }

    /**
     * Sets the seed, which only the residuals use.
     *
     * @param seed 1 by default
     * @return new settings
     */
    public CatchRateModel seed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Fits the model. Events that lack a value that it needs are left out, with a warning.
     *
     * @return the index and its checks
     * @throws InputException if a column is unclear or holds an impossible value, if there are too few events or years,
     *     or if a term's effect cannot be told from the year's
     */
    public StandardisedIndex estimate() {
        return new StandardisedIndex(Standardisation.of(options));
    }

    @Override
    public String toString() {
        return "A model of the catch rates in " + options.table.name() + ". Call estimate() to fit it.";
    }
}
