package org.yearclass.notebook.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The marks inside one pair of axes, painted in the order added. A NaN is a gap. */
public final class Panel {
    interface Painter {
        void paint(Graphics2D g, Scale across, Scale up);
    }

    /** The axes cover {@code x} and {@code y}. */
    record Mark(double[] x, double[] y, Painter painter) {}

    private static final double[] NONE = {};

    final String title;
    final List<Mark> marks = new ArrayList<>();

    Panel(String title) {
        this.title = title;
    }

    private Panel add(double[] x, double[] y, Painter painter) {
        marks.add(new Mark(x, y, painter));
        return this;
    }

    /** A line or points, as the ink says. */
    public Panel series(double[] x, double[] y, Ink ink) {
        if (ink.kind() == Ink.Kind.LINE && ink.variant() > 0) {
            return add(x, y, (g, across, up) -> paintDashes(g, across, up, x, y, ink));
        }
        return add(x, y, (g, across, up) -> Charts.paintSeries(g, across, up, x, y, ink));
    }

    /** XChart starts the pattern again at every point, which makes a fine curve look solid. */
    private static void paintDashes(Graphics2D g, Scale across, Scale up, double[] x, double[] y, Ink ink) {
        Path2D line = new Path2D.Double();
        boolean joined = false;
        for (int i = 0; i < x.length; i++) {
            boolean placed = Double.isFinite(across.pixel(x[i]) + up.pixel(y[i]));
            if (placed) {
                line.append(
                        new Line2D.Double(across.pixel(x[i]), up.pixel(y[i]), across.pixel(x[i]), up.pixel(y[i])),
                        joined);
            }
            joined = placed;
        }
        g.setColor(ink.colour());
        g.setStroke(ink.stroke());
        g.draw(line);
    }

    public Panel bars(double[] x, double[] y, double width, Color colour) {
        double[] edges = Arrays.stream(x)
                .flatMap(at -> DoubleStream.of(at - width / 2, at + width / 2))
                .toArray();
        return add(edges, y, (g, across, up) -> {
            // One shape, so that no seam shows between neighbours.
            Path2D bars = new Path2D.Double();
            for (int i = 0; i < x.length; i++) {
                if (y[i] != 0 && !Double.isNaN(y[i])) {
                    bars.append(
                            box(
                                    across.pixel(edges[2 * i]),
                                    up.pixel(0),
                                    across.pixel(edges[2 * i + 1]),
                                    up.pixel(y[i])),
                            false);
                }
            }
            g.setColor(colour);
            g.fill(bars);
        });
    }

    private static Rectangle2D box(double x0, double y0, double x1, double y1) {
        return new Rectangle2D.Double(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0), Math.abs(y1 - y0));
    }

    /** A filled rectangle, by its centre and size. */
    public Panel cell(double x, double y, double width, double height, Color colour) {
        double[] xs = {x - width / 2, x + width / 2};
        double[] ys = {y - height / 2, y + height / 2};
        return add(xs, ys, (g, across, up) -> {
            g.setColor(colour);
            g.fill(box(across.pixel(xs[0]), up.pixel(ys[0]), across.pixel(xs[1]), up.pixel(ys[1])));
        });
    }

    public Panel band(double[] x, double[] low, double[] high, Color colour) {
        int[] known = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(low[i] + high[i]))
                .toArray();
        return add(x, both(low, high), (g, across, up) -> {
            Path2D outline = new Path2D.Double();
            for (int step = 0; step < 2 * known.length; step++) {
                int i = known[Math.min(step, 2 * known.length - 1 - step)];
                double y = up.pixel(step < known.length ? low[i] : high[i]);
                if (step == 0) {
                    outline.moveTo(across.pixel(x[i]), y);
                }
                outline.lineTo(across.pixel(x[i]), y);
            }
            g.setColor(colour);
            g.fill(outline);
        });
    }

    /** The area between an upright line at {@code base} and the curve x(y). */
    public Panel sideways(double base, double[] y, double[] x, Color colour) {
        return add(both(x, new double[] {base}), y, (g, across, up) -> {
            Path2D outline = new Path2D.Double();
            outline.moveTo(across.pixel(base), up.pixel(y[0]));
            IntStream.range(0, y.length).forEach(i -> outline.lineTo(across.pixel(x[i]), up.pixel(y[i])));
            outline.lineTo(across.pixel(base), up.pixel(y[y.length - 1]));
            g.setColor(colour);
            g.fill(outline);
        });
    }

    /** A vertical stroke from low to high at each x. */
    public Panel intervals(double[] x, double[] low, double[] high, Ink ink) {
        return add(x, both(low, high), (g, across, up) -> {
            g.setColor(ink.colour());
            g.setStroke(ink.stroke());
            for (int i = 0; i < x.length; i++) {
                if (Double.isFinite(up.pixel(low[i]) + up.pixel(high[i]))) {
                    g.draw(new Line2D.Double(
                            across.pixel(x[i]), up.pixel(low[i]), across.pixel(x[i]), up.pixel(high[i])));
                }
            }
        });
    }

    private static double[] both(double[] a, double[] b) {
        return DoubleStream.concat(Arrays.stream(a), Arrays.stream(b)).toArray();
    }

    /** Circles with areas in proportion to the positive values; a value of 1 has the given diameter. */
    public Panel bubbles(double[] x, double[] y, double[] value, double unitDiameter, Color colour) {
        return add(x, y, (g, across, up) -> {
            g.setColor(colour);
            for (int i = 0; i < x.length; i++) {
                double d = unitDiameter * Math.sqrt(value[i]);
                if (d > 0) {
                    g.fill(new Ellipse2D.Double(across.pixel(x[i]) - d / 2, up.pixel(y[i]) - d / 2, d, d));
                }
            }
        });
    }

    /** A level arrow. */
    public Panel arrow(double from, double to, double y, Ink ink) {
        return add(new double[] {from, to}, new double[] {y}, (g, across, up) -> {
            double tip = across.pixel(to);
            double back = tip - 8 * Math.signum(tip - across.pixel(from));
            rule(g, ink, across.pixel(from), up.pixel(y), tip, up.pixel(y));
            rule(g, ink, back, up.pixel(y) - 4, tip, up.pixel(y));
            rule(g, ink, back, up.pixel(y) + 4, tip, up.pixel(y));
        });
    }

    /** Draws nothing, but makes the vertical axis reach this far. */
    public Panel reaching(double y) {
        return add(NONE, new double[] {y}, (g, across, up) -> {});
    }

    public Panel horizontal(double y, Ink ink) {
        return add(
                NONE,
                new double[] {y},
                (g, across, up) -> rule(g, ink, across.start(), up.pixel(y), across.end(), up.pixel(y)));
    }

    public Panel vertical(double x, Ink ink) {
        return add(
                new double[] {x},
                NONE,
                (g, across, up) -> rule(g, ink, across.pixel(x), up.start(), across.pixel(x), up.end()));
    }

    private static void rule(Graphics2D g, Ink ink, double x0, double y0, double x1, double y1) {
        g.setColor(ink.colour());
        g.setStroke(ink.stroke());
        g.draw(new Line2D.Double(x0, y0, x1, y1));
    }

    /** Labels just above their points. One that would overlap an earlier one is left out. */
    public Panel labels(double[] x, double[] y, List<String> texts, Color colour) {
        return add(NONE, NONE, (g, across, up) -> {
            List<Rectangle2D> taken = new ArrayList<>();
            for (int i = 0; i < x.length; i++) {
                double width = Text.width(texts.get(i), Theme.SMALL) + 3;
                double middle =
                        Math.max(across.start() + width / 2, Math.min(across.end() - width / 2, across.pixel(x[i])));
                Rectangle2D room =
                        new Rectangle2D.Double(middle - width / 2, Math.max(up.end(), up.pixel(y[i]) - 14), width, 12);
                if (across.covers(x[i]) && taken.stream().noneMatch(room::intersects)) {
                    taken.add(room);
                    Text.draw(g, texts.get(i), Theme.SMALL, colour, middle, room.getCenterY(), Text.CENTRE);
                }
            }
        });
    }
}
