package org.yearclass.internal.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Named nodes joined into one output, and the way to find them again in its values. */
public final class NamedOutputs {
    private final List<Node> parts = new ArrayList<>();
    private final Map<List<Object>, int[]> places = new HashMap<>();
    private int size;

    public NamedOutputs add(Node node, Object... name) {
        places.put(List.of(name), new int[] {size, size + node.size()});
        parts.add(node);
        size += node.size();
        return this;
    }

    public Node joined(Graph graph) {
        return graph.join(parts);
    }

    private int[] place(Object... name) {
        return Objects.requireNonNull(
                places.get(List.of(name)), () -> List.of(name).toString());
    }

    public int start(Object... name) {
        return place(name)[0];
    }

    public double[] read(double[] values, Object... name) {
        int[] place = place(name);
        return Arrays.copyOfRange(values, place[0], place[1]);
    }
}
