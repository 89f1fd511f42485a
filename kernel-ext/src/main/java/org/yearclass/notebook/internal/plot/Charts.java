package org.yearclass.notebook.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** XChart in the theme: a user's whole chart, or one series inside our axes, which XChart cannot align across panels. */
public final class Charts {
    private static final Color CLEAR = new Color(0, 0, 0, 0);
    /** XChart clips to its plot area, so that area is made larger than the panel by this many pixels. */
    private static final int OVERHANG = 10;

    private Charts() {}

    static void paintSeries(Graphics2D g, Scale across, Scale up, double[] x, double[] y, Ink ink) {
        int[] placed = IntStream.range(0, x.length)
                .filter(i -> Double.isFinite(across.pixel(x[i])))
                .toArray();
        double[] right = Arrays.stream(placed)
                .mapToDouble(i -> across.pixel(x[i]) - across.start())
                .toArray();
        double[] rise = Arrays.stream(placed)
                .mapToDouble(i -> up.start() - up.pixel(y[i]))
                .map(v -> Double.isFinite(v) ? v : Double.NaN)
                .toArray();
        if (Arrays.stream(rise).allMatch(Double::isNaN)) {
            return;
        }
        int width = (int) (across.end() - across.start()) + 2 * OVERHANG;
        int height = (int) (up.start() - up.end()) + 2 * OVERHANG;
        XYChart chart = new XYChart(width, height);
        XYStyler bare = chart.getStyler();
        bare.setAxisTicksVisible(false)
                .setAxisTitlesVisible(false)
                .setPlotGridLinesVisible(false)
                .setPlotMargin(0);
        bare.setXAxisMin(0.0 - OVERHANG)
                .setXAxisMax(0.0 + width - OVERHANG)
                .setYAxisMin(0.0 - OVERHANG)
                .setYAxisMax(0.0 + height - OVERHANG);
        bare.setLegendVisible(false)
                .setChartTitleVisible(false)
                .setChartPadding(0)
                .setPlotContentSize(1)
                .setPlotBorderVisible(false);
        bare.setChartBackgroundColor(CLEAR).setPlotBackgroundColor(CLEAR).setMarkerSize((int) Math.round(ink.size()));
        boolean line = ink.kind() == Ink.Kind.LINE;
        XYSeries series = chart.addSeries("series", right, rise);
        series.setXYSeriesRenderStyle(line ? XYSeries.XYSeriesRenderStyle.Line : XYSeries.XYSeriesRenderStyle.Scatter);
        series.setMarker(line ? SeriesMarkers.NONE : ink.shape()).setMarkerColor(ink.colour());
        series.setLineColor(ink.colour()).setLineStyle(ink.stroke());
        Graphics2D inside = (Graphics2D) g.create();
        inside.translate(across.start() - OVERHANG, up.end() - OVERHANG);
        chart.paint(inside, width, height);
        inside.dispose();
    }

    /** Applies the theme to each setting that the user left at XChart's default. */
    public static Picture of(Chart<?, ?> chart) {
        Text.requireFont();
        Require.that(!chart.getSeriesCollection().isEmpty(), "The chart has no series to draw.");
        Styler style = chart.getStyler();
        XYStyler plain = new XYStyler();
        ifDefault(style, plain, Styler::getChartBackgroundColor, Styler::setChartBackgroundColor, Color.WHITE);
        ifDefault(style, plain, Styler::getPlotBorderColor, Styler::setPlotBorderColor, Theme.PALE);
        ifDefault(style, plain, Styler::getLegendBorderColor, Styler::setLegendBorderColor, Color.WHITE);
        ifDefault(style, plain, Styler::getChartTitleFont, Styler::setChartTitleFont, Theme.TITLE);
        ifDefault(style, plain, Styler::getLegendFont, Styler::setLegendFont, Theme.TEXT);
        ifDefault(style, plain, Styler::getSeriesColors, Styler::setSeriesColors, Theme.PALETTE.toArray(Color[]::new));
        if (style instanceof AxesChartStyler axes) {
            ifDefault(axes, plain, AxesChartStyler::getAxisTitleFont, AxesChartStyler::setAxisTitleFont, Theme.TEXT);
            ifDefault(
                    axes,
                    plain,
                    AxesChartStyler::getAxisTickLabelsFont,
                    AxesChartStyler::setAxisTickLabelsFont,
                    Theme.SMALL);
            ifDefault(
                    axes,
                    plain,
                    AxesChartStyler::getPlotGridLinesColor,
                    AxesChartStyler::setPlotGridLinesColor,
                    Theme.GRID);
            ifDefault(
                    axes,
                    plain,
                    AxesChartStyler::getPlotGridLinesStroke,
                    AxesChartStyler::setPlotGridLinesStroke,
                    new BasicStroke(1));
            // Years without a comma, and biomass without an exponent.
            if (axes.getDecimalPattern() == null) {
                axes.setDecimalPattern("0.##########");
            }
        }
        String alt = "Chart" + (chart.getTitle().isEmpty() ? "" : " of " + chart.getTitle()) + ", showing "
                + Words.some(chart.getSeriesCollection().stream()
                        .map(series -> series.getName())
                        .toList()) + ".";
        return new Picture(
                chart.getWidth(), chart.getHeight(), alt, g -> chart.paint(g, chart.getWidth(), chart.getHeight()));
    }

    private static <S, V> void ifDefault(S style, S plain, Function<S, V> getter, BiConsumer<S, V> setter, V themed) {
        if (Objects.deepEquals(getter.apply(style), getter.apply(plain))) {
            setter.accept(style, themed);
        }
    }
}
