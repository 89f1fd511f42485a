package org.yearclass.internal.tape.batch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.tape.CatchEquation;

/** Solves a {@link CatchEquation} in every lane of a batch, and keeps each fleet's F until the next one. */
final class JointCatchLanes {
    /** One lane's inputs and solution, and the solutions of all lanes by fleet. */
    private record Memory(CatchEquation equation, double[][] in, double[] f, double[][] byFleet) {
        static Memory of(int fleets, int classes) {
            double[][] in = new double[CatchEquation.killed(fleets)][];
            Arrays.setAll(
                    in, i -> new double[i == CatchEquation.WANTED || i == CatchEquation.HIGHEST ? fleets : classes]);
            return new Memory(
                    new CatchEquation(fleets, classes), in, new double[fleets], new double[fleets][Batch.LANES]);
        }
    }

    private final CatchLanes alone;
    private final Map<List<Integer>, Memory> bySize = new HashMap<>();
    private double[][] last = new double[0][];

    JointCatchLanes(CatchLanes alone) {
        this.alone = alone;
    }

    /** {@code registers} holds the equation's inputs end to end. {@code out} gets the first fleet's F. */
    void solve(double[][] memory, int[] registers, int fleets, double[] out) {
        int classes = (registers.length - 2 * fleets) / (2 + 2 * fleets);
        int landed = registers.length - classes;
        if (fleets == 1 && Arrays.equals(registers, landed - classes, landed, registers, landed, registers.length)) {
            alone.solve(memory, registers, classes, out);
            return;
        }
        // Which fleets are at their highest F differs between lanes, so these cannot go in step.
        Memory one = bySize.computeIfAbsent(List.of(fleets, classes), unused -> Memory.of(fleets, classes));
        for (int lane = 0; lane < Batch.LANES; lane++) {
            int next = 0;
            for (double[] input : one.in) {
                for (int i = 0; i < input.length; i++) {
                    input[i] = memory[registers[next++]][lane];
                }
            }
            one.equation.solve(one.in, one.f);
            for (int k = 0; k < fleets; k++) {
                one.byFleet[k][lane] = one.f[k];
            }
        }
        last = one.byFleet;
        copyF(0, out);
    }

    void copyF(int fleet, double[] out) {
        System.arraycopy(last[fleet], 0, out, 0, out.length);
    }
}
