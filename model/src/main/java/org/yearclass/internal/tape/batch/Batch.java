package org.yearclass.internal.tape.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.tape.Forward;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Op;
import org.yearclass.internal.tape.Sparse;
import org.yearclass.run.internal.Runner;

/**
 * Runs a graph forward for {@link #LANES} sets of inputs at once. Each number becomes an array over the sets, so every
 * operation is one plain loop that the JIT turns into vector instructions. The arrays are reused, to stay in the cache.
 */
public final class Batch {
    public static final int LANES = 256;

    private record Instruction(Op op, int[] in, double constant, int out) {}

    private final Instruction[] program;
    private final int[] inputs;
    private final int[] outputs;
    private final Map<Integer, Double> constants = new HashMap<>();
    private int registers;

    public Batch(Node output, List<Node> inputNodes) {
        Lowering lowered = new Lowering(output, inputNodes);
        List<Scalars.Step> steps = lowered.scalars.steps;
        int[] lastUse = new int[steps.size()];
        Arrays.stream(lowered.outputs).forEach(step -> lastUse[step] = Integer.MAX_VALUE);
        for (int s = steps.size() - 1; s >= 0; s--) {
            for (int in : lastUse[s] > 0 ? steps.get(s).in() : new int[0]) {
                lastUse[in] = Math.max(lastUse[in], s);
            }
        }
        inputs = new int[inputNodes.stream().mapToInt(Node::size).sum()];
        int[] register = new int[steps.size()];
        Deque<Integer> spare = new ArrayDeque<>();
        List<Instruction> instructions = new ArrayList<>();
        for (int s = 0; s < steps.size(); s++) {
            Scalars.Step step = steps.get(s);
            if (step.op() == Op.INPUT) {
                register[s] = inputs[(int) step.constant()] = registers++;
                lastUse[s] = Integer.MAX_VALUE;
            } else if (step.op() == Op.CONSTANT && lastUse[s] > 0) {
                register[s] = registers++;
                constants.put(register[s], step.constant());
                lastUse[s] = Integer.MAX_VALUE;
            } else if (lastUse[s] > 0) {
                int[] in = new int[step.in().length];
                for (int i = 0; i < in.length; i++) {
                    in[i] = register[step.in()[i]];
                    if (lastUse[step.in()[i]] == s) {
                        lastUse[step.in()[i]] = 0;
                        spare.push(in[i]);
                    }
                }
                register[s] = spare.isEmpty() ? registers++ : spare.pop();
                instructions.add(new Instruction(step.op(), in, step.constant(), register[s]));
            }
        }
        program = instructions.toArray(Instruction[]::new);
        outputs = Arrays.stream(lowered.outputs).map(step -> register[step]).toArray();
    }

    /** The working memory of one thread. */
    public Lanes lanes() {
        return new Lanes();
    }

    /** Fill the inputs, run, and read the outputs. The inputs keep their values. */
    public final class Lanes {
        private final double[][] memory = new double[registers][LANES];
        private final double[][][] gathered = {new double[0][], new double[1][], new double[2][], new double[3][]};
        private final CatchLanes catches = new CatchLanes();
        private final JointCatchLanes joint = new JointCatchLanes(catches);

        private Lanes() {
            constants.forEach((register, value) -> Arrays.fill(memory[register], value));
        }

        public double[] input(int position) {
            return memory[inputs[position]];
        }

        public double[] output(int position) {
            return memory[outputs[position]];
        }

        public void run() {
            Runner.stopIfInterrupted();
            for (Instruction step : program) {
                int[] in = step.in;
                double[] out = memory[step.out];
                switch (step.op) {
                    case MULTIPLY -> Forward.multiply(memory[in[0]], memory[in[1]], out);
                    case ADD -> Forward.add(memory[in[0]], memory[in[1]], out);
                    case SCALE -> {
                        if (in.length == 1) {
                            Forward.scale(memory[in[0]], step.constant, out);
                        } else {
                            scaleAdd(memory[in[0]], step.constant, memory[in[1]], out);
                        }
                    }
                    case BARANOV -> joint.solve(memory, in, (int) step.constant, out);
                    case FURTHER_F -> joint.copyF((int) step.constant, out);
                    case MEAN_SURVIVAL -> catches.meanSurvival(memory[in[0]], out);
                    case MULTIPLY_ADD -> Forward.multiplyAdd(memory[in[0]], memory[in[1]], memory[in[2]], out);
                    default -> {
                        double[][] arrays = gathered[in.length];
                        for (int i = 0; i < in.length; i++) {
                            arrays[i] = memory[in[i]];
                        }
                        Forward.run(step.op, Sparse.NONE, arrays, out);
                    }
                }
            }
        }
    }

    private static void scaleAdd(double[] a, double factor, double[] c, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = a[i] * factor + c[i];
        }
    }
}
