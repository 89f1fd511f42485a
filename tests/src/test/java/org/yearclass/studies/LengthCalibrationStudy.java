package org.yearclass.studies;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.yearclass.growth.internal.cohorts.AgeSlots;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.BinnedSample.AgedClass;
import org.yearclass.growth.internal.cohorts.Biology;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.LengthGrid;
import org.yearclass.growth.internal.cohorts.LifePriors;
import org.yearclass.growth.internal.cohorts.SampleMixture;
import org.yearclass.growth.internal.sampler.ChainSet;
import org.yearclass.growth.internal.sampler.Modes;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/**
 * Simulation-based calibration of the length posterior (Talts et al. 2018). If the truth is drawn from the prior and the
 * data from the model, the truth's rank among the posterior draws is uniform. Every other data set has aged fish.
 */
public final class LengthCalibrationStudy {
    private static final List<String> QUANTITIES =
            List.of("Linf", "k", "t0", "spread", "mortality", "L50", "season", "mean age", "log density");
    private static final LengthGrid GRID = new LengthGrid(1, 2, 45);
    private static final AgeSlots SLOTS = new AgeSlots(0, 11, 1);
    private static final double[] TIMES = {2000.3, 2000.8};
    private static final int FISH = 50;
    private static final double SHARE_AGED = 0.15;
    private static final int RANKS = 10;

    private LengthCalibrationStudy() {}

    public static void main(String[] arguments) {
        int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 200;
        Seed seed = Seed.of("length calibration", 1);
        List<double[]> ranks = Runner.map("Calibrating", count, i -> ranks(i, new Draws(seed.stream(i))));
        double[] expected =
                DoubleStream.generate(() -> (double) count / RANKS).limit(RANKS).toArray();
        for (int quantity = 0; quantity < QUANTITIES.size(); quantity++) {
            long[] seen = new long[RANKS];
            int covered = 0;
            for (double[] rank : ranks) {
                seen[(int) (RANKS * rank[quantity])]++;
                covered += Math.abs(rank[quantity] - 0.5) < 0.475 ? 1 : 0;
            }
            Studies.print(
                    "%-12s p = %.3f, 95%% intervals cover %.3f, ranks %s",
                    QUANTITIES.get(quantity),
                    new ChiSquareTest().chiSquareTest(expected, seen),
                    (double) covered / count,
                    Arrays.toString(seen));
        }
    }

    private static CohortModel model(List<BinnedSample> samples) {
        LifePriors priors = LifePriors.of(18, 60, Double.NaN, Double.NaN, Double.NaN, false);
        return new CohortModel(samples, List.of(), List.of(GRID), List.of(0), SLOTS, true, priors);
    }

    /** For each quantity, the share of the draws under the truth. */
    private static double[] ranks(int index, Draws random) {
        CohortDensity empty = new CohortDensity(model(DoubleStream.of(TIMES)
                .mapToObj(time -> new BinnedSample(0, 0, time, new double[GRID.count()], 0, List.of()))
                .toList()));
        double[] truth =
                DoubleStream.generate(random::normal).limit(empty.layout().size).toArray();
        empty.set(truth);
        CohortModel model = model(IntStream.range(0, TIMES.length)
                .mapToObj(s -> simulate(empty.predict(truth, s), TIMES[s], index % 2 == 1, random))
                .toList());
        Modes modes = Modes.of(model, 24, Seed.of("modes", index));
        List<double[]> draws =
                ChainSet.of(model, modes, 250, Seed.of("chains", index)).draws();
        CohortDensity density = new CohortDensity(model);
        double[] wanted = quantities(density, truth);
        double[] ranks = new double[wanted.length];
        for (double[] draw : draws) {
            double[] values = quantities(density, draw);
            Arrays.setAll(ranks, i -> ranks[i] + (values[i] < wanted[i] ? 1.0 / (draws.size() + 1) : 0));
        }
        return ranks;
    }

    private static BinnedSample simulate(SampleMixture mixture, double time, boolean withAges, Draws random) {
        double[] counts = random.multinomial(
                FISH,
                IntStream.range(0, GRID.count()).mapToDouble(mixture::predicted).toArray());
        List<AgedClass> aged = new ArrayList<>();
        for (int each = 0; withAges && each < counts.length; each++) {
            int bin = each;
            double[] key = IntStream.range(0, SLOTS.count())
                    .mapToDouble(slot -> (1 - SampleMixture.MISREAD) * mixture.share(slot, bin) / mixture.predicted(bin)
                            + SampleMixture.MISREAD / SLOTS.count())
                    .map(share -> random.gamma(SampleMixture.KEY_PRECISION * share))
                    .toArray();
            double[] read = random.multinomial(random.binomial((int) counts[bin], SHARE_AGED), key);
            int[] slots = IntStream.range(0, read.length)
                    .filter(slot -> read[slot] > 0)
                    .toArray();
            aged.add(new AgedClass(
                    bin,
                    slots,
                    IntStream.of(slots).map(slot -> slot + 1).toArray(),
                    IntStream.of(slots).mapToDouble(slot -> read[slot]).toArray()));
        }
        return new BinnedSample(
                0, 0, time, DoubleStream.of(counts).map(n -> n / FISH).toArray(), FISH, aged);
    }

    private static double[] quantities(CohortDensity density, double[] x) {
        double logDensity = -density.at(x, new double[x.length]);
        Biology life = density.set(x);
        SampleMixture mixture = density.predict(x, 0);
        double meanAge = IntStream.range(0, SLOTS.count())
                .mapToDouble(slot -> SLOTS.age(slot)
                        * IntStream.range(0, GRID.count())
                                .mapToDouble(bin -> mixture.cohortShare(slot, bin))
                                .sum())
                .sum();
        return new double[] {
            life.linfCm[0],
            life.k[0],
            life.t0,
            life.spread,
            life.mortality[0][0],
            life.halfSelectedCm[0],
            life.seasonSin,
            meanAge,
            logDensity
        };
    }
}
