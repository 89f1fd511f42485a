package org.yearclass.assessment.internal.objective;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.assessment.internal.likelihood.LogQCoefficients;
import org.yearclass.internal.Require;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.ModelSpec;

/** Each series' ln q in a graph: as given, or at its best value for the series that share it. */
public final class Catchabilities {
    /** A q that holds from a year of its series until the next that is listed. */
    public record Period(String name, int firstYear, Node logQ) {}

    private final Map<SeriesNodes, Node> logQs = new HashMap<>();
    private final Map<String, SeriesNodes> byName = new LinkedHashMap<>();

    Catchabilities(Graph graph, List<SeriesNodes> series) {
        for (SeriesNodes one : series) {
            Node given = one.spec.q().map(q -> one.byRow(q, "q").log()).orElse(graph.constant(0));
            logQs.put(one, one.spec.hasAnalyticQ() ? best(one.spec.qName, series) : given);
            if (one.spec.hasQ()) {
                byName.put(one.spec.qName, one);
            }
        }
    }

    private static Node best(String name, List<SeriesNodes> series) {
        List<SeriesNodes> sharing = series.stream()
                .filter(one -> one.spec.hasQ() && one.spec.givenQ == null && one.spec.qName.equals(name))
                .toList();
        sharing.forEach(one -> Require.that(
                one.spec.hasClosedForm(),
                "The " + one.spec.likelihood + " likelihood of " + one.spec.name
                        + " has no analytic q. Give the series that share '" + name + "' a parameter with q(...)."));
        return sharing.stream()
                .map(SeriesNodes::inLogQ)
                .reduce(LogQCoefficients::plus)
                .orElseThrow()
                .best(name);
    }

    /** One element, or one for each row where q varies by year. It is 0 for a series with no q. */
    public Node logQ(SeriesNodes series) {
        return Objects.requireNonNull(logQs.get(series));
    }

    public int count() {
        return byName.size();
    }

    /** Over the rows of its series. */
    Node meanLogQ(String name) {
        ModelSpec.position("q", name, List.copyOf(byName.keySet()));
        Node logQ = logQ(Objects.requireNonNull(byName.get(name)));
        return logQ.sum().times(1.0 / logQ.size());
    }

    public List<Period> periods() {
        List<Period> periods = new ArrayList<>();
        byName.forEach((name, series) -> {
            Node logQ = logQ(series);
            for (int row = 0; row < logQ.size(); row++) {
                if (row == 0 || logQ.identity(row) != logQ.identity(row - 1)) {
                    periods.add(
                            new Period(name, series.spec.data.rows().get(row).year(), logQ.at(row)));
                }
            }
        });
        return periods;
    }
}
