package org.yearclass.assessment.internal.likelihood;

import org.yearclass.assessment.internal.observation.Datum;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;

/**
 * A series in a graph, with an element for each row.
 *
 * @param observed a node and not a constant, so that simulated data can take its place
 * @param cv2 the square of each whole c.v., process error included
 * @param parameter the error model's own, or 0
 */
public record ScoreInputs(Graph graph, SeriesData data, Node observed, Node predicted, Node cv2, Node parameter) {
    public ScoreInputs scaledBy(Node q) {
        return new ScoreInputs(graph, data, observed, predicted.times(q), cv2, parameter);
    }

    Node logPredicted() {
        return predicted.plus(SeriesData.TINY).log();
    }

    /** ln(observed / predicted). */
    Node logResiduals() {
        return observed.log().minus(logPredicted());
    }

    /** The observed proportions times their sample's size. */
    Node counts() {
        return observed.times(graph.constant(data.column(Datum::size)));
    }
}
