package org.yearclass.studies;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.datasets.PottingSimulator;

/** Small runs of the survey study. */
class SurveyStudyTest {
    @Test
    void correlatedPotsMakeThePotBasedCvTooSmall() {
        double[] cvs = SurveyStudy.cvs(PottingSimulator.blueCodLike().randomSites(), 200);
        assertThat(cvs[1] / cvs[0]).isLessThan(0.75);
        assertThat(cvs[2] / cvs[0]).isBetween(0.87, 1.13);
    }

    @Test
    @Tag("long")
    void theIntervalForZCoversTheTruth() {
        assertThat(SurveyStudy.coverage(0.3, 6, 0.4, 300, 1000, 200)).isBetween(0.92, 0.98);
    }
}
