package org.yearclass.assessment.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.population.internal.values.Values;

/** Warnings of parameters that the data say nothing or little of, although a prior or a bound lets a fit converge. */
public final class Information {
    /** Strengths that average less than this make a best fit differ much from its posterior. */
    private static final double LOW_MEAN_STRENGTH = 0.9;

    private Information() {}

    /**
     * The free parameters on which no series depends. The latest year classes are expected to be among them, and those
     * that only projections use are left out too.
     */
    public static List<String> unobserved(ObjectiveGraph problem) {
        List<ParameterSpec> free = problem.parameters.free;
        if (problem.series.isEmpty()) {
            return List.of();
        }
        Tape tape = problem.tape(problem.misfit());
        UnitScale scale = new UnitScale(free);
        double[] slopes = new double[free.size()];
        // Away from the starts, at which a slope may be zero by symmetry.
        for (double shift : new double[] {0.013, -0.017}) {
            double[] gradient = new double[free.size()];
            tape.forward(scale.natural(Arrays.stream(scale.unit(problem.parameters.starts()))
                    .map(unit -> Math.max(0.004, Math.min(0.996, unit + shift)))
                    .toArray()));
            tape.gradient(0, gradient);
            Arrays.setAll(slopes, i -> slopes[i] + Math.abs(gradient[i]));
        }
        Set<String> expected = Values.parametersOf(Stream.concat(
                        problem.spec.model.stocks.stream()
                                .flatMap(stock -> Stream.concat(
                                        stock.strengths.values().stream(), Stream.ofNullable(stock.sigmaR))),
                        problem.spec.model.fisheries.stream().map(fishery -> fishery.maximumExploitation)))
                .stream()
                .map(ParameterSpec::label)
                .collect(Collectors.toSet());
        return IntStream.range(0, free.size())
                .filter(i -> slopes[i] == 0)
                .mapToObj(i -> free.get(i).label())
                .filter(label -> !expected.contains(label))
                .toList();
    }

    public static List<Warning> ofUnobserved(List<String> labels) {
        return labels.isEmpty()
                ? List.of()
                : new Warnings()
                        .warn(
                                "not_informed",
                                "No observation depends on " + Words.some(labels) + ", so only a prior or a bound sets "
                                        + (labels.size() == 1 ? "it" : "them")
                                        + ". Check the years, ages and fisheries, or use a fixed value.")
                        .toList();
    }

    /** A best fit takes the mode of each lognormal strength, which is exp(-1.5 sigma²) where the data say nothing. */
    static void warnOfModes(AssessmentSpec spec, Warnings warnings) {
        Map<String, ParameterSpec> free =
                spec.free().stream().collect(Collectors.toMap(ParameterSpec::label, one -> one));
        for (StockSpec stock : spec.model.stocks) {
            double mean = Values.parametersOf(stock.strengths.values().stream()).stream()
                    .flatMap(one -> Stream.ofNullable(free.get(one.label())))
                    .filter(one -> one.name().equals("year_class_strength")
                            && one.prior() != null
                            && one.prior().family == PriorDistribution.Family.LOGNORMAL)
                    .mapToDouble(spec::startOf)
                    .average()
                    .orElse(1);
            if (mean < LOW_MEAN_STRENGTH) {
                warnings.warn(
                        "strengths_at_their_modes",
                        "The year-class strengths of stock " + stock.name + " average " + Words.rounded(mean, 2)
                                + ", not 1. A best fit puts a poorly seen class at its prior's mode, well below the mean, which raises B0 and lowers depletion; a posterior does not, so the two will differ. Use estimateDeviations, or the posterior.");
            }
        }
    }
}
