package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.growth.LengthModel;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.studies.AgedLengths;
import org.yearclass.studies.AgedLengths.Given;
import org.yearclass.studies.AgedLengths.Score;
import tech.tablesaw.api.Row;

/** The real sets of one sample. {@code AgedLengthsStudy} scores them all. */
class LengthPosteriorAgainstReferenceTest {
    private static List<AgedLengths> sets() {
        return AgedLengths.in(Reference.path("real/aged-lengths")).stream()
                .filter(set -> !List.of("lingcod", "baltic-cod-1997").contains(set.name()))
                .toList();
    }

    @Test
    void lengthsAloneAreNeverWrongInSilence() {
        for (AgedLengths set : sets()) {
            LengthPosterior posterior = set.model(Given.NOTHING).sample();
            assertThat(set.score(posterior).misaged() <= 0.3 || !posterior.agesDetermined())
                    .as(set.name())
                    .isTrue();
        }
    }

    @Test
    void aHundredOtolithsDoBetterThanTheirPlainKeyAndCoverTheTruth() {
        List<Score> scores = sets().stream()
                .map(set -> set.score(set.model(Given.OTOLITHS).sample()))
                .toList();
        assertThat(StatUtils.percentile(
                        scores.stream().mapToDouble(Score::misaged).toArray(), 50))
                .isLessThan(StatUtils.percentile(
                        sets().stream()
                                .mapToDouble(AgedLengths::misagedByPlainKey)
                                .toArray(),
                        50));
        assertThat(scores.stream().mapToDouble(Score::coveredBySe).average().orElseThrow())
                .isGreaterThan(0.85);
    }

    private static LengthPosterior of(String series) {
        return LengthModel.of(CatchAtLength.unscaled(Reference.samples("real/length-series/" + series))
                        .periods(Periods.fromGaps())
                        .estimate())
                .cohortsPerYear(1)
                .sample();
    }

    @Test
    void theClamsOneCohortDoesNotDetermineGrowth() {
        assertThat(of("alba.csv").warningTable().getString(0, "kind")).isEqualTo("ages_not_determined");
    }

    @Test
    @Tag("long")
    void simulatedSeasonalGrowthIsFoundWithNoSettings() {
        LengthPosterior posterior = of("synLFQ4.csv");
        assertThat(posterior.agesDetermined()).isTrue();
        for (Row row : posterior.parameters()) {
            double truth =
                    switch (row.getString("parameter")) {
                        case "linf_cm" -> 80;
                        case "k" -> 0.5;
                        case "season_amplitude" -> 0.75;
                        default -> Double.NaN;
                    };
            if (!Double.isNaN(truth)) {
                assertThat(truth)
                        .as(row.getString("parameter"))
                        .isBetween(row.getDouble("lower"), row.getDouble("upper"));
            }
        }
    }
}
