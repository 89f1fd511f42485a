package org.yearclass.datasets;

import org.yearclass.InputException;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.lengthadvice.LifeHistory;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/**
 * An invented stock that meets the assumptions of advice from lengths, simulated fish by fish. Linf is 60 cm, with a
 * c.v. of 0.1 among fish; K is 0.2 and M is 0.3 a year. Half of the fish are selected at 26 cm and 95% at 32 cm.
 */
public final class SteadyStock {
    private static final double LINF_CM = 60;
    private static final double CV = 0.1;
    private static final double K = 0.2;
    private static final double M = 0.3;
    private static final double SL50_CM = 26;
    private static final double SL95_CM = 32;
    private static final int FIRST_YEAR = 2021;

    private SteadyStock() {}

    /**
     * The truth about the stock.
     *
     * @return its growth and mortality, and maturity of 50% at 34 cm and 95% at 40 cm
     */
    public static LifeHistory lifeHistory() {
        return LifeHistory.ofLinfCm(LINF_CM)
                .k(K)
                .lengthCv(CV)
                .naturalMortality(M)
                .maturityCm(34, 40);
    }

    /**
     * Lengths from the catch, to the nearest cm. Each year is as if its fishing had gone on for ever.
     *
     * @param fishAYear the fish measured in each year, from 1 to a million
     * @param seed of the random numbers
     * @param fOverM fishing over natural mortality in each year from 2021, each from 0.05 to 20
     * @return samples with lengths alone
     * @throws InputException if a number is out of range
     */
    public static Samples simulate(int fishAYear, long seed, double... fOverM) {
        Require.between("The number of fish a year", fishAYear, 1, 1_000_000);
        Require.between("The number of years", fOverM.length, 1, 100);
        Seed streams = Seed.of("steady stock", seed);
        Rows rows = new Rows("lengths").integer("year").number("length_cm", "count");
        for (int y = 0; y < fOverM.length; y++) {
            double f = M * Require.between("F/M", fOverM[y], 0.05, 20);
            Draws draws = new Draws(streams.stream(y));
            int[] counts = new int[(int) (2 * LINF_CM)];
            for (int fish = 0; fish < fishAYear; fish++) {
                Runner.stopIfInterrupted();
                counts[(int) Math.round(nextCaughtCm(f, draws))]++;
            }
            for (int cm = 1; cm < counts.length; cm++) {
                if (counts[cm] > 0) {
                    rows.add(FIRST_YEAR + y, cm, counts[cm]);
                }
            }
        }
        return Samples.importing()
                .lengths(rows.toTable())
                .named("simulated stock")
                .read();
    }

    /** Follows recruits until one is caught. Each meets death at the rate M and the gear at the rate F. */
    private static double nextCaughtCm(double f, Draws draws) {
        while (true) {
            double linf = LINF_CM * (1 + CV * draws.normal());
            double age = 0;
            while (draws.uniform() < f / (M + f)) {
                age -= Math.log1p(-draws.uniform()) / (M + f);
                double length = linf * -Math.expm1(-K * age);
                if (draws.uniform() < 1 / (1 + Math.pow(19, (SL50_CM - length) / (SL95_CM - SL50_CM)))) {
                    return length;
                }
            }
        }
    }
}
