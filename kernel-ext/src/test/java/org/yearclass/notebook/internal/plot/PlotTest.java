package org.yearclass.notebook.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotTest {
    /** The centre of the pixels that have this colour. */
    private static double[] centre(BufferedImage image, Color colour) {
        double[] sums = new double[3];
        for (int x = 0; x < image.getWidth(); x++) {
            for (int y = 0; y < image.getHeight(); y++) {
                if (image.getRGB(x, y) == colour.getRGB()) {
                    sums = new double[] {sums[0] + x, sums[1] + y, sums[2] + 1};
                }
            }
        }
        return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2.5,30", "10,1000"})
    void xchartsMarksLandWhereOurAxesSay(double x, double y) {
        Plot plot =
                new Plot("", new Axis("x").including(1, 10), new Axis("y").log().including(1, 1000));
        plot.panel("")
                .bubbles(new double[] {x}, new double[] {y}, new double[] {1}, 14, Color.RED)
                .series(new double[] {x}, new double[] {y}, Ink.point(Color.GREEN, 6));
        BufferedImage image = plot.picture().image();
        assertThat(centre(image, Color.GREEN)).containsExactly(centre(image, Color.RED), within(1.0));
    }

    @Test
    void yearsHaveNoCommaAndLargeNumbersNoExponent() {
        Axis years = new Axis("").whole();
        assertThat(years.ticks(years.over(DoubleStream.of(1980, 1982)), 8).values())
                .containsExactly("1980", "1981", "1982");
        Axis biomass = new Axis("").fromZero();
        assertThat(biomass.ticks(biomass.over(DoubleStream.of(260_000)), 3).values())
                .containsExactly("0", "100,000", "200,000");
    }

    @Test
    void emptySeriesAndZerosOnALogAxisAreDrawnAround() {
        Plot plot = new Plot("", new Axis("x"), new Axis("y").log());
        plot.panel("")
                .series(new double[0], new double[0], Ink.line(Color.RED, 1))
                .series(new double[] {1, 2, 3}, new double[] {10, 0, 2}, Ink.point(Color.GREEN, 6));
        assertThat(centre(plot.picture().image(), Color.GREEN)[0]).isPositive();
    }
}
