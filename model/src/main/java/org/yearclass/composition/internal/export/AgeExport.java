package org.yearclass.composition.internal.export;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.ages.AgeNumbers;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.composition.internal.ages.AgeTables;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** A composition as another program takes it: one sex or two, known years, and an effective size for each. */
public record AgeExport(
        AgeLayout layout, AgeTables tables, String comments, double[] withoutYounger, String commentsWithoutYounger) {
    public static AgeExport of(AgeComposition given) {
        List<String> sexes = AgeResult.numbersOf(given).layout().sexes();
        boolean sexed = sexes.contains(Words.of(Sex.MALE)) || sexes.contains(Words.of(Sex.FEMALE));
        AgeComposition ages = sexed ? given.withUnsexedShared() : given;
        AgeNumbers numbers = AgeResult.numbersOf(ages);
        AgeLayout layout = numbers.layout();
        AgeTables tables = new AgeTables(numbers);
        Require.that(
                !layout.years().contains(AgeLayout.NO_YEAR), "An export needs years, and these samples have none.");
        Require.that(
                layout.firstAge() >= 0,
                "Some fish are younger than age 0 in their fishing year. Choose the ages with withAges(first, plus).");
        Require.that(
                IntStream.range(0, layout.years().size()).allMatch(year -> tables.effectiveSize(year) > 0),
                "An export needs an effective sample size. Estimate with bootstrap(1000), or give withEffectiveSize(n).");
        List<Warning> warnings = new Warnings()
                .from(ages).toList().stream()
                        .map(warning -> warning.kind().equals("young_fish_grouped")
                                ? new Warning(
                                        Warning.Severity.NOTE,
                                        warning.kind(),
                                        "Fish under the first age are left out, as Casal2 leaves them out of what it expects.")
                                : warning)
                        .toList();
        return new AgeExport(
                layout,
                tables,
                ModelText.comments(ages),
                numbers.withoutYounger(),
                ModelText.comments(new Warnings().addAll(warnings)));
    }

    /** Males come first, if there are two sexes. */
    public boolean isSexed() {
        return layout.sexes().size() == 2;
    }

    public String eachYear(IntFunction<String> rest) {
        return IntStream.range(0, layout.years().size())
                .mapToObj(year -> layout.years().get(year) + " " + rest.apply(year) + "\n")
                .collect(Collectors.joining());
    }
}
