package org.yearclass.strata.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.strata.StoppingRule;
import org.yearclass.strata.TreeStrata;
import org.yearclass.strata.VarianceComponents;
import org.yearclass.strata.internal.tree.Node;
import org.yearclass.strata.internal.tree.Node.Branch;
import org.yearclass.strata.internal.tree.PruningTable;
import org.yearclass.strata.internal.tree.TreeData;
import org.yearclass.strata.internal.tree.TreeGrower;
import org.yearclass.strata.internal.tree.TreeOptions;
import org.yearclass.strata.internal.variance.Reml;
import org.yearclass.strata.internal.variance.TowMeans;

/** Grows, cross-validates and prunes a tree, in turn with its weights as in Smith (2005), section 2.3. */
public final class TreeFitter {
    private static final int MOST_ROUNDS = 10;

    /** What stays the same when a fitted tree is edited. */
    record Fit(
            TreeInput input,
            TreeOptions options,
            double varianceRatio,
            @Nullable VarianceComponents components,
            TreeData data,
            Node large,
            PruningTable pruning,
            Node chosen)
            implements Serializable {

        int[] strataOfRows() {
            List<Node> leaves = chosen.leaves();
            List<Integer> ids = leaves.stream().map(Node::id).toList();
            return IntStream.range(0, data.y().length)
                    .map(row -> ids.indexOf(chosen.leafOf(data.x(), row).id()))
                    .toArray();
        }
    }

    private final TreeInput input;
    private final TreeOptions options;
    private final int[] folds;
    private final Warnings warnings;

    private TreeFitter(TreeInput input, TreeOptions options) {
        this.input = input;
        this.options = options;
        this.folds = input.folds(options);
        this.warnings = new Warnings().addAll(input.warnings());
    }

    public static TreeStrata fit(Samples samples, TreeOptions options) {
        TreeFitter fitter = new TreeFitter(TreeInput.of(samples, options), options);
        Fit fit = Double.isNaN(options.varianceRatio) ? fitter.iterate() : fitter.fitAt(options.varianceRatio, null);
        if (fit.chosen().branch() == null) {
            fitter.warnings.note(
                    "one_stratum",
                    fit.chosen().tows() < Math.max(options.minimumTowsToSplit, 2 * options.smallestLeaf())
                            ? "There are too few tows to split, so there is one stratum."
                            : "No split passed the stopping rule, so there is one stratum.");
        }
        return new FittedTree(fit, fit.chosen(), fitter.warnings.toList(), List.of());
    }

    private Fit iterate() {
        TowMeans means = input.means().at(input.used());
        int[] strata = new int[means.size()];
        Optional<VarianceComponents> components = components(means, strata, 1);
        if (components.isEmpty()) {
            warnings.note(
                    "equal_weights",
                    "No tow has fish of different lengths to estimate the variances from; weights are equal.");
            return fitAt(Double.POSITIVE_INFINITY, null);
        }
        for (int round = 1; ; round++) {
            Fit fit = fitAt(components.orElseThrow().ratio(), components.orElseThrow());
            int[] found = fit.strataOfRows();
            if (Arrays.equals(found, strata)) {
                return fit;
            }
            strata = found;
            components = components(means, strata, fit.chosen().leaves().size());
            if (components.isEmpty() || round == MOST_ROUNDS) {
                warnings.warn(
                        "weights_not_settled",
                        "The strata and the weights did not settle in " + round
                                + " rounds; these are the last. Compare trees at given variance ratios.");
                return fit;
            }
        }
    }

    private static Optional<VarianceComponents> components(TowMeans means, int[] strata, int count) {
        return Reml.estimate(means, strata, count)
                .map(found -> new VarianceComponents(found.betweenTows(), found.withinTows()));
    }

    private Fit fitAt(double ratio, @Nullable VarianceComponents components) {
        TreeData data = input.data(ratio);
        Node root = data.root();
        Require.that(
                root.squares() > 1e-18 * root.weight(),
                "Every tow has the same mean length: there is nothing to split.");
        Node large = TreeGrower.grow(data, options, options.complexity * root.squares());
        PruningTable pruning = PruningTable.of(large, data, folds, options);
        Node chosen = options.rule == StoppingRule.ONE_STANDARD_ERROR
                ? large.prunedTo(pruning.oneStandardError().strata())
                : TreeGrower.grow(data, options, 0).keeping(node -> gain(node) >= options.minimumGain * root.squares());
        return new Fit(input, options, ratio, components, data, large, pruning, chosen);
    }

    static double gain(Node node) {
        Branch branch = node.branch();
        return branch == null
                ? Double.NaN
                : node.squares() - branch.left().squares() - branch.right().squares();
    }
}
