package org.yearclass.strata.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.Samples;
import org.yearclass.data.TowColumns;
import org.yearclass.internal.Field;
import org.yearclass.internal.Field.Kind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.strata.CrossValidation;
import org.yearclass.strata.StoppingRule;
import org.yearclass.strata.TreeStrata;
import org.yearclass.strata.VarianceComponents;
import org.yearclass.strata.internal.fit.TreeFitter.Fit;
import org.yearclass.strata.internal.tree.Node;
import org.yearclass.strata.internal.tree.Predictor;
import org.yearclass.strata.internal.tree.TreeEditor;
import org.yearclass.strata.internal.tree.TreeOptions;
import tech.tablesaw.api.Table;

/** A fitted tree and the edits made to it. */
public final class FittedTree implements TreeStrata {
    private static final long serialVersionUID = 1L;

    private static final String RESIZED = "size set to ";

    private final Fit fit;
    private final Node root;
    private final List<Warning> fitWarnings;
    private final List<String> edits;

    FittedTree(Fit fit, Node root, List<Warning> fitWarnings, List<String> edits) {
        this.fit = fit;
        this.root = root;
        this.fitWarnings = fitWarnings;
        this.edits = edits;
    }

    private List<Predictor> predictors() {
        return fit.input().predictors();
    }

    @Override
    public List<String> names() {
        return IntStream.rangeClosed(1, root.leaves().size())
                .mapToObj(Integer::toString)
                .toList();
    }

    @Override
    public List<String> variables() {
        return predictors().stream().map(Predictor::name).toList();
    }

    @Override
    public Table table() {
        return new TreeTables(root, predictors()).strata();
    }

    @Override
    public Table nodes() {
        return new TreeTables(root, predictors()).nodes();
    }

    @Override
    public Table tows() {
        TreeInput input = fit.input();
        double[] weights = new double[input.tows().size()];
        for (int row = 0; row < input.used().length; row++) {
            weights[input.used()[row]] = fit.data().w()[row];
        }
        Frame tows = input.tows()
                .with(Field.of("fish_measured", Kind.NUMBER, input.means().fish()))
                .with(Field.of("mean_length_cm", Kind.NUMBER, input.means().meanCm()))
                .with(Field.of("tree_weight", Kind.NUMBER, weights));
        for (Predictor predictor : predictors()) {
            if (predictor.name().equals(TowColumns.DAY)) {
                tows = tows.with(Field.of(TowColumns.DAY, Kind.INTEGER, predictor.read(tows)));
            }
        }
        return allocation(tows).addedTo(tows.toTable());
    }

    @Override
    public Table allocate(Table tows) {
        Frame frame = Frame.of(tows);
        if (frame.size() > 0 && !canRead(frame)) {
            // Perhaps its headers are synonyms: read it as any tows table is read.
            String[] rowNames =
                    IntStream.range(0, frame.size()).mapToObj(Integer::toString).toArray(String[]::new);
            Table named = frame.with(Field.text("tow", rowNames)).toTable();
            frame = Frame.of(Samples.importing().tows(named).read().tows());
        }
        return allocation(frame).addedTo(tows);
    }

    private int[] variablesInSplits() {
        return root.all().stream()
                .flatMap(node -> Stream.ofNullable(node.branch()))
                .mapToInt(branch -> branch.split().variable())
                .distinct()
                .toArray();
    }

    public int[] leafNumbers() {
        return root.leafNumbers();
    }

    /** Empty, with a warning, if the tree cannot be grown again on these tows. */
    public Optional<TreeBootstrap> regrowth(Frame tows, Frame commercial, Warnings warnings) {
        if (!Arrays.equals(tows.labels("tow"), fit.input().tows().labels("tow"))) {
            warnings.warn(
                    "errors_too_low", "The tree was fitted to other tows, so the bootstrap keeps its strata fixed.");
            return Optional.empty();
        } else if (!predictors().stream()
                .allMatch(predictor -> predictor.canRead(tows) && predictor.canRead(commercial))) {
            warnings.warn(
                    "errors_too_low",
                    "The commercial tows lack a variable of the tree, so the bootstrap keeps its strata fixed.");
            return Optional.empty();
        } else if (edits.stream().anyMatch(edit -> !edit.startsWith(RESIZED))) {
            warnings.warn(
                    "setting_not_used",
                    "Each replicate grows its own tree of this size, without your edits. fixedStrata() keeps them.");
        }
        return Optional.of(new TreeBootstrap(fit, leafNumbers().length, tows, commercial));
    }

    boolean canRead(Frame tows) {
        return Arrays.stream(variablesInSplits())
                .allMatch(variable -> predictors().get(variable).canRead(tows));
    }

    Allocation allocation(Frame tows) {
        double[][] x = new double[predictors().size()][];
        if (tows.size() > 0) {
            for (int variable : variablesInSplits()) {
                x[variable] = predictors().get(variable).read(tows);
            }
        }
        List<Integer> leaves = root.leaves().stream().map(Node::id).toList();
        List<String> names = names();
        String[] strata = new String[tows.size()];
        boolean[] assumed = new boolean[tows.size()];
        for (int row = 0; row < strata.length; row++) {
            strata[row] = names.get(leaves.indexOf(root.leafOf(x, row).id()));
            assumed[row] = root.needsAGuess(x, row);
        }
        return new Allocation(strata, assumed);
    }

    @Override
    public CrossValidation crossValidation() {
        return fit.pruning().choosing(root.leaves().size());
    }

    @Override
    public double varianceRatio() {
        return fit.varianceRatio();
    }

    @Override
    public Optional<VarianceComponents> varianceComponents() {
        return Optional.ofNullable(fit.components());
    }

    @Override
    public TreeStrata withStrata(int count) {
        Node pruned = fit.large().prunedTo(Require.between("The number of strata", count, 1, 1_000_000));
        Warnings warnings = new Warnings().addAll(fit.input().warnings());
        if (pruned.leaves().size() != count) {
            warnings.note(
                    "tree_size_changed",
                    "Pruning gives no tree of " + count + " strata; this one has "
                            + pruned.leaves().size() + ".");
        }
        return new FittedTree(fit, pruned, warnings.toList(), List.of(RESIZED + count + " strata"));
    }

    @Override
    public TreeStrata withoutSplit(int node) {
        return edited(editor().veto(node), "split at node " + node + " removed");
    }

    @Override
    public TreeStrata withSplit(int node, String variable, double cut) {
        return edited(
                editor().add(node, variable, cut),
                "node " + node + " split on " + variable + " at " + Words.exact(cut));
    }

    @Override
    public TreeStrata withSplit(int node, String variable, List<String> leftCategories) {
        return edited(
                editor().add(node, variable, leftCategories),
                "node " + node + " split on " + variable + " " + leftCategories);
    }

    @Override
    public TreeStrata withCut(int node, double cut) {
        return edited(editor().move(node, cut), "cut at node " + node + " moved to " + Words.exact(cut));
    }

    private TreeEditor editor() {
        return new TreeEditor(root, fit.data(), predictors());
    }

    private TreeStrata edited(Node newRoot, String edit) {
        List<Warning> kept = fit.chosen().branch() == null ? fit.input().warnings() : fitWarnings;
        return new FittedTree(
                fit,
                newRoot,
                kept,
                Stream.concat(edits.stream(), Stream.of(edit)).toList());
    }

    @Override
    public List<String> warnings() {
        return carried().messages();
    }

    @Override
    public Table warningTable() {
        return carried().toTable();
    }

    private Warnings carried() {
        Warnings warnings = new Warnings().addAll(fitWarnings);
        boolean[] assumed = allocation(fit.input().tows()).assumed();
        long guesses =
                IntStream.range(0, assumed.length).filter(row -> assumed[row]).count();
        if (guesses > 0) {
            warnings.warn(
                    "stratum_assumed",
                    "Put with the majority, for lack of a value: " + Words.count((double) guesses, "tow") + ".");
        }
        int smallest = root.leaves().stream().mapToInt(Node::tows).min().orElseThrow();
        if (root.branch() != null && smallest < fit.options().smallestLeaf()) {
            warnings.warn("small_stratum", "After the edits, a stratum has only " + Words.count(smallest, "tow") + ".");
        }
        return warnings;
    }

    @Override
    public Table settings() {
        TreeOptions options = fit.options();
        VarianceComponents components = fit.components();
        String weights = Double.isInfinite(varianceRatio())
                ? "equal"
                : "variance ratio " + Words.rounded(varianceRatio(), 4)
                        + (components == null
                                ? ", given"
                                : ", by REML (s.d. " + Words.rounded(Math.sqrt(components.betweenTows()), 3)
                                        + " cm between tows, " + Words.rounded(Math.sqrt(components.withinTows()), 3)
                                        + " cm within)");
        Rows rows = Rows.settings()
                .add("data", fit.input().dataName())
                .add("variables", String.join(", ", variables()))
                .add("tows in the tree", root.tows())
                .add("weights", weights)
                .add("stopping rule", Words.of(options.rule))
                .add("minimum catch (kg)", options.minimumCatchKg)
                .add("minimum tows to split", options.minimumTowsToSplit)
                .add("minimum tows in a stratum", options.smallestLeaf())
                .add("complexity", options.complexity)
                .add("folds", options.foldColumn.isEmpty() ? options.folds : "by " + options.foldColumn)
                .add("seed", options.seed);
        if (options.rule == StoppingRule.MINIMUM_GAIN) {
            rows.add("minimum gain", options.minimumGain);
        }
        edits.forEach(edit -> rows.add("edit", edit));
        return rows.toTable();
    }

    @Override
    public String toString() {
        double explained = 1 - root.leaves().stream().mapToDouble(Node::squares).sum() / root.squares();
        return "Tree strata (" + fit.input().dataName() + "): "
                + Words.count(names().size(), "stratum", "strata") + " from " + Words.count(root.tows(), "tow")
                + ", explaining " + Words.percent(explained) + " of the variation in mean length"
                + (edits.isEmpty() ? "" : "; edited");
    }
}
