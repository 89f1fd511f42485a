package org.yearclass.notebook.internal.plot;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.yearclass.internal.Require;

/** Something to paint, with its size in CSS pixels and its description for those who cannot see it. */
public record Picture(int width, int height, String altText, Consumer<Graphics2D> painter) {
    private static final int SHARPNESS = 2;
    private static final long MOST_PIXELS = 60_000_000;

    public static Picture beside(Picture... parts) {
        return joined(List.of(parts), true);
    }

    public static Picture above(Picture... parts) {
        return joined(List.of(parts), false);
    }

    /** In rows of this many. */
    public static Picture grid(List<Picture> parts, int columns) {
        return joined(
                IntStream.iterate(0, first -> first < parts.size(), first -> first + columns)
                        .mapToObj(first -> joined(parts.subList(first, Math.min(parts.size(), first + columns)), true))
                        .toList(),
                false);
    }

    private static Picture joined(List<Picture> parts, boolean across) {
        IntSummaryStatistics widths = parts.stream().mapToInt(Picture::width).summaryStatistics();
        IntSummaryStatistics heights = parts.stream().mapToInt(Picture::height).summaryStatistics();
        return new Picture(
                across ? (int) widths.getSum() : widths.getMax(),
                across ? heights.getMax() : (int) heights.getSum(),
                parts.stream().map(Picture::altText).collect(Collectors.joining(" ")),
                g -> parts.forEach(part -> {
                    part.painter.accept((Graphics2D) g.create(0, 0, part.width, part.height));
                    g.translate(across ? part.width : 0, across ? 0 : part.height);
                }));
    }

    public BufferedImage image() {
        Text.requireFont();
        Require.that(
                (long) width * height * SHARPNESS * SHARPNESS <= MOST_PIXELS,
                "A figure of " + width + " by " + height + " pixels is too large to draw. Plot a part of the data.");
        BufferedImage image = new BufferedImage(SHARPNESS * width, SHARPNESS * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.scale(SHARPNESS, SHARPNESS);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width, height);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        painter.accept(g);
        g.dispose();
        return image;
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = new javax.imageio.stream.MemoryCacheImageOutputStream(bytes)) {
            var writer = ImageIO.getImageWritersByFormatName("png").next();
            writer.setOutput(out);
            writer.write(image());
            writer.dispose();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
