package org.yearclass.studies;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Samples;
import org.yearclass.growth.LengthModel;
import org.yearclass.growth.LengthPosterior;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** A real set of lengths whose ages are known, and the score of an estimate of them. */
public record AgedLengths(Path folder, int firstAge, double anchorAge, double anchorCm, boolean byYear) {
    /** The first four ages and a plus group. */
    private static final int GROUPS = 5;

    private static final double WORTH_COVERING = 0.05;

    /** What the model is told besides the lengths. */
    public enum Given {
        NOTHING,
        ONE_MEAN_LENGTH,
        OTOLITHS
    }

    /** Of the true proportions of 5% or more, the shares within 1.96 standard errors and within the 95% interval. */
    public record Score(double misaged, double coveredBySe, double coveredByInterval) {}

    /** The sets that a folder's {@code sets.csv} lists. */
    public static List<AgedLengths> in(Path root) {
        return Table.read().csv(root.resolve("sets.csv").toFile()).stream()
                .map(row -> new AgedLengths(
                        root.resolve(row.getString("set")),
                        row.getInt("first_age"),
                        row.getNumber("anchor_age"),
                        row.getNumber("anchor_length_cm"),
                        row.getString("periods").equals("years")))
                .toList();
    }

    public String name() {
        return folder.getFileName().toString();
    }

    LengthFrequencies frequencies(boolean withOtoliths) {
        var source = Samples.importing()
                .tows(folder.resolve("tows.csv").toString())
                .lengths(folder.resolve("lengths.csv").toString());
        return CatchAtLength.unscaled((withOtoliths
                                ? source.ages(folder.resolve("expected/ages_of_100.csv")
                                        .toString())
                                : source)
                        .read())
                .periods(byYear ? Periods.years() : Periods.quarters())
                .estimate();
    }

    public LengthModel model(Given given) {
        LengthModel model = LengthModel.of(frequencies(given == Given.OTOLITHS));
        return given == Given.ONE_MEAN_LENGTH ? model.lengthAtAge(anchorAge, anchorCm) : model;
    }

    private String periodOf(LocalDate date) {
        return date.getYear() + (byYear ? "" : "Q" + (date.getMonthValue() + 2) / 3);
    }

    private int groupOf(int age) {
        return Math.max(0, Math.min(GROUPS - 1, age - firstAge));
    }

    private Table truth() {
        return Table.read().csv(folder.resolve("expected/truth.csv").toFile());
    }

    public Score score(LengthPosterior posterior) {
        Map<String, double[]> estimate = new HashMap<>();
        Map<List<Object>, double[]> byAge = new HashMap<>();
        for (Row row : posterior.proportions()) {
            String period = periodOf(row.getDate("date"));
            double share = row.getDouble("proportion");
            double reach = 1.96 * row.getDouble("se");
            estimate.computeIfAbsent(period, unused -> new double[GROUPS])[groupOf(row.getInt("age"))] += share;
            if (!row.getBoolean("plus_group")) {
                byAge.put(
                        List.of(period, row.getInt("age")),
                        new double[] {share - reach, share + reach, row.getDouble("lower"), row.getDouble("upper")});
            }
        }
        double[] covered = new double[3];
        for (Row row : truth()) {
            double share = row.getNumber("proportion");
            if (share >= WORTH_COVERING) {
                // An age that the result does not show on its own is not covered.
                double[] bounds = byAge.getOrDefault(
                        List.of(String.valueOf(row.getObject("period")), row.getInt("age")), new double[4]);
                covered[0] += share >= bounds[0] && share <= bounds[1] ? 1 : 0;
                covered[1] += share >= bounds[2] && share <= bounds[3] ? 1 : 0;
                covered[2]++;
            }
        }
        return new Score(misaged(estimate), covered[0] / covered[2], covered[1] / covered[2]);
    }

    /** Half the summed gaps from the true proportions, averaged over the periods. */
    private double misaged(Map<String, double[]> estimate) {
        Map<String, double[]> gaps = new HashMap<>();
        for (Row row : truth()) {
            double[] gap = gaps.computeIfAbsent(
                    String.valueOf(row.getObject("period")),
                    period -> estimate.get(period).clone());
            gap[groupOf(row.getInt("age"))] -= row.getNumber("proportion");
        }
        return gaps.values().stream()
                .mapToDouble(gap -> IntStream.range(0, GROUPS)
                                .mapToDouble(i -> Math.abs(gap[i]))
                                .sum()
                        / 2)
                .average()
                .orElseThrow();
    }

    /** The score of one key from the 100 otoliths. A length with none takes the nearest that has some. */
    public double misagedByPlainKey() {
        LengthFrequencies frequencies = frequencies(true);
        TreeMap<Double, double[]> key = new TreeMap<>();
        for (Row fish : frequencies.agedFish()) {
            double[] ages = key.computeIfAbsent(fish.getDouble("centre_cm"), unused -> new double[GROUPS + 1]);
            ages[groupOf(fish.getInt("age"))] += fish.getDouble("count");
            ages[GROUPS] += fish.getDouble("count");
        }
        Map<String, double[]> estimate = new HashMap<>();
        for (Row row : frequencies.table()) {
            double cm = row.getDouble("centre_cm");
            double[] ages = key.get(key.keySet().stream()
                    .min((a, b) -> Double.compare(Math.abs(a - cm), Math.abs(b - cm)))
                    .orElseThrow());
            double[] shares =
                    estimate.computeIfAbsent(row.getString("period").replace(" ", ""), unused -> new double[GROUPS]);
            for (int group = 0; group < GROUPS; group++) {
                shares[group] += row.getDouble("proportion") * ages[group] / ages[GROUPS];
            }
        }
        return misaged(estimate);
    }
}
