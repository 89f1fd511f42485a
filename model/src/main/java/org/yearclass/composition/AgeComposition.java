package org.yearclass.composition;

import org.yearclass.Result;
import org.yearclass.composition.internal.ages.AgeResult;
import org.yearclass.composition.internal.ages.GivenAges;
import tech.tablesaw.api.Table;

/**
 * Proportions at age by year and sex, with their bootstrap replicates. Each regrouping gives a new composition whose
 * c.v.s come from the regrouped replicates. Only Yearclass implements this interface.
 */
public interface AgeComposition extends Result {
    /** From columns {@code age} and {@code number} (or {@code count} or {@code proportion}), and any of {@code year}, {@code sex} and {@code plus_group}. */
    static AgeComposition of(Table numbersAtAge) {
        return GivenAges.read(numbersAtAge);
    }

    /**
     * The composition.
     *
     * @return a row for each year, sex and age; {@code proportion} sums to 1 in a year, and {@code cv}, {@code lower}
     *     and {@code upper} are its bootstrap's, with an {@code interval_level} of 0.95
     */
    Table table();

    /** A row for each year: {@code mean_weighted_cv} and {@code effective_n}. */
    Table precision();

    /** The {@code proportion} in each replicate. */
    Table replicates();

    /** The correlation over replicates between each pair of proportions in a year. */
    Table correlations();

    /** The long table that an assessment takes, with this name in its {@code series} column. */
    Table forAssessment(String series);

    AgeComposition withPlusGroup(int age);

    /**
     * Leaves out younger fish, as a model that starts at this age needs. The other proportions rise to sum to 1.
     *
     * @param first the youngest age kept
     * @return a new composition, with a note of the share left out
     * @throws org.yearclass.InputException if a year would have no fish left
     */
    default AgeComposition fromAge(int first) {
        return AgeResult.fromAge(this, first);
    }

    /** Exactly these ages. Younger fish join the first, with a warning; call {@link #fromAge} first to leave them out. */
    AgeComposition withAges(int first, int plus);

    /** The sexes added together. */
    AgeComposition pooled();

    /** Males and females alone. Unsexed fish are shared in the ratio at their age, or evenly if it has none. */
    AgeComposition withUnsexedShared();

    AgeComposition inYear(int year);

    /** With the years of another composition. Both keep only as many replicates as the one with fewer. */
    AgeComposition and(AgeComposition otherYears);

    /** Gives every year this effective sample size, in place of the bootstrap's. */
    AgeComposition withEffectiveSize(double fish);
}
