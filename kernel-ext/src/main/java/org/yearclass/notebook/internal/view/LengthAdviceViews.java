package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.lengthadvice.LengthCatchCurve;
import org.yearclass.lengthadvice.LengthIndicators;
import org.yearclass.lengthadvice.LengthStatus;
import org.yearclass.lengthadvice.NaturalMortality;
import org.yearclass.lengthadvice.SpawningPotential;
import org.yearclass.notebook.internal.figures.growth.LengthAdviceFigures;
import tech.tablesaw.api.Table;

/** The views of advice from lengths. */
final class LengthAdviceViews {
    private static final int PANELS = 20;

    static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(LengthStatus.class, (status, view) -> view.table(status.table())),
            new Entry<>(
                    SpawningPotential.class,
                    (spr, view) -> view.table(columns(
                                    spr.table(), "year sl50_cm sl95_cm f_over_m spr spr_lower spr_upper warnings"))
                            .figure(LengthAdviceFigures.ratios(spr))
                            .figure(LengthAdviceFigures.lengths(spr, PANELS))
                            .folded("Sensitivity to the life history", spr.sensitivity())
                            .folded("All estimates and errors", spr.table())),
            new Entry<>(
                    LengthCatchCurve.class,
                    (curve, view) -> view.table(
                                    columns(curve.table(), "period z z_lower z_upper m f f_01 sl50_cm warnings"))
                            .figure(LengthAdviceFigures.catchCurves(curve, PANELS))
                            .figure(LengthAdviceFigures.perRecruit(curve))
                            .folded("All estimates and errors", curve.table())),
            new Entry<>(
                    LengthIndicators.class,
                    (indicators, view) -> view.figure(LengthAdviceFigures.indicators(indicators))
                            .folded("Indicators", indicators.table())),
            new Entry<>(
                    NaturalMortality.class,
                    (mortality, view) -> view.table(ResultViews.withoutBlankColumns(mortality.table()))
                            .figure(LengthAdviceFigures.mortality(mortality))));

    private LengthAdviceViews() {}

    private static Table columns(Table table, String names) {
        return ResultViews.withoutBlankColumns(table.selectColumns(names.split(" ", -1)));
    }
}
