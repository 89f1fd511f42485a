package org.yearclass.notebook.internal.figures.survey;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.survey.SiteRanks;
import org.yearclass.survey.VariationExplained;

/** What covariates and sites explain. */
public final class ScreeningFigures {
    private ScreeningFigures() {}

    public static Picture explained(VariationExplained explained) {
        Frame all = Frame.of(explained.table());
        List<String> outputs = Series.distinct(all, "output");
        Plot plot = new Plot(
                "Variation explained",
                new Axis("Percent variation explained").including(0),
                new Axis("").categories(outputs).reversed());
        Series.groups(all, "predictors").forEach((name, rows) -> {
            Panel panel = plot.panel(name).vertical(0, Ink.line(Theme.MUTED, 1));
            for (int row = 0; row < rows.size(); row++) {
                double pve = rows.numbers("pve")[row];
                if (!Double.isNaN(pve)) {
                    panel.cell(
                            pve / 2,
                            outputs.indexOf(rows.labels("output")[row]),
                            Math.abs(pve),
                            0.6,
                            Theme.faded(pve > 0 ? Theme.BLUE : Theme.RED, 0.75));
                }
            }
        });
        return plot.layout(Series.distinct(all, "predictors").size() > 1 ? 880 : 640, 3, 30 + 26 * outputs.size())
                .caption("Below zero, predictions are worse than from year and stratum alone.")
                .picture();
    }

    public static Picture residuals(VariationExplained explained, String predictor) {
        Frame all = Series.where(Frame.of(explained.predictions()), "predictors", predictor);
        Require.that(all.hasValues("value"), "'" + predictor + "' was not tested alone as a numeric predictor.");
        List<String> strata = Series.distinct(all, "stratum");
        Plot plot = new Plot(
                        "What year and stratum leave unexplained",
                        new Axis(predictor),
                        new Axis("Error, on the transformed scale"))
                .freeY();
        Map<String, Frame> outputs = Series.groups(all, "output");
        outputs.forEach((output, rows) -> {
            Panel panel = plot.panel(output).horizontal(0, Ink.dashed(Theme.MUTED));
            Series.groups(rows, "stratum")
                    .forEach((stratum, ofStratum) -> panel.series(
                            ofStratum.numbers("value"),
                            ofStratum.numbers("null_error"),
                            plot.key("Stratum " + stratum, Ink.group(strata.indexOf(stratum), 4))));
        });
        return SurveyFigures.inGrid(plot, outputs.size()).picture();
    }

    public static Picture ranks(SiteRanks ranks) {
        Plot plot = new Plot(
                "Sites' ranks within their stratum",
                new Axis("Rank in the earlier year").whole(),
                new Axis("Rank in the later year").whole());
        Frame tests = Frame.of(ranks.table());
        List<Frame> pairs = List.copyOf(Series.groups(Frame.of(ranks.ranks()), "first_year", "second_year")
                .values());
        int shown = Math.min(pairs.size(), 15);
        for (int i = 0; i < shown; i++) {
            Frame rows = pairs.get(i);
            double[] spread = Series.jittered(new double[2 * rows.size()], 0.25);
            plot.panel(rows.labels("first_year")[0] + " and " + rows.labels("second_year")[0]
                            + (shown > 6
                                    ? ""
                                    : ": r = " + Words.rounded(tests.numbers("correlation")[i], 2) + ", p "
                                            + Words.pValue(tests.numbers("p_value")[i])))
                    .series(
                            Series.plus(rows.numbers("first_rank"), 1, spread),
                            Series.plus(
                                    rows.numbers("second_rank"),
                                    1,
                                    IntStream.range(0, rows.size())
                                            .mapToDouble(row -> spread[2 * row])
                                            .toArray()),
                            Ink.point(Theme.faded(Theme.BLUE, 0.7), 6));
        }
        return SurveyFigures.inGrid(plot, shown)
                .caption("Rank 1 is the lowest. Points are shifted a little to separate them."
                        + (shown < pairs.size() ? " Only the first 15 pairs are shown." : ""))
                .picture();
    }
}
