package org.yearclass.datasets;

import java.util.Arrays;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;

/** Measures simulated fish, takes otoliths from some, and reads them. */
final class Observer {
    private static final double TOWS_WITH_OTOLITHS = 0.76;
    private static final double READ_TWICE = 0.05;
    private static final int CALIBRATION_OTOLITHS = 200;
    /** The mean radius of the first four zones, in mm. */
    private static final double[] RADIUS = {1.75, 2.45, 2.9, 3.2};

    final Rows lengths = new Rows("lengths").text("tow", "sex").number("length_cm", "count");
    final Rows ages = new Rows("ages")
            .text("tow", "fish", "sex")
            .number("length_cm")
            .integer("age", "reading")
            .number("radius_1", "radius_2", "radius_3");

    private final FisheryOptions options;
    private final Draws draws;

    Observer(FisheryOptions options, Draws draws) {
        this.options = options;
        this.draws = draws;
    }

    void sample(String tow, long day, double[] shares, int fish) {
        double partYear = HokiLike.BIRTHDAY.timeOf((double) day) % 1;
        DiscreteSampler groups = draws.sampler(shares);
        int[] group = new int[fish];
        int[] lengthCm = new int[fish];
        int[][] tally = new int[2][150];
        for (int i = 0; i < fish; i++) {
            group[i] = groups.sample();
            double mean = HokiLike.meanLengthCm(HokiLike.sexOf(group[i]), HokiLike.ageOf(group[i]) + partYear);
            lengthCm[i] = (int) Math.round(mean * (1 + HokiLike.CV * draws.normal()));
            tally[HokiLike.sexOf(group[i])][lengthCm[i]]++;
        }
        addTally(lengths, tow, tally);
        if (draws.uniform() < TOWS_WITH_OTOLITHS) {
            double[] appeal = Arrays.stream(lengthCm)
                    .mapToDouble(length -> Math.exp(options.sizeBias * length))
                    .toArray();
            for (int taken = 1; taken <= Math.min(fish, options.otoliths); taken++) {
                int i = draws.weighted(appeal);
                appeal[i] = 0;
                read(tow, taken, group[i], lengthCm[i]);
            }
        }
    }

    /** The tally is by sex and whole cm. */
    static void addTally(Rows lengths, String tow, int[][] tally) {
        for (int sex = 0; sex < 2; sex++) {
            for (int length = 0; length < tally[sex].length; length++) {
                if (tally[sex][length] > 0) {
                    lengths.add(tow, HokiLike.sexName(sex), length, tally[sex][length]);
                }
            }
        }
    }

    private void read(String tow, int fish, int group, int lengthCm) {
        double[] radii = radii();
        int trueAge = HokiLike.ageOf(group);
        int readings = draws.uniform() < READ_TWICE ? 2 : 1;
        for (int reading = 1; reading <= readings; reading++) {
            int missed = draws.uniform() < options.missedZone && trueAge > 1 ? 1 : 0;
            long age = Math.max(1, Math.round(trueAge * (1 + options.ageingCv * draws.normal())) - missed);
            ages.add(
                    tow,
                    fish,
                    HokiLike.sexName(HokiLike.sexOf(group)),
                    lengthCm,
                    age,
                    reading,
                    radii[missed],
                    age < 2 ? Double.NaN : radii[missed + 1],
                    age < 3 ? Double.NaN : radii[missed + 2]);
        }
    }

    /** An otolith that is large in one zone is large in all. */
    private double[] radii() {
        double size = 0.05 * draws.normal();
        return Arrays.stream(RADIUS)
                .map(radius -> Math.rint(100 * radius * (1 + size + 0.025 * draws.normal())) / 100)
                .toArray();
    }

    Frame calibration() {
        Rows rows = new Rows("calibration").number("radius_1", "radius_2", "radius_3");
        for (int otolith = 0; otolith < CALIBRATION_OTOLITHS; otolith++) {
            double[] radii = radii();
            rows.add(radii[0], radii[1], radii[2]);
        }
        return rows.toFrame();
    }
}
