package org.yearclass.survey.internal.sets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** The randomisation test of {@code SiteRanks}. */
public final class RankShuffles {
    private record Pair(String first, String second, int[] firstRows, int[] secondRows) {}

    private final Frame sets;
    private final double[] rank;
    private final Map<String, List<Integer>> cells;
    private final Rows table = new Rows("site_ranks")
            .integer("first_year", "second_year", "sites")
            .number("correlation", "by_chance", "p_value");
    private final Rows ranks = new Rows("ranks")
            .integer("first_year", "second_year")
            .text("stratum", "site")
            .number("first_rank", "second_rank");
    private final Findings findings;

    public RankShuffles(SetRows given, String output, int randomisations, long seed) {
        Frame all = given.frame();
        String[] allCells = Screen.cells(all);
        double[] values = all.numbers(all.field(output).name());
        all.numbers(all.field("year").name());
        all.field("site");
        sets = all.where(row -> !allCells[row].isEmpty() && !Double.isNaN(values[row]));
        String[] cell = Screen.cells(sets);
        cells = IntStream.range(0, cell.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> cell[row], TreeMap::new, Collectors.toList()));
        rank = new double[cell.length];
        for (List<Integer> rows : cells.values()) {
            double[] ranked = new NaturalRanking()
                    .rank(rows.stream()
                            .mapToDouble(row -> sets.numbers(output)[row])
                            .toArray());
            IntStream.range(0, ranked.length).forEach(i -> rank[rows.get(i)] = ranked[i]);
        }
        Warnings warnings = new Warnings();
        if (sets.size() < all.size()) {
            warnings.warn(
                    "sets_left_out",
                    "Left out, for lack of a year, stratum or " + output + ": "
                            + Words.count(all.size() - sets.size(), "set") + ".");
        }
        List<Pair> pairs = pairs(warnings);
        Require.that(!pairs.isEmpty(), "No two years share three sites or more.");
        Seed streams = Seed.of("site ranks", seed);
        List<double[]> tests = Runner.map(
                "Randomising", pairs.size(), index -> test(pairs.get(index), randomisations, streams.stream(index)));
        for (int i = 0; i < pairs.size(); i++) {
            record(pairs.get(i), tests.get(i));
        }
        findings = warnings.addAll(given.warnings())
                .findings(
                        "Rank correlation of " + output + " at the same sites, in " + Words.count(pairs.size(), "pair")
                                + " of years",
                        Rows.settings()
                                .add("output", output)
                                .add("randomisations", randomisations)
                                .add("seed", seed));
    }

    private List<Pair> pairs(Warnings warnings) {
        String[] year = sets.labels("year");
        String[] stratum = sets.labels("stratum");
        String[] site = sets.labels("site");
        List<String> years = NaturalOrder.distinct(List.of(year));
        List<Map<List<String>, Integer>> rowOfSite = years.stream()
                .<Map<List<String>, Integer>>map(unused -> new LinkedHashMap<>())
                .toList();
        for (int row : sets.rowsWhere(r -> !site[r].isEmpty())) {
            if (rowOfSite.get(years.indexOf(year[row])).putIfAbsent(List.of(stratum[row], site[row]), row) != null) {
                warnings.note("sets_left_out", "Where a site was fished twice in a year, its first set is used.");
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < years.size(); a++) {
            for (int b = a + 1; b < years.size(); b++) {
                List<List<String>> shared = rowOfSite.get(a).keySet().stream()
                        .filter(rowOfSite.get(b)::containsKey)
                        .toList();
                if (shared.size() >= 3) {
                    pairs.add(new Pair(
                            years.get(a),
                            years.get(b),
                            shared.stream().mapToInt(rowOfSite.get(a)::get).toArray(),
                            shared.stream().mapToInt(rowOfSite.get(b)::get).toArray()));
                } else {
                    warnings.note("years_left_out", "Pairs of years that share fewer than three sites are left out.");
                }
            }
        }
        return pairs;
    }

    private static double correlation(Pair pair, double[] ranks) {
        return new PearsonsCorrelation()
                .correlation(
                        Arrays.stream(pair.firstRows)
                                .mapToDouble(row -> ranks[row])
                                .toArray(),
                        Arrays.stream(pair.secondRows)
                                .mapToDouble(row -> ranks[row])
                                .toArray());
    }

    /** The correlation, its mean under shuffling, and (1 + the shuffles that reach it) / (1 + all shuffles). */
    private double[] test(Pair pair, int randomisations, UniformRandomProvider random) {
        double observed = correlation(pair, rank);
        List<List<Integer>> shuffled = cells.entrySet().stream()
                .filter(cell -> cell.getKey().startsWith(pair.first + "\n")
                        || cell.getKey().startsWith(pair.second + "\n"))
                .map(Map.Entry::getValue)
                .toList();
        double[] ranks = rank.clone();
        double total = 0;
        int reached = 0;
        for (int r = 0; r < randomisations; r++) {
            Runner.stopIfInterrupted();
            for (List<Integer> rows : shuffled) {
                for (int i = rows.size() - 1; i > 0; i--) {
                    int other = rows.get(random.nextInt(i + 1));
                    double kept = ranks[other];
                    ranks[other] = ranks[rows.get(i)];
                    ranks[rows.get(i)] = kept;
                }
            }
            double drawn = correlation(pair, ranks);
            total += Double.isNaN(drawn) ? 0 : drawn;
            reached += drawn >= observed - 1e-12 ? 1 : 0;
        }
        return new double[] {
            observed, total / randomisations, Double.isNaN(observed) ? observed : (1.0 + reached) / (1 + randomisations)
        };
    }

    private void record(Pair pair, double[] test) {
        double first = Double.parseDouble(pair.first);
        double second = Double.parseDouble(pair.second);
        table.add(first, second, pair.firstRows.length, test[0], test[1], test[2]);
        for (int i = 0; i < pair.firstRows.length; i++) {
            int row = pair.firstRows[i];
            ranks.add(
                    first,
                    second,
                    sets.field("stratum").textAt(row),
                    sets.field("site").textAt(row),
                    rank[row],
                    rank[pair.secondRows[i]]);
        }
    }

    public Frame table() {
        return table.toFrame();
    }

    public Frame ranks() {
        return ranks.toFrame();
    }

    public Findings findings() {
        return findings;
    }
}
