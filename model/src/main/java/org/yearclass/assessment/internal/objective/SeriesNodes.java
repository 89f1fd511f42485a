package org.yearclass.assessment.internal.objective;

import java.util.List;
import java.util.Set;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.likelihood.ClosedFormInQ;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.likelihood.LogQCoefficients;
import org.yearclass.assessment.internal.likelihood.ScoreInputs;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.Population;

/** One series in a graph: its prediction joined to its error model. A value that varies by year is read in each row's year. */
public final class SeriesNodes {
    public final SeriesSpec spec;
    private final Population population;
    /** With predictions that are yet to be multiplied by q. */
    private final ScoreInputs beforeQ;

    SeriesNodes(Population population, SeriesSpec spec, Node observed) {
        this.population = population;
        this.spec = spec;
        SeriesData data = spec.data;
        Node expected = data.prediction().expected(data, population);
        if (spec.outlierShare > 0) {
            double[] even = data.samples().stream()
                    .mapToDouble(sample -> spec.outlierShare / sample.size())
                    .toArray();
            expected = expected.times(1 - spec.outlierShare).plus(data.spread(population.graph.constant(even)));
        }
        requireFish(expected);
        Node cv2 = population
                .graph
                .constant(data.column(datum -> Double.isNaN(datum.cv()) ? 0 : datum.cv() * datum.cv()))
                .plus(byRow(spec.processCv, "process c.v.").squared());
        Node parameter = byRow(spec.errorParameter(), "error parameter").spread(data.size());
        beforeQ = new ScoreInputs(population.graph, data, observed, expected, cv2, parameter);
    }

    private void requireFish(Node expected) {
        double[] observed = spec.data.observed();
        for (int row = 0; row < observed.length; row++) {
            if (expected.isZero(row) && (observed[row] > 0 || !spec.errorModel.takesEmptyClasses())) {
                throw new InputException("The model can never have fish for " + spec.data.describe(row)
                        + ". Check its census, selectivity and ages, or take the row out.");
            }
        }
    }

    /** One element if the value is the same in all the series' years. */
    Node byRow(Value value, String what) {
        List<Node> rows = spec.data.rows().stream()
                .map(datum -> population.values.number(value, "The " + what + " of " + spec.name, "", datum.year()))
                .toList();
        return Set.copyOf(rows).size() == 1 ? rows.get(0) : population.graph.join(rows);
    }

    /** Before q. */
    public Node expected() {
        return beforeQ.predicted();
    }

    /** For a series that {@link SeriesSpec#hasClosedForm}, with its weight. */
    public LogQCoefficients inLogQ() {
        return ((ClosedFormInQ) spec.errorModel).inLogQ(beforeQ).times(spec.weight);
    }

    /** Its part of the objective, at one ln q or at one for each row. */
    Node score(Node logQ) {
        return spec.hasClosedForm() && logQ.size() == 1
                ? inLogQ().at(logQ)
                : spec.errorModel.score(beforeQ.scaledBy(logQ.exp())).times(spec.weight);
    }

    /** What {@link FittedSeries#read} reads. */
    public Node fitted(Node logQ) {
        return population.graph.join(List.of(expected().times(logQ.exp()), beforeQ.cv2(), beforeQ.parameter()));
    }
}
