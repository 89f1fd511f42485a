package org.yearclass.advice.internal;

import java.util.List;
import org.yearclass.assessment.AssessmentFit;

/** The warnings of a fit that any advice from it must repeat. */
final class Doubts {
    private Doubts() {}

    static List<String> of(AssessmentFit fit) {
        return fit.warnings().stream()
                .filter(warning -> warning.contains("did not converge") || warning.contains("could not take"))
                .toList();
    }
}
