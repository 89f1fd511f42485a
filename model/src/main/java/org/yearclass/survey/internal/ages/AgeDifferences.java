package org.yearclass.survey.internal.ages;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.Subareas;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgedRows;
import org.yearclass.composition.internal.lengths.LengthBins;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.survey.internal.index.SurveyCatches;

/** Works out a {@code KeyComparison}. */
public final class AgeDifferences {
    private record Panel(int year, String sex) {}

    /** The number of fish in each of the two groups, and the sums of their ages and squared ages. */
    private record Sums(double[] n, double[] ages, double[] squares) {
        double difference() {
            return ages[1] / n[1] - ages[0] / n[0];
        }

        double weight() {
            return n[0] * n[1] / (n[0] + n[1]);
        }

        double freedom() {
            return Math.max(0, n[0] + n[1] - 2);
        }

        double within() {
            return Math.max(0, squares[0] - ages[0] * ages[0] / n[0] + squares[1] - ages[1] * ages[1] / n[1]);
        }
    }

    private final List<String> groups;
    private final Rows table = new Rows("key_differences")
            .integer("year")
            .text("sex")
            .number("length_cm", "fish_first", "fish_second", "difference", "lower", "upper");
    private final Rows overall =
            new Rows("overall").integer("year").text("sex").number("fish", "difference", "lower", "upper", "p_value");
    private final Findings findings;

    public AgeDifferences(Samples samples, @Nullable Subareas subareas, double binWidthCm) {
        Sampled sampled = SurveyCatches.byYear(samples);
        AgedRows aged = AgedRows.of(sampled, SampleFrames.of(samples).ages(), null);
        FishRows fish = aged.fish();
        LengthBins bins = LengthBins.covering(
                fish, Double.isNaN(binWidthCm) ? binWidthCm : Require.positive("The bin width", binWidthCm));
        List<String> ofTow = subareas == null ? List.of() : subareas.allocate(samples.tows());
        groups = subareas == null
                ? List.of("male", "female")
                : NaturalOrder.distinct(
                        ofTow.stream().filter(name -> !name.isEmpty()).toList());
        Require.that(
                groups.size() == 2,
                "Keys are compared between two subareas, not " + groups.size() + ". Use Subareas.of(...).and(...).");
        Map<Panel, Map<Integer, Sums>> panels =
                new TreeMap<>(Comparator.comparingInt(Panel::year).thenComparing(Panel::sex));
        for (int row = 0; row < fish.size(); row++) {
            String sex = Words.of(FishRows.SEXES.get(fish.sex()[row]));
            int group = groups.indexOf(subareas == null ? sex : fish.tow()[row] < 0 ? "" : ofTow.get(fish.tow()[row]));
            if (group >= 0 && fish.lengthCm()[row] > 0 && fish.count()[row] > 0) {
                Sums sums = panels.computeIfAbsent(
                                new Panel(aged.year()[row], subareas == null ? "" : sex), unused -> new TreeMap<>())
                        .computeIfAbsent(
                                bins.indexOf(fish.lengthCm()[row]),
                                unused -> new Sums(new double[2], new double[2], new double[2]));
                sums.n[group] += fish.count()[row];
                sums.ages[group] += fish.count()[row] * aged.age()[row];
                sums.squares[group] += fish.count()[row] * aged.age()[row] * aged.age()[row];
            }
        }
        panels.values().forEach(classes -> classes.values().removeIf(sums -> sums.weight() == 0));
        panels.values().removeIf(Map::isEmpty);
        Require.that(
                !panels.isEmpty(),
                "No length class has aged fish of both " + groups.get(0) + " and " + groups.get(1) + ".");
        double used = panels.entrySet().stream()
                .mapToDouble(panel -> compare(panel.getKey(), panel.getValue(), bins))
                .sum();
        double unused = Dense.sum(fish.count()) - used;
        Warnings warnings = new Warnings();
        if (unused >= 0.5) {
            warnings.warn(
                    "fish_left_out",
                    "Not compared, as in neither group or in a class that the other group lacks: "
                            + Words.count(unused, "aged fish", "aged fish") + ".");
        }
        findings = warnings.from(samples)
                .findings(
                        "Mean age at length, " + difference() + " (" + samples.name() + ")",
                        Rows.settings()
                                .add("data", samples.name())
                                .add("groups", Objects.requireNonNullElse(subareas, "sexes"))
                                .add("bin width (cm)", bins.widthCm()));
    }

    /** Gives the number of fish that were compared. A class with no degrees of freedom takes the pooled variance. */
    private double compare(Panel panel, Map<Integer, Sums> classes, LengthBins bins) {
        double year = AgeLayout.shown(panel.year);
        double freedom = classes.values().stream().mapToDouble(Sums::freedom).sum();
        double pooled = classes.values().stream().mapToDouble(Sums::within).sum() / freedom;
        double weights = 0;
        double mean = 0;
        double variance = 0;
        double fish = 0;
        for (Map.Entry<Integer, Sums> entry : classes.entrySet()) {
            Sums sums = entry.getValue();
            double ofAge = sums.freedom() > 0 ? sums.within() / sums.freedom() : pooled;
            double half = sums.within() > 1e-9
                    ? Replicates.t95(sums.freedom()) * Math.sqrt(ofAge / sums.weight())
                    : Double.NaN;
            table.add(
                    year,
                    panel.sex,
                    bins.startCm(entry.getKey()),
                    sums.n[0],
                    sums.n[1],
                    sums.difference(),
                    sums.difference() - half,
                    sums.difference() + half);
            weights += sums.weight();
            mean += sums.weight() * sums.difference();
            variance += sums.weight() * ofAge;
            fish += sums.n[0] + sums.n[1];
        }
        mean /= weights;
        double se = variance > 0 ? Math.sqrt(variance) / weights : Double.NaN;
        double half = Replicates.t95(freedom) * se;
        overall.add(
                year,
                panel.sex,
                fish,
                mean,
                mean - half,
                mean + half,
                half > 0
                        ? 2 * new TDistribution(null, freedom).cumulativeProbability(-Math.abs(mean / se))
                        : Double.NaN);
        return fish;
    }

    public String difference() {
        return groups.get(1) + " less " + groups.get(0);
    }

    public Frame table() {
        return table.toFrame().withIntervalLevel(0.95);
    }

    public Frame overall() {
        return overall.toFrame().withIntervalLevel(0.95);
    }

    public Findings findings() {
        return findings;
    }
}
