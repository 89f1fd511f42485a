package org.yearclass.growth.internal.posterior;

import java.io.Serializable;
import org.yearclass.data.internal.Birthday;
import org.yearclass.growth.internal.ages.SampleAges;
import org.yearclass.internal.Frame;

/** All that is kept of a posterior. {@code LengthPosterior} says what each table holds. */
public record PosteriorReport(
        SampleAges ages,
        Birthday birthday,
        double misaged,
        boolean determined,
        Frame parameters,
        Frame draws,
        Frame growthDraws,
        Frame meanLengthAtAge,
        Frame tracks,
        Frame proportions,
        Frame modes,
        Frame cohorts,
        Frame residuals,
        Frame otolithPlan)
        implements Serializable {}
