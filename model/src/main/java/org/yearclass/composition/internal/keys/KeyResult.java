package org.yearclass.composition.internal.keys;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.composition.internal.ages.SexGroups;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.lengths.LengthResampler;
import org.yearclass.composition.internal.lengths.ScaledLengths;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Rebuilt;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Runs an estimate by age-length key, and its bootstrap. */
public final class KeyResult extends AgeResult implements KeyAges {
    private static final long serialVersionUID = 1L;

    private record Replicate(double[] numbers, double[] meanLengths) implements Serializable {}

    private record Resampling(KeyData data, LengthResampler lengths) {
        static Resampling of(KeyData data, Levels levels, Warnings warnings) {
            return new Resampling(
                    data, new LengthResampler(data.lengths, data.slotOfRow, data.scaled.length, levels, warnings));
        }
    }

    private final Frame key;
    private final Frame byKey;
    private final Frame meanLengths;

    private KeyResult(AgeNumbers ages, Frame key, Frame byKey, Frame meanLengths) {
        super(ages);
        this.key = key;
        this.byKey = byKey;
        this.meanLengths = meanLengths;
    }

    /** {@code again} scales the lengths anew, for a bootstrap in another process. */
    public static KeyAges of(
            ScaledLengths lengths, Rebuilt.Recipe<ScaledLengths> again, KeyOptions options, String[] subareaOfTow) {
        KeyData data = new KeyData(lengths, options, subareaOfTow);
        AppliedKeys applied = new AppliedKeys(data, options, data.keys());
        KeyTables tables = new KeyTables(data, applied);
        double[] numbers = applied.numbersAtAge(data.scaled);
        Require.that(
                Arrays.stream(data.layout.proportions(numbers)).allMatch(Double::isFinite),
                "In some year, no measured fish is in a class that has aged fish. Fill the gaps, or widen the classes.");
        Warnings warnings = tables.gaps();
        List<Replicate> replicates = options.replicates == 0
                ? List.of()
                : bootstrap(data, () -> new KeyData(again.get(), options, subareaOfTow), options, warnings);
        warnings.addAll(options.notes).addAll(lengths.sampled().warnings.toList());
        Rows settings = lengths.settings()
                .add("subareas", Objects.requireNonNullElse(options.subareas, "none"))
                .add(
                        "gaps",
                        Words.of(options.gaps)
                                + (options.ageOfShortFish == null
                                        ? ""
                                        : "; shorter fish are age " + options.ageOfShortFish))
                .add("birthday", Objects.requireNonNullElse(options.birthday, "the start of the fishing year"))
                .add("replicates", options.replicates)
                .add("resampled", options.levels)
                .add("seed", options.seed);
        AgeNumbers ages = new AgeNumbers(
                "Ages by key (" + lengths.scaling().samples().name() + ")",
                data.layout,
                numbers,
                replicates.stream().map(Replicate::numbers).toList(),
                warnings,
                settings);
        return new KeyResult(
                SexGroups.trimmed(ages),
                tables.key(),
                tables.byKey(),
                tables.meanLengths(
                        replicates.stream().map(Replicate::meanLengths).toList(), options.birthday));
    }

    private static List<Replicate> bootstrap(
            KeyData data, Rebuilt.Recipe<KeyData> again, KeyOptions options, Warnings warnings) {
        Replicates.requireRoom(
                options.replicates,
                (data.timeOfPeriod.size() + data.layout.years().size()) * data.layout.sizeOfYear());
        Rebuilt<Resampling> shared = new Rebuilt<>(
                Resampling.of(data, options.levels, warnings),
                () -> Resampling.of(again.get(), options.levels, new Warnings()));
        Seed seed = Seed.of("age-length key bootstrap", options.seed);
        return Jobs.run("Bootstrap", options.replicates, () -> index -> {
            UniformRandomProvider random = seed.stream(index);
            KeyData own = shared.get().data;
            // The published method draws its otoliths first, and a seed must give it the same numbers as ever.
            List<Key> apart = options.levels.has(BootstrapLevel.OTOLITHS) ? own.keysDrawn(random) : List.of();
            LengthResampler.Drawn lengths = shared.get().lengths.draw(random);
            AppliedKeys keys = new AppliedKeys(
                    own,
                    options,
                    options.levels.followDesign()
                            ? own.keysWithTows(lengths.towWeights(), random)
                            : apart.isEmpty() ? own.keys() : apart);
            return new Replicate(keys.numbersAtAge(lengths.numbers()), keys.meanLengths());
        });
    }

    @Override
    public Table key() {
        return key.alsoAs("length_cm", "lower_cm").toTable();
    }

    @Override
    public Table byKey() {
        return byKey.toTable();
    }

    @Override
    public Table meanLengthAtAge() {
        return carried()
                .attachedTo(meanLengths.alsoAs("length_cm", "mean_length_cm").toTable());
    }
}
