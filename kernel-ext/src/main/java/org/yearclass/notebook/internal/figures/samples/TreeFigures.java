package org.yearclass.notebook.internal.figures.samples;

import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import org.yearclass.notebook.internal.plot.TreeDiagram;
import org.yearclass.strata.CrossValidation;
import org.yearclass.strata.TreeStrata;

/** A stratification tree and the evidence for its size. */
public final class TreeFigures {
    private TreeFigures() {}

    public static Picture tree(TreeStrata strata) {
        return TreeDiagram.of("Regression tree of mean length", Frame.of(strata.nodes()));
    }

    public static Picture crossValidation(CrossValidation validation) {
        Frame table = Frame.of(validation.table());
        double[] size = table.numbers("strata");
        double[] error = table.numbers("cv_error");
        double[] se = table.numbers("cv_se");
        Frame least = Series.where(table, "is_minimum", "true");
        Plot plot = new Plot("Error by size of tree", new Axis("Number of strata").whole(), new Axis("Relative error"));
        plot.panel("")
                .vertical(validation.chosenStrata(), plot.key("In use", Ink.line(Theme.faded(Theme.GREEN, 0.45), 5)))
                .series(size, table.numbers("relative_error"), plot.key("Fitted tows", Ink.dashed(Theme.MUTED)))
                .series(size, error, plot.key("Held-out tows ± s.e.", Ink.line(Theme.BLUE, 1.6)))
                .intervals(size, Series.plus(error, -1, se), Series.plus(error, 1, se), Ink.line(Theme.BLUE, 1))
                .series(size, error, Ink.point(Theme.BLUE, 5))
                .horizontal(
                        least.numbers("cv_error")[0] + least.numbers("cv_se")[0],
                        plot.key("Least + 1 s.e.", Ink.dashed(Theme.RED).variant(2)));
        return plot.picture();
    }
}
