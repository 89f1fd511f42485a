package org.yearclass.notebook.internal.figures.growth;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.MixtureFit;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.Series;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** Single length samples, close up. */
public final class SampleFigures {
    private SampleFigures() {}

    /** The named samples with their cohorts, each beside its residuals. */
    public static Picture withResiduals(LengthFit fit, List<String> samples) {
        Frame all = LengthFigures.withFish(Frame.of(fit.residuals().table()));
        List<String> known = Series.distinct(all, "sample");
        Require.that(
                !samples.isEmpty() && known.containsAll(samples),
                "Name some of the samples: " + Words.some(known) + ".");
        String[] sample = all.labels("sample");
        String[] names = LengthFigures.panelColumns(all);
        Map<String, Frame> cohorts = Series.groups(Frame.of(fit.cohorts()), names);
        int plusAge = (int) Series.largest(Frame.of(fit.proportions()).numbers("age"));
        Plot fits = new Plot("Fitted length frequencies", new Axis("Length (cm)"), new Axis("Proportion").fromZero());
        Plot residuals = new Plot("Residuals", new Axis("Length (cm)"), new Axis("Standardised residual"));
        Series.groups(all.where(row -> samples.contains(sample[row])), names).forEach((name, rows) -> {
            LengthFigures.drawSample(fits, name, rows, Objects.requireNonNull(cohorts.get(name)), plusAge);
            double[] length = rows.numbers("centre_cm");
            residuals
                    .panel(name)
                    .bars(
                            length,
                            rows.numbers("standardised"),
                            0.8 * (length[1] - length[0]),
                            residuals
                                    .key("Observed − fitted", Ink.fill(Theme.BLUE))
                                    .colour())
                    .horizontal(0, Ink.line(Theme.MUTED, 0.8));
        });
        return Picture.beside(
                fits.layout(440, 1, 130).picture(),
                residuals.layout(440, 1, 130).picture());
    }

    /** Classes may be uneven, so heights are fish per cm. An open class is drawn as wide as its neighbour. */
    public static Picture mixture(MixtureFit fit) {
        Map<String, Frame> components = Series.groups(Frame.of(fit.classes()), "component");
        Frame classes = components.values().iterator().next();
        double[] lower = classes.numbers("lower_cm").clone();
        double[] upper = classes.numbers("upper_cm").clone();
        int last = lower.length - 1;
        lower[0] = 2 * upper[0] - upper[1];
        upper[last] = 2 * lower[last] - lower[last - 1];
        double[] width = Series.plus(upper, -1, lower);
        double[] centre = Series.plus(lower, 0.5, width);
        Plot plot = new Plot("Components of the sample", new Axis("Length (cm)"), new Axis("Fish per cm").fromZero());
        Panel panel = plot.panel("");
        double[] observed = Series.over(classes.numbers("observed"), width);
        for (int bin = 0; bin <= last; bin++) {
            panel.cell(
                    centre[bin],
                    observed[bin] / 2,
                    width[bin],
                    observed[bin],
                    plot.key("Observed", Ink.fill(Theme.PALE)).colour());
        }
        double[] total = new double[width.length];
        for (Frame component : components.values()) {
            double[] density = Series.over(component.numbers("predicted"), width);
            panel.series(centre, density, plot.key("Components", Ink.line(Theme.BLUE, 1)));
            total = Series.plus(total, 1, density);
        }
        panel.series(centre, total, plot.key("Fitted", Ink.line(Theme.INK, 1.6)));
        return plot.caption("The first and last classes are open.").picture();
    }
}
