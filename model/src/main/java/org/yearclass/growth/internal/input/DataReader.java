package org.yearclass.growth.internal.input;

import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.growth.internal.input.ModelData.MeanLength;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;

/** Turns a model's sources into samples and mean lengths. */
public final class DataReader {
    private final ModelOptions options;
    private final Warnings warnings = new Warnings();
    private final List<Sample> samples = new ArrayList<>();
    private final List<MeanLength> means = new ArrayList<>();
    private final List<Sex> sexes;

    private DataReader(ModelOptions options) {
        this.options = options;
        this.sexes = chooseSexes();
    }

    public static ModelData read(ModelOptions options) {
        Require.that(options.plusAge > 0, "Give the youngest age and the plus age, as in ages(1, 10).");
        Require.between("The plus age", options.plusAge, options.firstAge + 1, options.firstAge + 60);
        Require.that(
                options.sources.stream().anyMatch(source -> source.frequencies() != null),
                "The model needs at least one source of length frequencies.");
        Require.that(
                options.sources.stream().map(Source::name).distinct().count() == options.sources.size(),
                "Give each source of data its own name.");
        List<String> stocks = options.sources.stream()
                .flatMap(s -> s.stocks().stream())
                .distinct()
                .toList();
        Require.that(
                stocks.size() == 1 || !stocks.contains(Source.ONLY_STOCK),
                "Some sources name a stock, so all must: use stock(...) or mixing(...).");
        DataReader reader = new DataReader(options);
        for (int index = 0; index < options.sources.size(); index++) {
            LengthFrequencies frequencies = options.sources.get(index).frequencies();
            if (frequencies == null) {
                reader.readMeans(index);
            } else {
                reader.readFrequencies(index, frequencies);
            }
        }
        for (int sex = 0; sex < reader.sexes.size(); sex++) {
            int wanted = sex;
            Require.that(
                    reader.samples.stream().anyMatch(sample -> sample.sex() == wanted),
                    "No " + Words.of(reader.sexes.get(sex)) + " sample has " + options.minimumFish
                            + " fish. Use longer periods, bySex(false) or a lower minimumFish.");
        }
        return ModelData.of(reader.samples, reader.means, reader.sexes, stocks, options, reader.warnings.toList());
    }

    private List<Sex> chooseSexes() {
        Map<String, Double> fish = new HashMap<>();
        for (Source source : options.sources) {
            LengthFrequencies frequencies = source.frequencies();
            if (frequencies != null) {
                Frame table = Frame.of(frequencies.table());
                String[] sex = table.labels("sex");
                double[] measured = table.numbers("fish_measured");
                IntStream.range(0, sex.length).forEach(row -> fish.merge(sex[row], measured[row], Double::sum));
            }
        }
        double all = fish.values().stream().mapToDouble(n -> n).sum();
        double unsexed = fish.getOrDefault(Words.of(Sex.UNSEXED), 0.0);
        List<Sex> present = Stream.of(Sex.MALE, Sex.FEMALE)
                .filter(sex -> fish.containsKey(Words.of(sex)))
                .toList();
        if (options.bySex == null ? unsexed > all / 2 : !options.bySex) {
            if (options.bySex == null && !present.isEmpty()) {
                warnings.note(
                        "sexes_pooled",
                        "The sexes are pooled, as " + Words.percent(unsexed / all) + " of the fish are unsexed.");
            }
            return List.of(Sex.POOLED);
        }
        Require.that(!present.isEmpty(), "No fish is sexed, so there can be no fit by sex. Use bySex(false).");
        if (unsexed > 0) {
            warnings.warn(
                    "fish_left_out",
                    "Left out of a fit by sex: " + Words.count(unsexed, "unsexed fish", "unsexed fish") + " ("
                            + Words.percent(unsexed / all) + "). If they are mostly small, young ages are too scarce.");
        }
        return present;
    }

    /** The index among the model's sexes, or -1. */
    public static int sexIndex(List<Sex> sexes, String label) {
        return sexes.get(0) == Sex.POOLED
                ? 0
                : sexes.stream().map(Words::of).toList().indexOf(label);
    }

    private String prefix(int source) {
        return options.sources.size() == 1 ? "" : options.sources.get(source).name() + ": ";
    }

    private void carry(int source) {
        Source one = options.sources.get(source);
        one.warnings()
                .forEach(warning -> warnings.add(options.sources.size() == 1 ? warning : warning.about(one.name())));
    }

    private void readFrequencies(int source, LengthFrequencies frequencies) {
        carry(source);
        Frame table = Frame.of(frequencies.table());
        Frame periods = Frame.of(frequencies.periods());
        double[] centre = table.numbers("centre_cm");
        Classes classes = Classes.around(
                frequencies.binWidthCm(),
                options.sources.get(source).shortestCm(),
                Arrays.stream(centre).max().orElseThrow());
        List<String> names = List.of(periods.labels("period"));
        double[][][] number = new double[names.size()][sexes.size()][classes.count()];
        double[][] measured = new double[names.size()][sexes.size()];
        Map<String, Integer> index = new HashMap<>();
        names.forEach(name -> index.put(name, index.size()));
        String[] period = table.labels("period");
        String[] sexLabel = table.labels("sex");
        double[] scaled = table.numbers("number");
        double[] counted = table.numbers("fish_measured");
        double tooShort = Arrays.stream(table.rowsWhere(r -> !classes.holds(centre[r])))
                .mapToDouble(r -> counted[r])
                .sum();
        if (tooShort > 0) {
            warnings.note(
                    "fish_left_out",
                    prefix(source) + "Left out, as under the shortest length: " + Words.count(tooShort, "fish") + ".");
        }
        for (int row : table.rowsWhere(r -> scaled[r] > 0 && classes.holds(centre[r]))) {
            int p = index.getOrDefault(period[row], -1);
            int sex = sexIndex(sexes, sexLabel[row]);
            if (sex >= 0) {
                number[p][sex][classes.indexOf(centre[row])] += scaled[row];
                measured[p][sex] += counted[row];
            }
        }
        Require.that(
                !options.sources.get(source).agedFish()
                        || frequencies.agedFish().rowCount() > 0,
                "These length frequencies come with no aged fish.");
        AgedFish aged = options.sources.get(source).agedFish()
                ? AgedFish.of(frequencies, classes, sexes, options, warnings)
                : AgedFish.none();
        double[] days = days(periods, frequencies.fishingYearStart(), source);
        List<String> small = new ArrayList<>();
        for (int p = 0; p < names.size(); p++) {
            for (int sex = 0; sex < sexes.size(); sex++) {
                double total = Dense.sum(number[p][sex]);
                if (total == 0 || measured[p][sex] < options.minimumFish) {
                    small.add(names.get(p) + (sexes.size() == 1 ? "" : " " + Words.of(sexes.get(sex))));
                    continue;
                }
                samples.add(new Sample(
                        source,
                        names.get(p),
                        (int) periods.numbers("year")[p],
                        days[p],
                        options.birthday.timeOf(days[p]),
                        sex,
                        classes,
                        Arrays.stream(number[p][sex]).map(n -> n / total).toArray(),
                        measured[p][sex],
                        total,
                        periods.numbers("catch_kg")[p],
                        aged.countsIn(names.get(p), sex, options.birthday.youngestClassOn(days[p]))));
            }
        }
        if (!small.isEmpty()) {
            warnings.warn(
                    "periods_left_out",
                    prefix(source) + "Left out, with under " + options.minimumFish + " fish: "
                            + Words.count(small.size(), "sample") + " (" + Words.some(small) + ").");
        }
    }

    private double[] days(Frame periods, Month yearStart, int source) {
        double[] days = periods.numbers("date").clone();
        double[] years = periods.numbers("year");
        int[] undated = periods.rowsWhere(p -> Double.isNaN(days[p]));
        for (int p : undated) {
            Require.that(
                    !Double.isNaN(years[p]),
                    "Period " + periods.labels("period")[p] + " has no date, so its cohorts have no age. Add a date"
                            + " column to the tows or the lengths.");
            days[p] = new FishingYear(yearStart).firstDay((int) years[p]).toEpochDay() + 182.0;
        }
        if (undated.length > 0) {
            warnings.warn(
                    "dates_assumed",
                    prefix(source) + "With no date, " + Words.count(undated.length, "period is", "periods are")
                            + " placed at the middle of the year.");
        }
        return days;
    }

    /** From dates, or from text such as 2009-02-05. */
    private static double[] epochDays(Frame table) {
        Field dates = table.field("date");
        if (dates.kind() == Field.Kind.DATE) {
            return dates.numbers();
        }
        String[] text = dates.asText();
        double[] days = new double[text.length];
        for (int row = 0; row < days.length; row++) {
            try {
                days[row] = text[row].isBlank()
                        ? Double.NaN
                        : (double) LocalDate.parse(text[row].strip()).toEpochDay();
            } catch (DateTimeParseException e) {
                throw new InputException(
                        table.name() + ", row " + (row + 1) + ": write the date '" + text[row]
                                + "' as year-month-day, such as 2009-02-05, or give a DateColumn.",
                        e);
            }
        }
        return days;
    }

    private void readMeans(int source) {
        carry(source);
        Frame table = options.sources.get(source).meanLengths();
        double[] day = epochDays(table);
        double[] age = table.numbers(table.field("age").name());
        double[] length = table.numbers(table.field(table.has("length_cm") ? "length_cm" : "mean_length_cm")
                .name());
        String[] sexLabel = sexes.get(0) == Sex.POOLED
                ? table.labels("sex")
                : table.field("sex").asText();
        int before = means.size();
        for (int row = 0; row < table.size(); row++) {
            int sex = sexIndex(sexes, sexLabel[row].toLowerCase(Locale.ROOT));
            if (sex >= 0 && length[row] > 0 && age[row] >= 0 && !Double.isNaN(day[row])) {
                Require.that(
                        age[row] == Math.rint(age[row]) && age[row] <= 500,
                        table.name() + ", row " + (row + 1)
                                + ": the age must be in whole years; the date gives the rest.");
                means.add(new MeanLength(
                        source, day[row], options.birthday.timeOf(day[row]), sex, (int) age[row], length[row]));
            }
        }
        int skipped = table.size() - (means.size() - before);
        Require.that(
                skipped < table.size(), table.name() + " has no row with a date, an age, a length and a fitted sex.");
        if (skipped > 0) {
            warnings.warn(
                    "data_left_out",
                    prefix(source) + "Left out, with a missing value or a sex that is not fitted: "
                            + Words.count(skipped, "mean length") + ".");
        }
    }
}
