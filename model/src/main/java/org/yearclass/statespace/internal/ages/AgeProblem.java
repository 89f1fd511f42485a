package org.yearclass.statespace.internal.ages;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.Require;
import org.yearclass.internal.laplace.FixedEffect;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.internal.laplace.Scalar;

/** The whole model's joint density in a graph, and the search for its fit. For one thread. */
public final class AgeProblem {
    /** Below this, the objective is so flat in a log s.d. that a refit could not find its way back. */
    private static final double LEAST_START = -4;

    public final Dynamics model;
    public final Scalar density;
    final List<Observations.Cell> cells;

    public AgeProblem(AgeModelSpec spec, AgeValues starts) {
        model = new Dynamics(spec, starts, spec.data.lastYear(), Dynamics.Unknowns.ALL);
        NormalTerms terms = new NormalTerms(model.graph);
        model.addProcess(terms);
        cells = new Observations(model).addTo(terms, model.lastYear);
        density = terms.total();
    }

    /** For other data or settings, starting at an earlier fit. */
    public static AgeProblem near(AgeModelSpec spec, AgeFit earlier) {
        AgeValues values = earlier.values();
        Map<String, Double> starts = new HashMap<>(values.parameters());
        starts.replaceAll((label, value) -> label.startsWith("log_sd") ? Math.max(LEAST_START, value) : value);
        starts.computeIfPresent(
                ParameterKind.RHO_TRANSFORMED.label(0), (label, value) -> Math.min(-LEAST_START, value));
        return new AgeProblem(spec, new AgeValues(starts, values.firstYear(), values.logN(), values.logF()));
    }

    /** By label. */
    public Map<String, Scalar> freeParameters() {
        Map<String, Scalar> free = new LinkedHashMap<>();
        model.parameters.inOrder().stream()
                .filter(entry -> entry.position() >= 0)
                .forEach(entry -> free.put(entry.label(), entry.scalar()));
        return free;
    }

    MarginalFit solve() {
        List<String> labels =
                model.parameters.inOrder().stream().map(Parameters.Entry::label).toList();
        model.spec
                .fixed
                .keySet()
                .forEach(label -> Require.that(
                        labels.contains(label),
                        "There is no parameter '" + label + "' to fix. There are: " + String.join(", ", labels) + "."));
        return MarginalFit.of(new Laplace(density));
    }

    /** Takes its first steps by the earlier fit's covariance, which saves working out a Hessian. */
    public MarginalFit solveFrom(AgeFit earlier) {
        List<String> labels =
                model.graph.fixedEffects().stream().map(FixedEffect::label).toList();
        int[] places = labels.stream().mapToInt(earlier.estimated()::indexOf).toArray();
        double[][] guess = new double[places.length][places.length];
        for (int i = 0; i < places.length; i++) {
            guess[i][i] = 0.25;
            for (int j = 0; j < places.length; j++) {
                if (places[i] >= 0 && places[j] >= 0) {
                    guess[i][j] = earlier.covariance()[places[i]][places[j]];
                }
            }
        }
        return MarginalFit.of(new Laplace(density), guess);
    }
}
