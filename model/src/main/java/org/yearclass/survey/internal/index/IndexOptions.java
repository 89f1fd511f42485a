package org.yearclass.survey.internal.index;

import java.io.Serializable;
import org.yearclass.survey.IndexVariance;

/** The settings of a survey index. */
public record IndexOptions(CatchMeasure measure, IndexVariance variance, int replicates, long seed)
        implements Serializable {}
