package org.yearclass.assessment.internal.observation;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.internal.spec.InputRows;
import org.yearclass.population.internal.spec.ModelSpec;
import tech.tablesaw.api.Table;

/** Ageing error: the chance that a fish of each true age is read as each age. */
public record AgeReadings(List<Reading> readings) implements Serializable {
    static final AgeReadings CORRECT = new AgeReadings(List.of());

    record Reading(int trueAge, int readAge, double chance) implements Serializable {}

    public static AgeReadings of(Table matrix) {
        InputRows rows = InputRows.of(matrix);
        List<Reading> all = IntStream.range(0, rows.size())
                .mapToObj(row -> new Reading(
                        rows.whole("true_age", row),
                        rows.whole("observed_age", row),
                        Require.between(rows.place(row) + ": probability", rows.number("probability", row), 0, 1)))
                .toList();
        all.stream()
                .collect(Collectors.groupingBy(Reading::trueAge, Collectors.summingDouble(Reading::chance)))
                .forEach((age, sum) -> Require.that(
                        Math.abs(sum - 1) < 0.03,
                        "The probabilities for true age " + age + " sum to " + Words.rounded(sum, 3) + ", not 1."));
        return new AgeReadings(all);
    }

    /** By true age, then age as read, from the model's first. A reading outside its ages counts as the nearest, and an age with no readings is read correctly. */
    double[][] matrix(ModelSpec model) {
        double[][] readAs = new double[model.ages()][model.ages()];
        for (Reading reading : readings) {
            if (reading.trueAge >= model.firstAge && reading.trueAge <= model.plusAge) {
                int read = Math.max(model.firstAge, Math.min(model.plusAge, reading.readAge));
                readAs[reading.trueAge - model.firstAge][read - model.firstAge] += reading.chance;
            }
        }
        IntStream.range(0, readAs.length)
                .filter(age -> Dense.sum(readAs[age]) == 0)
                .forEach(age -> readAs[age][age] = 1);
        return readAs;
    }
}
