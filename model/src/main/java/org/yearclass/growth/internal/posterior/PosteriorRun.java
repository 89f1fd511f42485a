package org.yearclass.growth.internal.posterior;

import java.util.List;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.growth.internal.sampler.ChainSet;
import org.yearclass.growth.internal.sampler.Modes;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** Chooses a model for the data, samples it, and gathers the result. */
public final class PosteriorRun {
    /** Two cohorts a year must make the data this much likelier, on the log scale. Smoothness alone can earn about 5. */
    private static final double EVIDENCE_FOR_TWO = 10;

    private final ModelOptions options;
    private final CohortData data;
    private final CohortModel model;
    private final Modes modes;

    /** The log Bayes factor for two cohorts a year over one; NaN if they were not compared. */
    private final double evidenceForTwo;

    public PosteriorRun(ModelOptions options) {
        Require.that(
                options.limits.isEmpty(),
                "The posterior takes priors in place of fix and bounds. Use linfCm, longevity or lengthAtAge, or call fit().");
        this.options = options;
        data = new CohortData(options);
        Seed starts = Seed.of("length posterior starts", options.seed);
        // Sampled in one season, two cohorts a year look just like one that grows half as fast.
        if (options.cohortsPerYear > 0 || !data.coversQuarters(4)) {
            model = data.model(Math.max(1, options.cohortsPerYear));
            modes = Modes.of(model, options.starts, starts);
            evidenceForTwo = Double.NaN;
            return;
        }
        // Lengths alone decide, as a second cohort can also explain away otoliths that were misread by a year.
        Modes once = Modes.of(data.model(1).withoutAgedFish(), options.starts, starts);
        Modes twice = Modes.of(data.model(2).withoutAgedFish(), options.starts, starts);
        evidenceForTwo = twice.logEvidence() - once.logEvidence();
        boolean two = evidenceForTwo > EVIDENCE_FOR_TWO;
        model = data.model(two ? 2 : 1);
        Modes ofLengths = two ? twice : once;
        modes = data.agedFish() > 0 ? Modes.of(model, options.starts, starts) : ofLengths;
    }

    public PosteriorReport report() {
        ChainSet chains = ChainSet.of(model, modes, options.drawsPerChain, Seed.of("length posterior", options.seed));
        Seed keys = Seed.of("length posterior keys", options.seed);
        List<SampleDraws> samples = Runner.map(
                "Ageing the samples",
                data.samples.size(),
                s -> new SampleDraws(model, s, data.tows.get(s), chains.draws(), new Draws(keys.stream(s))));
        ShownAges shown = ShownAges.of(options, samples);
        FinishedRun run = new FinishedRun(data, model, chains, samples, shown, shown.judged(samples));
        Verdict verdict = new Verdict(run);
        OtolithPlan plan = new OtolithPlan(run, verdict.determined());
        LifeTables life = new LifeTables(run, new Draws(keys.stream(-1)));
        FitBands bands = new FitBands(run);
        AgeTables ages = new AgeTables(run);
        Warnings warnings = new Warnings();
        verdict.warn(warnings, plan);
        new PosteriorChecks(run, warnings).all(bands, evidenceForTwo);
        Findings findings = warnings.findings(summary(run, verdict), settings(run));
        return new PosteriorReport(
                ages.sampleAges(findings),
                options.birthday,
                verdict.misaged,
                verdict.determined(),
                life.parameters(),
                life.draws(),
                life.growthDraws(),
                new GrowthTables(run).meanLengthAtAge(),
                new GrowthTables(run).tracks(verdict.typicalDraw),
                ages.proportions(),
                ages.modes(),
                bands.cohorts(),
                bands.residuals(),
                plan.table());
    }

    private String summary(FinishedRun run, Verdict verdict) {
        return "Ages from lengths (" + Source.dataName(options.sources) + "): "
                + Words.count(data.samples.size(), "sample")
                + (data.agedFish() > 0 ? " and " + Words.count(data.agedFish(), "aged fish", "aged fish") : "")
                + ", ages " + run.shown() + ". Expect about "
                + Verdict.roughPercent(verdict.misaged)
                + " of the fish to be at the wrong age";
    }

    private Rows settings(FinishedRun run) {
        Rows rows = Rows.settings();
        options.sources.forEach(source -> rows.add("source " + source.name(), source.describe()));
        return rows.add("estimator", "posterior")
                .add("ages", run.shown() + (options.plusAge > 0 ? "" : ", chosen from the data"))
                .add("birthday", options.birthday)
                .add(
                        "sexes",
                        Words.some(data.data.sexes().stream().map(Words::of).toList()))
                .add("aged fish used", Words.rounded(data.agedFish(), 6))
                .add(
                        "known length",
                        Double.isNaN(options.targetAge)
                                ? "none"
                                : Words.exact(options.targetLengthCm) + " cm at age " + Words.exact(options.targetAge))
                .add(
                        "prior for Linf",
                        Double.isNaN(options.linfCm)
                                ? "about " + Words.rounded(data.largeFishCm, 3) + " cm, from the largest fish"
                                : Words.exact(options.linfCm) + " cm, c.v. " + Words.exact(options.linfCv))
                .add(
                        "longevity",
                        Double.isNaN(options.longevityYears) ? "not given" : Words.exact(options.longevityYears))
                .add("seasonal growth", model.seasonal() ? "estimated" : "none, as the samples are of one season")
                .add("cohorts a year", model.slots().pulses())
                .add(
                        "log Bayes factor for two cohorts a year",
                        Double.isNaN(evidenceForTwo) ? "not tried" : Words.rounded(evidenceForTwo, 3))
                .add("maximum sample size", data.maximumSampleSize())
                .add("minimum fish in a sample", data.options.minimumFish)
                .add("starts", options.starts)
                .add("modes found", modes.count())
                .add("draws", ChainSet.CHAINS + " chains of " + options.drawsPerChain)
                .add("transitions between draws", run.chains().thinning())
                .add("largest R-hat", Words.rounded(run.chains().rHat(), 4))
                .add("least effective draws", Words.rounded(run.chains().effectiveDraws(), 3))
                .add("divergent transitions", Words.percent(run.chains().divergentShare()))
                .add("seed", options.seed);
    }
}
