package org.yearclass.growth.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.growth.internal.input.AgedFish;
import org.yearclass.growth.internal.input.Clusters;
import org.yearclass.growth.internal.input.DataReader;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Frame;

/** Finds the tows behind each period's samples. */
public final class ClusterReader {
    private record Key(int source, String period) {}

    private final Model model;
    private final List<Sample> samples;
    private final Map<Key, List<Integer>> samplesOf = new LinkedHashMap<>();
    private final Map<Key, Map<String, List<Clusters.Entry>>> entries = new HashMap<>();
    private final Map<Clusters.Entry, Double> fishBehind = new HashMap<>();

    private ClusterReader(Model model) {
        this.model = model;
        samples = model.data().samples();
        for (int s = 0; s < samples.size(); s++) {
            samplesOf
                    .computeIfAbsent(
                            new Key(samples.get(s).source(), samples.get(s).period()), unused -> new ArrayList<>())
                    .add(s);
        }
    }

    public static List<Clusters> read(Model model) {
        ClusterReader reader = new ClusterReader(model);
        for (int source = 0; source < model.options().sources.size(); source++) {
            LengthFrequencies frequencies = model.source(source).frequencies();
            if (frequencies != null) {
                reader.add(source, Frame.of(frequencies.byTow()), false);
                if (model.source(source).agedFish()) {
                    reader.add(source, Frame.of(frequencies.agedFish()), true);
                }
            }
        }
        return reader.samplesOf.entrySet().stream()
                .map(period -> Clusters.of(
                        period.getValue().stream().mapToInt(s -> s).toArray(),
                        reader.entries.getOrDefault(period.getKey(), Map.of()),
                        reader.fishBehind))
                .toList();
    }

    private void add(int source, Frame table, boolean aged) {
        String[] period = table.labels("period");
        String[] tow = table.labels("tow");
        String[] sex = table.labels("sex");
        double[] centre = table.numbers("centre_cm");
        double[] fish = table.numbers(aged ? "count" : "number");
        double[] measured = aged ? fish : table.numbers("fish_measured");
        double[] age = table.numbers("age");
        double[] day = table.numbers("date");
        ModelOptions options = model.options();
        Map<String, Integer> sexIndex = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            Key key = new Key(source, period[row]);
            int wanted = sexIndex.computeIfAbsent(
                    sex[row], label -> DataReader.sexIndex(model.data().sexes(), label));
            for (int s : samplesOf.getOrDefault(key, List.of())) {
                Sample sample = samples.get(s);
                if (sample.sex() == wanted
                        && fish[row] > 0
                        && sample.classes().holds(centre[row])
                        && !(age[row] < options.firstAge)) {
                    int cohort = aged ? AgedFish.cohortOf(options, age[row], day[row], sample.yearClass(0)) : -1;
                    Clusters.Entry entry =
                            new Clusters.Entry(s, sample.classes().indexOf(centre[row]), cohort, fish[row]);
                    entries.computeIfAbsent(key, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(tow[row], unused -> new ArrayList<>())
                            .add(entry);
                    fishBehind.put(entry, measured[row]);
                }
            }
        }
    }
}
