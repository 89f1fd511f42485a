package org.yearclass.strata.internal.tree;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.yearclass.internal.Rows;
import org.yearclass.run.internal.Runner;
import org.yearclass.strata.CrossValidation;
import tech.tablesaw.api.Table;

/** The pruning sequence of a tree, smallest first, with each size's cross-validated error. */
public record PruningTable(List<Step> steps, int chosenStrata) implements CrossValidation {

    public record Step(int strata, double cp, double relativeError, double cvError, double cvSe)
            implements Serializable {}

    /**
     * Each fold's tree is pruned at the geometric mean of a size's two limiting penalties, scaled by the fold's share of
     * the weight. With e a held-out tow's squared error and D the total sum of squares, the error is sum(w e) / D.
     */
    public static PruningTable of(Node tree, TreeData data, int[] foldOfRow, TreeOptions options) {
        double total = tree.squares();
        double[] penalties = tree.penalties();
        penalties[penalties.length - 1] = options.complexity * total;
        List<double[][]> byFold = Runner.map(
                "Cross-validating the tree",
                Arrays.stream(foldOfRow).max().orElseThrow() + 1,
                fold -> heldOutErrors(tree, data, row -> foldOfRow[row] == fold, penalties, options));
        List<Step> steps = IntStream.range(0, penalties.length)
                .mapToObj(size -> {
                    double sum = byFold.stream().mapToDouble(e -> e[0][size]).sum();
                    double squares =
                            byFold.stream().mapToDouble(e -> e[1][size]).sum();
                    List<Node> leaves = tree.prunedAt(penalties[size]).leaves();
                    return new Step(
                            leaves.size(),
                            penalties[size] / total,
                            leaves.stream().mapToDouble(Node::squares).sum() / total,
                            sum / total,
                            Math.sqrt(Math.max(0, squares - sum * sum / tree.weight())) / total);
                })
                .toList();
        return new PruningTable(steps, 0);
    }

    private static double[][] heldOutErrors(
            Node tree, TreeData data, IntPredicate heldOut, double[] penalties, TreeOptions options) {
        TreeData training = data.where(heldOut.negate());
        double share = training.root().weight() / tree.weight();
        Node foldTree = TreeGrower.grow(training, options, share * penalties[penalties.length - 1]);
        double[][] sums = new double[2][penalties.length];
        for (int row : data.where(heldOut).rows()) {
            for (int size = 0; size < penalties.length; size++) {
                double penalty =
                        size == 0 ? Double.POSITIVE_INFINITY : share * Math.sqrt(penalties[size - 1] * penalties[size]);
                double error = Math.pow(
                        data.y()[row] - foldTree.leafOf(data.x(), row, penalty).mean(), 2);
                sums[0][size] += data.w()[row] * error;
                sums[1][size] += data.w()[row] * error * error;
            }
        }
        return sums;
    }

    public PruningTable choosing(int strata) {
        return new PruningTable(steps, strata);
    }

    private Step minimum() {
        return steps.stream()
                .reduce((best, step) -> step.cvError() < best.cvError() ? step : best)
                .orElseThrow();
    }

    public Step oneStandardError() {
        double limit = minimum().cvError() + minimum().cvSe();
        return steps.stream()
                .filter(step -> step.cvError() <= limit)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Table table() {
        Rows rows = new Rows("cross_validation")
                .integer("strata")
                .number("cp", "relative_error", "cv_error", "cv_se")
                .flag("is_minimum", "is_one_se");
        for (Step s : steps) {
            rows.add(
                    s.strata(),
                    s.cp(),
                    s.relativeError(),
                    s.cvError(),
                    s.cvSe(),
                    s.equals(minimum()),
                    s.equals(oneStandardError()));
        }
        return rows.toTable();
    }

    @Override
    public String toString() {
        return "Cross-validation: least error with " + minimum().strata() + " strata, within one s.e. with "
                + oneStandardError().strata();
    }
}
