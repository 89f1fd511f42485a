package org.yearclass.advice.internal.projection;

import java.util.List;
import org.yearclass.assessment.AssessmentFit;

/** The warnings of a fit that any advice from it must repeat. */
public final class Doubts {
    private Doubts() {}

    public static List<String> of(AssessmentFit fit) {
        return fit.warnings().stream()
                .filter(warning -> warning.contains("did not converge") || warning.contains("could not take"))
                .toList();
    }
}
