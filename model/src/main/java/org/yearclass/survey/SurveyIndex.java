package org.yearclass.survey;

import java.util.List;
import org.yearclass.InputException;
import org.yearclass.composition.internal.export.Casal2Format;
import org.yearclass.composition.internal.export.StockSynthesisFormat;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.survey.internal.index.IndexExport;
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
     * The index. {@code area_share} is the part of the strata's area that was surveyed, to which {@code mean} and
     * {@code biomass_t} refer.
     *
     * @return a row for each year; {@code lower} and {@code upper} are a lognormal interval, whose {@code
     *     interval_level} is 0.95
     */
    public Table table() {
        return new Warnings()
                .from(this)
                .attachedTo(index.withIntervalLevel(0.95).toTable());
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

    /**
     * The table that an assessment takes. A fit to it carries this index's warnings.
     *
     * @param series its name in the {@code series} column
     * @return {@code series}, {@code year}, {@code value}, {@code cv} and {@code area_share}; the value is biomass in tonnes if that is
     *     known
     * @throws InputException if there are no years, or a year lacks a catch or a c.v.
     */
    public Table forAssessment(String series) {
        return new Warnings()
                .from(this)
                .attachedTo(IndexExport.of(this, table()).table(series));
    }

    /**
     * @deprecated Use {@code Casal2Writer}.
     */
    @Deprecated
    public String casal2(
            String label, String timeStep, String catchability, List<String> categories, List<String> selectivities) {
        Require.that(!categories.isEmpty() && !selectivities.isEmpty(), "Give one selectivity for each category.");
        return IndexExport.of(this, table())
                .text(Casal2Format.survey(label, timeStep, selectivities).withCategories(categories), catchability);
    }

    /**
     * @deprecated Use {@code StockSynthesisWriter}.
     */
    @Deprecated
    public String stockSynthesis(int fleet, int month) {
        return IndexExport.of(this, table()).text(StockSynthesisFormat.of(fleet, month));
    }
}
