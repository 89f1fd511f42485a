package org.yearclass.internal.tape;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A calculation on whole vectors, recorded once and then run many times by a {@link Tape} or a {@code Batch}. Equal
 * expressions become one node, so whatever is the same in every year is worked out once, and constants are folded.
 */
public final class Graph {
    private final Map<Long, Node> nodes = new HashMap<>();
    private final Map<Long, Sparse> matrices = new HashMap<>();

    private Node add(
            long key, Op op, Node[] inputs, Node.Level level, long[] prints, double[] constant, Sparse matrix) {
        return nodes.computeIfAbsent(
                key, unused -> new Node(this, nodes.size(), op, inputs, level, prints, constant, matrix));
    }

    public Node constant(double... values) {
        long[] prints = new long[values.length];
        Arrays.setAll(prints, i -> ExpressionHashes.of(values[i]));
        return add(
                ExpressionHashes.of(prints),
                Op.CONSTANT,
                new Node[0],
                Node.Level.NOTHING,
                prints,
                values.clone(),
                Sparse.NONE);
    }

    /** An input that derivatives are taken with respect to. */
    public Node parameters(int size) {
        return input(size, Node.Level.PARAMETERS);
    }

    /** An input that changes seldom, and has no derivatives. */
    public Node data(int size) {
        return input(size, Node.Level.DATA);
    }

    private Node input(int size, Node.Level level) {
        long name = ExpressionHashes.mix(2, nodes.size());
        long[] prints = new long[size];
        Arrays.setAll(prints, i -> ExpressionHashes.mix(name, i));
        return add(
                size == 0 ? name : ExpressionHashes.of(prints),
                Op.INPUT,
                new Node[0],
                level,
                prints,
                new double[0],
                Sparse.NONE);
    }

    public Combination combination(int size) {
        return new Combination(this, size);
    }

    /** The nodes laid end to end. */
    public Node join(List<Node> parts) {
        Combination joined = combination(parts.stream().mapToInt(Node::size).sum());
        int row = 0;
        for (Node part : parts) {
            for (int i = 0; i < part.size(); i++) {
                joined.add(row++, part, i, 1);
            }
        }
        return joined.build();
    }

    public Node total(Collection<Node> parts) {
        return parts.stream().reduce(constant(0), Node::plus);
    }

    /** The F x time that takes the catch from classes of this biomass, selectivity and M x time, or else {@code most}. */
    public Node baranov(Node biomass, Node selectivity, Node natural, Node caught, Node most) {
        return reduced(Op.BARANOV, biomass, selectivity, natural, caught, most);
    }

    Node elementwise(Op op, Node... given) {
        int size = 1;
        for (Node input : given) {
            size = Math.max(size, input.size());
        }
        Node[] in = new Node[given.length];
        for (int i = 0; i < in.length; i++) {
            in[i] = given[i].spread(size);
        }
        long[] prints = new long[size];
        for (int i = 0; i < size; i++) {
            prints[i] = op == Op.MULTIPLY_ADD
                    ? ExpressionHashes.multiplyAdd(in[0].prints[i], in[1].prints[i], in[2].prints[i])
                    : ExpressionHashes.of(op, in[0].prints[i], in.length > 1 ? in[1].prints[i] : 0);
        }
        return node(op, in, prints, Sparse.NONE);
    }

    Node scaled(Node vector, Node number) {
        long[] prints = new long[vector.size()];
        Arrays.setAll(prints, i -> ExpressionHashes.of(Op.MULTIPLY, vector.prints[i], number.prints[0]));
        return node(Op.SCALE, new Node[] {vector, number.spread(1)}, prints, Sparse.NONE);
    }

    Node reduced(Op op, Node... in) {
        long print = op == Op.DOT ? ExpressionHashes.ZERO : op.name().hashCode();
        for (int i = 0; i < (op == Op.DOT ? in[0].size() : in.length); i++) {
            print = op == Op.DOT
                    ? ExpressionHashes.multiplyAdd(in[0].prints[i], in[1].prints[i], print)
                    : ExpressionHashes.mix(print, ExpressionHashes.of(in[i].prints));
        }
        return node(op, in, new long[] {print}, Sparse.NONE);
    }

    Node node(Op op, Node[] in, long[] prints, Sparse matrix) {
        long key = ExpressionHashes.of(prints);
        Node known = nodes.get(key);
        if (known != null) {
            return known;
        }
        Node.Level level = Node.Level.NOTHING;
        for (Node input : in) {
            level = input.level.compareTo(level) > 0 ? input.level : level;
        }
        boolean zero = true;
        for (long print : prints) {
            zero &= print == ExpressionHashes.ZERO;
        }
        if (zero || level == Node.Level.NOTHING) {
            double[] values = new double[prints.length];
            if (!zero) {
                Forward.run(
                        op,
                        matrix,
                        Arrays.stream(in).map(input -> input.constant).toArray(double[][]::new),
                        values);
            }
            Node folded = constant(values);
            nodes.put(key, folded);
            return folded;
        }
        return add(
                key,
                op,
                in,
                level,
                prints,
                new double[0],
                matrices.computeIfAbsent(matrix.print(), unused -> matrix.withRuns()));
    }

    /** The nodes that the output needs, each after its inputs. */
    public static List<Node> leadingTo(Node output) {
        Node[] needed = new Node[output.id + 1];
        needed[output.id] = output;
        for (int id = output.id; id >= 0; id--) {
            if (needed[id] != null) {
                for (Node input : needed[id].inputs) {
                    needed[input.id] = input;
                }
            }
        }
        return Arrays.stream(needed).filter(Objects::nonNull).toList();
    }
}
