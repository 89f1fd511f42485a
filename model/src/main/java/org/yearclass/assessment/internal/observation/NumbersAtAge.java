package org.yearclass.assessment.internal.observation;

import java.util.List;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;

/** The numbers of a census at each age, which a catchability scales to the data. */
public final class NumbersAtAge extends ByAge {
    private static final long serialVersionUID = 1L;

    public NumbersAtAge(CensusSpec census) {
        super(census);
    }

    @Override
    public String kind() {
        return "numbers";
    }

    @Override
    public List<String> valueColumns() {
        return List.of("number", "value");
    }

    @Override
    public boolean hasQ() {
        return true;
    }

    @Override
    public boolean allowsRepeats() {
        return true;
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        super.check(data, cycle, warnings);
        long distinct = data.rows().stream()
                .map(datum -> List.of(datum.year(), datum.sex(), datum.age(), datum.plus()))
                .distinct()
                .count();
        if (distinct < data.size()) {
            warnings.note(
                    "repeated_rows",
                    data.name() + " repeats a year, sex and age in "
                            + Words.count((double) (data.size() - distinct), "row")
                            + ". Each is fitted as a separate estimate.");
        }
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return count(census, data, population);
    }
}
