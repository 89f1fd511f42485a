package org.yearclass.assessment.internal.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.internal.likelihood.FittedSeries;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.Catchabilities;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.assessment.internal.observation.KeyColumn;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.report.TrajectoryBuilder;

/** Checks a model at its starts, and lays out its state at any parameter values. */
public final class FitReportBuilder {
    private final ObjectiveGraph problem;
    private final NamedOutputs outputs = new NamedOutputs();
    private final TrajectoryBuilder trajectory;
    private final List<Catchabilities.Period> qs;
    private final Tape tape;
    private final double[] atStart;

    public FitReportBuilder(ObjectiveGraph problem) {
        this.problem = problem;
        trajectory = new TrajectoryBuilder(problem.population, outputs);
        qs = problem.catchabilities.periods();
        problem.terms.forEach((term, node) -> outputs.add(node, term));
        qs.forEach(period -> outputs.add(period.logQ().exp(), period));
        problem.series.forEach(one -> outputs.add(one.expected(), "expected", one.spec.name)
                .add(one.fitted(problem.catchabilities.logQ(one)), "fitted", one.spec.name));
        outputs.add(problem.objective, "objective");
        tape = problem.tape(outputs.joined(problem.graph));
        atStart = tape.forward(problem.parameters.starts()).clone();
        trajectory.checks.requirePossible(atStart);
        problem.spec.series.forEach(one -> one.requirePossible(fitted(one, atStart)));
    }

    private FittedSeries fitted(SeriesSpec one, double[] values) {
        return FittedSeries.read(one.data, values, outputs.start("fitted", one.name));
    }

    public double startingQ(String name) {
        return atStart[
                outputs.start(qs.stream()
                        .filter(period -> period.name().equals(name))
                        .findFirst()
                        .orElseThrow())];
    }

    /** With no solution, the free parameters were given and not fitted. */
    FitReport build(double[] free, @Nullable Solution solution) {
        double[] values = tape.forward(free).clone();
        double objective = values[outputs.start("objective")];
        Warnings warnings = new Warnings();
        if (solution != null && !solution.converged()) {
            warnings.serious(
                    "not_converged",
                    "The fit did not converge. Do not use it: try other starts, tighter bounds or fewer parameters.");
        }
        Hessian hessian = solution == null ? null : solution.hessian();
        StandardErrors errors = hessian == null
                ? StandardErrors.unknown(free.length)
                : StandardErrors.of(problem, free, hessian, misfit(values), warnings);
        double[] gradient = new double[free.length];
        tape.gradient(outputs.start("objective"), gradient);
        ParameterTable parameters = new ParameterTable(problem.spec, free, gradient, errors, solution != null);
        parameters.warn(warnings);
        if (solution != null) {
            warnings.addAll(Information.ofUnobserved(Information.unobserved(problem).stream()
                    .filter(label -> !parameters.isUndetermined(label))
                    .toList()));
            Information.warnOfModes(problem.spec.startingAt(free), warnings);
        }
        warnings.addAll(trajectory.checks.warnings(values).toList()).addAll(problem.warnings);
        return new FitReport(
                problem.spec.startingAt(free),
                objective,
                solution != null && solution.converged(),
                trajectory.tables(values, element -> errors.of(tape, element), findings(objective, solution, warnings)),
                parameters.toFrame(),
                terms(values).add("total", "total", objective).toFrame(),
                observations(values),
                catchabilities(values, errors),
                problem.spec.series.stream().map(one -> fitted(one, values)).toList(),
                errors);
    }

    private Findings findings(double objective, @Nullable Solution solution, Warnings warnings) {
        AssessmentSpec spec = problem.spec;
        Rows settings = Rows.settings()
                .add("model", spec.model)
                .add("evaluations", solution == null ? 1 : solution.evaluations());
        spec.series.forEach(one -> settings.add(
                one.name,
                one.data.prediction().kind() + ", " + one.likelihood + ", weight " + Words.exact(one.weight)));
        String state = "not fitted";
        if (solution != null) {
            state = solution.converged() ? "fitted" : "not converged";
        }
        return warnings.findings(
                spec.name + ", " + state + ": objective " + Words.rounded(objective, 8) + ", "
                        + Words.count(problem.parameters.free.size(), "free parameter") + ", "
                        + Words.count(problem.observed().length, "observation"),
                settings);
    }

    private double misfit(double[] values) {
        return problem.terms.keySet().stream()
                .filter(term -> term.kind() == ObjectiveGraph.Kind.DATA)
                .mapToDouble(term -> values[outputs.start(term)])
                .sum();
    }

    private Rows terms(double[] values) {
        Rows rows = new Rows("objective").text("kind", "term").number("value");
        problem.terms
                .keySet()
                .forEach(term -> rows.add(Words.of(term.kind()), term.name(), values[outputs.start(term)]));
        return rows;
    }

    private Frame catchabilities(double[] values, StandardErrors errors) {
        Rows rows = new Rows("catchabilities").text("name").number("q", "se").integer("first_year");
        qs.forEach(period -> rows.add(
                period.name(),
                values[outputs.start(period)],
                errors.of(tape, outputs.start(period)),
                period.firstYear()));
        return rows.toFrame();
    }

    private Frame observations(double[] values) {
        List<KeyColumn> keys =
                KeyColumn.of(problem.spec.data(), KeyColumn.YEAR, KeyColumn.SEX, KeyColumn.AGE, KeyColumn.PLUS_GROUP);
        Rows rows = new Rows("observations").text("series", "kind", "likelihood");
        keys.forEach(key -> key.declare(rows));
        rows.number("observed", "predicted", "predicted_before_q", "cv", "effective_n", "weight");
        for (SeriesSpec one : problem.spec.series) {
            FittedSeries fitted = fitted(one, values);
            double[] expected = outputs.read(values, "expected", one.name);
            double[] observed = one.data.observed();
            double[] weights = one.errorModel.rowWeights(one.data);
            for (int row = 0; row < observed.length; row++) {
                List<Object> cells =
                        new ArrayList<>(List.of(one.name, one.data.prediction().kind(), one.likelihood));
                cells.addAll(one.data.keys(keys, row));
                cells.addAll(List.of(
                        observed[row],
                        fitted.predicted()[row],
                        expected[row],
                        one.errorModel.usesCv() ? Math.sqrt(fitted.cv2()[row]) : Double.NaN,
                        one.data.rows().get(row).size(),
                        one.weight * weights[row]));
                rows.add(cells.toArray());
            }
        }
        return rows.toFrame();
    }
}
