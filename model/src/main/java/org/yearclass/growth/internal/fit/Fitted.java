package org.yearclass.growth.internal.fit;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.growth.EffectCriterion;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.ages.SampleAges;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** A finished fit. {@code optima} are those of the model before any stepwise search, the best first. */
public final class Fitted implements Serializable {
    private static final long serialVersionUID = 1L;

    public final Estimate best;
    public final Model model;
    public final List<MultiStart.Optimum> optima;
    public final List<SampleFit> samples;
    public final List<TowBootstrap.Replicate> replicates;

    final List<Warning> searchWarnings;
    private final Frame steps;
    private transient @Nullable Sandwich sandwich;

    private Fitted(Estimate best, List<MultiStart.Optimum> optima, Frame steps, List<Warning> searchWarnings) {
        this.searchWarnings = searchWarnings;
        this.best = best;
        this.model = best.model();
        this.optima = optima;
        this.steps = steps;
        this.samples = SampleFit.of(best);
        this.replicates = TowBootstrap.of(best);
    }

    public static Fitted of(ModelOptions options) {
        EffectCriterion criterion = options.criterion();
        List<MultiStart.Optimum> optima = MultiStart.search(Model.of(options));
        if (criterion == null) {
            return new Fitted(
                    optima.get(0).estimate(), optima, Stepwise.emptyTrail().toFrame(), List.of());
        }
        Stepwise search = Stepwise.from(optima.get(0).estimate(), criterion);
        return new Fitted(search.best, optima, search.trail.toFrame(), search.warnings());
    }

    /** Worked out when first needed. */
    public synchronized Sandwich errors() {
        if (sandwich == null) {
            sandwich = new Sandwich(this);
        }
        return sandwich;
    }

    public Table steps() {
        return steps.toTable();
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

    public String sexOf(int sex) {
        return Words.of(model.data().sexes().get(sex));
    }

    public String sourceOf(Sample sample) {
        return model.source(sample.source()).name();
    }

    /** The ages in each sample, with those of any bootstrap. */
    public SampleAges ages() {
        return new SampleAges(
                options().sources,
                model.data().samples(),
                model.data().sexes(),
                options().firstAge,
                TowBootstrap.Replicate.of(best).ages(),
                replicates.stream().map(TowBootstrap.Replicate::ages).toList(),
                FitWarnings.of(this).findings(toString(), settings()));
    }

    public Rows settings() {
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
            rows.add("maximum sample size", options.maximumSampleSize());
        }
        if (options.likelihood == LengthLikelihood.ROBUST_NORMAL) {
            rows.add("variance floor", options.varianceFloor).add("outlier constant", options.outlierConstant);
        }
        EffectCriterion criterion = options.criterion();
        if (criterion != null) {
            rows.add("stepwise search", Words.of(criterion));
            if (criterion != EffectCriterion.AIC && criterion != EffectCriterion.BIC) {
                rows.add("minimum gain", options.minimumGain);
            }
        }
        options.effects.forEach(effect -> rows.add("effect", effect));
        if (model.parameters().effectYears.length > 0) {
            rows.add("year effects on", Words.of(options.yearEffectsOn));
        }
        options.penalties.forEach((penalty, weight) -> rows.add("penalty on " + Words.of(penalty), weight));
        options.startValues.forEach(
                start -> rows.add("first start of " + start.parameter() + " " + start.groups(), start.lower()));
        return rows.add("minimum fish in a sample", options.minimumFish)
                .add("starts", options.starts)
                .add("replicates", options.replicates)
                .add("seed", options.seed);
    }

    @Override
    public String toString() {
        return "Length model (" + Source.dataName(options().sources) + "): " + Words.count(samples.size(), "sample")
                + ", ages "
                + options().firstAge + " to " + options().plusAge + "+, " + Words.of(options().likelihood)
                + ", objective " + Words.rounded(objective(), 6) + (converged() ? "" : ", not converged");
    }
}
