package org.yearclass.datasets;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** One run of {@link PottingSimulator}. Site, day and pot each scale the expected catch by a lognormal with mean 1. */
final class PottingSimulation {
    static final LengthWeight LENGTH_WEIGHT = LengthWeight.ofGrams(0.01224, 3.0746);
    private static final int[] SITES = {25, 32, 15, 16, 26};
    private static final int[] SETS = {8, 8, 14, 8, 6};
    private static final double[] AREA_KM2 = {30, 45, 25, 35, 50};
    private static final double[] FISH_PER_POT = {4, 6, 9, 12, 8};
    private static final double[] SELECTIVITY = {0, 0, 0.03, 0.15, 0.5, 0.9};
    private static final double Z = 0.3;
    private static final int POTS = 6;
    private static final int OLDEST = 35;
    private static final int OTOLITHS_IN_A_CLASS = 6;

    private record Fish(String pot, String sex, double lengthCm, int age) {}

    private final boolean fixedSites;
    private final long seed;
    private final UniformRandomProvider random;
    private final Draws draws;
    private final Map<Integer, Double> strengths = new HashMap<>();
    private final Rows pots = new Rows("tows")
            .text("tow", "set", "site", "stratum")
            .date("date")
            .number("depth_m", "catch_kg", "catch_number", "wind_direction", "sea_condition", "bottom_temperature")
            .text("sea_colour");
    private final Rows lengths = new Rows("lengths").text("tow", "sex").number("length_cm");
    private final Rows ages =
            new Rows("ages").text("tow", "sex").number("length_cm").integer("age");

    PottingSimulation(boolean fixedSites, long seed) {
        this.fixedSites = fixedSites;
        this.seed = seed;
        random = Seed.of("potting simulator", seed).stream(0);
        draws = new Draws(random);
    }

    private double lognormal(double sigma) {
        return Math.exp(sigma * (draws.normal() - sigma / 2));
    }

    /** A site's relative depth, and its effect on the catch. */
    private double[] site() {
        double deep = draws.normal();
        return new double[] {Math.exp(0.2 * deep), Math.exp(0.2 * deep - 0.02) * lognormal(0.35)};
    }

    SimulatedSurvey run(List<Integer> years) {
        double[][][] sites = Arrays.stream(SITES)
                .mapToObj(count -> Stream.generate(this::site).limit(count).toArray(double[][]::new))
                .toArray(double[][][]::new);
        Rows truth = new Rows("truth").integer("year").number("fish_per_pot", "z");
        for (int year : years) {
            double[] atAge = IntStream.rangeClosed(0, OLDEST)
                    .mapToDouble(age -> (age < SELECTIVITY.length ? SELECTIVITY[age] : 1) * Math.exp(-Z * age))
                    .toArray();
            double usual = Dense.sum(atAge);
            Arrays.setAll(atAge, age -> atAge[age] * strengths.computeIfAbsent(year - age, unused -> lognormal(0.5)));
            List<Fish> caught = new ArrayList<>();
            double expected = 0;
            for (int stratum = 0; stratum < SETS.length; stratum++) {
                double level = FISH_PER_POT[stratum] * Dense.sum(atAge) / usual;
                int[] chosen = new PermutationSampler(random, SITES[stratum], SETS[stratum]).sample();
                for (int site : chosen) {
                    set(
                            year,
                            stratum,
                            fixedSites ? site + 1 : 100 * year + site,
                            fixedSites ? sites[stratum][site] : site(),
                            level,
                            draws.sampler(atAge),
                            caught);
                }
                expected += AREA_KM2[stratum]
                        * level
                        * (fixedSites
                                ? Arrays.stream(sites[stratum])
                                        .mapToDouble(site -> site[1])
                                        .average()
                                        .orElse(1)
                                : 1);
            }
            truth.add(year, expected / Dense.sum(AREA_KM2), Z);
            takeOtoliths(caught);
        }
        Rows strata = new Rows("strata").text("stratum").number("area_km2", "potential_sites");
        IntStream.range(0, SETS.length)
                .forEach(s -> strata.add(s + 1, AREA_KM2[s], fixedSites ? SITES[s] : Double.NaN));
        Samples samples = Samples.importing()
                .named("simulated potting surveys")
                .tows(pots.toTable())
                .lengths(lengths.toTable())
                .ages(ages.toTable())
                .strata(strata.toTable())
                .read();
        return new SimulatedSurvey(
                samples,
                truth.toFrame(),
                Rows.settings()
                        .add("years", years)
                        .add("sites", fixedSites ? "fixed" : "random")
                        .add("seed", seed));
    }

    private void set(
            int year,
            int stratum,
            int siteNumber,
            double[] site,
            double level,
            DiscreteSampler age,
            List<Fish> caught) {
        String siteName = (stratum + 1) + "-" + siteNumber;
        String set = year + "-" + siteName;
        double ofSet = level * site[1] * lognormal(0.3);
        LocalDate date = LocalDate.of(year, 1, 10).plusDays(draws.index(30));
        double wind = draws.uniform() < 0.1 ? 999 : 10 * draws.index(36);
        int sea = draws.index(6);
        double temperature = Math.rint(130 + 8 * draws.normal()) / 10;
        String colour = List.of("blue", "green", "brown").get(draws.index(3));
        for (int pot = 1; pot <= POTS; pot++) {
            int count = draws.poisson(ofSet * lognormal(0.5));
            double kg = 0;
            for (int i = 0; i < count; i++) {
                Sex sex = draws.uniform() < 0.55 ? Sex.MALE : Sex.FEMALE;
                int years = age.sample();
                double mean = (sex == Sex.MALE ? 50 : 42) * -Math.expm1(-(stratum < 3 ? 0.17 : 0.145) * (years + 1));
                double cm = Math.rint(mean * lognormal(0.08));
                caught.add(new Fish(set + "-" + pot, Words.of(sex), cm, years));
                lengths.add(set + "-" + pot, Words.of(sex), cm);
                kg += LENGTH_WEIGHT.weightKg(sex, cm);
            }
            pots.add(
                    set + "-" + pot,
                    set,
                    siteName,
                    stratum + 1,
                    date,
                    Math.rint((20 + 12 * stratum) * site[0]),
                    Math.rint(100 * kg) / 100,
                    count,
                    wind,
                    sea,
                    temperature,
                    colour);
        }
    }

    private void takeOtoliths(List<Fish> caught) {
        ListSampler.shuffle(random, caught);
        Map<String, Integer> taken = new HashMap<>();
        for (Fish fish : caught) {
            if (taken.merge(fish.sex + fish.lengthCm, 1, Integer::sum) <= OTOLITHS_IN_A_CLASS) {
                ages.add(fish.pot, fish.sex, fish.lengthCm, fish.age);
            }
        }
    }
}
