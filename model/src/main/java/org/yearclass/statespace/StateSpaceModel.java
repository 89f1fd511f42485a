package org.yearclass.statespace;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.files.KeyTables;
import tech.tablesaw.api.Table;

/**
 * The state-space age model of Nielsen and Berg (2014), known as SAM. The logs of the numbers and of fishing mortality
 * F, at each age and year, are random effects. F follows a random walk, survival has process error, and catches and
 * indices have lognormal errors. The defaults are SAM's.
 *
 * <p>Checked against SAM on North Sea cod and herring, whose objectives it matches to 1e-6.
 */
public final class StateSpaceModel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AgeModelSpec spec;

    StateSpaceModel(AgeModelSpec spec) {
        this.spec = spec;
    }

    /**
     * The default model. Each fleet's oldest two ages share their F or catchability, and each fleet has one error.
     * Recruits have one process error, and all older ages another.
     *
     * @param stock the data
     * @return settings to change or to fit
     */
    public static StateSpaceModel of(StockAtAge stock) {
        return new StateSpaceModel(new AgeModelSpec(stock.data));
    }

    private StateSpaceModel changed(Consumer<AgeModelSpec> change) {
        return new StateSpaceModel(Options.changed(spec, change));
    }

    /**
     * Names the stock in results and advice.
     *
     * @param name by default the data's
     * @return a copy with this name
     */
    public StateSpaceModel named(String name) {
        return changed(o -> o.name = name);
    }

    /**
     * Reads a configuration: either a file from SAM's {@code saveConf}, or a CSV file like {@link #configuration()}. A
     * {@code settings.csv} beside a CSV file is read with it.
     *
     * @param file its path
     * @return a copy with those settings
     * @throws InputException if the file does not fit the data, or asks for something that this model lacks, which it
     *     names
     */
    public StateSpaceModel configuration(String file) {
        return new StateSpaceModel(KeyTables.fromFile(spec, file));
    }

    /**
     * Says which ages share each parameter.
     *
     * @param keys a table like {@link #configuration()}, whose last three columns may be left out
     * @return a copy with those keys
     * @throws InputException if a fleet or age is unknown, repeated, or lacks a key that it needs
     */
    public StateSpaceModel configuration(Table keys) {
        return new StateSpaceModel(KeyTables.fromTable(spec, keys));
    }

    /**
     * Which parameter of each kind a fleet and age uses, counting from 0. Rows with one number share a parameter.
     *
     * @return {@code fleet}, {@code age} and {@code time}; the catch's {@code f_state}, {@code sd_f} and {@code sd_n};
     *     and {@code q}, {@code sd_obs}, {@code q_power}, {@code ar_distance} (to the next age) and {@code
     *     variance_link}
     */
    public Table configuration() {
        return KeyTables.table(spec);
    }

    /**
     * The ages whose plain mean F is reported as Fbar. They do not change the fit, unless an index measures Fbar.
     *
     * @param first the youngest; by default, the ages hold the middle half of the catch by weight
     * @param last the oldest
     * @return a copy with these ages
     * @throws InputException if they are out of order, or not ages of the model
     */
    public StateSpaceModel fbarAges(int first, int last) {
        return changed(o -> o.setFbarAges(first, last));
    }

    /**
     * How a year's steps in ln F are related between ages.
     *
     * @param correlation by default AR1
     * @return a copy with this correlation
     * @throws InputException if it is unstructured
     */
    public StateSpaceModel fCorrelation(AgeCorrelation correlation) {
        return changed(o -> o.setFCorrelation(correlation));
    }

    /**
     * How a fleet's errors in one year are related between ages, as when a survey has good and bad years.
     *
     * @param fleet a survey's name, or "catch"
     * @param correlation by default independent; AR1 adds one parameter
     * @return a copy with this correlation
     * @throws InputException if there is no such fleet, it has one age, or the correlation is equal
     */
    public StateSpaceModel errorCorrelation(String fleet, AgeCorrelation correlation) {
        return changed(o -> o.setCorrelation(o.data.position(fleet), correlation));
    }

    /**
     * What the number of recruits is expected to be.
     *
     * @param curve by default a random walk
     * @return a copy with this curve
     */
    public StateSpaceModel recruitment(RecruitmentCurve curve) {
        return changed(o -> o.recruitment = curve);
    }

    /**
     * Estimates the true catch over the reported one in each of these years, as when landings were misreported.
     *
     * @param first the first such year; by default there is none
     * @param last the last
     * @return a copy with these years, in place of any others
     * @throws InputException if they are out of order, have no catches, or leave no year unscaled
     */
    public StateSpaceModel scaledCatchYears(int first, int last) {
        Require.between("The last year whose catch is scaled", last, first, first + 3000);
        return changed(o -> o.scaleCatches(IntStream.rangeClosed(first, last).toArray()));
    }

    /**
     * Holds a parameter at a value. The fit refuses a label that the model does not have.
     *
     * @param label as in {@link StateSpaceFit#parameters()}, such as {@code "log_sd_n[1]"}
     * @param value on the parameter's own scale, which for most is a logarithm
     * @return a copy with it fixed
     * @throws InputException if the value is not from -60 to 60
     */
    public StateSpaceModel fix(String label, double value) {
        Require.between("The value of " + label, value, -60, 60);
        return changed(o -> o.fixed = Lists.with(o.fixed, label.replace(" ", ""), value));
    }

    /**
     * Leaves a survey out.
     *
     * @param survey its name
     * @return a copy without it
     * @throws InputException if there is no such survey, or no other
     */
    public StateSpaceModel without(String survey) {
        int position = spec.data.position(survey);
        Require.that(
                position > 0 && spec.data.without(position).surveys().length > 0,
                "The model needs the catch and at least one survey, so " + survey + " cannot be left out.");
        return new StateSpaceModel(spec.withData(spec.data.without(position))
                .warned(new Warnings().note("data_left_out", survey + " is left out, as you asked.")));
    }

    /**
     * The seed of the simulations, samples and forecasts that are made from the fit. The fit itself needs none.
     *
     * @param seed by default 1
     * @return a copy with this seed
     */
    public StateSpaceModel seed(long seed) {
        return changed(o -> o.seed = seed);
    }

    /**
     * Estimates the parameters, with the states integrated out by the Laplace approximation.
     *
     * @return the fit, with a serious warning that names the parameter if it is degenerate
     * @throws InputException if a fixed label is unknown, the ages of Fbar are not fished, or the data do not
     *     determine the states
     */
    public StateSpaceFit fit() {
        return new StateSpaceFit(AgeFit.of(spec));
    }

    @Override
    public String toString() {
        return "A state-space model of " + spec.name + ", " + spec.data.firstYear() + " to " + spec.data.lastYear();
    }
}
