package org.yearclass.growth.internal.ages;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.data.LengthWeight;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/**
 * One source's proportions by year, sex and year class (Hicks et al. 2002, Appendix 3). A period has
 * p W / sum(p w) fish of each age and sex, with W its catch and w the weight at the fitted mean length. Without a
 * length-weight relation, it has the scaled number in its length frequencies.
 */
public final class AnnualAges {
    private final SampleAges fit;
    private final int[] samples;
    private final @Nullable LengthWeight lengthWeight;
    private final AgeLayout layout;

    private AnnualAges(SampleAges fit, int source, @Nullable LengthWeight lengthWeight) {
        this.fit = fit;
        this.lengthWeight = lengthWeight;
        samples = IntStream.range(0, fit.samples().size())
                .filter(s -> sample(s).source() == source)
                .toArray();
        Require.that(samples.length > 0, "No sample of that source was fitted.");
        Require.that(
                lengthWeight == null
                        || Arrays.stream(samples).allMatch(s -> sample(s).catchKg() >= 0),
                "Scaling by weight needs each period's catch. Make the frequencies with CatchAtLength.commercial, or leave out the length-weight relation.");
        Map<Integer, Double> fishByOffset = new TreeMap<>();
        Arrays.stream(samples)
                .forEach(s -> fishByOffset.merge(offsetOf(s), sample(s).fishMeasured(), Double::sum));
        int offset = Collections.max(fishByOffset.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        // After a birthday the plus group takes in one more year class, so the year's plus group starts there.
        int shift = Collections.min(fishByOffset.keySet()) - offset;
        layout = new AgeLayout(
                Arrays.stream(samples)
                        .map(s -> sample(s).year())
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList(),
                fit.sexes().stream().map(Words::of).toList(),
                fit.firstAge() + shift,
                fit.ages(),
                true,
                offset);
    }

    /** With no name, the only source of length frequencies. */
    public static AgeComposition of(SampleAges fit, @Nullable String name, @Nullable LengthWeight lengthWeight) {
        List<Source> sources = fit.sources();
        List<String> names = sources.stream()
                .filter(source -> source.frequencies() != null)
                .map(Source::name)
                .toList();
        Require.that(
                name == null ? names.size() == 1 : names.contains(name),
                "Name one of the sources of length frequencies: " + names + ".");
        String chosen = name == null ? names.get(0) : name;
        AnnualAges annual =
                new AnnualAges(fit, sources.stream().map(Source::name).toList().indexOf(chosen), lengthWeight);
        Rows settings = Rows.settings();
        fit.findings().settings().forEach(row -> settings.add(row.getString(0), row.getString(1)));
        settings.add("ages of", chosen)
                .add(
                        "periods weighted by",
                        lengthWeight == null ? "their scaled numbers" : "their catch, with " + lengthWeight);
        return new AgeResult(new AgeNumbers(
                "Ages from lengths (" + Source.dataName(sources) + (names.size() > 1 ? "; " + chosen : "") + ")",
                annual.layout,
                annual.numbers(fit.estimate()),
                fit.replicates().stream().map(annual::numbers).toList(),
                new Warnings().from(fit.findings()),
                settings));
    }

    private Sample sample(int s) {
        return fit.samples().get(s);
    }

    private int offsetOf(int s) {
        return sample(s).year() - sample(s).yearClass(0);
    }

    private double[] numbers(SampleAges.Estimate one) {
        Map<String, Double> kgOfPeriod = new HashMap<>();
        for (int s : samples) {
            for (int j = 0; j < layout.ages() && lengthWeight != null; j++) {
                double kg = lengthWeight.weightKg(fit.sexes().get(sample(s).sex()), one.meanCm()[s][j]);
                kgOfPeriod.merge(sample(s).period(), one.numbers()[s] * one.proportions()[s][j] * kg, Double::sum);
            }
        }
        double[] numbers = new double[layout.size()];
        for (int s : samples) {
            double fish = one.numbers()[s]
                    * (lengthWeight == null
                            ? 1
                            : sample(s).catchKg()
                                    / kgOfPeriod.getOrDefault(sample(s).period(), 0.0));
            for (int j = 0; j < layout.ages(); j++) {
                int age = Math.min(layout.lastAge(), fit.firstAge() + j + offsetOf(s) - layout.offset());
                numbers[
                        layout.index(
                                layout.years().indexOf(sample(s).year()),
                                sample(s).sex(),
                                age)] += fish * one.proportions()[s][j];
            }
        }
        return numbers;
    }
}
