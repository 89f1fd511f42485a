package org.yearclass.notebook.internal.figures.growth;

import java.awt.Color;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.growth.GrowthCurves;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Mean length against age. */
public final class GrowthFigures {
    private GrowthFigures() {}

    /** One set of curves gets the spread of its fish; several are drawn as lines alone, to be compared. */
    public static Picture curves(List<GrowthCurves> all) {
        Require.that(!all.isEmpty(), "Give at least one set of growth curves.");
        Plot plot = new Plot(
                all.size() == 1 ? all.get(0).toString() : "Growth curves",
                new Axis("Age (years)").whole(),
                new Axis("Length (cm)").fromZero());
        Map<String, Panel> panels = new HashMap<>();
        for (int index = 0; index < all.size(); index++) {
            Frame table = Frame.of(all.get(index).table());
            Series.distinct(table, "sex").forEach(sex -> plot.key(sex, Ink.line(Theme.ofSex(sex), 1.8)));
            for (var stock :
                    Series.groups(table, Series.varying(table, "stock")).entrySet()) {
                Panel panel = panels.computeIfAbsent(stock.getKey(), plot::panel);
                for (var sex : Series.groups(stock.getValue(), "sex").entrySet()) {
                    Color colour = Theme.ofSex(sex.getKey());
                    double[] age = sex.getValue().numbers("age");
                    double[] mean = sex.getValue().numbers("length_cm");
                    double[] sd = sex.getValue().numbers("sd_cm");

                    if (all.size() == 1) {
                        panel.band(
                                age,
                                Series.plus(mean, -1.96, sd),
                                Series.plus(mean, 1.96, sd),
                                Theme.faded(colour, 0.13));
                    } else {
                        plot.key(
                                (index + 1) + ". " + all.get(index),
                                Ink.line(Theme.INK, 1.4).variant(index));
                    }
                    panel.series(age, mean, Ink.line(colour, 1.8).variant(index));
                }
            }
        }
        return plot.layout(panels.size() > 1 ? 880 : 640, 2, 280)
                .caption(all.size() == 1 ? "Bands hold 95% of the fish of each age." : "")
                .picture();
    }
}
