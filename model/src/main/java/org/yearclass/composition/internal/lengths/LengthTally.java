package org.yearclass.composition.internal.lengths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;

/** Adds raised fish up by period, stratum, sex and length class. */
public final class LengthTally {
    private final class Counts {
        final double[][] number = new double[FishRows.SEXES.size()][bins.count()];
        final double[][] measured = new double[FishRows.SEXES.size()][bins.count()];
        final BitSet tows = new BitSet();
        final double[] daySum = new double[2];
        final double[] yearSum = new double[2];
        /** The date of each tow, and of each day on which fish of no known tow were measured. */
        final Set<Visit> visits = new HashSet<>();

        void add(int row, double factor) {
            FishRows fish = sampled.fish;
            int bin = bins.indexOf(fish.lengthCm()[row]);
            double raised = factor * fish.count()[row];
            number[fish.sex()[row]][bin] += raised;
            measured[fish.sex()[row]][bin] += fish.count()[row];
            if (fish.tow()[row] >= 0) {
                tows.set(fish.tow()[row]);
            }
            if (!Double.isNaN(dayOfFish[row])) {
                visits.add(new Visit(fish.tow()[row], dayOfFish[row]));
            }
            addToMean(daySum, dayOfFish[row], raised);
            addToMean(yearSum, yearOfFish[row], raised);
        }

        double day() {
            return Math.rint(daySum[0] / daySum[1]);
        }

        double medianDay() {
            return visits.isEmpty()
                    ? Double.NaN
                    : Math.floor(Replicates.quantile(
                            visits.stream().mapToDouble(Visit::day).toArray(), 0.5));
        }
    }

    private record Visit(int tow, double day) {}

    private final ScaledLengths scaled;
    private final Sampled sampled;
    private final LengthBins bins;
    private final Raising raising;
    private final double[] dayOfFish;
    private final double[] yearOfFish;
    private final Map<Cell, Counts> byCell = new HashMap<>();
    private final Map<String, Counts> byPeriod = new HashMap<>();
    private final Map<TowClass, double[]> byTow = new LinkedHashMap<>();

    private record TowClass(Cell cell, int tow, int sex, int bin) {}

    public LengthTally(ScaledLengths scaled) {
        this.scaled = scaled;
        this.sampled = scaled.sampled();
        this.bins = scaled.bins();
        this.raising = scaled.raising();
        this.dayOfFish = sampled.ofFish("date");
        this.yearOfFish = sampled.ofFish("year");
    }

    private static void addToMean(double[] sumAndWeight, double value, double weight) {
        if (!Double.isNaN(value)) {
            sumAndWeight[0] += weight * value;
            sumAndWeight[1] += weight;
        }
    }

    private static double sum(double[][] values) {
        return Arrays.stream(values).flatMapToDouble(Arrays::stream).sum();
    }

    public LengthTables tables(String periods, int replicates, Levels levels, long seed) {
        Scaling scaling = scaled.scaling();
        tally();
        Require.that(
                !byPeriod.isEmpty(),
                "No measured fish is in any period (" + periods + "). "
                        + String.join(" ", sampled.warnings.messages()));
        List<String> order = new ArrayList<>(NaturalOrder.distinct(byPeriod.keySet()));
        order.sort(Comparator.comparingDouble(period -> counts(period).day()));
        LengthPrecision precision = new LengthPrecision(scaled, order, replicates, levels, seed);
        return new LengthTables(
                frequencies(order, precision),
                precision.table(),
                precision.sexRatio(),
                byStratum(order),
                byTow(),
                agedFish(Frame.of(scaling.samples().ages())),
                periods(order),
                coverage(order));
    }

    private Counts counts(String period) {
        return byPeriod.getOrDefault(period, new Counts());
    }

    private void tally() {
        FishRows fish = sampled.fish;
        String[] period = scaled.periodOfFish();
        for (int row = 0; row < fish.size(); row++) {
            int tow = fish.tow()[row];
            double factor = scaled.factorOf(row);
            if (factor > 0) {
                Cell cell = new Cell(period[row], tow >= 0 ? raising.stratumOfTow()[tow] : "all");
                byCell.computeIfAbsent(cell, unused -> new Counts()).add(row, factor);
                byPeriod.computeIfAbsent(period[row], unused -> new Counts()).add(row, factor);
                double[] totals = byTow.computeIfAbsent(
                        new TowClass(cell, tow, fish.sex()[row], bins.indexOf(fish.lengthCm()[row])),
                        unused -> new double[2]);
                totals[0] += factor * fish.count()[row];
                totals[1] += fish.count()[row];
            }
        }

        List<String> empty = new ArrayList<>(NaturalOrder.distinct(Arrays.asList(period)));
        empty.removeAll(byPeriod.keySet());
        if (!empty.isEmpty()) {
            sampled.warnings.warn(
                    "periods_left_out", "Left out, as it has no fish to count: period " + Words.some(empty) + ".");
        }
    }

    private Frame frequencies(List<String> order, LengthPrecision precision) {
        Rows rows = new Rows("length_frequencies")
                .text("period", "sex")
                .number("length_cm", "centre_cm", "number", "proportion", "cv", "fish_measured");
        int[] sexes = IntStream.range(0, FishRows.SEXES.size())
                .filter(sex -> byPeriod.values().stream()
                        .anyMatch(counts -> Arrays.stream(counts.measured[sex]).sum() > 0))
                .toArray();
        for (String period : order) {
            Counts counts = counts(period);
            double total = sum(counts.number);
            int position = order.indexOf(period);
            for (int sex : sexes) {
                String label = Words.of(FishRows.SEXES.get(sex));
                for (int bin = 0; bin < bins.count(); bin++) {
                    double n = counts.number[sex][bin];
                    rows.add(
                            period,
                            label,
                            bins.startCm(bin),
                            bins.centreCm(bin),
                            n,
                            n / total,
                            precision.cv(position, sex, bin),
                            counts.measured[sex][bin]);
                }
            }
        }
        return rows.toFrame();
    }

    /** Sampled cells, and those with a catch but no samples. */
    private List<Cell> cells(List<String> order) {
        List<Cell> cells = new ArrayList<>(byCell.keySet());
        raising.catchKg().keySet().stream()
                .filter(cell -> !byCell.containsKey(cell))
                .forEach(cells::add);
        List<String> strata =
                NaturalOrder.distinct(cells.stream().map(Cell::stratum).toList());
        cells.sort(Comparator.comparing((Cell cell) -> !order.contains(cell.period()))
                .thenComparing(cell -> order.indexOf(cell.period()))
                .thenComparing(Cell::period)
                .thenComparing(cell -> strata.indexOf(cell.stratum())));
        return cells;
    }

    private Frame byStratum(List<String> order) {
        Rows rows = new Rows("length_frequencies_by_stratum")
                .text("period", "stratum", "sex")
                .number("length_cm", "number", "fish_measured");
        for (Cell cell : cells(order)) {
            Counts counts = byCell.getOrDefault(cell, new Counts());
            for (int sex = 0; sex < counts.number.length; sex++) {
                String label = Words.of(FishRows.SEXES.get(sex));
                for (int bin = 0; bin < bins.count(); bin++) {
                    double measured = counts.measured[sex][bin];
                    if (measured > 0) {
                        rows.add(
                                cell.period(),
                                cell.stratum(),
                                label,
                                bins.startCm(bin),
                                counts.number[sex][bin],
                                measured);
                    }
                }
            }
        }
        return rows.toFrame();
    }

    private Frame byTow() {
        Rows rows = new Rows("length_frequencies_by_tow")
                .text("period", "stratum", "tow", "sex")
                .number("centre_cm", "number", "fish_measured");
        String[] names = sampled.tows.labels("tow");
        List<String> sexes = FishRows.SEXES.stream().map(Words::of).toList();
        double[] centres =
                IntStream.range(0, bins.count()).mapToDouble(bins::centreCm).toArray();
        byTow.forEach((key, totals) -> rows.add(
                key.cell().period(),
                key.cell().stratum(),
                key.tow() < 0 ? "" : names[key.tow()],
                sexes.get(key.sex()),
                centres[key.bin()],
                totals[0],
                totals[1]));
        return rows.toFrame();
    }

    private Frame agedFish(Frame ages) {
        Rows rows = new Rows("aged_fish")
                .text("period", "tow")
                .date("date")
                .text("sex")
                .number("centre_cm")
                .integer("age")
                .flag("plus_group")
                .number("count");
        FishRows fish = FishRows.of(ages, sampled.tows);
        String[] period = sampled.periodsOf(ages, fish);
        String[] tow = ages.labels("tow");
        String[] sex = ages.labels("sex");
        double[] day = sampled.inherited(ages, fish, "date");
        double[] age = ages.numbers("age");
        double[] plusGroup = ages.numbers("plus_group");
        double[] count = Readings.fishOf(ages);
        for (int row = 0; row < ages.size(); row++) {
            double length = fish.lengthCm()[row];
            rows.add(
                    period[row],
                    tow[row],
                    day[row],
                    sex[row],
                    length > 0 ? bins.centreCm(bins.indexOf(length)) : Double.NaN,
                    age[row],
                    plusGroup[row] > 0,
                    count[row]);
        }
        return rows.toFrame();
    }

    private Frame periods(List<String> order) {
        Rows rows = new Rows("periods")
                .text("period")
                .integer("year")
                .date("date")
                .integer("tows")
                .number("fish_measured", "number", "catch_kg")
                .date("median_date");
        for (String period : order) {
            Counts counts = counts(period);
            double kg = raising.catchKg().isEmpty()
                    ? Double.NaN
                    : raising.catchKg().entrySet().stream()
                            .filter(entry -> entry.getKey().period().equals(period))
                            .mapToDouble(Map.Entry::getValue)
                            .sum();
            double year = Math.rint(counts.yearSum[0] / counts.yearSum[1]);
            rows.add(
                    period,
                    year,
                    counts.day(),
                    counts.tows.cardinality(),
                    sum(counts.measured),
                    sum(counts.number),
                    kg,
                    counts.medianDay());
        }
        return rows.toFrame();
    }

    private Frame coverage(List<String> order) {
        Rows rows = new Rows("coverage")
                .text("period", "stratum")
                .integer("tows")
                .number("fish_measured", "number", "catch_kg");
        for (Cell cell : cells(order)) {
            Counts counts = byCell.getOrDefault(cell, new Counts());
            rows.add(
                    cell.period(),
                    cell.stratum(),
                    counts.tows.cardinality(),
                    sum(counts.measured),
                    sum(counts.number),
                    raising.catchKg().getOrDefault(cell, Double.NaN));
        }
        return rows.toFrame();
    }
}
