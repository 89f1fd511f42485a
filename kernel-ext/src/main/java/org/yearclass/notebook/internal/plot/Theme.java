package org.yearclass.notebook.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.List;

/** The one look of every figure: white ground, and the colour-blind-safe palette of Okabe and Ito. */
public final class Theme {
    public static final Color INK = new Color(0x222222);
    public static final Color MUTED = new Color(0x666666);
    public static final Color PALE = new Color(0xC4C9CE);
    public static final Color GRID = new Color(0xE9EBED);
    public static final Color BLUE = new Color(0x0072B2);
    public static final Color RED = new Color(0xD55E00);
    public static final Color GREEN = new Color(0x009E73);

    /** Their yellow is left out, as it is too faint on white. */
    static final List<Color> PALETTE =
            List.of(BLUE, RED, GREEN, new Color(0xCC79A7), new Color(0xE69F00), new Color(0x56B4E9), INK);

    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
    static final Font TEXT = SMALL.deriveFont(12f);
    static final Font TITLE = SMALL.deriveFont(Font.BOLD, 13f);

    private Theme() {}

    public static Color colour(int index) {
        return PALETTE.get(index % PALETTE.size());
    }

    public static Color ofSex(String sex) {
        return switch (sex) {
            case "male" -> BLUE;
            case "female" -> RED;
            case "unsexed" -> GREEN;
            default -> INK;
        };
    }

    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
    }
}
