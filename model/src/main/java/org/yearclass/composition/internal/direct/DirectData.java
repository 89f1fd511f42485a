package org.yearclass.composition.internal.direct;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgedRows;
import org.yearclass.composition.internal.ages.SexGroups;
import org.yearclass.composition.internal.bootstrap.FishPools;
import org.yearclass.composition.internal.bootstrap.OtolithPools;
import org.yearclass.composition.internal.sampling.PeriodRule;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The samples behind a direct estimate, as flat arrays. */
final class DirectData {
    private static final LengthWeight CUBE_LAW = LengthWeight.ofKg(1e-5, 3);

    final Sampled sampled;
    final @Nullable LengthWeight lengthWeight;
    final DirectDesign design;
    final AgedRows aged;
    final SexGroups sexes;
    final AgeLayout layout;
    /** The position of each tow's year in the layout, or -1 for a tow that is left out. */
    final int[] yearOfTow;

    final FishPools fish;
    final PackedFish packed;
    final OtolithPools otoliths;
    /** For each entry of the fish pools. */
    final double[] lengthCm;

    final double[] weightKg;
    final int[] sex;
    /** [year][sex]: whether any fish was aged. */
    final boolean[][] wasAged;

    DirectData(Samples samples, DirectOptions options) {
        Frame tows = SampleFrames.of(samples).tows();
        Frame ages = SampleFrames.of(samples).ages();
        Require.that(
                ages.size() == 0 || (tows.size() > 0 && ages.hasValues("tow")),
                "The direct method needs the tow of each aged fish. Without tows, use an age-length key; in a report, -p method key.");
        Warnings notes = new Warnings();
        Frame lengths = StandInLengths.of(tows, SampleFrames.of(samples).lengths(), ages, options.agedFishOnly, notes);
        sampled = new Sampled(
                tows,
                lengths,
                samples.fishingYearStart(),
                new PeriodRule.ByColumns(tows.hasValues("year") ? List.of("year") : List.of()));
        sampled.warnings.from(samples).addAll(notes.toList());
        if (options.strata != null) {
            sampled.warnings.from(options.strata);
        }
        aged = AgedRows.of(sampled, ages, options.birthday);
        Require.that(
                Arrays.stream(aged.fish().tow()).anyMatch(tow -> tow >= 0),
                "No aged fish has a tow that is in the tows table. Check that both name tows alike.");
        lengthWeight = lengthWeight(options);
        design = options.strata == null
                ? DirectDesign.survey(sampled, SampleFrames.of(samples).strata(), lengthWeight, options.unmeasured)
                : DirectDesign.commercial(
                        sampled, options.strata, SampleFrames.of(samples).commercial(), lengthWeight);
        sexes = SexGroups.choose(options.bySex, sampled.fish, aged.fish(), sampled.warnings);
        int[] year = AgedRows.years(tows.numbers("year"));
        List<Integer> years = yearsWithAges(year);
        layout = new AgeLayout(years, sexes.names(), aged.firstAge(), aged.ages(), aged.plusGroup(), aged.offset());
        yearOfTow = IntStream.range(0, year.length)
                .map(tow -> design.stratumOfTow()[tow] < 0 ? -1 : years.indexOf(year[tow]))
                .toArray();
        fish = new FishPools(keptTows(sampled.fish), sampled.fish.count(), tows.size());
        otoliths = new OtolithPools(aged, keptTows(aged.fish()), tows.size());

        lengthCm = Arrays.stream(fish.rows)
                .mapToDouble(row -> sampled.fish.lengthCm()[row])
                .toArray();
        sex = Arrays.stream(fish.rows)
                .map(row -> sexes.of(sampled.fish.sex()[row]))
                .toArray();
        double[] kg = lengthWeight == null ? new double[sampled.fish.size()] : sampled.weightsKg(lengthWeight);
        weightKg = Arrays.stream(fish.rows).mapToDouble(row -> kg[row]).toArray();
        packed = new PackedFish(fish, lengthCm, weightKg, sex);
        wasAged = new boolean[years.size()][layout.sexes().size()];
        checkAgedFish();
    }

    private @Nullable LengthWeight lengthWeight(DirectOptions options) {
        if (options.lengthWeight != null
                || sampled.tows.hasValues("catch_number")
                || !sampled.tows.hasValues("catch_kg")) {
            return options.lengthWeight;
        }
        sampled.warnings.warn(
                "weights_assumed",
                "With no length-weight relation or catch_number, weight is taken to go as length cubed. The"
                        + " proportions depend little on that, but the numbers are only relative.");
        return CUBE_LAW;
    }

    private int[] keptTows(FishRows rows) {
        return Arrays.stream(rows.tow())
                .map(tow -> tow >= 0 && yearOfTow[tow] >= 0 ? tow : -1)
                .toArray();
    }

    private List<Integer> yearsWithAges(int[] year) {
        IntPredicate usable = tow -> tow >= 0
                && design.stratumOfTow()[tow] >= 0
                && (year[tow] != AgeLayout.NO_YEAR || !sampled.tows.hasValues("year"));
        List<Integer> years = Arrays.stream(aged.fish().tow())
                .filter(usable)
                .map(tow -> year[tow])
                .distinct()
                .sorted()
                .boxed()
                .toList();
        Require.that(
                !years.isEmpty(),
                "No aged fish is in a tow that can be used. " + String.join(" ", sampled.warnings.messages()));
        sampled.warnTows(
                "tows_left_out",
                tow -> design.stratumOfTow()[tow] >= 0 && sampled.measured[tow] > 0 && !years.contains(year[tow]),
                "Left out, as in no year with aged fish:");
        return years;
    }

    private void checkAgedFish() {
        FishRows rows = aged.fish();
        int[] tows = keptTows(rows);
        double[][] measured = new double[yearOfTow.length][layout.sexes().size()];
        for (int tow = 0; tow < measured.length; tow++) {
            for (int i = fish.firstRow[tow]; i < fish.firstRow[tow + 1]; i++) {
                measured[tow][sex[i]] += fish.counts[i];
            }
        }
        IntPredicate counts = row -> tows[row] >= 0 && measured[tows[row]][sexes.of(rows.sex()[row])] > 0;
        IntStream.range(0, rows.size())
                .filter(counts)
                .forEach(row -> wasAged[yearOfTow[tows[row]]][sexes.of(rows.sex()[row])] = true);
        sampled.warnFish(row -> sampled.fish.tow()[row] < 0, "as in no known tow");
        warnAged(row -> rows.tow()[row] < 0, "as in no known tow");
        warnAged(row -> rows.tow()[row] >= 0 && tows[row] < 0, "with their tows");
        warnAged(row -> tows[row] >= 0 && !counts.test(row), "as their tow measured no fish of their sex");
        double unaged = 0;
        for (int tow = 0; tow < measured.length; tow++) {
            for (int s = 0; s < measured[tow].length; s++) {
                if (measured[tow][s] > 0 && !wasAged[yearOfTow[tow]][s]) {
                    Require.that(
                            s == SexGroups.unsexed(),
                            "No " + layout.sexes().get(s) + " fish was aged"
                                    + (layout.years().size() > 1
                                            ? " in " + layout.years().get(yearOfTow[tow])
                                            : "")
                                    + ". Pool the sexes with bySex(false); in a report, -p by_sex false.");
                    unaged += measured[tow][s];
                }
            }
        }
        if (unaged > 0) {
            sampled.warnings.note(
                    "unsexed_shared",
                    Words.count(unaged, "unsexed fish is", "unsexed fish are")
                            + " taken to be like the sexed ones, as none was aged in that year.");
        }
    }

    private void warnAged(IntPredicate rowTest, String reason) {
        double count = aged.fish().fishWhere(rowTest);
        if (count > 0) {
            sampled.warnings.warn(
                    "fish_left_out",
                    "Left out, " + reason + ": " + Words.count(Math.ceil(count), "aged fish", "aged fish") + ".");
        }
    }
}
