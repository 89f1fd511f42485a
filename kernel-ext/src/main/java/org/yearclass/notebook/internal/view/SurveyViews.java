package org.yearclass.notebook.internal.view;

import java.util.List;
import org.yearclass.notebook.internal.figures.survey.KeyFigures;
import org.yearclass.notebook.internal.figures.survey.ScreeningFigures;
import org.yearclass.notebook.internal.figures.survey.SurveyFigures;
import org.yearclass.survey.KeyComparison;
import org.yearclass.survey.KeySplit;
import org.yearclass.survey.MortalityEstimates;
import org.yearclass.survey.OtolithAllocation;
import org.yearclass.survey.SetSummaries;
import org.yearclass.survey.SiteRanks;
import org.yearclass.survey.SurveyIndex;
import org.yearclass.survey.VariationExplained;

/** The views of survey results. */
final class SurveyViews {
    /** Enough for every year and recruitment age of a long series. */
    private static final int MOST_ESTIMATES = 400;

    static final List<Entry<?>> ENTRIES = List.of(
            new Entry<>(
                    SurveyIndex.class,
                    (index, view) -> view.table(ResultViews.withoutBlankColumns(index.table()), MOST_ESTIMATES)
                            .figure(SurveyFigures.index(index))
                            .folded("The four c.v.s", index.cvs())
                            .folded("Strata", index.byStratum())),
            new Entry<>(
                    MortalityEstimates.class,
                    (z, view) -> view.table(ResultViews.withoutBlankColumns(z.table()), MOST_ESTIMATES)
                            .figure(SurveyFigures.mortality(z))
                            .figure(SurveyFigures.catchCurves(z))),
            new Entry<>(
                    SetSummaries.class, (sets, view) -> view.table(ResultViews.withoutBlankColumns(sets.table()), 8)),
            new Entry<>(
                    VariationExplained.class,
                    (pve, view) -> view.table(pve.table())
                            .figure(ScreeningFigures.explained(pve))
                            .folded("Predictors chosen", pve.choices())),
            new Entry<>(
                    SiteRanks.class, (ranks, view) -> view.table(ranks.table()).figure(ScreeningFigures.ranks(ranks))),
            new Entry<>(
                    KeyComparison.class,
                    (keys, view) -> view.table(ResultViews.withoutBlankColumns(keys.overall()))
                            .figure(KeyFigures.differences(keys))),
            new Entry<>(
                    KeySplit.class, (split, view) -> view.table(split.table()).figure(KeyFigures.split(split))),
            new Entry<>(
                    OtolithAllocation.class,
                    (plan, view) -> view.table(plan.table())
                            .figure(KeyFigures.allocation(plan))
                            .folded("By sex and length", plan.byLength())));

    private SurveyViews() {}
}
