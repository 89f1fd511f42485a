package org.yearclass.notebook.internal.view;

import java.util.List;
import java.util.stream.Stream;
import org.yearclass.Result;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.ConsistencyScores;
import org.yearclass.composition.DirectAges;
import org.yearclass.composition.KeyAges;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.LengthWeightFit;
import org.yearclass.composition.OtolithSelection;
import org.yearclass.composition.ReaderAgreement;
import org.yearclass.composition.SamplingPlan;
import org.yearclass.data.DataFile;
import org.yearclass.data.Samples;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.growth.MixtureFit;
import org.yearclass.growth.VonBertalanffyFit;
import org.yearclass.internal.Frame;
import org.yearclass.notebook.internal.figures.growth.CohortFigures;
import org.yearclass.notebook.internal.figures.growth.GrowthFigures;
import org.yearclass.notebook.internal.figures.growth.LengthFigures;
import org.yearclass.notebook.internal.figures.growth.LengthPosteriorFigures;
import org.yearclass.notebook.internal.figures.growth.SampleFigures;
import org.yearclass.notebook.internal.figures.samples.AgeFigures;
import org.yearclass.notebook.internal.figures.samples.CoverageFigures;
import org.yearclass.notebook.internal.figures.samples.OtolithFigures;
import org.yearclass.notebook.internal.figures.samples.TowFigures;
import org.yearclass.notebook.internal.figures.samples.TreeFigures;
import org.yearclass.strata.Strata;
import org.yearclass.strata.TreeStrata;
import tech.tablesaw.api.Table;

/** What each result shows between its warnings and its settings. The first entry that fits a result is used. */
final class ResultViews {
    private static final int PANELS = 24;
    private static final int KEYS = 6;

    private static final List<Entry<?>> SAMPLES = List.of(
            new Entry<>(
                    Samples.class,
                    (samples, view) -> view.table(samples.coverage())
                            .figure(TowFigures.byStratum(Frame.of(samples.tows()), List.of()))
                            .figure(CoverageFigures.againstFleet(samples))
                            .folded("Problems and notes", samples.problems())
                            .folded("How the columns were read", samples.columns())),
            new Entry<>(
                    TreeStrata.class,
                    (tree, view) -> view.figure(TreeFigures.tree(tree))
                            .figure(TreeFigures.crossValidation(tree.crossValidation()))
                            .figure(TowFigures.byStratum(Frame.of(tree.tows()), tree.names()))
                            .folded("Strata", tree.table())),
            new Entry<>(
                    Strata.class,
                    (strata, view) -> view.table(strata.table())
                            .figure(TowFigures.byStratum(Frame.of(strata.tows()), strata.names()))),
            new Entry<>(
                    LengthFrequencies.class,
                    (frequencies, view) -> view.figure(LengthFigures.frequencies(frequencies, PANELS))
                            .folded("Periods", frequencies.periods())
                            .folded("Coverage by stratum", frequencies.coverage())
                            .folded("Sex ratio", frequencies.sexRatio())),
            new Entry<>(
                    LengthFit.class,
                    (fit, view) -> view.table(withoutBlankColumns(fit.parameters()), 60)
                            .figure(LengthFigures.fitted(fit, PANELS))
                            .figure(GrowthFigures.curves(List.of(fit.growth())))
                            .figure(CohortFigures.steps(fit))
                            .folded("Effects tried", fit.stepwiseTrials())
                            .folded("Objective", fit.objectiveTerms())
                            .folded("Optima found", fit.optima())),
            new Entry<>(
                    LengthPosterior.class,
                    (posterior, view) -> view.figure(LengthPosteriorFigures.ages(posterior, PANELS))
                            .figure(LengthPosteriorFigures.components(posterior, PANELS))
                            .table(
                                    withoutBlankColumns(posterior
                                            .parameters()
                                            .rejectColumns(
                                                    "se",
                                                    "prior_median",
                                                    "r_hat",
                                                    "label",
                                                    "effective_draws",
                                                    "interval_level")),
                                    60)
                            .folded("The age of each sample's tallest mode", withoutBlankColumns(posterior.modes()))
                            .folded("Otoliths that would settle the ages", posterior.otolithPlan())),
            new Entry<>(
                    DataFile.class,
                    (file, view) -> view.table(file.table()).folded("How the columns were read", file.columns())),
            new Entry<>(MixtureFit.class, (fit, view) -> view.table(fit.table()).figure(SampleFigures.mixture(fit))),
            new Entry<>(DirectAges.class, (ages, view) -> ages(ages, view).folded("Strata", ages.strata())),
            new Entry<>(
                    KeyAges.class,
                    (ages, view) -> ages(ages, view)
                            .figure(AgeFigures.key(ages, KEYS))
                            .folded("Mean length at age", ages.meanLengthAtAge())),
            new Entry<>(AgeComposition.class, ResultViews::ages),
            new Entry<>(
                    SamplingPlan.class,
                    (plan, view) -> view.figure(AgeFigures.plan(plan)).table(plan.table())),
            new Entry<>(
                    ConsistencyScores.class,
                    (scores, view) -> view.table(withoutBlankColumns(scores.byYear()), 100)
                            .figure(OtolithFigures.scores(scores))),
            new Entry<>(
                    ReaderAgreement.class,
                    (agreement, view) -> view.table(agreement.table()).figure(OtolithFigures.ageBias(agreement))),
            new Entry<>(OtolithSelection.class, (selection, view) -> view.figure(OtolithFigures.quantiles(selection))),
            new Entry<>(
                    LengthWeightFit.class,
                    (fit, view) -> view.table(fit.table()).figure(OtolithFigures.lengthWeight(fit))),
            new Entry<>(
                    VonBertalanffyFit.class,
                    (fit, view) -> view.table(fit.table()).figure(OtolithFigures.growth(fit))));

    private static final List<Entry<?>> ENTRIES = Stream.of(
                    SAMPLES,
                    SurveyViews.ENTRIES,
                    LengthAdviceViews.ENTRIES,
                    CatchRateViews.ENTRIES,
                    SheetViews.ENTRIES,
                    StockViews.ENTRIES,
                    StateSpaceViews.ENTRIES,
                    AssessmentViews.ENTRIES)
            .flatMap(List::stream)
            .toList();

    private ResultViews() {}

    static Html body(Result result, Html view) {
        return ENTRIES.stream()
                .filter(entry -> entry.type().isInstance(result))
                .findFirst()
                .map(entry -> entry.draw(result, view))
                .orElse(view);
    }

    private static Html ages(AgeComposition ages, Html view) {
        Table precision = ages.precision();
        view.figure(AgeFigures.proportions(ages, PANELS));
        if (precision.rowCount() > 1) {
            view.figure(AgeFigures.cohorts(ages));
        }
        if (Frame.of(precision).hasValues("effective_n")) {
            view.table(precision);
        }
        return view.folded("Proportions", ages.table());
    }

    /** Without the columns that say nothing in this result. */
    static Table withoutBlankColumns(Table table) {
        Table shown = table.copy();
        table.columns().stream()
                .filter(column -> column.countMissing() == column.size()
                        || column.asList().stream().allMatch(cell -> "all".equals(cell)))
                .forEach(column -> shown.removeColumns(column.name()));
        return shown;
    }
}
