package org.yearclass.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.data.Samples;
import org.yearclass.notebook.internal.view.Views;
import org.yearclass.strata.Stratify;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ViewsTest {
    private static String html(Object value) {
        return (String) Views.of(value).data().get("text/html");
    }

    @Test
    void aTableIsEscapedAndTruncated() {
        Table table = Table.create(
                StringColumn.create("<i>name", Collections.nCopies(1000, "<b>x</b>")),
                DoubleColumn.create("value", IntStream.range(0, 1000).mapToDouble(row -> row + 1 / 3.0)));
        assertThat(html(table))
                .contains("&lt;i&gt;name", "&lt;b&gt;x&lt;/b&gt;", ">0.3333<", ">999.333<", "1,000 rows (24 shown)")
                .doesNotContain("<b>", "<i>", ">500.333<");
        assertThat(html(Notebook.showRows(table, 1000))).contains(">500.333<");
    }

    @Test
    void aResultShowsItsWarningsFirstAndItsNameAsText() {
        Table lengths = Table.create(DoubleColumn.create("length_cm", 30, Double.NaN));
        String view =
                html(Samples.importing().named("<script>").lengths(lengths).read());
        assertThat(view).contains("&lt;script&gt;").doesNotContain("<script>");
        assertThat(view.indexOf("Fish with no length")).isPositive().isLessThan(view.indexOf("<table"));
    }

    @Test
    void aChartIsATwoTimesImageInTheThemeAndKeepsTheUsersChoices(@TempDir Path folder) throws IOException {
        var chart = new org.knowm.xchart.XYChart(300, 200);
        chart.addSeries("biomass", new double[] {1980, 1990}, new double[] {260_000, 1});
        chart.getStyler().setPlotBackgroundColor(Color.YELLOW);
        assertThat(Views.of(chart).metadata()).containsEntry("image/png", Map.of("width", 300, "height", 200));
        Notebook.plot(chart).save(folder.resolve("chart.png").toString());
        BufferedImage image = ImageIO.read(folder.resolve("chart.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(600, 400);
        assertThat(new Color(image.getRGB(2, 2))).isEqualTo(Color.WHITE);
        assertThat(chart.getStyler().getPlotBackgroundColor()).isEqualTo(Color.YELLOW);
        assertThatThrownBy(() -> Notebook.plot(new org.knowm.xchart.XYChart(300, 200)))
                .hasMessageContaining("no series");
    }

    @Test
    void theSmallestDataStillDraw() {
        Table tows = Table.create(StringColumn.create("tow", "a", "b"), DoubleColumn.create("depth_m", 5, 5));
        Table lengths = Table.create(StringColumn.create("tow", "a", "b"), DoubleColumn.create("length_cm", 30, 31));
        Samples samples = Samples.of(tows, lengths);
        assertThat(html(Stratify.byTree(samples).fit()))
                .contains("alt=\"Regression tree", "alt=\"Error by size", "alt=\"Tows by stratum");
        assertThat(html(CatchAtLength.unscaled(samples).estimate())).contains("alt=\"Length frequencies");
    }
}
