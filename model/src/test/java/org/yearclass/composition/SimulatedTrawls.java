package org.yearclass.composition;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;

/**
 * A stratified trawl survey with known ages, which shares no code with the product. Numbers fall at Z = 0.8, and each tow
 * leans to young or old fish. The leaning has a mean of 1 at every age, so the truth is the plain decline.
 */
final class SimulatedTrawls {
    static final int AGES = 10;

    private SimulatedTrawls() {}

    static double shareAt(int age) {
        return Math.exp(-0.8 * (age - 1)) * -Math.expm1(-0.8) / -Math.expm1(-0.8 * AGES);
    }

    /** A quota of 0 ages the first eight fish of each tow. Any other ages that many of each 5 cm class in each tow. */
    static Samples survey(long seed, int strata, int towsInEach, int quota) {
        Random random = new Random(seed);
        Rows tows = new Rows("tows").text("tow", "stratum").integer("year").number("catch_number");
        Rows fish = new Rows("fish").text("tow").number("length_cm", "age");
        Rows areas = new Rows("strata").text("stratum").number("area_km2");
        for (int tow = 0; tow < strata * towsInEach; tow++) {
            double[] cumulative = new double[AGES + 1];
            double leaning = random.nextGaussian();
            for (int age = 1; age <= AGES; age++) {
                double sd = 0.2 * Math.min(age - 2, 3);
                cumulative[age] = cumulative[age - 1] + shareAt(age) * Math.exp(sd * leaning - sd * sd / 2);
            }
            tows.add("T" + tow, "S" + tow % strata, 2020, Math.rint(cumulative[AGES] * (300 + random.nextInt(600))));
            Map<Integer, Integer> taken = new HashMap<>();
            for (int i = 0; i < 80; i++) {
                double place = random.nextDouble() * cumulative[AGES];
                int age = 1;
                while (cumulative[age] < place) {
                    age++;
                }
                double cm = Math.rint(70 * -Math.expm1(-0.25 * (age + 0.5)) * (1 + 0.08 * random.nextGaussian()));
                boolean aged = quota == 0 ? i < 8 : taken.merge((int) cm / 5, 1, Integer::sum) <= quota;
                fish.add("T" + tow, cm, aged ? age : Double.NaN);
            }
        }
        for (int stratum = 0; stratum < strata; stratum++) {
            areas.add("S" + stratum, 100.0 + 20 * (stratum % 3));
        }
        return Samples.importing()
                .tows(tows.toTable())
                .fish(fish.toTable())
                .strata(areas.toTable())
                .read();
    }
}
