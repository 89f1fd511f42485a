package org.yearclass.assessment.internal.diagnostics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.run.internal.Jobs;

/** Likelihood profiles. Every point starts from the fit, so the result does not depend on their order. */
public final class Profiles {
    private static final int POINTS = 21;

    private record Point(double[] terms, boolean converged) implements Serializable {}

    private Profiles() {}

    public static Tables of(FitReport fit, String label, double[] given) {
        AssessmentSpec spec = fit.spec();
        ParameterSpec parameter = spec.one(label);
        double[] values =
                given.length > 0 ? Arrays.stream(given).sorted().toArray() : usual(parameter, spec.startOf(parameter));
        Require.that(parameter.isFree(), parameter.label() + " is fixed. Give it bounds before profiling it.");
        Arrays.stream(values)
                .forEach(value -> Require.between(
                        "A value of " + parameter.label(), value, parameter.lower(), parameter.upper()));
        int position = spec.free().indexOf(parameter);
        List<Point> points = Jobs.run("Profile", values.length, () -> {
            ObjectiveGraph problem = new ObjectiveGraph(spec);
            Tape terms = problem.tape(
                    problem.graph.join(Lists.plus(List.copyOf(problem.terms.values()), problem.objective)));
            ScaledObjective search = new ScaledObjective(problem);
            return index -> {
                search.hold(position, values[index]);
                BoxBfgs.Minimum found = search.minimise(search.starts());
                return new Point(terms.forward(search.scale.natural(found.x())).clone(), found.converged());
            };
        });
        Rows rows = new Rows("profile")
                .text("parameter")
                .number("value")
                .text("kind", "term")
                .number("objective", "change")
                .flag("converged");
        double best = 0;
        for (int t = 0; t < fit.terms().size(); t++) {
            double[] objectives =
                    Replicates.column(points.stream().map(Point::terms).toList(), t);
            best = StatUtils.min(objectives);
            for (int p = 0; p < values.length; p++) {
                rows.add(
                        parameter.label(),
                        values[p],
                        fit.terms().field("kind").textAt(t),
                        fit.terms().field("term").textAt(t),
                        points.get(p).terms[t],
                        points.get(p).terms[t] - best,
                        points.get(p).converged);
            }
        }
        Warnings warnings = fit.warnings()
                .addAll(Refits.failures(
                        points.stream().filter(point -> !point.converged).count(), values.length, ""));
        if (best < fit.objective() - Refits.SAME) {
            warnings.serious(
                    "better_minimum",
                    "The profile goes " + Words.rounded(fit.objective() - best, 2)
                            + " below the fit, which is therefore not the best minimum.");
        }
        return new Tables(
                warnings.findings(
                        "Profile of " + parameter.label() + " in " + spec.name,
                        Rows.settings().add("estimate", spec.startOf(parameter))),
                rows.toFrame());
    }

    private static double[] usual(ParameterSpec parameter, double estimate) {
        boolean positive = parameter.lower() >= 0 && estimate > 0;
        double low = positive ? Math.max(parameter.lower(), estimate / 2) : parameter.lower();
        double high = positive ? Math.min(parameter.upper(), estimate * 2) : parameter.upper();
        return IntStream.range(0, POINTS)
                .mapToDouble(p -> p / (POINTS - 1.0))
                .map(share -> Math.min(high, positive ? low * Math.pow(high / low, share) : low + share * (high - low)))
                .toArray();
    }
}
