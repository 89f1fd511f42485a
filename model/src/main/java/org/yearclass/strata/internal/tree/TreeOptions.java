package org.yearclass.strata.internal.tree;

import java.util.List;
import org.yearclass.internal.Options;
import org.yearclass.strata.StoppingRule;

/** The settings of a tree. Changed only while being copied. */
public final class TreeOptions extends Options {
    private static final long serialVersionUID = 1L;

    public List<String> variables = List.of();
    public List<String> categorical = List.of();
    /** NaN to estimate it. */
    public double varianceRatio = Double.NaN;

    public StoppingRule rule = StoppingRule.ONE_STANDARD_ERROR;
    public double minimumCatchKg;
    public int minimumTowsToSplit = 20;
    /** 0 for the rule's default. */
    public int minimumTowsInStratum;

    public double minimumGain = 0.01;
    public double complexity = 0.002;
    public int folds = 10;
    public String foldColumn = "";
    public long seed = 1;

    public int smallestLeaf() {
        return minimumTowsInStratum > 0 ? minimumTowsInStratum : rule == StoppingRule.MINIMUM_GAIN ? 10 : 7;
    }
}
