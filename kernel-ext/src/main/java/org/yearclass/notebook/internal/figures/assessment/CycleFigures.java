package org.yearclass.notebook.internal.figures.assessment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;
import tech.tablesaw.api.Table;

/** The annual cycle as a sequence diagram: time runs down, and each area has a line. */
public final class CycleFigures {
    private CycleFigures() {}

    public static Picture cycle(Table steps) {
        Frame all = Frame.of(steps);
        List<String> areas = Stream.concat(Arrays.stream(all.labels("to_area")), Arrays.stream(all.labels("area")))
                .filter(area -> !area.isEmpty())
                .distinct()
                .toList();
        List<Frame> rows = List.copyOf(Series.groups(all, "order").values());
        Plot plot = new Plot(
                "The annual cycle",
                new Axis("Area").categories(areas),
                new Axis("")
                        .categories(
                                rows.stream().map(row -> row.labels("step")[0]).toList())
                        .reversed());
        Panel panel = plot.panel("");
        for (int y = 0; y < rows.size(); y++) {
            Frame step = rows.get(y);
            for (int row = 0; row < step.size(); row++) {
                double from = areas.indexOf(step.labels("area")[row]);
                double to = areas.indexOf(step.labels("to_area")[row]);
                String fish = step.labels("fish")[row];
                String fisheries = step.labels("fisheries")[row];
                double[] at = {y};
                switch (step.labels("process")[row]) {
                    case "movement" ->
                        panel.arrow(from, to, y, plot.key("Movement", Ink.line(Theme.BLUE, 1.6)))
                                .labels(new double[] {(from + to) / 2}, at, List.of(fish), Theme.BLUE);
                    case "recruitment" ->
                        panel.series(
                                new double[] {to},
                                at,
                                plot.key(
                                        "Recruits enter",
                                        Ink.point(Theme.GREEN, 11).variant(1)));
                    case "maturation" ->
                        panel.series(
                                new double[] {from},
                                at,
                                plot.key(
                                        "Maturation",
                                        Ink.point(Theme.colour(3), 11).variant(3)));
                    case "ageing" -> panel.series(new double[] {from}, at, plot.key("Ageing", Ink.point(Theme.INK, 6)));
                    default ->
                        panel.cell(
                                        from,
                                        y,
                                        0.8,
                                        0.7,
                                        (fisheries.isEmpty()
                                                        ? plot.key("Natural mortality", Ink.fill(Theme.PALE))
                                                        : plot.key(
                                                                "With fishing", Ink.fill(Theme.faded(Theme.RED, 0.4))))
                                                .colour())
                                .labels(
                                        new double[] {from},
                                        new double[] {y + 0.28},
                                        List.of(Words.rounded(step.numbers("years")[row], 3) + " year"),
                                        Theme.INK);
                }
            }
        }
        return plot.layout(areas.size() > 3 ? 920 : 640, 1, 30 * rows.size() + 10)
                .picture();
    }
}
