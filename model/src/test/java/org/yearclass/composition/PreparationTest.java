package org.yearclass.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.where;

import java.util.Arrays;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.yearclass.data.Samples;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;
import tech.tablesaw.api.Table;

class PreparationTest {
    @Test
    void lightFollowsTheSunAndMethodTheGapAboveTheBottom() {
        // Greenwich on 21 June: the sun rises at 03:43 UTC. In Antarctica it does not rise.
        Table tows = table(
                "tow,date,time,latitude,longitude,depth_m,bottom_depth_m / a,2001-06-21,03:35,51.48,0,400,410 / b,2001-06-21,03:50,51.48,0,400,411"
                        + " / c,2001-06-21,12:00,-75,0,400, / d,2001-06-21,,51.48,0,400,400");
        Samples samples = Samples.of(tows, table("tow,length_cm / a,30"));
        Samples classified = samples.withDayAndNight("UTC").withFishingMethod();
        assertThat(labels(classified.tows(), "light")).containsExactly("night", "day", "night", "");
        assertThat(labels(classified.tows(), "fishing_method")).containsExactly("bottom", "midwater", "", "bottom");
        assertThat(classified.warnings()).anyMatch(text -> text.contains("No light"));
        assertThat(labels(samples.withDayAndNight("Europe/London").tows(), "light")[1])
                .isEqualTo("night");
        assertRefused(() -> samples.withDayAndNight("Wellington"), "Pacific/Auckland");
    }

    @Test
    void eachPeriodHasTheTreeOfItsOwnTows() {
        SimulatedFishery fishery =
                ObserverSimulator.hokiLike().years(2000, 2001).simulate();
        Samples samples = fishery.samples();
        PeriodStrata strata = PeriodStrata.of(Stratify.byTree(samples), Periods.years());
        TreeStrata alone = Stratify.byTree(samples.inYear(2001)).fit();
        assertThat(labels(where(strata.table(), "period", 2001), "rule"))
                .hasSizeGreaterThan(1)
                .containsExactly(labels(alone.table(), "rule"));
        Function<LengthFrequencies, double[]> numbersIn2001 =
                lengths -> Arrays.stream(numbers(where(lengths.table(), "period", 2001), "number"))
                        .filter(n -> n > 0)
                        .toArray();
        assertThat(numbersIn2001.apply(CatchAtLength.commercial(samples, strata)
                        .lengthWeight(fishery.lengthWeight())
                        .estimate()))
                .containsExactly(
                        numbersIn2001.apply(CatchAtLength.commercial(samples.inYear(2001), alone)
                                .lengthWeight(fishery.lengthWeight())
                                .estimate()),
                        within(1e-4));
        assertRefused(() -> strata.tree("1999"), "2000, 2001");
    }

    @Test
    void withNoTowsAColumnHeadedCatchCountsFish() {
        Samples samples = Samples.importing()
                .fish(table("dates,midLengths,catch / 2006-01-01,20.5,0 / 2006-01-01,21.5,7"))
                .read();
        assertThat(sum(samples.lengths(), "count")).isEqualTo(7);
    }
}
