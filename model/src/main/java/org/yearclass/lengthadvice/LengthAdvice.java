package org.yearclass.lengthadvice;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Samples;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.lengthadvice.internal.catchcurve.CatchCurveTables;
import org.yearclass.lengthadvice.internal.indicators.IndicatorTables;
import org.yearclass.lengthadvice.internal.input.AdviceInput;
import org.yearclass.lengthadvice.internal.input.AdviceOptions;
import org.yearclass.lengthadvice.internal.spr.SprTables;
import org.yearclass.lengthadvice.internal.verdict.Verdict;
import tech.tablesaw.api.Table;

/**
 * Settings for judging a stock from its lengths. {@link #estimate()} runs every method and gives a verdict; the other
 * three verbs run one method each. Years are judged one by one.
 *
 * <p>Each verb throws {@link InputException} if no year has 30 fish in five length classes, or if the lengths and the
 * life history cannot both be right, as when they are in different units.
 */
public final class LengthAdvice implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AdviceOptions options;

    private LengthAdvice(AdviceOptions options) {
        this.options = options;
    }

    private LengthAdvice with(Consumer<AdviceOptions> change) {
        return new LengthAdvice(Options.changed(options, change));
    }

    /**
     * From the fish as measured, each counting once.
     *
     * @param samples with lengths
     * @param life of the fish in them
     * @return the default settings
     */
    public static LengthAdvice of(Samples samples, LifeHistory life) {
        return new LengthAdvice(new AdviceOptions(samples, life.options));
    }

    /**
     * From length frequencies, which may be raised to the catch. Errors rest on the fish that were measured.
     *
     * @param frequencies whose periods are added up within each year
     * @param life of the fish in them
     * @return the default settings
     */
    public static LengthAdvice of(LengthFrequencies frequencies, LifeHistory life) {
        return new LengthAdvice(new AdviceOptions(frequencies, life.options));
    }

    /**
     * From a table of lengths, in which a class is named by its midpoint.
     *
     * @param lengths long, with a row for each fish or class; or wide, with a column of counts for each year or date
     * @param life of the fish in it
     * @return the default settings
     * @throws InputException if the table cannot be read as lengths
     */
    public static LengthAdvice of(Table lengths, LifeHistory life) {
        return of(Samples.importing().lengths(lengths).read(), life);
    }

    /**
     * The width of the length classes. Default: a table of counts keeps its classes, and other fish are grouped so
     * that at most 60 classes lie below Linf.
     *
     * @param width in cm, a whole multiple of the step in which lengths were recorded
     * @return a copy with these classes
     */
    public LengthAdvice binWidthCm(double width) {
        return with(o -> o.binWidthCm = Require.positive("bin_width_cm", width));
    }

    /**
     * Adds all years together, which evens out strong and weak year classes.
     *
     * @return a copy that gives one estimate
     */
    public LengthAdvice pooled() {
        return with(o -> o.pooled = true);
    }

    /**
     * The classes that the catch curve's line goes through. Default: from the one after the commonest, to the last
     * that ends below 90% of Linf or comes before an empty one in the tail.
     *
     * @param firstCm the midpoint of the first class that the gear catches fully
     * @param lastCm the midpoint of the last class to use
     * @return a copy with this range
     * @throws InputException unless the last is above the first
     */
    public LengthAdvice catchCurveCm(double firstCm, double lastCm) {
        Require.that(
                Require.positive("The catch curve's first length", firstCm) < lastCm,
                "The catch curve's last length must be above its first.");
        return with(o -> {
            o.firstCm = firstCm;
            o.lastCm = lastCm;
        });
    }

    /**
     * Seeds the resampling behind the indicators' intervals. Nothing else is random.
     *
     * @param value default 1
     * @return a copy with this seed
     */
    public LengthAdvice seed(long value) {
        return with(o -> o.seed = value);
    }

    /**
     * Runs every method that the life history allows, and warns of those that it does not.
     *
     * @return a verdict in words, with each method's result
     */
    public LengthStatus estimate() {
        return new LengthStatus(Verdict.of(new AdviceInput(options)));
    }

    /**
     * Fits the length-based spawning potential ratio.
     *
     * @return selection, F/M and the ratio in each year
     * @throws InputException if the life history has no maturity
     */
    public SpawningPotential spawningPotential() {
        return new SpawningPotential(SprTables.of(new AdviceInput(options)));
    }

    /**
     * Fits the length-converted catch curve.
     *
     * @return mortality, selection and yield per recruit, for each year and for all together
     * @throws InputException if the life history has no K, or no year has three classes that fall with length
     */
    public LengthCatchCurve catchCurve() {
        return new LengthCatchCurve(CatchCurveTables.of(new AdviceInput(options)));
    }

    /**
     * Works out the length indicators that ICES uses.
     *
     * @return the indicators in each year, against their reference values
     */
    public LengthIndicators indicators() {
        return new LengthIndicators(IndicatorTables.of(new AdviceInput(options)));
    }
}
