package org.yearclass.notebook.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Measures and places text. */
public final class Text {
    static final double LEFT = 0;
    static final double CENTRE = 0.5;
    static final double RIGHT = 1;

    private static final FontRenderContext CONTEXT = new FontRenderContext(null, true, true);

    private static final Pattern BREAKS = Pattern.compile("\\R|\\t");
    private static final int MOST_UNDRAWABLE = 100;
    private static final Set<String> UNDRAWABLE = new LinkedHashSet<>();

    private Text() {}

    /** The labels, drawn since this was last asked, that have a letter which no font holds. */
    public static synchronized List<String> takeUndrawable() {
        List<String> labels = List.copyOf(UNDRAWABLE);
        UNDRAWABLE.clear();
        return labels;
    }

    private static synchronized void noteUndrawable(String label) {
        if (UNDRAWABLE.size() < MOST_UNDRAWABLE) {
            UNDRAWABLE.add(label);
        }
    }

    /** Java draws a line break or a tab as nothing, which would join two words. */
    private static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ");
    }

    /** Java reports a missing font in several ways, none of which says what to do. */
    public static void requireFont() {
        try {
            new Font(Font.SANS_SERIF, Font.PLAIN, 12).getStringBounds("x", CONTEXT);
        } catch (RuntimeException | LinkageError | InternalError e) {
            throw new IllegalStateException(
                    "Figures need a font: install fontconfig and one font (on Debian or Ubuntu, the packages fontconfig,"
                            + " fonts-dejavu-core and libharfbuzz0b).",
                    e);
        }
    }

    static double width(String text, Font font) {
        return font.getStringBounds(oneLine(text), CONTEXT).getWidth();
    }

    static String shortened(String text, Font font, double room) {
        String kept = text.length() > 400 ? text.substring(0, 400) : text;
        if (width(kept, font) <= room) {
            return kept;
        }
        while (!kept.isEmpty() && width(kept + "…", font) > room) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept + "…";
    }

    static List<String> wrapped(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : oneLine(text).split(" ", -1)) {
            if (!line.isEmpty() && width(line + " " + word, font) > room) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }

    /** {@code y} is the middle of the line. */
    static void draw(Graphics2D g, String text, Font font, Color colour, double x, double y, double anchor) {
        g.setFont(font);
        g.setColor(colour);
        if (font.canDisplayUpTo(oneLine(text)) >= 0) {
            noteUndrawable(oneLine(text));
        }
        g.drawString(oneLine(text), (float) (x - anchor * width(text, font)), (float) (y + 0.36 * font.getSize2D()));
    }
}
