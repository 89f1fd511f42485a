package org.yearclass.notebook.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void aNewlineIsDrawnAsASpace() {
        assertThat(Text.width("North\nBank", Theme.SMALL)).isEqualTo(Text.width("North Bank", Theme.SMALL));
    }

    /** No font has a letter for U+0378, as Unicode gives it no meaning. */
    @Test
    void aLabelThatNoFontCanDrawIsListed() {
        Graphics2D g = new BufferedImage(100, 20, BufferedImage.TYPE_INT_RGB).createGraphics();
        Text.draw(g, "plain", Theme.SMALL, Theme.MUTED, 50, 10, Text.CENTRE);
        Text.draw(g, "Bank \u0378", Theme.SMALL, Theme.MUTED, 50, 10, Text.CENTRE);
        assertThat(Text.takeUndrawable()).contains("Bank \u0378").doesNotContain("plain");
    }
}
