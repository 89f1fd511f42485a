package org.yearclass.notebook;

import java.util.Locale;
import org.yearclass.InputException;
import org.yearclass.internal.AtomicFile;
import org.yearclass.internal.Require;
import org.yearclass.notebook.internal.plot.Picture;

/** A figure, which draws itself as the value of a cell. Sizes are in CSS pixels; the image has twice as many. */
public final class Figure {
    private final Picture picture;

    Figure(Picture picture) {
        this.picture = picture;
    }

    /**
     * Writes a PNG file.
     *
     * @param file ending in .png; under {@code yearclass report}, a relative name is in the report's folder
     * @return this figure
     * @throws InputException if the name has another ending, or the file cannot be written
     */
    public Figure save(String file) {
        Require.that(
                file.toLowerCase(Locale.ROOT).endsWith(".png"),
                "Figures are saved as PNG. End the name in .png: " + file);
        AtomicFile.write(OutputFiles.of(file), png());
        return this;
    }

    public byte[] png() {
        return picture.png();
    }

    public int width() {
        return picture.width();
    }

    public int height() {
        return picture.height();
    }

    public String altText() {
        return picture.altText();
    }

    @Override
    public String toString() {
        return altText();
    }
}
