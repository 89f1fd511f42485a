package org.yearclass.survey;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.survey.internal.sets.Screen;
import org.yearclass.survey.internal.sets.ScreeningOptions;
import tech.tablesaw.api.Table;

/**
 * Settings for the percent variation explained (PVE) of Francis (2011), section 3.1. Each set is predicted from all the
 * others, by the mean of its year and stratum, and again with the predictors. PVE is the fall in squared error, in percent.
 */
public final class CovariateScreening implements Serializable {
    private static final long serialVersionUID = 1L;

    private final ScreeningOptions options;

    private CovariateScreening(ScreeningOptions options) {
        this.options = options;
    }

    /**
     * Starts from a table of sets, such as {@link SetSummaries#table()}. Filter it to study a subset.
     *
     * @param sets a row for each, with {@code year} and {@code stratum}
     * @return settings with no predictors yet
     */
    public static CovariateScreening of(Table sets) {
        return new CovariateScreening(new ScreeningOptions(
                Frame.of(sets),
                List.of(),
                List.of(),
                0.01,
                new Warnings().from(sets).toList()));
    }

    /**
     * Adds an output. By default they are the five of {@link SetSummaries}, with catch rates in logs and the sex ratio
     * in logits.
     *
     * @param column a column of numbers
     * @param transform the scale on which it is predicted
     * @return a copy with this output
     * @throws InputException if there is no such column
     */
    public CovariateScreening output(String column, Transform transform) {
        options.sets().numbers(options.sets().field(column).name());
        return new CovariateScreening(new ScreeningOptions(
                options.sets(),
                Lists.plus(options.outputs(), new ScreeningOptions.Output(column, transform)),
                options.groups(),
                options.zero(),
                options.warnings()));
    }

    /** Adds a test of these predictors, always in the model together. A column of text is categorical. */
    public CovariateScreening predictor(String... columns) {
        return withGroup(String.join(" + ", columns), columns, false);
    }

    /** Adds a test of a named group, from which predictors are chosen by forward AIC anew for each set that is left out. */
    public CovariateScreening chosenFrom(String name, String... columns) {
        return withGroup(name, columns, true);
    }

    private CovariateScreening withGroup(String name, String[] columns, boolean chosen) {
        Require.that(columns.length > 0, "Name at least one predictor.");
        List<String> names = Stream.of(columns)
                .map(column -> options.sets().field(column).name())
                .distinct()
                .toList();
        return new CovariateScreening(new ScreeningOptions(
                options.sets(),
                options.outputs(),
                Lists.plus(options.groups(), new ScreeningOptions.Group(name, names, chosen)),
                options.zero(),
                options.warnings()));
    }

    /** These columns hold codes, not amounts. */
    public CovariateScreening categorical(String... columns) {
        return recoded(columns, Field::asText);
    }

    /** These columns hold degrees true, which become north, east, south or west; 999 is no direction. */
    public CovariateScreening directions(String... columns) {
        return recoded(
                columns,
                field -> Arrays.stream(options.sets().numbers(field.name()))
                        .mapToObj(degrees -> quarter(field.name(), degrees))
                        .toArray(String[]::new));
    }

    private static String quarter(String column, double degrees) {
        if (Double.isNaN(degrees) || degrees == 999) {
            return degrees == 999 ? "none" : "";
        }
        return List.of("north", "east", "south", "west")
                .get((int) ((Require.between("A direction in " + column, degrees, 0, 360) + 45) / 90) % 4);
    }

    private CovariateScreening recoded(String[] columns, Function<Field, String[]> levels) {
        Frame sets = options.sets();
        for (String column : columns) {
            sets = sets.with(Field.text(sets.field(column).name(), levels.apply(sets.field(column))));
        }
        return new CovariateScreening(
                new ScreeningOptions(sets, options.outputs(), options.groups(), options.zero(), options.warnings()));
    }

    /**
     * Says what a zero becomes before its log is taken.
     *
     * @param small in the output's units; by default 0.01, which suits kg per pot
     * @return a copy with this value
     * @throws InputException if it is not above zero
     */
    public CovariateScreening zerosAs(double small) {
        return new CovariateScreening(new ScreeningOptions(
                options.sets(),
                options.outputs(),
                options.groups(),
                Require.positive("The value for zeros", small),
                options.warnings()));
    }

    public VariationExplained estimate() {
        Screen screen = new Screen(options);
        return new VariationExplained(screen.findings(), screen.table(), screen.choices(), screen.predictions());
    }
}
