package org.yearclass.growth;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;

/** Simulates fish one at a time, by none of the model's code. They hatch at each of {@code hatchings} through the year. */
public record SimulatedStock(
        double linfCm, double k, double cv, double mortality, double smallestCm, double... hatchings) {
    /** {@code shares} is [date][age]. */
    public record Catch(Samples samples, double[][] shares) {
        public LengthFrequencies frequencies() {
            return CatchAtLength.unscaled(samples).periods(Periods.fromGaps()).estimate();
        }
    }

    public static final SimulatedStock CLEAR_MODES = new SimulatedStock(60, 0.35, 0.06, 0.7, 8, 0.2);

    public double lengthCm(double age) {
        return linfCm * (1 - Math.exp(-k * (age - hatchings[0])));
    }

    /** The first of every few months, from March 2001. */
    public static List<LocalDate> dates(int count, int monthsApart) {
        return IntStream.range(0, count)
                .mapToObj(i -> LocalDate.of(2001, 3, 1).plusMonths((long) i * monthsApart))
                .toList();
    }

    /** On each date, the first {@code agedInClass} fish of each 5 cm class are aged, which favours the rare large ones. */
    public Catch fish(List<LocalDate> dates, int fishOnDate, int agedInClass) {
        Draws random = new Draws(Seed.of("simulated stock", 1).stream(0));
        Rows tows = new Rows("tows").text("tow").date("date");
        Rows lengths = new Rows("lengths").text("tow").number("length_cm");
        Rows ages = new Rows("ages").text("tow").number("length_cm").integer("age");
        double[][] shares = new double[dates.size()][30];
        for (int d = 0; d < dates.size(); d++) {
            double season = (dates.get(d).getDayOfYear() - 1) / 365.0;
            double[] lived = IntStream.range(0, 30 * hatchings.length)
                    .mapToDouble(i -> Math.floorDiv(i, hatchings.length) + season - hatchings[i % hatchings.length])
                    .toArray();
            double[] alive = Arrays.stream(lived)
                    .map(years -> years > 0 ? Math.exp(-mortality * years) : 0)
                    .toArray();
            int[] agedSoFar = new int[100];
            tows.add("t" + d, dates.get(d).toEpochDay());
            for (int caught = 0; caught < fishOnDate; ) {
                int cohort = random.weighted(alive);
                double cm = Math.rint(linfCm * (1 - Math.exp(-k * lived[cohort])) * (1 + cv * random.normal()));
                if (cm >= smallestCm) {
                    caught++;
                    shares[d][cohort / hatchings.length] += 1.0 / fishOnDate;
                    lengths.add("t" + d, cm);
                    if (agedSoFar[(int) cm / 5]++ < agedInClass) {
                        ages.add("t" + d, cm, cohort / hatchings.length);
                    }
                }
            }
        }
        var source = Samples.importing().tows(tows.toTable()).lengths(lengths.toTable());
        return new Catch((agedInClass > 0 ? source.ages(ages.toTable()) : source).read(), shares);
    }
}
