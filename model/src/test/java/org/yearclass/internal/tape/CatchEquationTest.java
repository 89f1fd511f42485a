package org.yearclass.internal.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.batch.Batch;

/** The joint catch equation, against sweeps of a bisection that share no code with it. */
class CatchEquationTest {
    /** Random fleets, of which some discard, some miss most classes, and some want more than there is. */
    private static double[][] problem(Random random, int fleets, int classes, double greed) {
        double[][] in = new double[CatchEquation.killed(fleets)][];
        in[CatchEquation.BIOMASS] =
                random.doubles(classes, 0.01, 1).map(u -> 1000 * u * u).toArray();
        in[CatchEquation.OTHER] = random.doubles(classes, 0, 0.6).toArray();
        in[CatchEquation.HIGHEST] = random.doubles(fleets)
                .map(u -> u < 0.6 ? 5 : 50 * Math.pow(u, 12))
                .toArray();
        in[CatchEquation.WANTED] = new double[fleets];
        for (int k = 0; k < fleets; k++) {
            double power = 6 * random.nextDouble();
            boolean discards = random.nextBoolean();
            double[] killed = random.doubles(classes, 0.05, 1)
                    .map(u -> Math.pow(u, power))
                    .toArray();
            double[] landed = Arrays.stream(killed)
                    .map(s -> discards ? s * random.nextDouble() : s)
                    .toArray();
            in[CatchEquation.killed(k)] = killed;
            in[CatchEquation.landed(k)] = landed;
            in[CatchEquation.WANTED][k] =
                    greed * random.nextDouble() * Dense.dot(landed, in[CatchEquation.BIOMASS]) / fleets;
        }
        return in;
    }

    private static double landings(double[][] in, double[] f, int fleet) {
        double sum = 0;
        for (int c = 0; c < in[CatchEquation.BIOMASS].length; c++) {
            double z = in[CatchEquation.OTHER][c];
            for (int j = 0; j < f.length; j++) {
                z += f[j] * in[CatchEquation.killed(j)][c];
            }
            sum -= in[CatchEquation.BIOMASS][c] * in[CatchEquation.landed(fleet)][c] * f[fleet] * Math.expm1(-z) / z;
        }
        return sum;
    }

    private static double[] solved(double[][] in) {
        double[] f = new double[in[CatchEquation.WANTED].length];
        new CatchEquation(f.length, in[CatchEquation.BIOMASS].length).solve(in, f);
        return f;
    }

    private static double[] bySweeps(double[][] in) {
        double[] f = new double[in[CatchEquation.WANTED].length];
        for (double[] last = {}; !Arrays.equals(last, f); ) {
            last = f.clone();
            for (int k = 0; k < f.length; k++) {
                // The others' F only rise from sweep to sweep, so this fleet's does too.
                double low = f[k];
                double high = in[CatchEquation.HIGHEST][k];
                while (high - low > 1e-13) {
                    f[k] = (low + high) / 2;
                    boolean enough = landings(in, f, k) >= in[CatchEquation.WANTED][k];
                    low = enough ? low : f[k];
                    high = enough ? f[k] : high;
                }
                f[k] = low;
            }
        }
        return f;
    }

    @Test
    void agreesWithSweeps() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            double[][] in = problem(random, 1 + trial % 5, 1 + random.nextInt(8), trial % 2 == 0 ? 1 : 3);
            assertThat(solved(in)).containsExactly(bySweeps(in), within(1e-8));
        }
    }

    @Test
    void everyFleetLandsItsCatchOrIsAtItsHighestF() {
        Random random = new Random(2);
        int held = 0;
        for (int trial = 0; trial < 20_000; trial++) {
            double[][] in = problem(
                    random, 1 + random.nextInt(12), 1 + random.nextInt(20), Math.pow(10, random.nextDouble(-2, 1.5)));
            if (trial % 10 == 0) {
                in[CatchEquation.WANTED][0] = 0;
            }
            double[] f = solved(in);
            for (int k = 0; k < f.length; k++) {
                boolean atHighest = f[k] == in[CatchEquation.HIGHEST][k];
                double excess = landings(in, f, k) - in[CatchEquation.WANTED][k];
                held += atHighest ? 1 : 0;
                if (!((atHighest ? excess : Math.abs(excess)) <= 1e-9 * in[CatchEquation.WANTED][k])) {
                    throw new AssertionError("Trial " + trial + ", fleet " + k + ": " + excess);
                }
            }
        }
        assertThat(held).isGreaterThan(5000);
    }

    @Test
    void aFleetWithNoFishLeavesTheOthersAlone() {
        double[][] in = {{100}, {0.2}, {5, 30}, {5, 5}, {0}, {0}, {1}, {1}};
        assertThat(solved(in))
                .containsExactly(
                        new double[] {5, solved(new double[][] {{100}, {0.2}, {30}, {5}, {1}, {1}})[0]}, within(1e-10));
        assertThat(solved(new double[][] {{0}, {0.2}, {0, 0}, {5, 5}, {1}, {1}, {1}, {1}}))
                .containsExactly(0, 0);
    }

    @Test
    void theTapeAndABatchGiveItsSolutionAndItsSlopeInEveryInput() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            int fleets = 1 + trial % 4;
            double[][] in = problem(random, fleets, 3, trial % 3 == 0 ? 4 : 1);
            double[] flat = Arrays.stream(in).flatMapToDouble(Arrays::stream).toArray();
            Graph graph = new Graph();
            Node input = graph.parameters(flat.length);
            Node f = equation(graph, input, in);
            Tape tape = new Tape(f, input, graph.data(0));
            Batch.Lanes lanes = new Batch(f, List.of(input)).lanes();
            IntStream.range(0, flat.length).forEach(i -> Arrays.fill(lanes.input(i), flat[i]));
            lanes.run();
            for (int k = 0; k < fleets; k++) {
                assertThat(tape.forward(flat)[k]).isEqualTo(solved(in)[k]).isEqualTo(lanes.output(k)[Batch.LANES - 1]);
                double[] gradient = new double[flat.length];
                tape.gradient(k, gradient);
                for (int i = 0; i < flat.length; i++) {
                    double[] moved = flat.clone();
                    moved[i] = flat[i] * (1 + 1e-5);
                    double above = tape.forward(moved)[k];
                    moved[i] = flat[i] * (1 - 1e-5);
                    double slopeInLog = (above - tape.forward(moved)[k]) / 2e-5;
                    assertThat(gradient[i] * flat[i])
                            .isCloseTo(slopeInLog, within(1e-6 * (above + Math.abs(slopeInLog))));
                }
            }
        }
    }

    private static Node equation(Graph graph, Node flat, double[][] shape) {
        Node[] in = new Node[shape.length];
        for (int i = 0, first = 0; i < in.length; first += shape[i++].length) {
            in[i] = flat.at(IntStream.range(first, first + shape[i].length).toArray());
        }
        return graph.baranov(
                in[CatchEquation.BIOMASS],
                in[CatchEquation.OTHER],
                IntStream.range(0, shape[CatchEquation.WANTED].length)
                        .mapToObj(k -> new Graph.Fleet(
                                in[CatchEquation.killed(k)],
                                in[CatchEquation.landed(k)],
                                in[CatchEquation.WANTED].at(k),
                                in[CatchEquation.HIGHEST].at(k)))
                        .toList());
    }
}
