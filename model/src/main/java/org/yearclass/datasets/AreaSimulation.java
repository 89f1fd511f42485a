package org.yearclass.datasets;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * One area's simulated samples. The report does not give the plus group's c.v., the catches, or how tows differ, so
 * those are invented. Where tows differ, each one's cohort shares are Dirichlet about the year's.
 */
final class AreaSimulation {
    /** {@code catchAtAge} is the truth. */
    record Area(String name, Samples samples, Frame meanLengths, Frame catchAtAge) implements Serializable {}

    private static final int PLUS_AGE = 10;

    private static final double PLUS_CV = 0.07;
    private static final double TOW_CONCENTRATION = 30;
    private static final double KG_A_WEEK = 1e6;
    /** The middle of the report's 1 to 2%. */
    private static final double MEAN_LENGTH_CV = 0.015;

    private static final Birthday BIRTHDAY = Birthday.parse("07-01");

    private final Hoki2002Growth growth;
    private final boolean mixed;
    private final boolean towsDiffer;
    private final int fishPerTow;
    private final String name;
    private final UniformRandomProvider random;
    private final Draws draws;
    private final Rows tows = new Rows("tows").text("tow").date("date").number("catch_kg");
    private final Rows commercial = new Rows("commercial").date("date").number("catch_kg");
    private final Rows lengths = new Rows("lengths").text("tow", "sex").number("length_cm", "count");
    private final Rows truth = new Rows("simulated truth")
            .integer("year")
            .text("sex")
            .integer("age", "year_class")
            .number("number");
    private final Area result;

    AreaSimulation(
            Hoki2002Growth growth, boolean mixed, boolean towsDiffer, int fishPerTow, UniformRandomProvider random) {
        this.fishPerTow = fishPerTow;
        this.towsDiffer = towsDiffer;
        this.growth = growth;
        this.mixed = mixed;
        this.random = random;
        name = mixed ? "chatham_rise" : "sub_antarctic";
        draws = new Draws(random);
        Table published = bundled("proportions");
        bundled("periods")
                .forEach(period ->
                        sample(period.getDate("date"), period.getInt("weeks"), period.getInt("tows"), published));
        Samples samples = Samples.importing()
                .named("simulated " + name)
                .tows(tows.toTable())
                .lengths(lengths.toTable())
                .commercial(commercial.toTable())
                .read();
        result = new Area(name, samples.withFishingYearStart(Month.OCTOBER), meanLengths(), truth.toFrame());
    }

    Area result() {
        return result;
    }

    private Table bundled(String table) {
        Table all = Table.read()
                .csv(Objects.requireNonNull(AreaSimulation.class.getResourceAsStream("hoki-2002-" + table + ".csv")));
        return all.where(all.stringColumn("area").isEqualTo(name));
    }

    /** The observers' bias in mean length, and their factor on the c.v., at ages 1 and 2. */
    private double[] bias(int age) {
        double[][] byAge =
                mixed ? new double[][] {{2.29, 1.27}, {0.76, 0.98}} : new double[][] {{-0.25, 0.69}, {2.36, 1.44}};
        return age <= byAge.length ? byAge[age - 1] : new double[] {0, 1};
    }

    private void sample(LocalDate date, int weeks, int towCount, Table published) {
        int year = HokiLike.CALENDAR.yearOf((double) date.toEpochDay());
        double time = BIRTHDAY.timeOf((double) date.toEpochDay());
        double[] shares = new double[2 * PLUS_AGE];
        for (Row row : published.where(published.intColumn("year").isEqualTo(year))) {
            int age = Math.min(PLUS_AGE, (int) time - row.getInt("year_class"));
            if (age > 0) {
                shares[(row.getString("sex").equals("male") ? 0 : PLUS_AGE) + age - 1] += row.getDouble("proportion");
            }
        }
        double[] meanCm = IntStream.range(0, shares.length)
                .mapToDouble(g -> growth.lengthCm(mixed, g / PLUS_AGE, (int) time - ageOf(g), ageOf(g) + time % 1)
                        + bias(ageOf(g))[0])
                .toArray();
        double kg = IntStream.range(0, shares.length)
                .mapToDouble(g -> shares[g] * HokiLike.LENGTH_WEIGHT.weightKg(Sex.MALE, meanCm[g]))
                .sum();
        for (int g = 0; g < shares.length; g++) {
            int yearClass = (int) time - ageOf(g);
            truth.add(
                    year,
                    HokiLike.sexName(g / PLUS_AGE),
                    year - 1 - yearClass,
                    yearClass,
                    shares[g] * weeks * KG_A_WEEK / kg);
        }
        commercial.add(date, weeks * KG_A_WEEK);
        for (int tow = 1; tow <= towCount; tow++) {
            sampleTow(date + "/" + tow, date, shares, meanCm);
        }
    }

    private static int ageOf(int group) {
        return group % PLUS_AGE + 1;
    }

    private void sampleTow(String tow, LocalDate date, double[] shares, double[] meanCm) {
        DiscreteSampler groups = draws.sampler(Arrays.stream(shares)
                .map(share -> towsDiffer && share > 0
                        ? AhrensDieterMarsagliaTsangGammaSampler.of(random, TOW_CONCENTRATION * share, 1)
                                .sample()
                        : share)
                .toArray());
        int[][] tally = new int[2][200];
        double logSd = Math.sqrt(Math.log1p(PLUS_CV * PLUS_CV));
        double kg = 0;
        for (int fish = 0; fish < fishPerTow; fish++) {
            int g = groups.sample();
            double factor = ageOf(g) == PLUS_AGE
                    ? Math.exp(logSd * (draws.normal() - logSd / 2))
                    : 1 + Hoki2002Growth.CV * bias(ageOf(g))[1] * draws.normal();
            tally[g / PLUS_AGE][(int) Math.round(meanCm[g] * factor)]++;
            kg += HokiLike.LENGTH_WEIGHT.weightKg(Sex.MALE, meanCm[g] * factor);
        }
        Observer.addTally(lengths, tow, tally);
        tows.add(tow, date, Math.rint(kg * 40 * Math.exp(towsDiffer ? 0.85 * draws.normal() : 0)) + 1);
    }

    private Frame meanLengths() {
        Rows rows = new Rows("mean_length_at_age")
                .date("date")
                .text("sex")
                .integer("age")
                .number("length_cm");
        for (LocalDate date : bundled("surveys").dateColumn("date")) {
            double time = BIRTHDAY.timeOf((double) date.toEpochDay());
            for (int g = 0; g < 2 * PLUS_AGE; g++) {
                double mean = growth.lengthCm(mixed, g / PLUS_AGE, (int) time - ageOf(g), ageOf(g) + time % 1);
                if (ageOf(g) < PLUS_AGE) {
                    rows.add(
                            date,
                            HokiLike.sexName(g / PLUS_AGE),
                            ageOf(g),
                            mean * (1 + MEAN_LENGTH_CV * draws.normal()));
                }
            }
        }
        return rows.toFrame();
    }
}
