package org.yearclass.internal.tape;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * A calculation on whole vectors, recorded once and then run many times by a {@link Tape} or a {@code Batch}. Equal
 * expressions become one node, so whatever is the same in every year is worked out once, and constants are folded.
 */
public final class Graph {
    private static final int LONG_VECTOR = 200;

    private final Map<Long, Node> nodes = new HashMap<>();
    private final Map<List<Object>, Node> longVectors = new HashMap<>();
    private final Map<Long, Sparse> matrices = new HashMap<>();

    private Node add(
            long key, Op op, Node[] inputs, Node.Level level, long[] hashes, double[] constant, Sparse matrix) {
        return nodes.computeIfAbsent(
                key, unused -> new Node(this, nodes.size(), op, inputs, level, hashes, constant, matrix));
    }

    public Node constant(double... values) {
        long[] hashes = new long[values.length];
        Arrays.setAll(hashes, i -> ExpressionHashes.of(values[i]));
        return add(
                ExpressionHashes.of(hashes),
                Op.CONSTANT,
                new Node[0],
                Node.Level.NOTHING,
                hashes,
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
        long[] hashes = new long[size];
        Arrays.setAll(hashes, i -> ExpressionHashes.mix(name, i));
        return add(
                size == 0 ? name : ExpressionHashes.of(hashes),
                Op.INPUT,
                new Node[0],
                level,
                hashes,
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

    /**
     * One fleet in a {@link CatchEquation}.
     *
     * @param killed its F on each class, for an F of 1
     * @param landed the part of that which counts toward its catch
     * @param wanted its catch, in the units of the biomass
     * @param highest the most that its F times the time may be
     */
    public record Fleet(Node killed, Node landed, Node wanted, Node highest) {}

    /** Each fleet's F times the time, on classes of this biomass and other mortality times the time. */
    public Node baranov(Node biomass, Node other, List<Fleet> fleets) {
        Node[] in = new Node[CatchEquation.killed(fleets.size())];
        in[CatchEquation.BIOMASS] = biomass;
        in[CatchEquation.OTHER] = other.spread(biomass.size());
        in[CatchEquation.WANTED] = join(fleets.stream().map(Fleet::wanted).toList());
        in[CatchEquation.HIGHEST] = join(fleets.stream().map(Fleet::highest).toList());
        for (int k = 0; k < fleets.size(); k++) {
            in[CatchEquation.killed(k)] = fleets.get(k).killed.spread(biomass.size());
            in[CatchEquation.landed(k)] = fleets.get(k).landed.spread(biomass.size());
        }
        return whole(Op.BARANOV, fleets.size(), in);
    }

    Node elementwise(Op op, Node... given) {
        int size = 1;
        for (Node input : given) {
            size = Math.max(size, input.size());
        }
        int elements = size;
        return remembered(op, size, given, () -> elementwise(op, elements, given));
    }

    /** Finding that a long vector is already known takes a hash of each element, and every year asks for the same ones. */
    private Node remembered(Op op, int size, Node[] in, Supplier<Node> make) {
        if (size < LONG_VECTOR) {
            return make.get();
        }
        List<Object> key = List.of(op, List.of(in));
        Node known = longVectors.get(key);
        if (known == null) {
            known = make.get();
            longVectors.put(key, known);
        }
        return known;
    }

    private Node elementwise(Op op, int size, Node[] given) {
        Node[] in = new Node[given.length];
        for (int i = 0; i < in.length; i++) {
            in[i] = given[i].spread(size);
        }
        long[] hashes = new long[size];
        for (int i = 0; i < size; i++) {
            hashes[i] = op == Op.MULTIPLY_ADD
                    ? ExpressionHashes.multiplyAdd(in[0].hashes[i], in[1].hashes[i], in[2].hashes[i])
                    : ExpressionHashes.of(op, in[0].hashes[i], in.length > 1 ? in[1].hashes[i] : 0);
        }
        return node(op, in, hashes, Sparse.NONE);
    }

    Node scaled(Node vector, Node number) {
        return remembered(Op.SCALE, vector.size(), new Node[] {vector, number}, () -> newlyScaled(vector, number));
    }

    private Node newlyScaled(Node vector, Node number) {
        long[] hashes = new long[vector.size()];
        Arrays.setAll(hashes, i -> ExpressionHashes.of(Op.MULTIPLY, vector.hashes[i], number.hashes[0]));
        return node(Op.SCALE, new Node[] {vector, number.spread(1)}, hashes, Sparse.NONE);
    }

    Node dot(Node a, Node b) {
        long hash = ExpressionHashes.ZERO;
        for (int i = 0; i < a.size(); i++) {
            hash = ExpressionHashes.multiplyAdd(a.hashes[i], b.hashes[i], hash);
        }
        return node(Op.DOT, new Node[] {a, b}, new long[] {hash}, Sparse.NONE);
    }

    /** An operation in which every output depends on every element of every input. */
    Node whole(Op op, int outputs, Node... in) {
        long hash = op.name().hashCode();
        for (Node input : in) {
            hash = ExpressionHashes.mix(hash, ExpressionHashes.of(input.hashes));
        }
        long[] hashes = new long[outputs];
        for (int i = 0; i < outputs; i++) {
            hashes[i] = ExpressionHashes.mix(hash, i);
        }
        return node(op, in, hashes, Sparse.NONE);
    }

    Node node(Op op, Node[] in, long[] hashes, Sparse matrix) {
        long key = ExpressionHashes.of(hashes);
        Node known = nodes.get(key);
        if (known != null) {
            return known;
        }
        Node.Level level = Node.Level.NOTHING;
        for (Node input : in) {
            level = input.level.compareTo(level) > 0 ? input.level : level;
        }
        boolean zero = true;
        for (long hash : hashes) {
            zero &= hash == ExpressionHashes.ZERO;
        }
        if (zero || level == Node.Level.NOTHING) {
            double[] values = new double[hashes.length];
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
                hashes,
                new double[0],
                matrices.computeIfAbsent(matrix.hash(), unused -> matrix.prepared()));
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
