package org.yearclass.notebook.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.yearclass.assessment.Posterior;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.notebook.internal.plot.Axis;
import org.yearclass.notebook.internal.plot.Ink;
import org.yearclass.notebook.internal.plot.Panel;
import org.yearclass.notebook.internal.plot.Picture;
import org.yearclass.notebook.internal.plot.Plot;
import org.yearclass.notebook.internal.plot.Theme;

/** A posterior's draws. */
public final class DrawFigures {
    private static final int CLASSES = 36;
    private static final int MOST_PANELS = 24;
    private static final int MOST_POINTS = 1500;

    private DrawFigures() {}

    private static List<String> columns(Frame draws, List<String> names) {
        return names.stream()
                .flatMap(name -> {
                    List<String> family = draws.columnNames().stream()
                            .filter(column -> column.startsWith(name + "["))
                            .toList();
                    return family.isEmpty() ? Stream.of(draws.field(name).name()) : family.stream();
                })
                .distinct()
                .toList();
    }

    private static List<String> headline(Frame draws) {
        return draws.columnNames().stream()
                .filter(column -> column.matches(".*\\.(b0_t|biomass_t|depletion)"))
                .toList();
    }

    /** Tonnes are shown in thousands. */
    private static double[] values(Frame draws, String column) {
        return isTonnes(column) ? Series.thousands(draws.numbers(column)) : draws.numbers(column);
    }

    private static boolean isTonnes(String column) {
        return column.matches(".*_t(\\[.*)?");
    }

    private static String title(String column) {
        return isTonnes(column) ? column + " / 1000" : column;
    }

    public static Picture priors(Posterior posterior, List<String> names) {
        Frame prior = Frame.of(posterior.priorDraws());
        List<String> shown = names.isEmpty()
                ? prior.columnNames().stream()
                        .filter(label -> !label.matches(".*\\d]"))
                        .limit(MOST_PANELS)
                        .toList()
                : columns(prior, names);
        return densities(
                shown.isEmpty()
                        ? prior.columnNames().stream().limit(MOST_PANELS).toList()
                        : shown,
                "Prior",
                prior,
                "Posterior",
                Frame.of(posterior.draws()));
    }

    public static Picture compared(String firstName, Posterior first, String secondName, Posterior second) {
        Frame one = Frame.of(first.draws());
        Frame two = Frame.of(second.draws());
        List<String> shared = headline(one).stream().filter(two::has).toList();
        Require.that(!shared.isEmpty(), "The two posteriors have no stock in common.");
        return densities(shared, firstName, one, secondName, two);
    }

    /** A line for the first, and bars for the second. A vague first is cut to the neighbourhood of the second. */
    public static Picture densities(
            List<String> columns, String firstName, Frame first, String secondName, Frame second) {
        return Picture.grid(
                columns.stream()
                        .map(column -> {
                            double[] line = values(first, column);
                            double[] bars = values(second, column);
                            double spread = Replicates.quantile(bars, 0.998) - Replicates.quantile(bars, 0.002) + 1e-12;
                            double low = Math.max(
                                    Math.min(Replicates.quantile(line, 0.002), StatUtils.min(bars)),
                                    StatUtils.min(bars) - 0.7 * spread);
                            double high = Math.min(
                                    Math.max(Replicates.quantile(line, 0.998), Replicates.quantile(bars, 0.9999)),
                                    Replicates.quantile(bars, 0.998) + 0.7 * spread);
                            double width = Math.max(1e-12, high - low) / CLASSES;
                            double[] centres = IntStream.range(0, CLASSES)
                                    .mapToDouble(i -> low + (i + 0.5) * width)
                                    .toArray();
                            Plot plot = new Plot("", new Axis(title(column)), new Axis("Share of draws").fromZero());
                            plot.panel("")
                                    .bars(
                                            centres,
                                            shares(bars, low, width),
                                            width,
                                            plot.key(secondName, Ink.fill(Theme.faded(Theme.BLUE, 0.55)))
                                                    .colour())
                                    .series(
                                            centres,
                                            shares(line, low, width),
                                            plot.key(firstName, Ink.line(Theme.RED, 1.5)));
                            return plot.layout(295, 1, 120).picture();
                        })
                        .toList(),
                3);
    }

    private static double[] shares(double[] values, double low, double width) {
        double[] shares = new double[CLASSES];
        Arrays.stream(values)
                .map(value -> Math.floor((value - low) / width))
                .filter(bin -> bin >= 0 && bin < CLASSES)
                .forEach(bin -> shares[(int) bin] += 1.0 / values.length);
        return shares;
    }

    public static Picture pairs(Posterior posterior, List<String> names) {
        Frame all = Frame.of(posterior.draws());
        Frame draws = all.where(row -> row % Math.max(1, all.size() / MOST_POINTS) == 0);
        List<String> columns = names.isEmpty()
                ? headline(all).stream()
                        .filter(column -> !column.endsWith("biomass_t"))
                        .limit(4)
                        .toList()
                : columns(all, names);
        Require.between("The number of columns in a pairs plot", columns.size(), 2, 7);
        List<Picture> panels = new ArrayList<>();
        for (int a = 0; a < columns.size(); a++) {
            for (String other : columns.subList(a + 1, columns.size())) {
                Plot plot = new Plot(
                        "Correlation "
                                + Words.rounded(
                                        new PearsonsCorrelation()
                                                .correlation(all.numbers(columns.get(a)), all.numbers(other)),
                                        2),
                        new Axis(title(columns.get(a))),
                        new Axis(title(other)));
                plot.panel("")
                        .series(
                                values(draws, columns.get(a)),
                                values(draws, other),
                                Ink.point(Theme.faded(Theme.BLUE, 0.22), 3));
                panels.add(plot.layout(295, 1, 180).picture());
            }
        }
        return Picture.grid(panels, 3);
    }

    public static Picture traces(Posterior posterior, List<String> names) {
        Frame draws = Frame.of(posterior.draws());
        Require.that(draws.hasValues("chain"), "Resampled draws have no order, and so no trace. Traces are for NUTS.");
        Plot plot = new Plot("Traces", new Axis("Draw").whole(), new Axis("Value")).freeY();
        List<Frame> chains = List.copyOf(Series.groups(draws, "chain").values());
        for (String column : names.isEmpty() ? headline(draws) : columns(draws, names)) {
            Panel panel = plot.panel(title(column));
            IntStream.range(0, chains.size())
                    .forEach(c -> panel.series(
                            chains.get(c).numbers("draw"),
                            values(chains.get(c), column),
                            plot.key("Chain " + (c + 1), Ink.line(Theme.faded(Theme.colour(c), 0.55), 0.7))));
        }
        return plot.layout(880, 3, 140).picture();
    }
}
