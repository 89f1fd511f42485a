package org.yearclass.advice.internal.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ParameterNodes;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.Graph;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.Evaluator;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.population.internal.values.Values;

/**
 * A fit as advice takes it. The latest year classes of a best fit may be little more than their prior's mode, which is
 * well below the mean. Those are taken as not yet born: with the mean 1, and random in projections.
 */
public record FittedStock(AssessmentSpec spec, List<Warning> warnings) {
    /** A class whose log strength keeps this share of its prior's s.d. has hardly been seen. */
    private static final double UNSEEN = 0.9;

    /** The share of a normal that lies below one s.d. above its mean. */
    private static final double ONE_SD = 0.841344746068543;

    public static FittedStock of(AssessmentFit fit) {
        AssessmentSpec spec = Spec.optionsOf(fit.assessment());
        Warnings warnings = new Warnings().from(fit);
        Frame parameters = Frame.of(fit.parameters());
        ModelSpec model = spec.model.withStocks(stock -> {
            Map<Integer, Double> unseen = unseen(stock, parameters, spec);
            if (unseen.isEmpty()) {
                return stock;
            }
            warnings.note(
                    "year_classes_not_seen",
                    "The data say almost nothing of year class " + Words.some(unseen.keySet()) + " of stock "
                            + stock.name + ", so advice takes each as random, with the mean 1.");
            return Options.changed(stock.without(unseen::containsKey), o -> {
                o.uncertain = new TreeMap<>(unseen);
                o.uncertain.putAll(stock.uncertain);
            });
        });
        return new FittedStock(spec.withModel(model), warnings.toList());
    }

    /** From the last class back to the first that is seen, each with its prior's s.d. of logs. */
    private static Map<Integer, Double> unseen(StockSpec stock, Frame parameters, AssessmentSpec spec) {
        Map<Integer, Double> unseen = new TreeMap<>();
        List<String> labels = List.of(parameters.labels("label"));
        for (int yearClass : new TreeSet<>(stock.strengths.keySet()).descendingSet()) {
            Optional<ParameterSpec> own =
                    Values.parametersOf(Stream.ofNullable(stock.strengths.get(yearClass))).stream()
                            .filter(one -> one.index() == yearClass && labels.contains(one.label()))
                            .findFirst();
            PriorDistribution prior =
                    own.map(one -> spec.one(one.label()).prior()).orElse(null);
            if (own.isEmpty() || prior == null || prior.isBounded()) {
                break;
            }
            int row = labels.indexOf(own.get().label());
            boolean inLogs = prior.family == PriorDistribution.Family.LOGNORMAL;
            double sd = inLogs
                    ? Math.log(prior.quantile(ONE_SD) / prior.quantile(0.5))
                    : prior.quantile(ONE_SD) - prior.quantile(0.5);
            double se = parameters.numbers("se")[row] / (inLogs ? parameters.numbers("value")[row] : 1);
            // A deviation that is in the model's years has its own bias adjustment, and so the right mean.
            boolean unborn = yearClass + spec.model.lagOf(stock) > spec.model.lastYear;
            if (!(se >= UNSEEN * sd) || (!unborn && stock.deviations.shares().containsKey(yearClass))) {
                break;
            }
            unseen.put(yearClass, inLogs ? sd : sigmaOf(stock, spec));
        }
        return unseen;
    }

    private static double sigmaOf(StockSpec stock, AssessmentSpec spec) {
        Graph graph = new Graph();
        return new Evaluator(graph, spec.model, new ParameterNodes(graph, spec.estimatingOnly(List.of())))
                .number(
                        Objects.requireNonNullElse(stock.sigmaR, Value.of(0)),
                        "The sigmaR of stock " + stock.name,
                        stock.name,
                        spec.model.lastYear)
                .constantValue();
    }

    /** With every parameter fixed at its estimate. */
    public AssessmentSpec known() {
        return spec.estimatingOnly(List.of());
    }
}
