package org.yearclass.survey.internal.sets;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.survey.Transform;

/** The settings of a covariate screening. */
public record ScreeningOptions(
        Frame sets, List<Output> outputs, List<Group> groups, double zero, List<Warning> warnings)
        implements Serializable {
    /** A column to predict. */
    public record Output(String column, Transform transform) implements Serializable {}

    /** Predictors that are tested together, either all used or chosen by AIC. */
    public record Group(String name, List<String> columns, boolean chosen) implements Serializable {}

    List<Output> outputsOrUsual() {
        return !outputs.isEmpty()
                ? outputs
                : Stream.of(
                                new Output("catch_rate", Transform.LOG),
                                new Output("recruited_catch_rate", Transform.LOG),
                                new Output("proportion_male", Transform.LOGIT),
                                new Output("mean_length_cm", Transform.NONE),
                                new Output("mean_age", Transform.NONE))
                        .filter(output -> sets.hasValues(output.column))
                        .toList();
    }

    double[] transformed(Output output) {
        return Arrays.stream(sets.numbers(output.column))
                .map(value -> Double.isNaN(value)
                        ? value
                        : switch (output.transform) {
                            case NONE -> value;
                            case LOG ->
                                Math.log(Require.notNegative("A value of " + output.column, value) == 0 ? zero : value);
                            case LOGIT ->
                                Math.log(Require.between("A value of " + output.column, value, 0, 1) / (1 - value));
                        })
                .toArray();
    }
}
