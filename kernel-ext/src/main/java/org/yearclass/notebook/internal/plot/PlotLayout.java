package org.yearclass.notebook.internal.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.yearclass.run.internal.Runner;

/** Where the parts of a {@link Plot} go, and the painting of all but its marks. */
final class PlotLayout {
    private static final int MARGIN = 10;
    private static final int LINE = 17;
    private static final int GAP = 14;
    private static final int KEY = 24;
    private static final int WIDEST_LABEL = 170;

    private record Key(String label, Ink ink, double x, int line) {}

    private final Plot plot;
    private final Scale across;
    private final List<Scale> ups;
    private final List<String> titleLines;
    private final List<String> captionLines;
    private final List<Key> keys = new ArrayList<>();
    private final int columns;
    private final int rows;
    private final int labelWidth;
    private final int panelWidth;
    private final int heading;
    private final int top;

    PlotLayout(Plot plot) {
        this.plot = plot;
        columns = Math.min(plot.columns, plot.panels.size());
        rows = (plot.panels.size() + columns - 1) / columns;
        across = plot.x.over(values(plot.panels, Panel.Mark::x));
        Scale shared = plot.y.over(values(plot.panels, Panel.Mark::y));
        ups = plot.panels.stream()
                .map(panel -> plot.freeY ? plot.y.over(values(List.of(panel), Panel.Mark::y)) : shared)
                .toList();
        labelWidth = 7
                + (int) Math.min(
                        WIDEST_LABEL,
                        ups.stream()
                                .distinct()
                                .flatMap(up -> yTicks(up).values().stream())
                                .mapToDouble(label -> Text.width(label, Theme.SMALL))
                                .max()
                                .orElse(0));
        panelWidth = (plot.width - left() - 2 * MARGIN - (columns - 1) * columnGap()) / columns;
        heading = plot.panels.stream().anyMatch(panel -> !panel.title.isEmpty()) ? LINE : 0;
        titleLines = Text.wrapped(plot.title, Theme.TITLE, plot.width - 2 * MARGIN);
        captionLines = Text.wrapped(plot.caption, Theme.SMALL, plot.width - 2 * MARGIN);
        top = MARGIN + LINE * (titleLines.size() + placeKeys()) + 6;
    }

    private static DoubleStream values(List<Panel> panels, Function<Panel.Mark, double[]> side) {
        return panels.stream().flatMap(panel -> panel.marks.stream()).map(side).flatMapToDouble(Arrays::stream);
    }

    private int left() {
        return MARGIN + LINE + 3 + labelWidth;
    }

    private int columnGap() {
        return GAP + (plot.freeY ? labelWidth - 4 : 0);
    }

    private int rowStep() {
        return heading + plot.panelHeight + (heading > 0 ? 6 : GAP);
    }

    private int bottom() {
        return top + (rows - 1) * rowStep() + heading + plot.panelHeight;
    }

    int height() {
        return bottom() + 2 * LINE + 8 + (LINE - 2) * captionLines.size() + MARGIN;
    }

    /** Gives the number of lines that the legend takes. */
    private int placeKeys() {
        double x = left();
        int line = 0;
        for (var entry : plot.legend.entrySet()) {
            String label = Text.shortened(entry.getKey(), Theme.TEXT, plot.width - left() - 2 * KEY);
            double room = KEY + Text.width(label, Theme.TEXT);
            if (x + room > plot.width - MARGIN && !keys.isEmpty()) {
                x = left();
                line++;
            }
            keys.add(new Key(label, entry.getValue(), x, line));
            x += room + 12;
        }
        return keys.isEmpty() ? 0 : line + 1;
    }

    private Map<Double, String> yTicks(Scale up) {
        return plot.y.ticks(up, Math.max(3, plot.panelHeight / (plot.y.hasCategories() ? 16 : 28)));
    }

    private Map<Double, String> xTicks() {
        for (int most = Math.max(2, panelWidth / 32); ; most--) {
            Map<Double, String> ticks = plot.x.ticks(across, most);
            double widest = ticks.values().stream()
                    .mapToDouble(label -> Text.width(label, Theme.SMALL))
                    .max()
                    .orElse(0);
            if (most == 2 || (widest + 10) * ticks.size() <= panelWidth) {
                return ticks;
            }
        }
    }

    void paint(Graphics2D g) {
        for (int line = 0; line < titleLines.size(); line++) {
            Text.draw(g, titleLines.get(line), Theme.TITLE, Theme.INK, MARGIN, MARGIN + LINE * line + 6, Text.LEFT);
        }
        for (Key key : keys) {
            double y = MARGIN + LINE * (titleLines.size() + key.line()) + 9;
            key.ink().paintKey(g, key.x() + 9, y);
            Text.draw(g, key.label(), Theme.TEXT, Theme.INK, key.x() + KEY - 2, y, Text.LEFT);
        }
        Map<Double, String> xTicks = xTicks();
        for (int index = 0; index < plot.panels.size(); index++) {
            Runner.stopIfInterrupted();
            paintPanel(g, index, xTicks);
        }
        Text.draw(
                g,
                plot.x.title,
                Theme.TEXT,
                Theme.INK,
                (left() + plot.width - 2 * MARGIN) / 2.0,
                bottom() + LINE + 12,
                Text.CENTRE);
        for (int line = 0; line < captionLines.size(); line++) {
            Text.draw(
                    g,
                    captionLines.get(line),
                    Theme.SMALL,
                    Theme.MUTED,
                    MARGIN,
                    bottom() + 2 * LINE + 16 + (LINE - 2) * line,
                    Text.LEFT);
        }
        Graphics2D turned = (Graphics2D) g.create();
        turned.rotate(-Math.PI / 2);
        Text.draw(
                turned,
                plot.y.title,
                Theme.TEXT,
                Theme.INK,
                -(top + heading + bottom()) / 2.0,
                MARGIN + 6,
                Text.CENTRE);
        turned.dispose();
    }

    private void paintPanel(Graphics2D g, int index, Map<Double, String> xTicks) {
        Panel panel = plot.panels.get(index);
        int x0 = left() + index % columns * (panelWidth + columnGap());
        int y0 = top + index / columns * rowStep() + heading;
        int y1 = y0 + plot.panelHeight;
        Scale x = across.onto(x0, x0 + panelWidth);
        Scale y = ups.get(index).onto(y1, y0);
        Text.draw(
                g, Text.shortened(panel.title, Theme.SMALL, panelWidth), Theme.SMALL, Theme.INK, x0, y0 - 8, Text.LEFT);
        g.setStroke(new BasicStroke(0.8f));
        xTicks.forEach((value, label) -> {
            g.setColor(Theme.GRID);
            g.draw(new Line2D.Double(x.pixel(value), y0, x.pixel(value), y1));
            double half = Text.width(label, Theme.SMALL) / 2;
            boolean fits = x.pixel(value) + half <= x.end() + GAP / 2.0 || index % columns == columns - 1;
            if (index + columns >= plot.panels.size() && fits) {
                Text.draw(
                        g,
                        label,
                        Theme.SMALL,
                        Theme.MUTED,
                        Math.min(x.pixel(value), plot.width - half),
                        y1 + 11,
                        Text.CENTRE);
            }
        });
        yTicks(y).forEach((value, label) -> {
            g.setColor(Theme.GRID);
            g.draw(new Line2D.Double(x0, y.pixel(value), x.end(), y.pixel(value)));
            if (index % columns == 0 || plot.freeY) {
                Text.draw(
                        g,
                        Text.shortened(label, Theme.SMALL, WIDEST_LABEL),
                        Theme.SMALL,
                        Theme.MUTED,
                        x0 - 5,
                        y.pixel(value),
                        Text.RIGHT);
            }
        });
        g.setColor(Theme.PALE);
        g.drawRect(x0, y0, panelWidth, plot.panelHeight);
        Graphics2D inside = (Graphics2D) g.create();
        inside.clipRect(x0 - 3, y0 - 3, panelWidth + 6, plot.panelHeight + 6);
        panel.marks.forEach(mark -> mark.painter().paint(inside, x, y));
        inside.dispose();
    }
}
