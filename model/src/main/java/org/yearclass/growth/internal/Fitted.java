package org.yearclass.growth.internal;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.growth.GrowthPenalty;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** A finished fit: the best estimate, each sample at that estimate, and the other optima that the search found. */
public final class Fitted implements Serializable {
    private static final long serialVersionUID = 1L;

    final Estimate best;
    final Model model;
    final List<MultiStart.Optimum> optima;
    final List<SampleFit> samples;

    private Fitted(Estimate best, List<MultiStart.Optimum> optima) {
        this.best = best;
        this.model = best.model();
        this.optima = optima;
        this.samples = SampleFit.of(best);
    }

    static Fitted of(Estimate best, List<MultiStart.Optimum> optima) {
        return new Fitted(best, optima);
    }

    public double objective() {
        return best.objective();
    }

    public boolean converged() {
        return best.converged();
    }

    public ModelOptions options() {
        return model.options();
    }

    String sexOf(int sex) {
        return Words.of(model.data().sexes().get(sex));
    }

    String sourceOf(Sample sample) {
        return model.source(sample.source()).name();
    }

    public Table settings() {
        ModelOptions options = model.options();
        Rows rows = Rows.settings();
        options.sources.forEach(source -> rows.add("source " + source.name(), source.describe()));
        rows.add("ages", options.firstAge + " to " + options.plusAge + "+")
                .add("birthday", options.birthday)
                .add(
                        "sexes",
                        Words.some(model.data().sexes().stream().map(Words::of).toList()))
                .add(
                        "target length",
                        options.hasTarget()
                                ? Words.exact(options.targetLengthCm) + " cm at age " + Words.exact(options.targetAge)
                                : "none")
                .add("likelihood", Words.of(options.likelihood));
        if (options.likelihood != LengthLikelihood.LEAST_SQUARES) {
            rows.add("maximum sample size", options.maximumSampleSize);
        }
        if (options.likelihood == LengthLikelihood.ROBUST_NORMAL) {
            rows.add("variance floor", options.varianceFloor).add("outlier constant", options.outlierConstant);
        }
        options.effects.forEach(effect -> rows.add("effect", effect));
        if (model.parameters().effectYears.length > 0) {
            rows.add("year effects on", Words.of(options.yearEffectsOn));
        }
        for (GrowthPenalty penalty : GrowthPenalty.values()) {
            rows.add("penalty on " + Words.of(penalty), options.weight(penalty));
        }
        return rows.add("minimum fish in a sample", options.minimumFish)
                .add("starts", options.starts)
                .add("seed", options.seed)
                .toTable();
    }

    @Override
    public String toString() {
        String data = options().sources.stream()
                .flatMap(source -> Stream.ofNullable(source.frequencies()))
                .map(LengthFrequencies::dataName)
                .distinct()
                .collect(Collectors.joining("; "));
        return "Length model (" + data + "): " + Words.count(samples.size(), "sample") + ", ages "
                + options().firstAge + " to " + options().plusAge + "+, " + Words.of(options().likelihood)
                + ", objective " + Words.rounded(objective(), 6) + (converged() ? "" : ", not converged");
    }
}
