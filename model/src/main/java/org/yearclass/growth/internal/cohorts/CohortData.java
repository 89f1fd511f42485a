package org.yearclass.growth.internal.cohorts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.cohorts.BinnedSample.AgedClass;
import org.yearclass.growth.internal.input.AgedFish;
import org.yearclass.growth.internal.input.AgedFish.Reading;
import org.yearclass.growth.internal.input.DataReader;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.ModelData.MeanLength;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** A user's sources as the posterior needs them, and the model that suits them. Lists run over {@link #samples}. */
public final class CohortData {
    /** Each has its own growth curve. A source of mixed stocks counts as a stock of its own. */
    public record Group(String stock, String sex) {}

    /** No mixture of normal cohorts is true in finer detail than about this many fish would show. */
    public static final double USUAL_SAMPLE_SIZE = 50;

    private static final double MEAN_LENGTH_CV = 0.04;

    /** Among samples of several dates, an undated mean length may be that of an unusual year class or place. */
    private static final double UNDATED_LENGTH_CV = 0.07;

    private static final int SINGLE_AGES = 12;
    private static final int MOST_SINGLE_AGES = 40;
    private static final int LEAST_FISH = 5;
    private static final int LEAST_CLASSES = 4;

    public final ModelOptions options;
    public final ModelData data;
    public final List<Sample> samples;
    public final List<Group> groups = new ArrayList<>();
    public final List<List<Reading>> readings = new ArrayList<>();
    public final List<TowLengths> tows = new ArrayList<>();
    public final Warnings warnings;
    public final double largeFishCm;

    /** For each source of lengths, its position among all the sources. */
    public final List<Integer> lengthSources;

    private final List<LengthGrid> grids = new ArrayList<>();

    public CohortData(ModelOptions given) {
        options = given.copy();
        options.minimumFish = given.minimumFishGiven ? given.minimumFish : LEAST_FISH;
        ModelOptions lengthsAlone = options.copy();
        lengthsAlone.sources = options.sources.stream()
                .map(source -> source.withAgedFish(false))
                .toList();
        // Any plus age will do for the reader, which is not given the aged fish.
        lengthsAlone.plusAge = options.plusAge > 0 ? options.plusAge : options.firstAge + 1;
        data = DataReader.read(lengthsAlone);
        samples = data.samples();
        warnings = new Warnings().addAll(data.warnings());
        largeFishCm = data.quantileCm(0.999);
        lengthSources = samples.stream().map(Sample::source).distinct().toList();
        samples.forEach(sample -> groupOf(sample.source(), sample.sex()));
        data.meanLengths().forEach(mean -> groupOf(mean.source(), mean.sex()));
        lengthSources.forEach(this::read);
    }

    private int groupOf(int source, int sex) {
        Group group = new Group(
                String.join(" and ", options.sources.get(source).stocks()),
                Words.of(data.sexes().get(sex)));
        if (!groups.contains(group)) {
            groups.add(group);
        }
        return groups.indexOf(group);
    }

    private void read(int source) {
        List<Sample> own =
                samples.stream().filter(sample -> sample.source() == source).toList();
        LengthFrequencies frequencies =
                Objects.requireNonNull(options.sources.get(source).frequencies());
        LengthGrid grid = LengthGrid.joining(own.get(0).classes(), largeFishCm);
        grids.add(grid);
        long filled = IntStream.range(0, own.get(0).classes().count())
                .filter(bin -> own.stream().anyMatch(sample -> sample.observed()[bin] > 0))
                .count();
        Require.that(
                filled >= LEAST_CLASSES,
                "The fish fall into only " + Words.count((double) filled, "length class", "length classes")
                        + ", which cannot show cohorts. Check the length column, or use narrower classes.");
        tows.addAll(TowLengths.of(frequencies, own, grid, data.sexes()));
        if (!options.useAges || frequencies.agedFish().rowCount() == 0) {
            own.forEach(sample -> readings.add(List.of()));
            return;
        }
        ModelOptions noPlusGroup = options.copy();
        noPlusGroup.plusAge = 0;
        AgedFish aged = AgedFish.of(frequencies, own.get(0).classes(), data.sexes(), noPlusGroup, warnings);
        List<List<Reading>> bySample = own.stream().map(aged::readingsOf).toList();
        readings.addAll(bySample);
        double unplaced = aged.count() - countOf(bySample);
        if (unplaced > 0.5) {
            warnings.warn(
                    "fish_left_out",
                    "Not used, as their period has no length sample: " + Words.count(unplaced, "aged fish", "aged fish")
                            + ".");
        }
    }

    public double agedFish() {
        return countOf(readings);
    }

    private static double countOf(List<List<Reading>> bySample) {
        return bySample.stream()
                .flatMap(List::stream)
                .mapToDouble(Reading::count)
                .sum();
    }

    public String sourceOf(Sample sample) {
        return options.sources.get(sample.source()).name();
    }

    public String sexOf(Sample sample) {
        return Words.of(data.sexes().get(sample.sex()));
    }

    public boolean severalDates() {
        return samples.stream()
                .anyMatch(sample -> sample.time() != samples.get(0).time());
    }

    public double maximumSampleSize() {
        return Double.isNaN(options.givenSampleSize) ? USUAL_SAMPLE_SIZE : options.givenSampleSize;
    }

    /** Whether some year has samples in this many of its quarters. Its last weeks are too like its first to count. */
    public boolean coversQuarters(int quarters) {
        return samples.stream()
                .anyMatch(start -> samples.stream()
                                .mapToDouble(sample -> sample.time() - start.time())
                                .filter(years -> years >= 0 && years < 0.9)
                                .map(years -> Math.floor(4 * years))
                                .distinct()
                                .count()
                        >= quarters);
    }

    public CohortModel model(int pulses) {
        AgeSlots slots = new AgeSlots(options.firstAge, lastSingleAge(), pulses);
        List<String> stocks = groups.stream().map(Group::stock).distinct().toList();
        boolean seasonal =
                coversQuarters(2) || options.effects.stream().anyMatch(effect -> effect.kind() == Effect.Kind.SEASON);
        return new CohortModel(
                IntStream.range(0, samples.size())
                        .mapToObj(index -> binned(index, slots))
                        .toList(),
                knownLengths(),
                List.copyOf(grids),
                groups.stream().map(group -> stocks.indexOf(group.stock())).toList(),
                slots,
                seasonal,
                LifePriors.of(
                        data.quantileCm(0.15),
                        largeFishCm,
                        options.linfCm,
                        options.linfCv,
                        options.longevityYears,
                        !options.birthday.equals(Birthday.NEW_YEAR)));
    }

    /** Old enough for the plus age, the known lengths, half the longevity, and nearly all the aged fish. */
    private int lastSingleAge() {
        TreeMap<Integer, Double> agedByAge = new TreeMap<>();
        readings.stream().flatMap(List::stream).forEach(fish -> agedByAge.merge(fish.age(), fish.count(), Double::sum));
        double older = 0;
        int last = options.firstAge + SINGLE_AGES - 1;
        for (Map.Entry<Integer, Double> age : agedByAge.descendingMap().entrySet()) {
            older += age.getValue();
            last = older > 0.02 * agedFish() ? Math.max(last, age.getKey()) : last;
        }
        last = options.longevityYears > 2 * last ? (int) (options.longevityYears / 2) : last;
        last = options.targetAge + 6 > last ? (int) options.targetAge + 6 : last;
        return Math.max(options.plusAge - 1, Math.min(last, options.firstAge + MOST_SINGLE_AGES));
    }

    private BinnedSample binned(int index, AgeSlots slots) {
        Sample sample = samples.get(index);
        Source source = options.sources.get(sample.source());
        LengthGrid grid = grids.get(lengthSources.indexOf(sample.source()));
        double[] observed = new double[grid.count()];
        for (int bin = 0; bin < sample.observed().length; bin++) {
            observed[grid.indexOf(sample.classes().centreCm()[bin])] += sample.observed()[bin];
        }
        Map<Integer, Map<List<Integer>, Double>> aged = new TreeMap<>();
        for (Reading fish : readings.get(index)) {
            List<Integer> range =
                    List.of(slots.firstOf(fish.age()), fish.orOlder() ? slots.count() : slots.endOf(fish.age()));
            aged.computeIfAbsent(grid.indexOf(fish.lengthCm()), bin -> new LinkedHashMap<>())
                    .merge(range, fish.count(), Double::sum);
        }
        return new BinnedSample(
                lengthSources.indexOf(sample.source()),
                groupOf(sample.source(), sample.sex()),
                sample.time(),
                observed,
                source.weight() * Math.min(maximumSampleSize(), tows.get(index).effectiveSize()),
                aged.entrySet().stream()
                        .map(bin -> new AgedClass(
                                bin.getKey(),
                                bin.getValue().keySet().stream()
                                        .mapToInt(range -> range.get(0))
                                        .toArray(),
                                bin.getValue().keySet().stream()
                                        .mapToInt(range -> range.get(1))
                                        .toArray(),
                                bin.getValue().values().stream()
                                        .mapToDouble(count -> count)
                                        .toArray()))
                        .toList());
    }

    /** The user's one length at age, if any, comes first. */
    private List<KnownLength> knownLengths() {
        List<KnownLength> known = new ArrayList<>();
        if (!Double.isNaN(options.targetAge)) {
            // A length below those sampled must be known from fish that this gear did not select.
            known.add(new KnownLength(
                    IntStream.range(0, groups.size()).boxed().toList(),
                    options.targetAge,
                    KnownLength.ANY_YEAR_CLASS,
                    options.targetLengthCm,
                    severalDates() ? UNDATED_LENGTH_CV : MEAN_LENGTH_CV,
                    options.targetLengthCm >= data.quantileCm(0.005)));
        }
        for (MeanLength mean : data.meanLengths()) {
            known.add(new KnownLength(
                    List.of(groupOf(mean.source(), mean.sex())),
                    mean.time() - mean.yearClass(),
                    mean.yearClass(),
                    mean.lengthCm(),
                    MEAN_LENGTH_CV
                            / Math.sqrt(options.sources.get(mean.source()).weight()),
                    false));
        }
        return known;
    }
}
