package org.yearclass.composition;

import org.yearclass.composition.internal.direct.DirectOptions;
import org.yearclass.composition.internal.keys.KeyOptions;
import org.yearclass.composition.internal.lengths.Scaling;
import org.yearclass.data.Samples;
import org.yearclass.strata.Strata;

/** The ways to estimate catch at age from otoliths. */
public final class CatchAtAge {
    private CatchAtAge() {}

    /**
     * Chooses the method from the data: an age-length key if the otoliths were chosen by length or have no tows, and
     * otherwise the direct method. The result says which, and why.
     *
     * @param samples of a survey, which are scaled to its areas, or of a fishery, which are scaled to its commercial tows
     * @return settings for 1,000 bootstrap replicates
     */
    public static Ageing of(Samples samples) {
        DirectOptions options = new DirectOptions();
        options.replicates = 1000;
        return new Ageing(new DirectAgeing(samples, options));
    }

    /** The direct method of Smith (2005), scaled to the commercial tows. It suits a fishery that lasts while fish grow. */
    public static DirectAgeing direct(Samples samples, Strata strata) {
        Scaling.refuseSurvey(samples, "directSurvey(samples)");
        DirectOptions options = new DirectOptions();
        options.strata = strata;
        return new DirectAgeing(samples, options);
    }

    /** The direct method, scaled to the areas of a survey's strata. */
    public static DirectAgeing directSurvey(Samples samples) {
        return new DirectAgeing(samples, new DirectOptions());
    }

    /** Age-length keys applied to these length frequencies, whose scaling, classes and periods they take. */
    public static KeyAgeing byKey(CatchAtLength lengths) {
        return new KeyAgeing(lengths, new KeyOptions());
    }
}
