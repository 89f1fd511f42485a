package org.yearclass.growth.internal.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.yearclass.growth.internal.cohorts.AgeSlots;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.LengthGrid;
import org.yearclass.growth.internal.cohorts.LifePriors;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

class ChainSetTest {
    private static final LengthGrid GRID = new LengthGrid(1.5, 3, 28);

    /** Samples with modes near 17 and 35 cm, each counting as this many fish. */
    private static CohortModel model(double fish, double... times) {
        double[] shape = DoubleStream.of(GRID.centresCm())
                .map(cm -> Math.exp(-Math.pow((cm - 17) / 3, 2)) + 0.4 * Math.exp(-Math.pow((cm - 35) / 5, 2)))
                .toArray();
        double[] observed = Dense.plus(new double[shape.length], 1 / Dense.sum(shape), shape);
        return new CohortModel(
                DoubleStream.of(times)
                        .mapToObj(time -> new BinnedSample(0, 0, time, observed, fish, List.of()))
                        .toList(),
                List.of(),
                List.of(GRID),
                List.of(0),
                new AgeSlots(0, 5, 1),
                false,
                LifePriors.of(12, 55, Double.NaN, Double.NaN, Double.NaN, false));
    }

    private static double[] normals(Draws random, int count) {
        return DoubleStream.generate(random::normal).limit(count).toArray();
    }

    @Test
    void theChainsWeighRivalAgesAsImportanceSamplingFromThePriorDoes() {
        CohortModel model = model(12, 2000.7);
        CohortDensity density = new CohortDensity(model);
        // Whether the first mode is age 0.
        ToDoubleFunction<double[]> young = x -> {
            density.set(x);
            return density.predict(x, 0).share(0, 5) > density.predict(x, 0).predicted(5) / 2 ? 1 : 0;
        };
        Draws random = new Draws(Seed.of("test", 1).stream(0));
        double weights = 0;
        double weighted = 0;
        for (int draw = 0; draw < 200_000; draw++) {
            double[] x = normals(random, density.layout().size);
            double weight = Math.exp(Dense.dot(x, x) / 2 - density.at(x, new double[x.length]));
            weights += weight;
            weighted += weight * young.applyAsDouble(x);
        }
        ChainSet chains = ChainSet.of(model, Modes.of(model, 24, Seed.of("modes", 1)), 1000, Seed.of("chains", 1));
        assertThat(weighted / weights).isBetween(0.1, 0.9);
        assertThat(chains.draws().stream().mapToDouble(young).average().orElseThrow())
                .isCloseTo(weighted / weights, within(0.05));
    }

    @Test
    void shiftingTheAgesLeavesThePriorUnchanged() {
        CohortModel model = model(0, 2000.7);
        CohortDensity density = new CohortDensity(model);
        Draws random = new Draws(Seed.of("test", 2).stream(0));
        Jumps jumps = new Jumps(density, Modes.of(model, 1, Seed.of("modes", 1)), random);
        int t0 = density.layout().t0;
        double sum = 0;
        int moved = 0;
        for (int draw = 0; draw < 20_000; draw++) {
            double[] x = normals(random, density.layout().size);
            double after = jumps.shiftAges(x)[t0];
            sum += after - x[t0];
            moved += after == x[t0] ? 0 : 1;
        }
        assertThat(moved).isGreaterThan(2000);
        assertThat(sum / 20_000).isCloseTo(0, within(0.025));
    }

    @Test
    void theArrowFactorMatchesADenseOne() {
        CohortModel model = model(30, 2000.2, 2000.7, 2001.7);
        CohortDensity density = new CohortDensity(model);
        ParameterLayout at = density.layout();
        double[] peak = Modes.of(model, 4, Seed.of("modes", 1)).all.get(0).x();
        RealMatrix dense = MatrixUtils.createRealMatrix(IntStream.range(0, at.size)
                .mapToObj(i -> {
                    double[] above = new double[at.size];
                    double[] below = new double[at.size];
                    double[] near = peak.clone();
                    near[i] += 1e-5;
                    density.at(near, above);
                    near[i] -= 2e-5;
                    density.at(near, below);
                    return Dense.plus(new double[at.size], 1 / 2e-5, Dense.plus(above, -1, below));
                })
                .toArray(double[][]::new));
        ArrowMatrix factor =
                new ArrowMatrix(at).addHessian(density, peak, 1).factor(0).orElseThrow();
        assertThat(2 * factor.logDeterminant())
                .isCloseTo(Math.log(new LUDecomposition(dense).getDeterminant()), within(0.05));
        double[] b = normals(new Draws(Seed.of("test", 3).stream(0)), at.size);
        double[] y = b.clone();
        factor.solve(y);
        assertThat(dense.operate(factor.solveTransposed(y))).containsExactly(b, within(0.02));
        assertThat(factor.timesTransposed(factor.solveTransposed(b))).containsExactly(b, within(1e-9));
    }
}
