package org.yearclass.composition.internal.ages;

import java.io.Serializable;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/**
 * Numbers at age and their replicates.
 *
 * @param givenSize a user's effective sample size, or NaN
 * @param withoutYounger the numbers, less any fish that were moved up into the first age
 */
public record AgeNumbers(
        String title,
        AgeLayout layout,
        double[] numbers,
        List<double[]> replicates,
        double givenSize,
        List<Warning> warnings,
        Frame settings,
        double[] withoutYounger)
        implements Serializable {

    public AgeNumbers(
            String title,
            AgeLayout layout,
            double[] numbers,
            List<double[]> replicates,
            Warnings warnings,
            Rows settings) {
        this(title, layout, numbers, replicates, Double.NaN, warnings.toList(), settings.toFrame(), numbers);
    }

    AgeNumbers changed(AgeLayout other, UnaryOperator<double[]> change, String note, List<Warning> moreWarnings) {
        return new AgeNumbers(
                title,
                other,
                change.apply(numbers),
                replicates.stream().map(change).toList(),
                givenSize,
                Lists.join(moreWarnings, warnings),
                noted(note),
                change.apply(withoutYounger));
    }

    /** Before the fish under this age are moved up into it. */
    AgeNumbers notingYoungerThan(int age) {
        double[] older = IntStream.range(0, numbers.length)
                .mapToDouble(index -> layout.ageAt(index) < age ? 0 : withoutYounger[index])
                .toArray();
        return new AgeNumbers(title, layout, numbers, replicates, givenSize, warnings, settings, older);
    }

    /** With no fish at the ages that this adds below the first. */
    public AgeNumbers startingAt(int age) {
        return regrouped(layout.withAges(age, layout.lastAge(), layout.plusGroup()), "from age " + age, List.of());
    }

    Frame noted(String note) {
        return Frame.of(
                settings.toTable().append(Rows.settings().add("then", note).toTable()));
    }

    AgeNumbers regrouped(AgeLayout other, String note, List<Warning> moreWarnings) {
        return changed(other, old -> layout.addedTo(other, old, new double[other.size()]), note, moreWarnings);
    }

    /** The largest share of any year's fish in the cells that pass the test. */
    double largestShare(IntPredicate cellTest) {
        double[] shares = layout.proportions(numbers);
        double[] byYear = new double[layout.years().size()];
        IntStream.range(0, shares.length)
                .filter(cellTest)
                .forEach(index -> byYear[index / layout.sizeOfYear()] += shares[index]);
        return StatUtils.max(byYear);
    }

    AgeNumbers and(AgeNumbers other) {
        AgeLayout theirs = other.layout;
        List<Integer> years = Stream.concat(layout.years().stream(), theirs.years().stream())
                .sorted()
                .toList();
        Require.that(
                years.stream().distinct().count() == years.size() && !years.contains(AgeLayout.NO_YEAR),
                "Only compositions of different, known years can be joined. These have " + years + ".");
        List<String> sexes = Stream.concat(layout.sexes().stream(), theirs.sexes().stream())
                .distinct()
                .toList();
        Require.that(
                sexes.size() == 1 || !sexes.contains(Words.of(Sex.POOLED)),
                "One composition is by sex and the other is not. Use pooled().");
        int shift = theirs.offset() - layout.offset();
        IntStream plusAges = IntStream.concat(
                IntStream.of(layout.lastAge()).filter(unused -> layout.plusGroup()),
                IntStream.of(theirs.lastAge() + shift).filter(unused -> theirs.plusGroup()));
        int last = plusAges.min().orElse(Math.max(layout.lastAge(), theirs.lastAge() + shift));
        AgeLayout both = layout.withYears(years)
                .withSexes(sexes)
                .withAges(
                        Math.min(layout.firstAge(), theirs.firstAge() + shift),
                        last,
                        layout.plusGroup() || theirs.plusGroup());
        BinaryOperator<double[]> join =
                (ours, others) -> theirs.addedTo(both, others, layout.addedTo(both, ours, new double[both.size()]));
        List<double[]> joined = IntStream.range(0, Math.min(replicates.size(), other.replicates.size()))
                .mapToObj(r -> join.apply(replicates.get(r), other.replicates.get(r)))
                .toList();
        return new AgeNumbers(
                title.equals(other.title) ? title : title + "; " + other.title,
                both,
                join.apply(numbers, other.numbers),
                joined,
                givenSize == other.givenSize ? givenSize : Double.NaN,
                Lists.join(warnings, other.warnings),
                Frame.of(noted("joined with").toTable().append(other.settings.toTable())),
                join.apply(withoutYounger, other.withoutYounger));
    }
}
