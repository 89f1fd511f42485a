package org.yearclass.notebook.internal.figures.samples;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.yearclass.composition.ConsistencyScores;
import org.yearclass.composition.LengthWeightFit;
import org.yearclass.composition.OtolithSelection;
import org.yearclass.composition.ReaderAgreement;
import org.yearclass.growth.VonBertalanffyFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.Dense;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Checks on how otoliths were chosen and read, and curves through single fish. */
public final class OtolithFigures {
    private static final int CURVE_POINTS = 100;

    private OtolithFigures() {}

    public static Picture ageBias(ReaderAgreement agreement) {
        Frame bias = Frame.of(agreement.ageBias());
        double[] age = bias.numbers("first_age");
        Plot plot = new Plot(
                "Age bias",
                new Axis("Age at the first reading").whole(),
                new Axis("Later readings minus the first (years)").including(-1, 1));
        plot.panel("")
                .horizontal(0, Ink.line(Theme.MUTED, 0.8))
                .intervals(
                        age,
                        Series.plus(bias.numbers("lower"), -1, age),
                        Series.plus(bias.numbers("upper"), -1, age),
                        Ink.line(Theme.BLUE, 1.1))
                .series(age, Series.plus(bias.numbers("mean_later_age"), -1, age), Ink.point(Theme.BLUE, 6));
        return plot.caption("Means with 95% intervals.").picture();
    }

    public static Picture quantiles(OtolithSelection selection) {
        Frame ranks = Frame.of(selection.table());
        double[][] counts = Series.totals(ranks.numbers("relative_rank"), ranks.numbers("count"));
        double[] expected = new double[counts[1].length];
        double total = Dense.sum(counts[1]);
        double below = 0;
        for (int i = 0; i < expected.length; i++) {
            expected[i] = (below + counts[1][i] / 2) / total;
            below += counts[1][i];
        }
        Plot plot = new Plot(
                "Ranks of the aged fish within their tows",
                new Axis("Rank expected by chance"),
                new Axis("Relative rank by length"));
        plot.panel("")
                .series(new double[] {0, 1}, new double[] {0, 1}, plot.key("Random choice", Ink.dashed(Theme.MUTED)))
                .series(expected, counts[0], plot.key("Aged fish", Ink.point(Theme.BLUE, 3)));
        return plot.layout(440, 1, 300)
                .caption("Points above the line mean that larger fish were chosen.")
                .picture();
    }

    public static Picture scores(ConsistencyScores scores) {
        Frame readings = Frame.of(scores.table());
        Plot plot = new Plot("Consistency scores", new Axis("Score").including(0, 1), new Axis("Readings").fromZero());
        double[] classes = Series.map(
                readings.numbers("score"), score -> Math.min(19, Math.floor(20 * score + 1e-9)) / 20 + 0.025);
        double[][] all = Series.totals(classes, readings.numbers("count"));
        double[][] rejected =
                Series.totals(classes, Series.map(readings.numbers("weight"), weight -> weight == 0 ? 1 : 0));
        plot.panel("")
                .bars(
                        all[0],
                        all[1],
                        0.046,
                        plot.key("Kept", Ink.fill(Theme.PALE)).colour())
                .bars(
                        rejected[0],
                        rejected[1],
                        0.046,
                        plot.key("Rejected", Ink.fill(Theme.RED)).colour());
        return plot.layout(640, 1, 180)
                .caption("Correct readings have evenly spread scores.")
                .picture();
    }

    public static Picture lengthWeight(LengthWeightFit fit) {
        return curves(
                new Plot("Weight at length", new Axis("Length (cm)"), new Axis("Weight (kg)").fromZero()),
                Frame.of(fit.fish()),
                "length_cm",
                "weight_kg",
                Frame.of(fit.table()),
                p -> cm -> p.numbers("a")[0] * Math.pow(cm, p.numbers("b")[0]));
    }

    public static Picture growth(VonBertalanffyFit fit) {
        return curves(
                new Plot("Length at age", new Axis("Age (years)").whole(), new Axis("Length (cm)").fromZero()),
                Frame.of(fit.fish()),
                "exact_age",
                "length_cm",
                Frame.of(fit.table()),
                p -> age -> p.numbers("linf_cm")[0] * (1 - Math.exp(-p.numbers("k")[0] * (age - p.numbers("t0")[0]))));
    }

    private static Picture curves(
            Plot plot, Frame fish, String x, String y, Frame estimates, Function<Frame, DoubleUnaryOperator> curve) {
        Panel panel = plot.panel("");
        Series.groups(fish, "sex").forEach((sex, rows) -> {
            plot.key(sex, Ink.point(Theme.ofSex(sex), 7));
            panel.series(
                    rows.numbers(x),
                    rows.numbers(y),
                    Ink.point(Theme.faded(Theme.ofSex(sex), fish.size() > 2000 ? 0.1 : 0.25), 4));
        });
        Series.groups(estimates, "sex").forEach((sex, row) -> {
            boolean pooled = sex.equals("pooled");
            DoubleSummaryStatistics range = Arrays.stream((pooled ? fish : Series.where(fish, "sex", sex)).numbers(x))
                    .summaryStatistics();
            double[] at = IntStream.rangeClosed(0, CURVE_POINTS)
                    .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / CURVE_POINTS)
                    .toArray();
            panel.series(
                    at,
                    Series.map(Series.map(at, curve.apply(row)), value -> value > 0 ? value : Double.NaN),
                    pooled
                            ? plot.key(sex, Ink.dashed(Theme.INK))
                            : Ink.line(Theme.ofSex(sex).darker(), 1.8));
        });
        return plot.picture();
    }
}
