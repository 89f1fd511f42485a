package org.yearclass.notebook.internal.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One or more panels on shared, aligned axes, under a title and a legend. */
public final class Plot {
    final String title;
    final Axis x;
    final Axis y;
    final List<Panel> panels = new ArrayList<>();
    final Map<String, Ink> legend = new LinkedHashMap<>();
    String caption = "";
    int width = 640;
    int panelHeight = 260;
    int columns = 1;
    boolean freeY;

    public Plot(String title, Axis x, Axis y) {
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** The width of the whole figure, the most panels in a row, and the height of each. */
    public Plot layout(int figureWidth, int mostColumns, int heightOfPanel) {
        width = figureWidth;
        columns = mostColumns;
        panelHeight = heightOfPanel;
        return this;
    }

    /** Gives each panel its own vertical range. */
    public Plot freeY() {
        freeY = true;
        return this;
    }

    public Plot caption(String text) {
        caption = text;
        return this;
    }

    /** Adds the ink to the legend, once, and gives it back. */
    public Ink key(String label, Ink ink) {
        legend.putIfAbsent(label, ink);
        return ink;
    }

    public Panel panel(String panelTitle) {
        panels.add(new Panel(panelTitle));
        return panels.get(panels.size() - 1);
    }

    public Picture picture() {
        Text.requireFont();
        if (panels.isEmpty()) {
            panel("Nothing to draw");
        }
        PlotLayout layout = new PlotLayout(this);
        String alt = (title.isEmpty() ? "" : title + ": ") + y.title + " against " + x.title
                + (panels.size() > 1 ? ", in " + panels.size() + " panels" : "") + "."
                + (caption.isEmpty() ? "" : " " + caption);
        return new Picture(width, layout.height(), alt, layout::paint);
    }
}
