package org.yearclass.assessment.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.objective.StockStatus;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Replicates;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** A posterior's summaries and warnings. */
public final class PosteriorTables {
    private static final double HIGHEST_K = 0.7;
    private final PosteriorDraws sample;
    private final ModelSpec model;
    private final List<ParameterSpec> free;
    private final List<String> unmixed = new ArrayList<>();
    private final List<String> thin = new ArrayList<>();
    private final Frame summary;
    private final Frame parameters;
    private double leastEffective = Double.POSITIVE_INFINITY;

    public PosteriorTables(PosteriorDraws sample) {
        this.sample = sample;
        model = sample.spec.model;
        free = sample.spec.free();
        Rows headline = columns(new Rows("posterior").text("stock", "quantity"));
        for (int e = 0; e < sample.candidates.headline().length; e++) {
            add(headline, StockStatus.stock(model, e), StockStatus.name(e), headlineName(model, e), sample.headline(e));
        }
        Rows each = columns(new Rows("parameters").text("name", "parameter"));
        for (int i = 0; i < free.size(); i++) {
            add(each, free.get(i).name(), free.get(i).label(), free.get(i).label(), sample.parameter(i));
        }
        summary = headline.toFrame();
        parameters = each.toFrame().alsoAs("parameter", "label");
    }

    private static String headlineName(ModelSpec model, int element) {
        return StockStatus.stock(model, element) + "." + StockStatus.name(element);
    }

    private static Rows columns(Rows rows) {
        return rows.number("mean", "sd", "q05", "q50", "q95", "mc_se", "r_hat", "bulk_ess", "tail_ess");
    }

    private void add(Rows rows, String group, String name, String label, double[] values) {
        double sd = Replicates.sd(values);
        ChainDiagnostics mixing = sample.isChains() && sd > 0
                ? ChainDiagnostics.of(values, sample.candidates.chains())
                : new ChainDiagnostics(
                        Double.NaN, Double.NaN, Double.NaN, 1 / (1 / sample.effectiveSize + 1.0 / values.length));
        if (mixing.rHat() > ChainDiagnostics.HIGHEST_R_HAT) {
            unmixed.add(label);
        }
        if (Math.min(mixing.bulkSize(), mixing.tailSize()) < ChainDiagnostics.FEWEST_EFFECTIVE) {
            thin.add(label);
        }
        leastEffective = mixing.bulkSize() < leastEffective ? mixing.bulkSize() : leastEffective;
        rows.add(
                group,
                name,
                StatUtils.mean(values),
                sd,
                Replicates.quantile(values, 0.05),
                Replicates.quantile(values, 0.5),
                Replicates.quantile(values, 0.95),
                sd / Math.sqrt(mixing.meanSize()),
                mixing.rHat(),
                mixing.bulkSize(),
                mixing.tailSize());
    }

    public double effectiveSize() {
        return sample.isChains() ? leastEffective : sample.effectiveSize;
    }

    public static double paretoK(PosteriorDraws sample) {
        return sample.paretoK;
    }

    public static int divergences(PosteriorDraws sample) {
        return sample.candidates.divergences();
    }

    public Tables tables() {
        Warnings warnings = new Warnings();
        if (!unmixed.isEmpty()) {
            warnings.serious(
                    "chains_disagree",
                    "The chains disagree (R-hat over 1.01) on " + Words.some(unmixed)
                            + ". Do not trust this posterior: run them longer.");
        }
        if (!thin.isEmpty()) {
            warnings.warn(
                    "few_effective_draws",
                    "There are under 400 effective draws of " + Words.some(thin) + ". Run the chains longer.");
        }
        if (!sample.isChains()
                && (sample.effectiveSize < ChainDiagnostics.FEWEST_EFFECTIVE || sample.paretoK > HIGHEST_K)) {
            warnings.serious(
                    "uneven_weights",
                    "Do not trust this posterior: a few draws carry the weight (effective size "
                            + Words.rounded(sample.effectiveSize, 2) + ", which should be over 400; Pareto k "
                            + Words.rounded(sample.paretoK, 2)
                            + ", which should be under 0.7). Take more draws, or use NUTS.");
        }
        if (!sample.isChains() && sample.candidates.chains() > 0) {
            warnings.warn(
                    "reweighted_chains",
                    "These are reweighted chains, so the effective size and Monte Carlo errors ignore their autocorrelation.");
            warnings.from(new PosteriorTables(PosteriorDraws.ofChains(sample.candidates)).tables());
        }
        warnings.from(sample.candidates.findings());
        Rows settings = Rows.settings();
        sample.candidates.findings().settings().forEach(row -> settings.add(row.getString(0), row.getString(1)));
        sample.changes.forEach(change -> settings.add("reweighted", change));
        return new Tables(
                warnings.findings(
                        sample.spec.name + ": posterior by " + sample.candidates.findings() + ", "
                                + Words.count(sample.draws.length, "draw") + ", effective size "
                                + Words.rounded(effectiveSize(), 3)
                                + (Double.isNaN(sample.paretoK)
                                        ? ""
                                        : ", Pareto k " + Words.rounded(sample.paretoK, 2)),
                        settings),
                summary,
                parameters);
    }

    public static Table draws(PosteriorDraws sample) {
        int length = sample.isChains() ? sample.draws.length / sample.candidates.chains() : sample.draws.length;
        List<Field> fields = new ArrayList<>(List.of(
                Field.of(
                        "chain",
                        Field.Kind.INTEGER,
                        IntStream.range(0, sample.draws.length)
                                .mapToDouble(i -> sample.isChains() ? Math.floorDiv(i, length) + 1.0 : Double.NaN)
                                .toArray()),
                Field.of(
                        "draw",
                        Field.Kind.INTEGER,
                        IntStream.range(0, sample.draws.length)
                                .mapToDouble(i -> i % length + 1)
                                .toArray())));
        IntStream.range(0, sample.candidates.headline().length)
                .forEach(e -> fields.add(
                        Field.of(headlineName(sample.spec.model, e), Field.Kind.NUMBER, sample.headline(e))));
        List<ParameterSpec> free = sample.spec.free();
        IntStream.range(0, free.size())
                .forEach(i -> fields.add(Field.of(free.get(i).label(), Field.Kind.NUMBER, sample.parameter(i))));
        return new Frame("draws", fields).toTable();
    }

    public static Table priorDraws(PosteriorDraws sample) {
        Draws random = new Draws(Seed.of("prior draws", sample.candidates.seed()).stream(0));
        return new Frame(
                        "prior_draws",
                        sample.spec.free().stream()
                                .map(one -> Field.of(
                                        one.label(),
                                        Field.Kind.NUMBER,
                                        DoubleStream.generate(() -> one.draw(random))
                                                .limit(10_000)
                                                .toArray()))
                                .toList())
                .toTable();
    }
}
