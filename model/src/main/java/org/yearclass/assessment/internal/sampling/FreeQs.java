package org.yearclass.assessment.internal.sampling;

import org.yearclass.assessment.internal.fit.FitReportBuilder;
import org.yearclass.assessment.internal.fit.Information;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;

/** Readies an assessment for sampling. A q at its best value would hide its uncertainty, so each analytic q becomes a parameter, flat in logs. Recruitment deviations get their whole bias adjustment. */
public final class FreeQs {
    private static final double SPREAD = 1e5;

    private FreeQs() {}

    public static AssessmentSpec of(AssessmentSpec spec) {
        spec.series.forEach(one -> Require.that(
                one.errorModel.isLikelihood(),
                "Least squares gives no posterior. Choose a likelihood for " + one.name + "."));
        ObjectiveGraph problem = new ObjectiveGraph(spec);
        FitReportBuilder checked = new FitReportBuilder(problem);
        AssessmentSpec freed = spec.withSeries(spec.series.stream()
                .map(one -> one.hasQ() && one.givenQ == null
                        ? Options.changed(one, o -> o.givenQ = flatInLogs(one, checked))
                        : one)
                .toList());
        Require.that(!freed.free().isEmpty(), "There is nothing to sample. Use a Parameter for B0.");
        return Options.changed(freed, o -> {
            o.model = spec.model.withStocks(
                    stock -> Options.changed(stock, s -> s.deviations = s.deviations.withShares(yearClass -> 1)));
            o.ofSources = Lists.join(spec.ofSources, Information.ofUnobserved(Information.unobserved(problem)));
        });
    }

    /** Around the best q at the starts; or, where there is no formula for that, between the bounds that a fit would use. */
    private static Parameter flatInLogs(SeriesSpec one, FitReportBuilder checked) {
        double q = Require.positive("The q of " + one.name + " at the starting values", checked.startingQ(one.qName));
        Prior prior = one.q()
                .flatMap(value -> Spec.optionsOf(value).asParameter())
                .map(fitted -> Prior.logUniform(fitted.lower(), fitted.upper()))
                .orElse(Prior.logUniform(q / SPREAD, q * SPREAD));
        return Parameter.of("q", prior).in(one.qName);
    }
}
