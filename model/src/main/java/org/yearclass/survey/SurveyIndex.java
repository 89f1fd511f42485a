package org.yearclass.survey;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.ModelText;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** A survey's mean catch rates, from {@link CatchRates}. */
public final class SurveyIndex extends Findings {
    private static final long serialVersionUID = 1L;

    private final String units;
    private final Frame index;
    private final Frame cvs;
    private final Frame byStratum;
    private final Frame bySet;

    SurveyIndex(Findings findings, String units, Frame index, Frame cvs, Frame byStratum, Frame bySet) {
        super(findings);
        this.units = units;
        this.index = index;
        this.cvs = cvs;
        this.byStratum = byStratum;
        this.bySet = bySet;
    }

    /**
     * A row for each year. {@code lower} and {@code upper} are a 95% lognormal interval. {@code area_share} is the part of
     * the strata's area that was surveyed, to which {@code mean} and {@code biomass_t} refer.
     */
    public Table table() {
        return index.toTable();
    }

    /** Each year's c.v. by all four methods. */
    public Table cvs() {
        return cvs.toTable();
    }

    public Table byStratum() {
        return byStratum.toTable();
    }

    public Table bySet() {
        return bySet.toTable();
    }

    /** Such as "kg per pot". */
    public String units() {
        return units;
    }

    /** The table that an assessment takes: {@code series}, {@code year}, {@code value} and {@code cv}. The value is biomass in tonnes if that is known. */
    public Table forAssessment(String series) {
        Rows rows = new Rows("indices").text("series").integer("year").number("value", "cv");
        forEachYear(row -> rows.add(series, row[0], row[1], row[2]));
        return new Warnings().from(this).attachedTo(rows.toTable());
    }

    /** A Casal2 {@code biomass} observation, with that model's labels. Give one selectivity for each category. */
    public String casal2(
            String label, String timeStep, String catchability, List<String> categories, List<String> selectivities) {
        Require.that(
                !categories.isEmpty() && categories.size() == selectivities.size(),
                "Give one selectivity for each category.");
        StringBuilder text = new StringBuilder("@observation " + ModelText.label(label) + "\ntype biomass\ntime_step "
                + ModelText.label(timeStep)
                + "\ncatchability " + ModelText.label(catchability) + "\ncategories " + joined(categories, "+")
                + "\nselectivities " + joined(selectivities, " ")
                + "\nlikelihood lognormal\nyears " + ModelText.numbers(index.numbers("year")) + "\ntable obs\n");
        forEachYear(row -> text.append(ModelText.numbers(row)).append('\n'));
        return text + "end_table\n";
    }

    /** Rows of a Stock Synthesis 3.30 data file, whose error is sqrt(ln(1 + c.v.²)). */
    public String stockSynthesis(int fleet, int month) {
        StringBuilder text = new StringBuilder("# year month fleet index se_log\n");
        forEachYear(row -> text.append(ModelText.numbers(row[0]) + " " + ModelText.fleetAndMonth(month, fleet) + " "
                + ModelText.numbers(row[1], Math.sqrt(Math.log1p(row[2] * row[2]))) + "\n"));
        return text.toString();
    }

    private static String joined(List<String> labels, String separator) {
        return labels.stream().map(ModelText::label).collect(Collectors.joining(separator));
    }

    private void forEachYear(Consumer<double[]> action) {
        Require.that(index.hasValues("year"), "An index for an assessment needs years, and these tows have none.");
        double[] values = index.numbers(index.hasValues("biomass_t") ? "biomass_t" : "mean");
        for (int row = 0; row < values.length; row++) {
            double year = index.numbers("year")[row];
            double cv = index.numbers("cv")[row];
            Require.that(
                    values[row] > 0 && cv > 0,
                    "The index in " + Words.exact(year)
                            + " lacks a catch or a c.v., so an assessment cannot fit it. Leave that year's tows out.");
            action.accept(new double[] {year, values[row], cv});
        }
    }
}
