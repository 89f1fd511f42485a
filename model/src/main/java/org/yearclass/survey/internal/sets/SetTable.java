package org.yearclass.survey.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.survey.internal.index.CatchMeasure;
import org.yearclass.survey.internal.index.SurveyCatches;

/** Summarises each set of a survey. */
public final class SetTable {
    private static final int FEWEST_FOR_SEX_RATIO = 12;
    private static final int FEWEST_OF_EACH_SEX = 10;
    private static final List<String> NOT_COVARIATES = List.of("tow", "catch_kg", "catch_number");
    private final CatchMeasure measure;
    private final SurveyCatches catches;
    private final List<int[]> sets = new ArrayList<>();
    private final Frame frame;

    public SetTable(CatchMeasure measure, @Nullable CatchMeasure recruitedMeasure, boolean withAges) {
        this.measure = measure;
        catches = new SurveyCatches(measure);
        SurveyCatches recruited = recruitedMeasure == null ? null : new SurveyCatches(recruitedMeasure);
        FishRows fish = catches.sampled.fish;
        double[][] count = bySexAndTow(row -> 1);
        double[][] length = bySexAndTow(row -> fish.lengthCm()[row]);
        double[][] age = bySexAndTow(withAges ? meanAgeOfRow() : row -> Double.NaN);
        double[] depths = catches.sampled.tows.numbers("depth_m");
        Rows rows = new Rows("sets")
                .integer("year")
                .text("stratum", "set")
                .number(
                        "catch_rate",
                        "recruited_catch_rate",
                        "proportion_male",
                        "mean_length_cm",
                        "mean_age",
                        "relative_depth");
        for (String period : catches.design.periods()) {
            for (Cell cell : catches.cellsOf(period)) {
                double usualDepth = catches.setsOf(cell).stream()
                        .mapToDouble(set -> mean(depths, set))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
                for (int[] set : catches.setsOf(cell)) {
                    double males = sum(count[0], set);
                    double females = sum(count[1], set);
                    double half = Math.min(males, females) >= FEWEST_OF_EACH_SEX ? 0.5 : Double.NaN;
                    sets.add(set);
                    rows.add(
                            SurveyCatches.year(period),
                            cell.stratum(),
                            catches.nameOf(set),
                            mean(catches.rate, set),
                            recruited == null ? Double.NaN : mean(recruited.rate, set),
                            males + females >= FEWEST_FOR_SEX_RATIO ? males / (males + females) : Double.NaN,
                            half * (sum(length[0], set) / males + sum(length[1], set) / females),
                            half * (sum(age[0], set) / males + sum(age[1], set) / females),
                            mean(depths, set) / usualDepth);
                }
            }
        }
        if (recruited != null) {
            catches.sampled.warnings.addAll(recruited.sampled.warnings.toList());
        }
        frame = withCovariates(rows.toFrame());
    }

    /** Totals over the measured males, and over the females. */
    private double[][] bySexAndTow(IntToDoubleFunction ofRow) {
        FishRows fish = catches.sampled.fish;
        double[][] totals = new double[2][catches.rate.length];
        for (int row = 0; row < fish.size(); row++) {
            if (fish.tow()[row] >= 0 && fish.sex()[row] < 2 && fish.count()[row] > 0) {
                totals[fish.sex()[row]][fish.tow()[row]] += fish.count()[row] * ofRow.applyAsDouble(row);
            }
        }
        return totals;
    }

    private IntToDoubleFunction meanAgeOfRow() {
        KeyAges ages = CatchAtAge.byKey(CatchAtLength.unscaled(measure.samples()))
                .bySex(true)
                .estimate();
        catches.sampled.warnings.from(ages);
        Frame key = Frame.of(ages.key());
        String[] period = key.labels("period");
        String[] sex = key.labels("sex");
        double[] start = key.numbers("length_cm");
        double[] age = key.numbers("age");
        double[] share = key.numbers("proportion");
        Map<List<String>, TreeMap<Double, Double>> means = new HashMap<>();
        for (int row = 0; row < key.size(); row++) {
            means.computeIfAbsent(List.of(period[row], sex[row]), unused -> new TreeMap<>())
                    .merge(start[row], age[row] * share[row], Double::sum);
        }
        FishRows fish = catches.sampled.fish;
        return row -> Optional.ofNullable(means.get(List.of(
                        catches.sampled.periodOfTow[fish.tow()[row]], Words.of(FishRows.SEXES.get(fish.sex()[row])))))
                .map(byLength -> byLength.floorEntry(fish.lengthCm()[row] + 1e-9))
                .map(Map.Entry::getValue)
                .orElse(Double.NaN);
    }

    private static double sum(double[] values, int[] set) {
        return Arrays.stream(set).mapToDouble(tow -> values[tow]).sum();
    }

    private static double mean(double[] values, int[] set) {
        return Arrays.stream(set)
                .mapToDouble(tow -> values[tow])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private Frame withCovariates(Frame outputs) {
        Frame all = outputs;
        List<String> varied = new ArrayList<>();
        for (Field field : catches.sampled.tows.fields()) {
            if (outputs.has(field.name()) || NOT_COVARIATES.contains(field.name())) {
                continue;
            }
            int[][] known = sets.stream()
                    .map(set -> Arrays.stream(set)
                            .filter(tow -> !field.isMissing(tow))
                            .toArray())
                    .toArray(int[][]::new);
            Field first = field.at(IntStream.range(0, known.length)
                    .map(s -> known[s].length > 0 ? known[s][0] : sets.get(s)[0])
                    .toArray());
            IntPredicate varies = s ->
                    Arrays.stream(known[s]).mapToObj(field::textAt).distinct().count() > 1;
            boolean numeric = field.kind() == Field.Kind.NUMBER || field.kind() == Field.Kind.INTEGER;
            if (IntStream.range(0, known.length).anyMatch(varies)
                    && !List.of("latitude", "longitude", "depth_m", "time").contains(field.name())) {
                varied.add(field.name());
            }
            all = all.with(
                    !numeric || field.name().equals("longitude")
                            ? first
                            : Field.of(
                                    field.name(),
                                    Field.Kind.NUMBER,
                                    IntStream.range(0, known.length)
                                            .mapToDouble(s -> varies.test(s)
                                                    ? mean(field.numbers(), known[s])
                                                    : first.numbers()[s])
                                            .toArray()));
        }
        if (!varied.isEmpty()) {
            catches.sampled.warnings.note(
                    "pots_averaged",
                    "The pots of a set differ in " + Words.some(varied)
                            + ". Numbers are averaged; otherwise the first pot's value is used.");
        }
        return all;
    }

    public Frame frame() {
        return frame;
    }

    public Findings findings() {
        return catches.sampled.warnings.findings(
                "Sets (" + measure.samples().name() + "): " + Words.count(sets.size(), "set"),
                Rows.settings().add("data", measure.samples().name()).add("catch rates", catches.units()));
    }
}
