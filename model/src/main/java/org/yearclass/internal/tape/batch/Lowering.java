package org.yearclass.internal.tape.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Op;
import org.yearclass.internal.tape.Sparse;
import org.yearclass.run.internal.Runner;

/**
 * Breaks a graph into operations on single numbers. When many ages are multiplied by the same number, such as a survival
 * that depends only on sex, that factor is kept apart. Later steps then work on the factor alone, and sums over ages are reused.
 */
final class Lowering {
    private static final int SHARED_BY = 6;

    /** The product of three. */
    private record Element(int base, int factor, double weight) {}

    final Scalars scalars = new Scalars();
    final int[] outputs;
    private final Element[][] elements;
    private final Element zero = plain(scalars.zero);

    /** The inputs are numbered end to end, in the order given. */
    Lowering(Node output, List<Node> inputs) {
        elements = new Element
                [1
                        + Math.max(
                                output.id,
                                inputs.stream()
                                        .mapToInt(input -> input.id)
                                        .max()
                                        .orElse(0))][];
        int position = 0;
        for (Node input : inputs) {
            elements[input.id] = new Element[input.size()];
            for (int i = 0; i < input.size(); i++) {
                elements[input.id][i] = plain(scalars.emit(Op.INPUT, position++));
            }
        }
        for (Node node : Graph.leadingTo(output)) {
            Runner.stopIfInterrupted();
            if (node.op != Op.INPUT) {
                elements[node.id] = lower(
                        node,
                        Arrays.stream(node.inputs)
                                .map(input -> elements[input.id])
                                .toArray(Element[][]::new));
            }
        }
        outputs = whole(elements[output.id]);
    }

    private Element plain(int step) {
        return new Element(step, scalars.one, 1);
    }

    private int whole(Element element) {
        return element.weight == 1 ? scalars.multiply(element.base, element.factor) : sum(List.of(element));
    }

    private int[] whole(Element[] vector) {
        int[] steps = new int[vector.length];
        Arrays.setAll(steps, i -> whole(vector[i]));
        return steps;
    }

    private Element[] lower(Node node, Element[][] in) {
        Element[] out = new Element[node.size()];
        switch (node.op) {
            case CONSTANT -> Arrays.setAll(out, i -> plain(scalars.constant(node.constant[i])));
            case LINEAR -> {
                List<List<Element>> rows = rows(node, in);
                Arrays.setAll(out, i -> plain(sum(rows.get(i))));
            }
            case DOT -> out[0] = plain(sum(List.of(times(in[0], in[1]))));
            case WEIGHTED_ROWS ->
                Arrays.setAll(out, column -> plain(sum(List.of(times(columnOf(in[0], column, node.size()), in[1])))));
            case LARGEST ->
                out[0] = plain(Arrays.stream(whole(in[0]))
                        .distinct()
                        .reduce((a, b) -> scalars.apply(Op.MAX, a, b))
                        .orElseThrow());
            case BARANOV -> {
                int[] flat = Arrays.stream(in)
                        .map(this::whole)
                        .flatMapToInt(Arrays::stream)
                        .toArray();
                int solved = scalars.emit(Op.BARANOV, out.length, flat);
                Arrays.setAll(out, k -> plain(k == 0 ? solved : scalars.emit(Op.FURTHER_F, k, solved)));
            }
            case SCALE ->
                out = times(in[0], Collections.nCopies(out.length, in[1][0]).toArray(Element[]::new));
            case MULTIPLY -> out = times(in[0], in[1]);
            case MULTIPLY_ADD -> {
                Element[] products = times(in[0], in[1]);
                Arrays.setAll(out, i -> plus(products[i], in[2][i]));
            }
            case ADD -> Arrays.setAll(out, i -> plus(in[0][i], in[1][i]));
            default ->
                Arrays.setAll(
                        out,
                        i -> plain(
                                in.length == 1
                                        ? scalars.apply(node.op, whole(in[0][i]))
                                        : scalars.apply(node.op, whole(in[0][i]), whole(in[1][i]))));
        }
        return out;
    }

    private static Element[] columnOf(Element[] matrix, int column, int columns) {
        return IntStream.range(0, matrix.length / columns)
                .mapToObj(row -> matrix[row * columns + column])
                .toArray(Element[]::new);
    }

    private static List<List<Element>> rows(Node node, Element[][] in) {
        List<List<Element>> rows = Stream.<List<Element>>generate(ArrayList::new)
                .limit(node.size())
                .toList();
        Sparse matrix = node.matrix;
        for (int input = 0, k = 0; input < in.length; input++) {
            for (; k < matrix.ends()[input]; k++) {
                Element term = in[input][matrix.columns()[k]];
                rows.get(matrix.rows()[k]).add(new Element(term.base, term.factor, term.weight * matrix.factors()[k]));
            }
        }
        return rows;
    }

    private Element[] times(Element[] a, Element[] b) {
        Map<Element, Integer> repeats = new HashMap<>();
        for (int i = 0; i < a.length && a.length >= SHARED_BY; i++) {
            repeats.merge(a[i], 1, Integer::sum);
            repeats.merge(b[i], 1, Integer::sum);
        }
        Element[] out = new Element[a.length];
        Arrays.setAll(out, i -> times(a[i], b[i], repeats));
        return out;
    }

    private Element times(Element a, Element b, Map<Element, Integer> repeats) {
        if (a.base == scalars.zero || b.base == scalars.zero) {
            return zero;
        } else if (repeats.getOrDefault(b, 0) >= SHARED_BY) {
            return withFactor(a, b);
        } else if (repeats.getOrDefault(a, 0) >= SHARED_BY) {
            return withFactor(b, a);
        } else if (isConstant(b)) {
            return withWeight(a, b);
        }
        return isConstant(a) ? withWeight(b, a) : plain(scalars.multiply(whole(a), whole(b)));
    }

    private boolean isConstant(Element element) {
        return scalars.isConstant(element.base) && scalars.isConstant(element.factor);
    }

    private Element withFactor(Element element, Element factor) {
        return new Element(element.base, scalars.multiply(element.factor, whole(factor)), element.weight);
    }

    private Element withWeight(Element element, Element constant) {
        return new Element(element.base, element.factor, element.weight * scalars.valueOf(whole(constant)));
    }

    private Element plus(Element a, Element b) {
        if (a.base == scalars.zero || b.base == scalars.zero) {
            return a.base == scalars.zero ? b : a;
        }
        return a.base == b.base && a.weight == b.weight
                ? new Element(a.base, scalars.apply(Op.ADD, a.factor, b.factor), a.weight)
                : plain(sum(List.of(a, b)));
    }

    /** Terms that share a factor are added before it is applied. */
    private int sum(List<Element> terms) {
        Map<Integer, Integer> byFactor = new LinkedHashMap<>();
        for (Element term : terms) {
            byFactor.put(
                    term.factor,
                    scalars.multiplyAdd(
                            term.base,
                            scalars.constant(term.weight),
                            byFactor.getOrDefault(term.factor, scalars.zero)));
        }
        int total = scalars.zero;
        for (Map.Entry<Integer, Integer> part : byFactor.entrySet()) {
            total = scalars.multiplyAdd(part.getValue(), part.getKey(), total);
        }
        return total;
    }
}
