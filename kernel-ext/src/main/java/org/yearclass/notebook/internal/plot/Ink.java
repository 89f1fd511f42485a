package org.yearclass.notebook.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** How a series looks. {@code size} is a line's width or a point's diameter; {@code variant} picks a dash or a shape. */
public record Ink(Kind kind, Color colour, double size, int variant) {
    public enum Kind {
        LINE,
        POINT,
        FILL
    }

    private static final List<Marker> SHAPES = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.CROSS);
    private static final float[][] DASHES = {{6, 4}, {1.5f, 3}, {8, 3, 2, 3}};

    public static Ink line(Color colour, double width) {
        return new Ink(Kind.LINE, colour, width, 0);
    }

    public static Ink dashed(Color colour) {
        return new Ink(Kind.LINE, colour, 1.2, 1);
    }

    public static Ink point(Color colour, double diameter) {
        return new Ink(Kind.POINT, colour, diameter, 0);
    }

    /** The points of one of many groups. When the colours run out, the shape changes. */
    public static Ink group(int index, double diameter) {
        return new Ink(Kind.POINT, Theme.faded(Theme.colour(index), 0.85), diameter, index / Theme.PALETTE.size());
    }

    public static Ink fill(Color colour) {
        return new Ink(Kind.FILL, colour, 0, 0);
    }

    public Ink variant(int index) {
        return new Ink(kind, colour, size, index);
    }

    Marker shape() {
        return SHAPES.get(variant % SHAPES.size());
    }

    BasicStroke stroke() {
        float[] dash = variant == 0 || kind != Kind.LINE ? null : DASHES[(variant - 1) % DASHES.length];
        return new BasicStroke(
                kind == Kind.LINE ? (float) size : 1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dash, 0);
    }

    /** A sample for a legend, centred on a point. */
    void paintKey(Graphics2D g, double x, double y) {
        g.setColor(colour);
        g.setStroke(stroke());
        switch (kind) {
            case LINE -> g.draw(new Line2D.Double(x - 9, y, x + 9, y));
            case POINT -> shape().paint(g, x, y, (int) Math.max(7, Math.round(size)));
            case FILL -> g.fill(new Rectangle2D.Double(x - 6, y - 5, 12, 10));
        }
    }
}
