package org.yearclass.composition.internal.ages;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** An age composition. The estimators' results extend it with their own tables. */
public class AgeResult implements AgeComposition {
    private static final long serialVersionUID = 1L;

    /** A larger share of younger fish changes what the first age means. */
    private static final double MANY_YOUNG = 0.05;

    private final AgeNumbers ages;
    private final AgeLayout layout;

    public AgeResult(AgeNumbers ages) {
        this.ages = ages;
        this.layout = ages.layout();
    }

    public static AgeNumbers numbersOf(AgeComposition composition) {
        return ((AgeResult) composition).ages;
    }

    @Override
    public Table table() {
        return carried().attachedTo(new AgeTables(ages).table());
    }

    @Override
    public Table precision() {
        return new AgeTables(ages).precision();
    }

    @Override
    public Table replicates() {
        return new AgeTables(ages).replicates();
    }

    @Override
    public Table correlations() {
        return new AgeTables(ages).correlations();
    }

    @Override
    public Table forAssessment(String series) {
        return carried().attachedTo(new AgeTables(ages).forAssessment(series));
    }

    @Override
    public AgeComposition withPlusGroup(int age) {
        return withAges(Math.min(layout.firstAge(), age), age);
    }

    @Override
    public AgeComposition withAges(int first, int plus) {
        Require.between("The first age", first, Math.min(0, layout.firstAge()), 500);
        Require.between("The plus age", plus, first, 500);
        Require.that(
                !layout.plusGroup() || plus <= layout.lastAge(),
                "Fish of " + layout.lastAge() + " and over are already one group.");
        double younger = ages.largestShare(index -> layout.ageAt(index) < first);
        List<Warning> warnings = younger > 0
                ? List.of(new Warning(
                        younger > MANY_YOUNG ? Warning.Severity.SERIOUS : Warning.Severity.WARNING,
                        "young_fish_grouped",
                        "Fish under age " + first + " (up to " + Words.percent(younger)
                                + " of a year's) are counted as that age, which a model would take for strong year"
                                + " classes. To leave them out, call fromAge(" + first + ") first."))
                : List.of();
        return new AgeResult(ages.notingYoungerThan(first)
                .regrouped(layout.withAges(first, plus, true), "ages " + first + " to " + plus + "+", warnings));
    }

    public static AgeComposition fromAge(AgeComposition composition, int first) {
        AgeNumbers all = numbersOf(composition);
        AgeLayout layout = all.layout();
        if (first <= layout.firstAge()) {
            return composition;
        }
        double younger = all.largestShare(index -> layout.ageAt(index) < first);
        Require.that(younger < 1 - 1e-12, "In some year, no fish is aged " + first + " or more.");
        AgeLayout kept = layout.withAges(first, layout.lastAge(), layout.plusGroup());
        UnaryOperator<double[]> older = numbers -> IntStream.range(0, numbers.length)
                .filter(index -> layout.ageAt(index) >= first)
                .mapToDouble(index -> numbers[index])
                .toArray();
        String message =
                "Fish under age " + first + " (up to " + Words.percent(younger) + " of a year's) are left out.";
        return new AgeResult(all.changed(
                kept,
                older,
                "from age " + first,
                younger > 0 ? new Warnings().note("fish_left_out", message).toList() : List.of()));
    }

    @Override
    public AgeComposition pooled() {
        return new AgeResult(
                ages.regrouped(layout.withSexes(List.of(Words.of(Sex.POOLED))), "sexes pooled", List.of()));
    }

    @Override
    public AgeComposition withUnsexedShared() {
        List<String> sexed = List.of(Words.of(Sex.MALE), Words.of(Sex.FEMALE));
        Require.that(!Collections.disjoint(sexed, layout.sexes()), "No fish in this composition is sexed.");
        AgeLayout two = layout.withSexes(sexed);
        AgeLayout one = layout.withSexes(List.of(Words.of(Sex.POOLED)));
        double unsexed = ages.largestShare(index -> !sexed.contains(layout.sexAt(index)));
        List<Warning> warnings = unsexed > 0
                ? new Warnings()
                        .note(
                                "unsexed_shared",
                                "Unsexed fish (up to " + Words.percent(unsexed)
                                        + " of a year's) are shared between the sexes.")
                        .toList()
                : List.of();
        UnaryOperator<double[]> share = old -> {
            double[] known = layout.addedTo(two, old, new double[two.size()]);
            double[] knownTotal = two.addedTo(one, known, new double[one.size()]);
            double[] total = layout.addedTo(one, old, new double[one.size()]);
            Arrays.setAll(known, index -> {
                int both = one.index(index / two.sizeOfYear(), 0, two.ageAt(index));
                return total[both] * (knownTotal[both] > 0 ? known[index] / knownTotal[both] : 0.5);
            });
            return known;
        };
        return new AgeResult(ages.changed(two, share, "unsexed fish shared", warnings));
    }

    @Override
    public AgeComposition inYear(int year) {
        Require.that(
                layout.years().contains(year),
                "There is no composition for " + year + ". The years are " + layout.years() + ".");
        return new AgeResult(ages.regrouped(layout.withYears(List.of(year)), "year " + year, List.of()));
    }

    @Override
    public AgeComposition and(AgeComposition otherYears) {
        return new AgeResult(ages.and(numbersOf(otherYears)));
    }

    @Override
    public AgeComposition withEffectiveSize(double fish) {
        return new AgeResult(new AgeNumbers(
                ages.title(),
                layout,
                ages.numbers(),
                ages.replicates(),
                Require.positive("The effective sample size", fish),
                ages.warnings(),
                ages.noted("effective size " + Words.exact(fish)),
                ages.withoutYounger()));
    }

    public final Warnings carried() {
        return new Warnings().addAll(ages.warnings());
    }

    @Override
    public List<String> warnings() {
        return carried().messages();
    }

    @Override
    public Table warningTable() {
        return carried().toTable();
    }

    @Override
    public Table settings() {
        return ages.settings().toTable();
    }

    @Override
    public String toString() {
        List<Integer> years = layout.years();
        String span = years.get(0) + (years.size() == 1 ? "" : " to " + years.get(years.size() - 1));
        return ages.title() + ": " + (years.contains(AgeLayout.NO_YEAR) ? "" : span + ", ") + "ages "
                + layout.firstAge() + " to " + layout.lastAge() + (layout.plusGroup() ? "+, " : ", ")
                + (ages.replicates().isEmpty()
                        ? "no bootstrap"
                        : Words.count(ages.replicates().size(), "replicate"));
    }
}
