package org.yearclass.composition.internal.sampling;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The tows and measured fish of one estimate, their periods, and the warnings gathered on the way. */
public final class Sampled {
    private static final int REMEMBERED_LENGTHS = 2048;

    public final Frame tows;
    public final Frame lengths;
    public final FishRows fish;
    public final double[] measured;
    public final FishingYear calendar;
    public final Function<Frame, String[]> periodsOf;
    public final String[] periodOfTow;
    public final Warnings warnings = new Warnings();

    public Sampled(Samples samples, PeriodRule periods) {
        this(SampleFrames.of(samples).tows(), SampleFrames.of(samples).lengths(), samples.fishingYearStart(), periods);
        warnings.from(samples);
    }

    public Sampled(Frame tows, Frame lengths, Month yearStart, PeriodRule periods) {
        this.tows = tows;
        this.lengths = lengths;
        fish = FishRows.of(lengths, tows);
        measured = fish.fishByTow(tows.size());
        calendar = new FishingYear(yearStart);
        periodsOf = periods.labeller(ofFish("date"), calendar);
        periodOfTow = periodsOf.apply(tows);
    }

    /** For each row of the lengths, its tow's value in a column, or failing that its own. */
    public double[] ofFish(String column) {
        return inherited(lengths, fish, column);
    }

    /** The same for any table of fish. */
    public double[] inherited(Frame table, FishRows rows, String column) {
        double[] ofTow = tows.numbers(column);
        double[] own = table.numbers(column);
        return IntStream.range(0, rows.size())
                .mapToDouble(row ->
                        rows.tow()[row] < 0 || Double.isNaN(ofTow[rows.tow()[row]]) ? own[row] : ofTow[rows.tow()[row]])
                .toArray();
    }

    public String[] periodsOf(Frame table, FishRows rows) {
        String[] labels = periodsOf.apply(table);
        for (int row = 0; row < labels.length; row++) {
            int tow = rows.tow()[row];
            labels[row] = tow < 0 || periodOfTow[tow].isEmpty() ? labels[row] : periodOfTow[tow];
        }
        return labels;
    }

    /** The weight of one fish of each row. Rows share few lengths, so each power is worked out once. */
    public double[] weightsKg(LengthWeight lengthWeight) {
        double[][] lastCm = new double[FishRows.SEXES.size()][REMEMBERED_LENGTHS];
        double[][] lastKg = new double[FishRows.SEXES.size()][REMEMBERED_LENGTHS];
        double[] kg = new double[fish.size()];
        for (int row = 0; row < kg.length; row++) {
            int sex = fish.sex()[row];
            double cm = fish.lengthCm()[row];
            int slot = (int) (10 * cm) % REMEMBERED_LENGTHS;
            if (lastCm[sex][slot] != cm) {
                lastCm[sex][slot] = cm;
                lastKg[sex][slot] = lengthWeight.weightKg(FishRows.SEXES.get(sex), cm);
            }
            kg[row] = lastKg[sex][slot];
        }
        return kg;
    }

    /** The estimated weight of each tow's measured fish. */
    public double[] measuredKg(LengthWeight lengthWeight) {
        double[] kg = new double[tows.size()];
        double[] each = weightsKg(lengthWeight);
        for (int row = 0; row < fish.size(); row++) {
            if (fish.tow()[row] >= 0) {
                kg[fish.tow()[row]] += fish.count()[row] * each[row];
            }
        }
        return kg;
    }

    /** Fish caught for each one measured, by weight if there is a length-weight relation; NaN where unknown. */
    public double[] raisingToTow(@Nullable LengthWeight lengthWeight) {
        Require.that(
                tows.hasValues(lengthWeight == null ? "catch_number" : "catch_kg"),
                lengthWeight == null
                        ? "To raise a sample to its tow's catch, give lengthWeight(...) or a catch_number column."
                        : "To raise a sample by weight, the tows need a catch_kg column.");
        double[] caught = tows.numbers(lengthWeight == null ? "catch_number" : "catch_kg");
        double[] sample = lengthWeight == null ? measured : measuredKg(lengthWeight);
        double[] factors = IntStream.range(0, caught.length)
                .mapToDouble(tow -> caught[tow] > 0 && sample[tow] > 0 ? caught[tow] / sample[tow] : Double.NaN)
                .toArray();
        warnTows(
                "units_in_doubt",
                tow -> factors[tow] < 0.5,
                "The measured fish come to over twice the catch, so check the units of");
        return factors;
    }

    /** Adds "message 2 tows (a, b)." if any tow passes the test. */
    public void warnTows(String kind, IntPredicate test, String message) {
        String[] names = tows.labels("tow");
        List<String> found =
                Arrays.stream(tows.rowsWhere(test)).mapToObj(tow -> names[tow]).toList();
        if (!found.isEmpty()) {
            warnings.warn(kind, message + " " + Words.count(found.size(), "tow") + " (" + Words.some(found) + ").");
        }
    }

    public void warnFish(IntPredicate rowTest, String reason) {
        double count = fish.fishWhere(rowTest);
        if (count > 0) {
            warnings.warn("fish_left_out", "Left out, " + reason + ": " + Words.count(count, "fish") + ".");
        }
    }
}
