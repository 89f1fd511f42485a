package org.yearclass.notebook.internal.view;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.knowm.xchart.internal.chartpart.Chart;
import org.yearclass.Result;
import org.yearclass.assessment.Assessment;
import org.yearclass.growth.GrowthCurves;
import org.yearclass.growth.LengthResiduals;
import org.yearclass.notebook.Figure;
import org.yearclass.notebook.internal.figures.assessment.CycleFigures;
import org.yearclass.notebook.internal.figures.growth.GrowthFigures;
import org.yearclass.notebook.internal.figures.growth.ResidualFigures;
import org.yearclass.notebook.internal.figures.samples.TreeFigures;
import org.yearclass.notebook.internal.plot.Charts;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.population.PopulationModel;
import org.yearclass.strata.CrossValidation;
import tech.tablesaw.api.Table;

/** What each kind of value looks like in a notebook, as MIME types and their content. It knows of no kernel. */
public final class Views {
    /** The fields of a Jupyter display message. */
    public record Bundle(Map<String, Object> data, Map<String, Object> metadata) {}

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
                LengthResiduals.class,
                PopulationModel.class,
                Assessment.class);
    }

    public static Bundle of(Object value) {
        if (value instanceof Table table) {
            return html(new Html().wholeTable(table, TableHtml.USUAL_ROWS), table.print(TableHtml.USUAL_ROWS));
        } else if (value instanceof TableView view) {
            return html(new Html().wholeTable(view.table(), view.rows()), view.toString());
        } else if (value instanceof PopulationModel model) {
            return html(
                    new Html().heading(model.toString()).figure(CycleFigures.cycle(model.steps())), model.toString());
        } else if (value instanceof Assessment assessment) {
            return html(
                    new Html().heading(assessment.toString()).figure(CycleFigures.cycle(assessment.steps())),
                    assessment.toString());
        } else if (value instanceof Result result) {
            Html view = SheetViews.warnings(result, new Html().heading(result.toString()));
            ResultViews.body(result, view).folded("Settings", result.settings());
            return html(
                    view,
                    Stream.concat(Stream.of(result.toString()), result.warnings().stream())
                            .collect(Collectors.joining("\n")));
        }
        if (value instanceof Figure figure) {
            return image(figure.png(), figure.altText(), figure.width(), figure.height());
        }
        Picture picture = pictureOf(value);
        return image(picture.png(), picture.altText(), picture.width(), picture.height());
    }

    private static Picture pictureOf(Object value) {
        if (value instanceof CrossValidation validation) {
            return TreeFigures.crossValidation(validation);
        } else if (value instanceof GrowthCurves curves) {
            return GrowthFigures.curves(List.of(curves));
        } else if (value instanceof LengthResiduals residuals) {
            return ResidualFigures.all(residuals);
        }
        return Charts.of((Chart<?, ?>) value);
    }

    private static Bundle image(byte[] png, String altText, int width, int height) {
        return new Bundle(
                Map.of("image/png", Base64.getEncoder().encodeToString(png), "text/plain", altText),
                Map.of("image/png", Map.of("width", width, "height", height)));
    }

    private static Bundle html(Html html, String plain) {
        return new Bundle(Map.of("text/html", html.toString(), "text/plain", plain), Map.of());
    }
}
