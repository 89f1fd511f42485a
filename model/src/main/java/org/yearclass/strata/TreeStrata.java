package org.yearclass.strata;

import java.util.List;
import java.util.Optional;
import tech.tablesaw.api.Table;

/**
 * Strata that are the leaves of a regression tree of mean length, named 1, 2, ... from left to right. The root is node
 * 1 and the children of node k are 2k (left) and 2k + 1. An edit gives new strata and leaves these as they are.
 */
public interface TreeStrata extends Strata {
    /** The variables that the tree could split on. */
    List<String> variables();

    /** Every node, parents first. A split's {@code left_if} and {@code right_if} say where a tow goes. */
    Table nodes();

    CrossValidation crossValidation();

    /** The variance ratio v behind the weights (v + 1) / (v + 1/n); infinite for equal weights. */
    double varianceRatio();

    /** The estimates behind {@link #varianceRatio()}, unless it was given. */
    Optional<VarianceComponents> varianceComponents();

    /** The pruned tree with this many strata, or the largest smaller one if pruning skips that size. */
    TreeStrata withStrata(int count);

    /** Vetoes the split at a node, which becomes one stratum. */
    TreeStrata withoutSplit(int node);

    /** Splits a leaf at a value of a numeric variable. Smaller values go left. */
    TreeStrata withSplit(int node, String variable, double cut);

    /** Splits a leaf on a categorical variable. These categories go left. */
    TreeStrata withSplit(int node, String variable, List<String> leftCategories);

    /** Moves a numeric split, and keeps the splits below it. */
    TreeStrata withCut(int node, double cut);
}
