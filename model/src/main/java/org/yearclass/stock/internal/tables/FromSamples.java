package org.yearclass.stock.internal.tables;

import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.yearclass.composition.Ageing;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.LengthWeightFit;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.growth.VonBertalanffyFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.strata.Stratify;
import org.yearclass.survey.CatchRates;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Works out growth, compositions and an index from raw samples. A year gives its ages if it has enough, and else its lengths, so that no fish counts twice. */
public final class FromSamples {
    private static final int FEWEST_AGED = 50;
    private static final int REPLICATES = 200;
    private static final String FITTED = "fitted to the samples";

    private FromSamples() {}

    /** With an empty {@code fleet}, a survey is called so, and other samples are of the catch. */
    public static StockTables added(StockTables given, Samples samples, String fleet) {
        String name = fleet.isEmpty() && samples.isSurvey() ? "survey" : fleet;
        Warnings warnings = new Warnings().from(samples);
        Biology biology = withWeight(given, samples, warnings);
        Optional<LengthWeight> raising = biology.has(Trait.WEIGHT_A, Trait.WEIGHT_B)
                        && !Frame.of(samples.tows()).hasValues("catch_number")
                        && Frame.of(samples.tows()).hasValues("catch_kg")
                ? Optional.of(LengthWeight.ofKg(biology.get(Trait.WEIGHT_A), biology.get(Trait.WEIGHT_B)))
                : Optional.empty();
        Frame ages = Frame.of(samples.ages());
        Set<Integer> aged = wellAged(samples);
        CatchAtLength scaling = scaling(samples, warnings);
        LengthFrequencies lengths = raising.map(scaling::lengthWeight)
                .orElse(scaling)
                .bootstrap(REPLICATES)
                .estimate();
        double time = timeOf(lengths, samples.fishingYearStart());
        StockTables tables = given.withBiology(
                ages.size() > 0 ? withGrowth(biology, samples, time, warnings) : biology, warnings.from(lengths));

        Table unaged = lengthTable(name, lengths);
        unaged = unaged.dropWhere(unaged.intColumn("year")
                .isIn(aged.stream().mapToInt(year -> year).toArray()));
        tables = unaged.isEmpty() ? tables : tables.withLengths(unaged);
        if (!aged.isEmpty()) {
            Ageing ageing = CatchAtAge.of(samples).bootstrap(REPLICATES);
            Table byAge = raising.map(ageing::lengthWeight)
                    .orElse(ageing)
                    .estimate()
                    .pooled()
                    .forAssessment(name);
            tables = tables.withAges(byAge.where(byAge.intColumn("year")
                    .isIn(aged.stream().mapToInt(year -> year).toArray())));
        }
        return samples.isSurvey() ? tables.withIndices(index(samples, name, time)) : tables;
    }

    private static Set<Integer> wellAged(Samples samples) {
        Frame coverage = Frame.of(samples.coverage());
        Require.that(
                coverage.hasValues("year"),
                "The samples have no years or dates, so they cannot be set beside the catches.");
        return Arrays.stream(coverage.rowsWhere(row -> coverage.numbers("age_readings")[row] >= FEWEST_AGED))
                .mapToObj(row -> (int) coverage.numbers("year")[row])
                .collect(Collectors.toSet());
    }

    private static CatchAtLength scaling(Samples samples, Warnings warnings) {
        if (samples.isSurvey()) {
            return CatchAtLength.survey(samples);
        }
        if (!samples.commercial().isEmpty()) {
            return CatchAtLength.commercial(samples, Stratify.none(samples));
        }
        warnings.note(
                "data_reading_assumed",
                "The samples have no stratum areas and no commercial tows, so they give no index, and each measured fish counts once.");
        return CatchAtLength.unscaled(samples);
    }

    /** The mean share of the fishing year that had passed when the fish were measured. */
    private static double timeOf(LengthFrequencies lengths, Month yearStart) {
        double start = (yearStart.firstDayOfYear(false) - 1) / 365.0;
        return Arrays.stream(Frame.of(lengths.periods()).numbers("date"))
                .filter(Double::isFinite)
                .map(day -> (LocalDate.ofEpochDay((long) day).getDayOfYear() / 366.0 - start + 1) % 1)
                .average()
                .orElse(IndexSeries.MID_YEAR);
    }

    /** A row for each year and class. With no bootstrap, a year is worth the fish that were measured. */
    public static Table lengthTable(String fleet, LengthFrequencies lengths) {
        Frame periods = Frame.of(lengths.periods());
        Frame precision = Frame.of(lengths.precision());
        Require.that(
                periods.hasValues("year")
                        && Arrays.stream(periods.numbers("year")).distinct().count() == periods.size(),
                "An assessment takes one length frequency for each year. Use Periods.years().");
        Frame classes = Frame.of(lengths.table());
        List<String> names = List.of(periods.labels("period"));
        List<String> resampled = List.of(precision.labels("period"));
        String[] period = classes.labels("period");
        Rows rows = new Rows("length frequencies")
                .text("fleet")
                .integer("year")
                .text("sex")
                .number("length_cm", "proportion", "effective_n");
        for (int row = 0; row < classes.size(); row++) {
            int p = names.indexOf(period[row]);
            double measured = periods.numbers("fish_measured")[p];
            double worth = resampled.contains(period[row])
                    ? precision.numbers("effective_n")[resampled.indexOf(period[row])]
                    : Double.NaN;
            rows.add(
                    fleet,
                    periods.numbers("year")[p],
                    classes.field("sex").textAt(row),
                    classes.numbers("centre_cm")[row],
                    classes.numbers("proportion")[row],
                    worth > 0 ? Math.min(measured, worth) : measured);
        }
        return new Warnings().from(lengths).attachedTo(rows.toTable());
    }

    private static Table index(Samples samples, String name, double time) {
        Table index = CatchRates.of(samples).bootstrap(0).estimate().forAssessment(name);
        String unit = Frame.of(samples.tows()).hasValues("catch_kg") ? "biomass" : "numbers";
        return index.addColumns(
                DoubleColumn.create("time", index.rowCount()).fillWith(time),
                StringColumn.create("unit", Collections.nCopies(index.rowCount(), unit)));
    }

    private static Biology withWeight(StockTables given, Samples samples, Warnings warnings) {
        if (given.biology.has(Trait.WEIGHT_A)
                || given.biology.has(Trait.WEIGHT_B)
                || samples.weights().isEmpty()) {
            return given.biology;
        }
        LengthWeightFit fit = LengthWeightFit.of(samples);
        warnings.from(fit);
        Frame pooled = pooled(fit.table());
        return given.biology
                .orElse(Trait.WEIGHT_A, pooled.numbers("a")[0], FITTED)
                .orElse(Trait.WEIGHT_B, pooled.numbers("b")[0], FITTED);
    }

    /** A curve's parameters trade off against each other, so a given one is never mixed with fitted ones. */
    private static Biology withGrowth(Biology given, Samples samples, double time, Warnings warnings) {
        if (given.has(Trait.LINF_CM) || given.has(Trait.K) || given.has(Trait.T0)) {
            return given;
        }
        VonBertalanffyFit fit = VonBertalanffyFit.of(samples);
        warnings.from(fit);
        Frame pooled = pooled(fit.table());
        // The fit is to whole ages, but the fish had grown for part of a year more.
        Biology fitted = given.orElse(Trait.LINF_CM, pooled.numbers("linf_cm")[0], FITTED)
                .orElse(Trait.K, pooled.numbers("k")[0], FITTED)
                .orElse(Trait.T0, pooled.numbers("t0")[0] + time, FITTED);
        Frame fish = Frame.of(fit.fish());
        double squaredErrors = 0;
        double squaredMeans = 0;
        for (int row = 0; row < fish.size(); row++) {
            double meanCm = fitted.lengthCm(fish.numbers("exact_age")[row] + time);
            squaredErrors += fish.numbers("count")[row] * Math.pow(fish.numbers("length_cm")[row] - meanCm, 2);
            squaredMeans += fish.numbers("count")[row] * meanCm * meanCm;
        }
        return fitted.orElse(Trait.LENGTH_CV, Math.sqrt(squaredErrors / squaredMeans), FITTED);
    }

    private static Frame pooled(Table bySex) {
        Frame all = Frame.of(bySex);
        Frame pooled = all.where(row -> all.field("sex").textAt(row).equals(Words.of(Sex.POOLED)));
        Require.that(
                pooled.size() > 0,
                "The samples do not give a growth curve and a length-weight relation. Add their rows to the table of biology.");
        return pooled;
    }
}
