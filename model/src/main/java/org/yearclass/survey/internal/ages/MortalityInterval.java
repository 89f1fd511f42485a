package org.yearclass.survey.internal.ages;

import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;

/**
 * A reconstruction of the interval of Francis (2011), section 3.3.4. Each bound is the Z at which the estimate would be the
 * 2.5% or 97.5% point of simulated ones. Scaling the simulations at the estimate alone covers too little, as their
 * relative bias and spread both grow with Z.
 * Ageing error moves some unrecruited fish into the recruited ages, so those cohorts are simulated too.
 */
final class MortalityInterval {
    private static final int MOST_AGES = 250;
    private static final int ROUNDS = 3;
    private static final double HIGHEST_Z = 6;
    private final CatchCurve curve;
    private final double z;
    private final double[] observed;
    private final Variation variation;
    private final int ages;
    private final double[] expected;
    /** For each true age, the chance of each read age. */
    private final double[][] readAs;

    private MortalityInterval(CatchCurve curve, double z, double[] observed, Variation variation) {
        this.curve = curve;
        this.z = z;
        this.observed = observed;
        this.variation = variation;
        ages = curve.first() + 3 + (int) Math.min(MOST_AGES, 10 / z);
        int readAges =
                Math.max(ages + (int) (3 * variation.ageingCv() * ages), curve.plusGroup() ? curve.last() + 1 : 0);
        readAs = new double[ages][curve.plusGroup() ? curve.last() + 1 : readAges];
        for (int age = 0; age < ages; age++) {
            double sd = variation.ageingCv() * age;
            double below = 0;
            for (int read = 0; read < readAs[age].length && below < 1; read++) {
                double score = (read + 0.5 - age) / sd;
                double upTo = read == readAs[age].length - 1 || score > 6
                        ? 1
                        : score < -6 ? 0 : Erf.erfc(-score / Math.sqrt(2)) / 2;
                readAs[age][read] = upTo - below;
                below = upTo;
            }
        }
        expected = expectedNumbers();
    }

    /** Recruited fish decline at Z. The younger numbers are those that, once misread, would give the observed ones (by EM). */
    private double[] expectedNumbers() {
        int first = curve.first();
        double recruits = Dense.sum(observed, first, observed.length) * -Math.expm1(-z);
        double[] numbers = IntStream.range(0, ages)
                .mapToDouble(age -> age < first ? observed[age] : recruits * Math.exp(-z * (age - first)))
                .toArray();
        for (int round = 0; round < 50; round++) {
            double[] read = new double[first + 1];
            for (int age = 0; age < ages; age++) {
                Dense.addScaled(read, numbers[age], readAs[age], 0, first);
            }
            for (int age = 0; age < first; age++) {
                numbers[age] *= read[age] > 0 ? observed[age] / read[age] : 0;
            }
        }
        return numbers;
    }

    /** A lower bound that the simulations cannot give is 0, and an upper one NaN. */
    static double[] bounds(
            CatchCurve curve,
            double estimate,
            double[] observed,
            Variation variation,
            int simulations,
            Supplier<Draws> sameDraws) {
        double[] atEstimate =
                new MortalityInterval(curve, estimate, observed, variation).estimates(simulations, sameDraws.get());
        return DoubleStream.of(0.975, 0.025)
                .map(share -> {
                    double z = moved(curve, estimate, estimate, Replicates.quantile(atEstimate, share));
                    for (int round = 0; round < ROUNDS && z > 0.005 && z < HIGHEST_Z; round++) {
                        double[] simulated = new MortalityInterval(curve, z, observed, variation)
                                .estimates(simulations, sameDraws.get());
                        z = moved(curve, z, estimate, Replicates.quantile(simulated, share));
                    }
                    return z > 0.005 && z < HIGHEST_Z ? z : share > 0.5 ? 0 : Double.NaN;
                })
                .toArray();
    }

    /** The next trial of Z, whose simulations gave this quantile where the estimate is wanted. */
    private static double moved(CatchCurve curve, double z, double estimate, double quantile) {
        return curve.allowsForCutOff() ? z + estimate - quantile : z * estimate / quantile;
    }

    private double[] estimates(int simulations, Draws draws) {
        double[] estimates = new double[simulations];
        for (int s = 0; s < simulations; s++) {
            Runner.stopIfInterrupted();
            double estimate = curve.fit(
                            draws.multinomial((int) Math.min(1e9, Math.rint(Dense.sum(observed))), readAges(draws)))
                    .z();
            // A sample that gives no estimate has almost no old fish, which is evidence of a high Z.
            estimates[s] = Double.isFinite(estimate) ? estimate : Double.MAX_VALUE / 4;
        }
        return estimates;
    }

    private double[] readAges(Draws draws) {
        double[] read = new double[readAs[0].length];
        double luck = 0;
        for (int age = 0; age < ages; age++) {
            Dense.addScaled(
                    read,
                    expected[age] * Math.exp(luck + variation.sigmaR() * draws.normal()),
                    readAs[age],
                    0,
                    read.length);
            luck -= z * Math.max(-1, variation.mortalityCv() * draws.normal());
        }
        return read;
    }
}
