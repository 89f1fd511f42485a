package org.yearclass.assessment.internal.objective;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.yearclass.InputException;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.values.ParameterSpec;

/** An assessment's parameters in a graph. The free ones are its input, and the fixed ones are constants. */
public final class ParameterNodes implements Function<ParameterSpec, Node> {
    public final List<ParameterSpec> free;
    public final Node input;
    private final AssessmentSpec spec;
    private final Map<String, Node> byLabel = new HashMap<>();

    public ParameterNodes(Graph graph, AssessmentSpec spec) {
        this.spec = spec;
        List<ParameterSpec> all = spec.parameters();
        free = all.stream().filter(ParameterSpec::isFree).toList();
        input = graph.parameters(free.size());
        int position = 0;
        for (ParameterSpec unknown : all) {
            byLabel.put(
                    unknown.label(), unknown.isFree() ? input.at(position++) : graph.constant(spec.startOf(unknown)));
        }
    }

    @Override
    public Node apply(ParameterSpec unknown) {
        String label = spec.standIn(unknown.label());
        Node node = byLabel.get(label);
        if (node == null) {
            throw new InputException(
                    unknown.label() + " is tied to " + label + ", which is no longer in the assessment.");
        }
        return node;
    }

    public double[] starts() {
        return free.stream().mapToDouble(spec::startOf).toArray();
    }
}
