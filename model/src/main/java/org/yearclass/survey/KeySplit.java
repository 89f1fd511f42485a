package org.yearclass.survey;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.KeyAgeing;
import org.yearclass.composition.Subareas;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/** What a key for each subarea does to the age frequency and to Z (Francis 2011, Figure 9 and Table 14). */
public final class KeySplit extends Findings {
    private static final long serialVersionUID = 1L;

    private final AgeComposition single;
    private final AgeComposition split;
    private final Frame table;

    private KeySplit(Findings findings, AgeComposition single, AgeComposition split, Frame table) {
        super(findings);
        this.single = single;
        this.split = split;
        this.table = table;
    }

    /**
     * Runs keys as they are, and again by subarea. Z is by maximum likelihood.
     *
     * @param keys the settings of the single key
     * @param subareas each gets a key of its own
     * @param firstRecruitmentAge the youngest age that Z is estimated from
     * @param lastRecruitmentAge the oldest
     * @return both compositions, and their Z
     * @throws InputException if the subareas' keys do not cover every year
     */
    public static KeySplit of(KeyAgeing keys, Subareas subareas, int firstRecruitmentAge, int lastRecruitmentAge) {
        AgeComposition single = keys.estimate().pooled();
        AgeComposition split = keys.subareas(subareas).estimate().pooled();
        List<MortalityEstimates> both = Stream.of(single, split)
                .map(ages -> TotalMortality.of(ages)
                        .recruitmentAges(firstRecruitmentAge, lastRecruitmentAge)
                        .simulations(0)
                        .estimate())
                .toList();
        Frame first = Frame.of(both.get(0).table());
        Frame second = Frame.of(both.get(1).table());
        Require.that(
                Arrays.equals(first.numbers("year"), second.numbers("year")),
                "The subareas' keys do not cover every year. Choose the years with inYears.");
        Frame table = first.select(List.of("year", "recruitment_age"))
                .with(first.field("z").named("z_single"))
                .with(second.field("z").named("z_split"))
                .named("key_split");
        Findings findings = new Warnings()
                .from(both.get(0))
                .from(both.get(1))
                .findings(
                        "One key against a key for each subarea, for " + single,
                        Rows.settings().add("subareas", subareas));
        return new KeySplit(findings, single, split, table);
    }

    /** For each year and recruitment age: {@code z_single} and {@code z_split}. */
    public Table table() {
        return table.toTable();
    }

    public AgeComposition single() {
        return single;
    }

    public AgeComposition split() {
        return split;
    }
}
