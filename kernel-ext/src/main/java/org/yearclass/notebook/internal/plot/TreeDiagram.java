package org.yearclass.notebook.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;

/** A tree on its side: a row for each leaf, and each condition written along its branch, so that no labels collide. */
public final class TreeDiagram {
    private static final int ROW = 27;
    private static final int TOP = 46;
    private static final int ROOT_X = 24;
    private static final int WIDEST_CONDITION = 260;

    private final Map<Integer, Integer> rowOfNode = new HashMap<>();
    private final Map<Integer, String> conditionOfNode = new HashMap<>();
    private final Map<Integer, Double> xOfNode = new HashMap<>();
    private final Map<Integer, Double> yOfNode = new HashMap<>();
    private final List<Integer> leaves = new ArrayList<>();
    private final Frame nodes;

    /** The table is that of {@code TreeStrata.nodes()}. */
    private TreeDiagram(Frame nodes) {
        this.nodes = nodes;
        double[] ids = nodes.numbers("node");
        IntStream.range(0, ids.length).forEach(row -> rowOfNode.put((int) ids[row], row));
        place(1, ROOT_X);
    }

    public static Picture of(String title, Frame nodes) {
        Text.requireFont();
        TreeDiagram tree = new TreeDiagram(nodes);
        double leafX = Collections.max(tree.xOfNode.values()) + 16;
        double widest = tree.leaves.stream()
                .mapToDouble(leaf -> Text.width(tree.describe(leaf), Theme.TEXT))
                .max()
                .orElseThrow();
        int width = (int) Math.max(leafX + widest + 30, Text.width(title, Theme.TITLE) + 20);
        String alt = title + ": " + Words.count(tree.leaves.size(), "leaf", "leaves") + ".";
        return new Picture(
                Math.max(width, 420), TOP + ROW * tree.leaves.size() + 16, alt, g -> tree.paint(g, title, leafX));
    }

    private String cell(int node, String column) {
        return nodes.field(column).textAt(Objects.requireNonNull(rowOfNode.get(node)));
    }

    private double place(int node, double x) {
        xOfNode.put(node, x);
        double y;
        if (cell(node, "variable").isEmpty()) {
            y = TOP + ROW * leaves.size();
            leaves.add(node);
        } else {
            String left = Text.shortened(cell(node, "left_if"), Theme.SMALL, WIDEST_CONDITION);
            String right = Text.shortened(cell(node, "right_if"), Theme.SMALL, WIDEST_CONDITION);
            conditionOfNode.put(2 * node, left);
            conditionOfNode.put(2 * node + 1, right);
            double next = x + Math.max(Text.width(left, Theme.SMALL), Text.width(right, Theme.SMALL)) + 26;
            y = (place(2 * node, next) + place(2 * node + 1, next)) / 2;
        }
        yOfNode.put(node, y);
        return y;
    }

    private String describe(int leaf) {
        return "Stratum " + cell(leaf, "stratum") + ": "
                + Words.rounded(Double.parseDouble(cell(leaf, "mean_length_cm")), 3) + " cm, "
                + Words.count(Double.parseDouble(cell(leaf, "tows")), "tow");
    }

    private void paint(Graphics2D g, String title, double leafX) {
        Text.draw(g, title, Theme.TITLE, Theme.INK, 10, 16, Text.LEFT);
        conditionOfNode.forEach((node, condition) -> {
            double from = xOfNode.getOrDefault(node / 2, 0.0);
            double y = yOfNode.getOrDefault(node, 0.0);
            Path2D branch = new Path2D.Double();
            branch.moveTo(from, yOfNode.getOrDefault(node / 2, 0.0));
            branch.lineTo(from, y);
            branch.lineTo(leaves.contains(node) ? leafX - 8 : xOfNode.getOrDefault(node, 0.0), y);
            g.setColor(Theme.PALE);
            g.setStroke(new BasicStroke(1.3f));
            g.draw(branch);
            Text.draw(g, condition, Theme.SMALL, Theme.INK, from + 13, y - 8, Text.LEFT);
        });
        yOfNode.forEach((node, y) -> {
            if (leaves.contains(node)) {
                Ink.group(leaves.indexOf(node), 9).paintKey(g, leafX, y);
                Text.draw(g, describe(node), Theme.TEXT, Theme.INK, leafX + 12, y, Text.LEFT);
            } else {
                paintNumber(g, node, xOfNode.getOrDefault(node, 0.0), y);
            }
        });
        Text.draw(
                g,
                "The numbers in boxes name the splits, for edits.",
                Theme.SMALL,
                Theme.MUTED,
                10,
                TOP + ROW * leaves.size() + 2,
                Text.LEFT);
    }

    private static void paintNumber(Graphics2D g, int node, double x, double y) {
        Font font = Theme.SMALL.deriveFont(9.5f);
        double width = Text.width(Integer.toString(node), font) + 7;
        Shape box = new RoundRectangle2D.Double(x - width / 2, y - 7, width, 14, 5, 5);
        g.setColor(Color.WHITE);
        g.fill(box);
        g.setColor(Theme.MUTED);
        g.setStroke(new BasicStroke(0.8f));
        g.draw(box);
        Text.draw(g, Integer.toString(node), font, Theme.MUTED, x, y, Text.CENTRE);
    }
}
