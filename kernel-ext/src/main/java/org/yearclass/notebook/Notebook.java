package org.yearclass.notebook;

import java.nio.file.Path;
import java.util.List;
import org.knowm.xchart.internal.chartpart.Chart;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Csv;
import org.yearclass.growth.GrowthCurves;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthResiduals;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.notebook.internal.figures.GrowthFigures;
import org.yearclass.notebook.internal.figures.LengthFigures;
import org.yearclass.notebook.internal.figures.ResidualFigures;
import org.yearclass.notebook.internal.figures.TowFigures;
import org.yearclass.notebook.internal.figures.TreeFigures;
import org.yearclass.notebook.internal.kernel.Bridge;
import org.yearclass.notebook.internal.plot.Charts;
import org.yearclass.notebook.internal.view.TableView;
import org.yearclass.strata.CrossValidation;
import org.yearclass.strata.Strata;
import org.yearclass.strata.TreeStrata;
import tech.tablesaw.api.Table;

/** The functions that a notebook has without any import. Plain Java programs can use them too, to save figures. */
public final class Notebook {
    private Notebook() {}

    /** Loads Yearclass into classic IJava: {@code loadYearclass(getKernelInstance())}. A second call does nothing. */
    public static void loadYearclass(Object kernel) {
        Bridge.load(kernel);
    }

    /** Shows up to this many rows of a table, where a cell's value would show 24. */
    public static Object showRows(Table table, int rows) {
        return new TableView(table, Require.between("The number of rows", rows, 1, 10_000));
    }

    /** Writes a CSV file. Under {@code yearclass report}, a relative name is in the report's folder. */
    public static void saveTable(Table table, String file) {
        Csv.write(table, outputFile(file).toString());
    }

    static Path outputFile(String file) {
        return Path.of(System.getenv().getOrDefault("YEARCLASS_REPORT_FOLDER", ""))
                .resolve(file);
    }

    /** Any XChart chart. Settings that are still XChart's defaults take the theme. */
    public static Figure plot(Chart<?, ?> chart) {
        return new Figure(Charts.of(chart));
    }

    public static Figure plot(TreeStrata tree) {
        return new Figure(TreeFigures.tree(tree));
    }

    public static Figure plot(CrossValidation validation) {
        return new Figure(TreeFigures.crossValidation(validation));
    }

    /** The sampled tows, coloured by stratum. */
    public static Figure plotTows(Strata strata) {
        return new Figure(TowFigures.byStratum(Frame.of(strata.tows()), strata.names())
                .orElseThrow(() -> new InputException("To be drawn, tows need a position, or a depth and a date.")));
    }

    public static Figure plot(LengthFrequencies frequencies) {
        return new Figure(LengthFigures.frequencies(frequencies, LengthFigures.ALL));
    }

    /** Every sample with its fitted cohorts. */
    public static Figure plot(LengthFit fit) {
        return new Figure(LengthFigures.fitted(fit, LengthFigures.ALL));
    }

    public static Figure plot(GrowthCurves... curves) {
        return new Figure(GrowthFigures.curves(List.of(curves)));
    }

    public static Figure plot(LengthResiduals residuals) {
        return new Figure(ResidualFigures.all(residuals));
    }
}
