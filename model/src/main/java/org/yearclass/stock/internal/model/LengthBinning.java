package org.yearclass.stock.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.stock.internal.tables.Compositions;
import org.yearclass.stock.internal.tables.Trait;
import tech.tablesaw.api.Table;

/** The length classes of each fleet's data, and those of a model that has all of their ends. */
final class LengthBinning {
    /** Finer classes take longer, and say no more. */
    private static final int MOST_CLASSES = 50;

    /** The share of the fish in each tail that is pooled into one class. */
    private static final double TAIL = 1e-4;

    private static final int MODEL_CLASSES = 40;

    /** Where each class starts, by fleet. */
    private final Map<String, double[]> starts = new HashMap<>();

    private final NavigableSet<Double> all = new TreeSet<>();

    LengthBinning(StockOptions options, Life life, Choices choices) {
        double linfCm = life.biology.get(Trait.LINF_CM);
        double longestCm = linfCm * (1 + 3 * life.biology.get(Trait.LENGTH_CV));
        for (Compositions lengths : options.tables.lengths) {
            String what = "lengths" + (lengths.fleet().isEmpty() ? "" : " of " + lengths.fleet());
            double beyond = 1 - lengths.shareBelow(longestCm);
            Require.that(
                    beyond < 0.5 && lengths.quantile(0.99) > 0.15 * linfCm,
                    "The " + what + " have a median of " + Words.rounded(lengths.quantile(0.5), 3)
                            + " cm, which cannot be for fish whose linf_cm is " + Words.rounded(linfCm, 3)
                            + ". Check that both are in cm.");
            if (beyond > 0.01) {
                choices.warnings.warn(
                        "growth_disagrees",
                        Words.percent(beyond) + " of the " + what + " are over " + Words.rounded(longestCm, 3)
                                + " cm, which the growth curve hardly allows. A linf_cm that is too low makes the stock seem lightly fished.");
            }
            double[] own = startsOf(lengths, options.lengthClassCm, what);
            starts.put(lengths.fleet(), own);
            Arrays.stream(own).forEach(all::add);
            choices.add(
                    "classes for the " + what,
                    own.length + " from " + Words.exact(own[0]) + " cm, " + Words.rounded(own[1] - own[0], 3)
                            + " cm wide",
                    options.lengthClassCm != null
                            ? Choices.GIVEN
                            : "Those of the data, joined if there are over 50, with the thin tails pooled.",
                    "lengthClassCm");
        }
        // The fish outside the data's classes still need their weights and maturity.
        double width = longestCm / MODEL_CLASSES;
        if (all.isEmpty()) {
            all.add(0.0);
        }
        while (all.first() > width) {
            all.add(tidy(all.first() - width));
        }
        while (all.last() < longestCm) {
            all.add(tidy(all.last() + width));
        }
    }

    /** So that equal ends from two fleets are one. */
    private static double tidy(double lengthCm) {
        return Math.rint(lengthCm * 1e4) / 1e4;
    }

    /** Classes end halfway between their centres. Where the centres are evenly spaced but for gaps, the gaps are empty classes. */
    private static double[] startsOf(Compositions lengths, @Nullable Double wantedCm, String what) {
        double[] centres =
                lengths.positions().subSet(lengths.quantile(TAIL), true, lengths.quantile(1 - TAIL), true).stream()
                        .mapToDouble(centre -> centre)
                        .toArray();
        Require.that(centres.length >= 3, "The " + what + " need three classes or more.");
        double step = IntStream.range(1, centres.length)
                .mapToDouble(i -> centres[i] - centres[i - 1])
                .min()
                .orElseThrow();
        double range = centres[centres.length - 1] - centres[0];
        boolean even = Arrays.stream(centres)
                .allMatch(centre -> Math.abs(Math.IEEEremainder(centre - centres[0], step)) < 0.01 * step);
        double[] fine = even
                ? IntStream.rangeClosed(0, (int) Math.round(range / step))
                        .mapToDouble(c -> centres[0] + (c - 0.5) * step)
                        .toArray()
                : IntStream.range(0, centres.length)
                        .mapToDouble(
                                c -> c == 0 ? (3 * centres[0] - centres[1]) / 2 : (centres[c - 1] + centres[c]) / 2)
                        .toArray();
        int joined = wantedCm == null
                ? (fine.length + MOST_CLASSES - 1) / MOST_CLASSES
                : (int) Math.max(1, Math.round(wantedCm * (fine.length - 1) / range));
        Require.that(
                fine.length > 2 * joined,
                "The " + what + " need three classes or more, so make lengthClassCm smaller.");
        return IntStream.iterate(0, c -> c < fine.length, c -> c + joined)
                .mapToDouble(c -> tidy(Math.max(0, fine[c])))
                .toArray();
    }

    double[] modelStartsCm() {
        return all.stream().mapToDouble(start -> start).toArray();
    }

    /** As an observation takes them, with each sample's size multiplied. */
    Table table(Compositions lengths, double sizeFactor) {
        double[] own = Objects.requireNonNull(starts.get(lengths.fleet()));
        Rows rows = new Rows("lengths").integer("year").number("lower_cm", "proportion", "effective_n");
        lengths.years().forEach((year, sample) -> {
            double[] shares = new double[own.length];
            sample.shares()
                    .forEach((centre, share) -> shares[
                            Math.max(
                                    0,
                                    (int) Arrays.stream(own)
                                                    .filter(start -> start <= centre)
                                                    .count()
                                            - 1)] += share);
            IntStream.range(0, own.length)
                    .forEach(c -> rows.add(year, own[c], Math.min(1, shares[c]), sample.size() * sizeFactor));
        });
        return rows.toTable();
    }
}
