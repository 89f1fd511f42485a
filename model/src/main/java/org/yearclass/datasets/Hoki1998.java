package org.yearclass.datasets;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** The two-stock hoki model of 1998, with the report's options and side studies. It is a reconstruction. */
public final class Hoki1998 implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Options1998 options;

    private Hoki1998(Options1998 options) {
        this.options = options;
    }

    /**
     * Starts from the data that survive.
     *
     * @param dataSet the west coast index to use
     * @return the settings of the report's final runs
     */
    public static Hoki1998 of(HokiDataSet dataSet) {
        return new Hoki1998(new Options1998(dataSet));
    }

    private Hoki1998 with(Consumer<Options1998> change) {
        return new Hoki1998(Options.changed(options, change));
    }

    /**
     * Adds the catch at age of the spawning fisheries, whose Tables A2-19 and A2-20 are lost. By default there is none.
     *
     * @param catchAtAge with the columns of {@code Hoki.table(1998, "catch-at-age")}, for the series {@code
     *     west_coast_catch} and {@code cook_strait_catch}
     * @return new settings
     * @throws org.yearclass.InputException if a column is missing
     */
    public Hoki1998 spawningAges(Table catchAtAge) {
        requireColumns(catchAtAge, "series", "ground", "year", "cv", "source_weight");
        return with(o -> o.spawningAges = Frame.of(catchAtAge));
    }

    /**
     * Fits the share of Sub-Antarctic females in April that will spawn (section 3.4.4). The report moved its bounds by
     * hand to fit the shares of 1992, which are lost; here they are one more series. By default there is none.
     *
     * @param sharesAtAge with {@code year}, {@code sex} (female), {@code age}, {@code proportion} and {@code cv}
     * @return new settings
     * @throws org.yearclass.InputException if a column is missing
     */
    public Hoki1998 spawningFemales(Table sharesAtAge) {
        requireColumns(sharesAtAge, "year", "sex", "age", "proportion", "cv");
        return with(o -> o.spawningFemales = Frame.of(sharesAtAge));
    }

    private static void requireColumns(Table table, String... names) {
        for (String name : names) {
            Require.that(table.containsColumn(name), "The table " + table.name() + " needs a column '" + name + "'.");
        }
    }

    /**
     * Sets the share s of west coast spawners that the fleet can reach (section 3.2.3). The CPUE follows those fish,
     * and the largest catch is 1 - 0.2^s of the spawners. The report's own shares and formula are lost.
     *
     * @param share above 0 and at most 1, and by year if you wish; by default 1
     * @return new settings
     */
    public Hoki1998 openShare(Value share) {
        return with(o -> o.openShare = share);
    }

    /**
     * Sets the multipliers of the two penalties (Appendix 4).
     *
     * @param onQs holds each vessel's catchability alike in the east and the west; by default 1
     * @param onStrengths holds each stock's mean year-class strength near 1; by default 5
     * @return new settings
     * @throws org.yearclass.InputException if either is below zero
     */
    public Hoki1998 penalties(double onQs, double onStrengths) {
        return with(o -> {
            o.qPenalty = Require.notNegative("The penalty on q", onQs);
            o.strengthPenalty = Require.notNegative("The penalty on strengths", onStrengths);
        });
    }

    /**
     * Scales the multinomial sample sizes with which MIAEL simulates catch at age. Least squares does not use them.
     *
     * @param multiple by default 1; the report also tried 0.5
     * @return new settings
     * @throws org.yearclass.InputException if it is not above zero
     */
    public Hoki1998 sampleSizesTimes(double multiple) {
        return with(o -> o.sampleSizeMultiple = Require.positive("The multiple of the sample sizes", multiple));
    }

    /**
     * Makes each trawl and acoustic catchability a parameter {@code q}, within the bounds of Table 4 and section 4.1.
     * By default each takes its best value, as the report says that no bound mattered in its final runs.
     *
     * @return new settings
     */
    public Hoki1998 boundedQs() {
        return with(o -> o.boundedQs = true);
    }

    /**
     * Builds the model.
     *
     * @return it with its data, at the starts of its parameters
     */
    public Assessment assessment() {
        return new TwoStock1998(options).assessment();
    }

    /**
     * Builds the model with the published estimates fixed: the parameters of Table 6, and the year-class strengths of
     * Tables 7 and 8. A fit then tests our population model apart from the report's first step.
     *
     * @return the model, with B0 and the ogives free
     */
    public Assessment withPublishedEstimates() {
        return Trials1998.withPublishedEstimates(assessment(), options.dataSet);
    }

    /**
     * Table 4: the bounds on each catchability.
     *
     * @param fit of this model
     * @return each {@code name} and {@code q}, its {@code lower_bound} and {@code upper_bound}, and whether it is
     *     {@code within} them
     */
    public static Table qsBesideBounds(AssessmentFit fit) {
        return Trials1998.qsBesideBounds(fit);
    }

    /**
     * Table 5: fits under other multipliers of the penalties. The published figures are lost.
     *
     * @return for each {@code q_penalty} and {@code strength_penalty}, the {@code value} of each {@code quantity}: the
     *     squares, the penalties, each B0 in tonnes, each q, and the mean and log s.d. of each stock's strengths
     */
    public Table penaltyTrials() {
        return Trials1998.penalties(this);
    }

    /**
     * Table 12: the MIAEL estimates of B0 again, with other seeds and with half the sample sizes.
     *
     * @param simulations the refits of each true population; the report used 50
     * @param seed of the baseline; the run with other seeds takes the next
     * @return for each {@code run} and {@code stock}, the {@code b0_t} and its {@code information_index}
     */
    public Table additionalRuns(int simulations, long seed) {
        return Trials1998.additionalRuns(this, options.sampleSizeMultiple, simulations, seed);
    }
}
