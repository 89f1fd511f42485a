package org.yearclass.notebook.internal.kernel;

import org.yearclass.notebook.internal.plot.Text;

/** A program for {@code yearclass doctor}: says what to install if text cannot be drawn. */
public final class FontCheck {
    private FontCheck() {}

    public static void main(String[] arguments) {
        try {
            Text.requireFont();
        } catch (IllegalStateException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }
}
