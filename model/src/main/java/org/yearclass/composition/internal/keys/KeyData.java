package org.yearclass.composition.internal.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgedRows;
import org.yearclass.composition.internal.ages.SexGroups;
import org.yearclass.composition.internal.bootstrap.OtolithPools;
import org.yearclass.composition.internal.lengths.LengthBins;
import org.yearclass.composition.internal.lengths.ScaledLengths;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** Measured and aged fish, sorted into the groups that each have a key. */
final class KeyData {
    /** {@code year} is a position in the layout; {@code pools} are the otolith pools that make the group's key. */
    record Group(String period, String subarea, int sex, int year, int[] pools) {}

    private record Name(String period, String subarea, int sex) {}

    final ScaledLengths lengths;
    /** The classes of the measured fish, widened to hold the aged ones too. */
    final LengthBins bins;

    final AgedRows aged;
    final AgeLayout layout;
    final List<Group> groups = new ArrayList<>();
    final OtolithPools otoliths;
    /** For each row of the lengths, its group x classes + its class; -1 if it is left out. */
    final int[] slotOfRow;

    final double[] scaled;
    final double[] measured;
    /** For each period, the mean year and the mean day of its fish. */
    final Map<String, double[]> timeOfPeriod = new LinkedHashMap<>();

    private final Sampled sampled;
    private final SexGroups sexes;
    private final List<Name> pools = new ArrayList<>();

    KeyData(ScaledLengths lengths, KeyOptions options, String[] subareaOfTow) {
        this.lengths = lengths;
        sampled = lengths.sampled();
        Frame ages = SampleFrames.of(lengths.scaling().samples()).ages();
        aged = AgedRows.of(sampled, ages, options.birthday);
        sexes = SexGroups.choose(options.bySex, sampled.fish, aged.fish(), sampled.warnings);
        bins = lengths.bins().widenedTo(aged.fish().lengthCm());
        otoliths = new OtolithPools(aged, poolOfRows(sampled.periodsOf(ages, aged.fish()), subareaOfTow), pools.size());
        findPeriods();
        List<Integer> years = timeOfPeriod.values().stream()
                .map(time -> (int) time[0])
                .distinct()
                .sorted()
                .toList();
        int first = Math.min(aged.firstAge(), Objects.requireNonNullElse(options.ageOfShortFish, aged.firstAge()));
        layout = new AgeLayout(
                years, sexes.names(), first, aged.firstAge() + aged.ages() - first, aged.plusGroup(), aged.offset());
        Require.that(
                options.ageOfShortFish == null || options.ageOfShortFish <= layout.lastAge(),
                "The shortest fish cannot be older than every aged fish.");
        FishRows fish = sampled.fish;
        Map<Name, Integer> known = new HashMap<>();
        slotOfRow = new int[fish.size()];
        for (int row = 0; row < slotOfRow.length; row++) {
            Name name = nameOf(lengths.periodOfFish()[row], fish, row, subareaOfTow);
            slotOfRow[row] = lengths.factorOf(row) > 0 && timeOfPeriod.containsKey(name.period())
                    ? known.computeIfAbsent(name, this::addGroup) * bins.count() + bins.indexOf(fish.lengthCm()[row])
                    : -1;
        }
        scaled = new double[groups.size() * bins.count()];
        measured = new double[scaled.length];
        for (int row : sampled.lengths.rowsWhere(r -> slotOfRow[r] >= 0)) {
            scaled[slotOfRow[row]] += lengths.factorOf(row) * fish.count()[row];
            measured[slotOfRow[row]] += fish.count()[row];
        }
    }

    private Name nameOf(String period, FishRows fish, int row, String[] subareaOfTow) {
        return new Name(period, fish.tow()[row] < 0 ? "" : subareaOfTow[fish.tow()[row]], sexes.of(fish.sex()[row]));
    }

    private int[] poolOfRows(String[] period, String[] subareaOfTow) {
        FishRows fish = aged.fish();
        Require.that(
                Arrays.stream(fish.lengthCm()).anyMatch(cm -> cm > 0),
                "A key needs the lengths of the aged fish, and none has one. The direct method does not need them.");
        IntPredicate unusable = row -> !(fish.lengthCm()[row] > 0) || period[row].isEmpty() || fish.count()[row] == 0;
        if (fish.fishWhere(unusable) > 0) {
            sampled.warnings.warn(
                    "fish_left_out",
                    "In no key, for lack of a length or a period: "
                            + Words.count(Math.ceil(fish.fishWhere(unusable)), "aged fish", "aged fish") + ".");
        }
        Map<Name, Integer> known = new LinkedHashMap<>();
        int[] pool = IntStream.range(0, fish.size())
                .map(row -> unusable.test(row)
                        ? -1
                        : known.computeIfAbsent(nameOf(period[row], fish, row, subareaOfTow), unused -> known.size()))
                .toArray();
        pools.addAll(known.keySet());
        return pool;
    }

    /** A key is never lent to another period, because year classes differ in strength. */
    private void findPeriods() {
        double[][] times = {sampled.ofFish("year"), sampled.ofFish("date")};
        Map<String, double[][]> sums = new LinkedHashMap<>();
        for (int row : sampled.lengths.rowsWhere(r -> lengths.factorOf(r) > 0)) {
            double[][] sum = sums.computeIfAbsent(lengths.periodOfFish()[row], unused -> new double[2][2]);
            for (int i = 0; i < 2; i++) {
                double weight = Double.isNaN(times[i][row])
                        ? 0
                        : lengths.factorOf(row) * sampled.fish.count()[row];
                sum[i][0] += weight > 0 ? weight * times[i][row] : 0;
                sum[i][1] += weight;
            }
        }
        List<String> unaged = new ArrayList<>();
        sums.forEach((period, sum) -> {
            if (pools.stream().anyMatch(pool -> pool.period().equals(period))) {
                timeOfPeriod.put(period, new double[] {
                    sum[0][1] > 0 ? Math.rint(sum[0][0] / sum[0][1]) : AgeLayout.NO_YEAR,
                    Math.rint(sum[1][0] / sum[1][1])
                });
            } else {
                unaged.add(period);
            }
        });
        Require.that(
                !timeOfPeriod.isEmpty(),
                "No period has both measured and aged fish. Give the aged fish a tow, a date or a year, or use Periods.whole().");
        if (!unaged.isEmpty()) {
            sampled.warnings.warn(
                    "periods_left_out", "Left out, for lack of aged fish: period " + Words.some(unaged) + ".");
        }
    }

    /** A group with no aged fish of its own borrows first from the other subareas, and then from the other sex. */
    private int addGroup(Name name) {
        boolean unsexed = !sexes.pooled() && name.sex() == SexGroups.unsexed();
        Predicate<Name> sameSex = pool -> unsexed || pool.sex() == name.sex();
        Predicate<Name> sameArea =
                pool -> name.subarea().isEmpty() || pool.subarea().equals(name.subarea());
        int[] own = poolsWhere(name.period(), sameSex.and(sameArea));
        int[] ofSex = poolsWhere(name.period(), sameSex);
        Group group = new Group(
                name.period(),
                name.subarea(),
                name.sex(),
                layout.years().indexOf((int) timeOf(name.period())[0]),
                own.length > 0 ? own : ofSex.length > 0 ? ofSex : poolsWhere(name.period(), pool -> true));
        if (own.length == 0) {
            sampled.warnings.warn(
                    "ages_borrowed",
                    "With no aged fish, " + describe(group) + " takes the key of "
                            + (ofSex.length > 0 ? "the whole area." : "all aged fish."));
        } else if (name.subarea().isEmpty()
                && pools.stream().anyMatch(pool -> !pool.subarea().isEmpty())) {
            sampled.warnings.warn("ages_borrowed", "Measured fish in no subarea take the key of the whole area.");
        }
        groups.add(group);
        return groups.size() - 1;
    }

    double[] timeOf(String period) {
        return Objects.requireNonNull(timeOfPeriod.get(period));
    }

    private int[] poolsWhere(String period, Predicate<Name> test) {
        return IntStream.range(0, pools.size())
                .filter(pool -> pools.get(pool).period().equals(period) && test.test(pools.get(pool)))
                .toArray();
    }

    String describe(Group group) {
        return Stream.of(
                        timeOfPeriod.size() > 1 ? group.period() : "",
                        group.subarea(),
                        layout.sexes().get(group.sex()))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Each group's key, from the otoliths as read. */
    List<Key> keys() {
        return keysFrom(pool -> otoliths.draw(pool, 0, null), row -> 1);
    }

    /** From otoliths resampled within each period, subarea and sex. */
    List<Key> keysDrawn(UniformRandomProvider random) {
        return keysFrom(pool -> otoliths.draw(pool, otoliths.count(pool), random), row -> 1);
    }

    /** Each otolith counts as its tow does. Those of no tow that was drawn as a whole are resampled one by one. */
    List<Key> keysWithTows(double[] towWeights, UniformRandomProvider random) {
        int[] tow = aged.fish().tow();
        IntPredicate loose = row -> tow[row] < 0 || Double.isNaN(towWeights[tow[row]]);
        IntToDoubleFunction weight = row -> loose.test(row) ? 1 : towWeights[tow[row]];
        return keysFrom(pool -> otoliths.drawAmong(pool, loose, random), weight);
    }

    private List<Key> keysFrom(IntFunction<int[][]> otolithsOfPool, IntToDoubleFunction weightOfRow) {
        List<int[][]> drawn =
                IntStream.range(0, pools.size()).mapToObj(otolithsOfPool).toList();
        List<Key> keys = new ArrayList<>();
        for (Group group : groups) {
            Key key = keyOf(group, drawn, weightOfRow);
            // A draw of tows can miss every otolith of a small key, which then stays as it was read.
            keys.add(IntStream.range(0, bins.count()).anyMatch(key::has) ? key : keyOf(group, drawn, row -> 1));
        }
        return keys;
    }

    private Key keyOf(Group group, List<int[][]> drawn, IntToDoubleFunction weightOfRow) {
        Key key = new Key(bins.count(), layout.ages());
        for (int pool : group.pools()) {
            for (int[] readings : drawn.get(pool)) {
                for (int row : readings) {
                    double cm = aged.fish().lengthCm()[row];
                    double weight = otoliths.weight[row] * weightOfRow.applyAsDouble(row);
                    key.add(bins.indexOf(cm), aged.age()[row] - layout.firstAge(), weight, cm);
                }
            }
        }
        return key;
    }
}
