package org.yearclass.composition;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.yearclass.Result;
import org.yearclass.composition.internal.lengths.LengthTables;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Numbers at length by period and sex, from {@link CatchAtLength}. */
public final class LengthFrequencies implements Result {
    private static final long serialVersionUID = 1L;

    private final String dataName;
    private final Month fishingYearStart;
    private final double binWidthCm;
    private final LengthTables tables;
    private final List<Warning> warnings;
    private final Frame settings;

    LengthFrequencies(Samples samples, double binWidthCm, LengthTables tables, List<Warning> warnings, Frame settings) {
        this.dataName = samples.name();
        this.fishingYearStart = samples.fishingYearStart();
        this.binWidthCm = binWidthCm;
        this.tables = tables;
        this.warnings = warnings;
        this.settings = settings;
    }

    /**
     * The frequencies. A class starts at {@code lower_cm} (also as {@code length_cm}), and stands for the length
     * {@code centre_cm}.
     *
     * @return a row for each period, sex and class; {@code proportion} sums to 1 over the sexes and classes of a
     *     period
     */
    public Table table() {
        return new Warnings()
                .addAll(warnings)
                .attachedTo(tables.frequencies().alsoAs("length_cm", "lower_cm").toTable());
    }

    /** For each period, the bootstrap's {@code mean_weighted_cv} and {@code effective_n}. */
    public Table precision() {
        return tables.precision().toTable();
    }

    /**
     * The sex ratio among sexed fish.
     *
     * @return for each period, {@code proportion_male} with the bootstrap's interval, whose {@code interval_level} is
     *     0.95
     */
    public Table sexRatio() {
        return tables.sexRatio().withIntervalLevel(0.95).toTable();
    }

    /**
     * The same numbers before the strata are added together.
     *
     * @return a row for each period, stratum, sex and class that has fish, which starts at {@code lower_cm}
     */
    public Table byStratum() {
        return tables.byStratum().alsoAs("length_cm", "lower_cm").toTable();
    }

    /** What each tow adds to each class, without the empty classes. Fish in no known tow have an empty {@code tow}. */
    public Table byTow() {
        return tables.byTow().toTable();
    }

    /** The aged fish of each period, unscaled, in the same classes. A fish read twice counts half for each reading. */
    public Table agedFish() {
        return tables.agedFish().toTable();
    }

    /**
     * Describes the periods.
     *
     * @return a row for each. Its {@code date}, which the length model uses, is the mean date of its fish after scaling.
     *     Its {@code median_date} is that of its tows, as Hicks et al. (2002) tabulate.
     */
    public Table periods() {
        return tables.periods().toTable();
    }

    /** The tows, fish and commercial catch behind each stratum and period. */
    public Table coverage() {
        return tables.coverage().toTable();
    }

    public double binWidthCm() {
        return binWidthCm;
    }

    /** The name of the samples. */
    public String dataName() {
        return dataName;
    }

    public Month fishingYearStart() {
        return fishingYearStart;
    }

    @Override
    public List<String> warnings() {
        return new Warnings().addAll(warnings).messages();
    }

    @Override
    public Table warningTable() {
        return new Warnings().addAll(warnings).toTable();
    }

    @Override
    public Table settings() {
        return settings.toTable();
    }

    @Override
    public String toString() {
        Frame periods = tables.periods();
        return "Length frequencies (" + dataName + "): " + Words.count(periods.size(), "period") + " from "
                + Words.count(Arrays.stream(periods.numbers("fish_measured")).sum(), "fish") + ", in "
                + Words.exact(binWidthCm) + " cm classes";
    }
}
