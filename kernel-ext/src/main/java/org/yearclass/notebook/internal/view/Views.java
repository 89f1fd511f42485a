package org.yearclass.notebook.internal.view;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knowm.xchart.internal.chartpart.Chart;
import org.yearclass.Result;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Samples;
import org.yearclass.growth.GrowthCurves;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthResiduals;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.Figure;
import org.yearclass.notebook.Notebook;
import org.yearclass.notebook.internal.figures.GrowthFigures;
import org.yearclass.notebook.internal.figures.LengthFigures;
import org.yearclass.notebook.internal.figures.TowFigures;
import org.yearclass.notebook.internal.figures.TreeFigures;
import org.yearclass.strata.CrossValidation;
import org.yearclass.strata.Strata;
import org.yearclass.strata.TreeStrata;
import tech.tablesaw.api.Table;

/** What each kind of value looks like in a notebook, as MIME types and their content. It knows of no kernel. */
public final class Views {
    /** The fields of a Jupyter display message. */
    public record Bundle(Map<String, Object> data, Map<String, Object> metadata) {}

    private static final int PANELS_IN_A_VIEW = 24;

    private Views() {}

    /** The types that {@link #of} draws. */
    public static List<Class<?>> types() {
        return List.of(
                Table.class,
                Chart.class,
                Figure.class,
                TableView.class,
                Result.class,
                CrossValidation.class,
                GrowthCurves.class,
                LengthResiduals.class);
    }

    public static Bundle of(Object value) {
        if (value instanceof Table table) {
            return html(new Html().table(table), table.print(TableHtml.USUAL_ROWS));
        } else if (value instanceof TableView view) {
            return html(new Html().table(view.table(), view.rows()), view.toString());
        } else if (value instanceof Result result) {
            Html view = new Html().heading(result.toString()).warnings(result.warnings());
            body(result, view).folded("Settings", result.settings());
            return html(
                    view,
                    Stream.concat(Stream.of(result.toString()), result.warnings().stream())
                            .collect(Collectors.joining("\n")));
        }
        Figure figure = value instanceof Figure given ? given : figureOf(value);
        return new Bundle(
                Map.of("image/png", Base64.getEncoder().encodeToString(figure.png()), "text/plain", figure.altText()),
                Map.of("image/png", Map.of("width", figure.width(), "height", figure.height())));
    }

    private static Figure figureOf(Object value) {
        if (value instanceof CrossValidation validation) {
            return Notebook.plot(validation);
        } else if (value instanceof GrowthCurves curves) {
            return Notebook.plot(curves);
        } else if (value instanceof LengthResiduals residuals) {
            return Notebook.plot(residuals);
        }
        return Notebook.plot((Chart<?, ?>) value);
    }

    private static Bundle html(Html html, String plain) {
        return new Bundle(Map.of("text/html", html.toString(), "text/plain", plain), Map.of());
    }

    private static Html body(Result result, Html view) {
        if (result instanceof Samples samples) {
            return view.table(samples.coverage())
                    .figure(TowFigures.byStratum(Frame.of(samples.tows()), List.of()))
                    .folded("Problems and notes", samples.problems())
                    .folded("How the columns were read", samples.columns());
        } else if (result instanceof TreeStrata tree) {
            return view.figure(TreeFigures.tree(tree))
                    .figure(TreeFigures.crossValidation(tree.crossValidation()))
                    .figure(TowFigures.byStratum(Frame.of(tree.tows()), tree.names()))
                    .folded("Strata", tree.table());
        } else if (result instanceof Strata strata) {
            return view.table(strata.table()).figure(TowFigures.byStratum(Frame.of(strata.tows()), strata.names()));
        } else if (result instanceof LengthFrequencies frequencies) {
            return view.figure(LengthFigures.frequencies(frequencies, PANELS_IN_A_VIEW))
                    .folded("Periods", frequencies.periods())
                    .folded("Coverage by stratum", frequencies.coverage());
        } else if (result instanceof LengthFit fit) {
            return view.table(withoutBlankColumns(fit.parameters()), 60)
                    .figure(LengthFigures.fitted(fit, PANELS_IN_A_VIEW))
                    .figure(GrowthFigures.curves(List.of(fit.growth())))
                    .folded("Objective", fit.objectiveTerms())
                    .folded("Optima found", fit.optima());
        }
        return view;
    }

    /** Without the text columns that say nothing in this result. */
    private static Table withoutBlankColumns(Table table) {
        Table shown = table.copy();
        table.columns().stream()
                .filter(column -> column.asList().stream().allMatch(cell -> "".equals(cell) || "all".equals(cell)))
                .forEach(column -> shown.removeColumns(column.name()));
        return shown;
    }
}
