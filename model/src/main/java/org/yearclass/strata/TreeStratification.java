package org.yearclass.strata;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.yearclass.data.Samples;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.strata.internal.fit.TreeFitter;
import org.yearclass.strata.internal.tree.TreeOptions;

/**
 * Settings for a weighted regression tree of mean length by tow. A tow with n fish measured has the weight
 * (v + 1) / (v + 1/n), where v is the variance of length between tows over that within them.
 */
public final class TreeStratification implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Samples samples;
    private final TreeOptions options;

    TreeStratification(Samples samples, TreeOptions options) {
        this.samples = samples;
        this.options = options;
    }

    private TreeStratification with(Consumer<TreeOptions> change) {
        return new TreeStratification(samples, Options.changed(options, change));
    }

    /**
     * The tow columns to split on; text columns are categorical. A tie goes to the one named first. The default is
     * those of DEPTH, LATITUDE, LONGITUDE and DAY that the tows, and any commercial tows, have.
     */
    public TreeStratification on(String... variables) {
        Require.that(variables.length > 0, "Name at least one variable to split on.");
        return with(o -> o.variables = List.of(variables));
    }

    /** Treats these of the variables as categories although they hold numbers. */
    public TreeStratification categorical(String... variables) {
        return with(o -> o.categorical = List.of(variables));
    }

    /** Uses this v. By default it is estimated by REML, in turn with the strata until they stop changing. */
    public TreeStratification varianceRatio(double v) {
        return with(o -> o.varianceRatio = Require.notNegative("The variance ratio", v));
    }

    /** Weights all tows alike, as Hicks et al. (2002) did. */
    public TreeStratification equalWeights() {
        return with(o -> o.varianceRatio = Double.POSITIVE_INFINITY);
    }

    /** Default: one standard error. */
    public TreeStratification stoppingRule(StoppingRule rule) {
        return with(o -> o.rule = rule);
    }

    /** Tows with a smaller catch do not shape the tree, but are put in its strata. Default: 0. */
    public TreeStratification minimumCatchKg(double kg) {
        return with(o -> o.minimumCatchKg = Require.notNegative("The minimum catch", kg));
    }

    /** A node with fewer tows is not split. Default: 20. */
    public TreeStratification minimumTowsToSplit(int tows) {
        return with(o -> o.minimumTowsToSplit = Require.between("The tows needed to split", tows, 2, 1_000_000));
    }

    /** Default: 7, or 10 under the minimum-gain rule. */
    public TreeStratification minimumTowsInStratum(int tows) {
        return with(o -> o.minimumTowsInStratum = Require.between("The tows in a stratum", tows, 1, 1_000_000));
    }

    /** Under the minimum-gain rule, the share of the total sum of squares that a split must remove. Default: 0.01. */
    public TreeStratification minimumGain(double fraction) {
        return with(o -> o.minimumGain = Require.between("The minimum gain", fraction, 0, 1));
    }

    /** The least cost-complexity of a split in the large tree that is then pruned (rpart's cp). Default: 0.002. */
    public TreeStratification complexity(double cp) {
        return with(o -> o.complexity = Require.between("The complexity", cp, 0, 1));
    }

    /** The number of random cross-validation folds. Default: 10. */
    public TreeStratification folds(int count) {
        return with(o -> {
            o.folds = Require.between("The number of folds", count, 2, 10_000);
            o.foldColumn = "";
        });
    }

    /** Takes the folds from a tow column. With {@code "trip"}, whole trips are held out. */
    public TreeStratification foldsBy(String column) {
        return with(o -> o.foldColumn = column);
    }

    /** Fixes the random folds. Default: 1. */
    public TreeStratification seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public Samples samples() {
        return samples;
    }

    /** The same settings for other samples, such as another year's. */
    public TreeStratification forSamples(Samples others) {
        return new TreeStratification(others, options);
    }

    public TreeStrata fit() {
        return TreeFitter.fit(samples, options);
    }
}
