package org.yearclass.assessment.internal.observation;

import java.util.List;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;

/** The mean length in cm of the fish of a census that are read as each age. */
public final class MeanLengthAtAge extends ByAge {
    private static final long serialVersionUID = 1L;

    public MeanLengthAtAge(CensusSpec census) {
        super(census);
    }

    @Override
    public String kind() {
        return "mean length at age";
    }

    @Override
    public List<String> valueColumns() {
        return List.of("mean_length_cm", "value");
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return population.graph.join(lengths(data, population).stream()
                .map(numbers -> meanCm(numbers, population))
                .toList());
    }

    static Node meanCm(Node byLength, Population population) {
        return byLength.dot(population.graph.constant(population.cycle.model.lengths.centresCm()))
                .over(byLength.sum().plus(SeriesData.TINY));
    }
}
