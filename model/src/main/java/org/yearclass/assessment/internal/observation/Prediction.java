package org.yearclass.assessment.internal.observation;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.InputRows;

/**
 * What a series measures in the population: half of an observation, the other half being its error model. A new kind of
 * data is one class of this type, and a factory in {@code Observation}. Implementations are immutable.
 */
public interface Prediction extends Serializable {
    /** Its word in the {@code kind} column of a fit's tables. */
    String kind();

    /** The columns that tell its rows apart, with the year first. */
    List<KeyColumn> keyColumns();

    /** The names that its column of values may have, the first that is present being used. */
    List<String> valueColumns();

    /** Adds the row's keys other than its year, and refuses a value that cannot be. */
    Datum read(Datum measured, InputRows table, int row);

    /** The values that it depends on, in which an assessment finds its parameters. */
    Stream<Value> values();

    /** Refuses rows that the model cannot predict, and warns of whatever is assumed. */
    void check(SeriesData data, AnnualCycle cycle, Warnings warnings);

    /** An element for each row, before any catchability. */
    Node expected(SeriesData data, Population population);

    /** Whether its values are relative, and so multiplied by a catchability. */
    default boolean hasQ() {
        return false;
    }

    /** Whether the rows of a sample are proportions whose predictions sum to 1. */
    default boolean isComposition() {
        return false;
    }

    /** Whether two rows may have the same keys, as separate estimates. */
    default boolean allowsRepeats() {
        return false;
    }

    /** Rows are sorted by this, and those that it does not tell apart are one sample. */
    default Comparator<Datum> sampleOrder() {
        return Comparator.comparingInt(Datum::year);
    }

    /** Where a row lies along its composition, for the sample's mean. */
    default double position(Datum datum) {
        return datum.age();
    }
}
