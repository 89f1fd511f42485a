package org.yearclass.survey.internal.ages;

import java.io.Serializable;
import org.yearclass.internal.Words;
import org.yearclass.survey.Uncertainty;

/** The sources of error in Z besides sampling. */
public record Variation(String name, double ageingCv, double mortalityCv, double sigmaR) implements Serializable {
    public static Variation of(Uncertainty level) {
        return switch (level) {
            case LOW -> new Variation("low", 0.10, 0, 0.5);
            case MEDIUM -> new Variation("medium", 0.15, 0.1, 0.7);
            case HIGH -> new Variation("high", 0.20, 0.2, 1.0);
        };
    }

    @Override
    public String toString() {
        return name + ": ageing c.v. " + Words.exact(ageingCv) + ", c.v. of Z " + Words.exact(mortalityCv)
                + ", recruitment sigma " + Words.exact(sigmaR);
    }
}
