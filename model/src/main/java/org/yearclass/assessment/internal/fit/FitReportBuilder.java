package org.yearclass.assessment.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.SeriesSpec;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Words;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.report.TrajectoryBuilder;
import org.yearclass.population.internal.values.ParameterSpec;

/** Checks a model at its starts, and lays out its state at any parameter values. */
public final class FitReportBuilder {
    private final ObjectiveGraph problem;
    private final NamedOutputs outputs = new NamedOutputs();
    private final TrajectoryBuilder history;
    private final Tape tape;
    private final double[] atStart;

    public FitReportBuilder(ObjectiveGraph problem) {
        this.problem = problem;
        history = new TrajectoryBuilder(problem.population, outputs);
        problem.terms.forEach((term, node) -> outputs.add(node, term));
        problem.logQs.forEach((name, node) -> outputs.add(node.exp(), "q", name));
        problem.series.forEach(one -> outputs.add(one.expected, "expected", one.spec.name)
                .add(problem.predicted(one), "predicted", one.spec.name)
                .add(one.cv2, "cv2", one.spec.name));
        outputs.add(problem.objective, "objective");
        tape = problem.tape(outputs.joined(problem.graph));
        atStart = tape.forward(problem.parameters.starts()).clone();
        history.checks.requirePossible(atStart);
    }

    public double startingQ(String name) {
        return outputs.read(atStart, "q", name)[0];
    }

    FitReport write(double[] x, @Nullable Solution solution) {
        double[] values = tape.forward(x).clone();
        double objective = outputs.read(values, "objective")[0];
        Rows terms = new Rows("objective").text("kind", "term").number("value");
        problem.terms.keySet().forEach(term -> terms.add(term.kind(), term.name(), outputs.read(values, term)[0]));
        double misfit = problem.terms.keySet().stream()
                .filter(term -> term.kind().equals("data"))
                .mapToDouble(term -> outputs.read(values, term)[0])
                .sum();
        StandardErrors errors = new StandardErrors(problem, x, solution == null ? null : solution.curvature(), misfit);
        List<String> warnings = new ArrayList<>();
        if (solution != null && !solution.converged()) {
            warnings.add(
                    "The fit did not converge. Do not use it: try other starts, tighter bounds or fewer parameters.");
        }
        Frame parameters = parameters(x, errors, solution != null, warnings);
        Stream.of(
                        errors.warnings,
                        history.checks.warnings(values).toList().stream()
                                .map(Warning::message)
                                .toList(),
                        problem.warnings)
                .forEach(warnings::addAll);
        Rows qs = new Rows("catchabilities").text("name").number("q", "se");
        problem.logQs
                .keySet()
                .forEach(name ->
                        qs.add(name, outputs.read(values, "q", name)[0], errors.of(tape, outputs.start("q", name))));
        Rows settings = Rows.settings()
                .add("model", problem.spec.model)
                .add("evaluations", solution == null ? 1 : solution.evaluations());
        problem.spec.series.forEach(one -> settings.add(
                one.name,
                Words.of(one.kind) + ", " + Words.of(one.likelihood) + ", weight " + Words.exact(one.weight)));
        String summary = problem.spec.name
                + (solution == null ? ", not fitted" : solution.converged() ? ", fitted" : ", not converged")
                + ": objective " + Words.rounded(objective, 8) + ", " + Words.count(x.length, "free parameter") + ", "
                + Words.count(problem.data.size(), "observation");
        return new FitReport(
                problem.spec.startingAt(x),
                objective,
                solution != null && solution.converged(),
                history.tables(values, element -> errors.of(tape, element), new Findings(summary, warnings, settings)),
                parameters,
                terms.add("total", "total", objective).toFrame(),
                observations(values),
                qs.toFrame(),
                errors.correlations(problem.parameters.free));
    }

    private Frame parameters(double[] x, StandardErrors errors, boolean fitted, List<String> warnings) {
        double[] gradient = new double[x.length];
        tape.gradient(outputs.start("objective"), gradient);
        ScaledObjective search = new ScaledObjective(problem);
        Rows rows = new Rows("parameters")
                .text("name", "group", "sex")
                .integer("age_or_year")
                .number("value", "se")
                .text("status")
                .number("lower_bound", "upper_bound", "gradient")
                .text("prior");
        List<String> bound = new ArrayList<>();
        List<String> outside = new ArrayList<>();
        int next = 0;
        for (ParameterSpec one : problem.spec.parameters()) {
            int i = one.isFree() ? next++ : -1;
            double start = problem.spec.startOf(one);
            String status = i < 0
                    ? "fixed"
                    : !fitted
                            ? "start"
                            : Hessian.isOnBound(search.unit(i, x[i]))
                                    ? "on a bound"
                                    : errors.isUndetermined(i) ? "undetermined" : "estimated";
            if (status.equals("on a bound")) {
                bound.add(one.label());
            }
            if (Math.max(one.lower() - start, start - one.upper()) > 1e-9 * Math.abs(start)) {
                outside.add(one.label());
            }
            rows.add(
                    one.name(),
                    one.group(),
                    one.sex(),
                    one.index(),
                    i < 0 ? start : x[i],
                    i < 0 ? Double.NaN : errors.ofParameter(i),
                    status,
                    one.lower(),
                    one.upper(),
                    i < 0 ? Double.NaN : gradient[i],
                    Objects.requireNonNullElse(one.prior(), ""));
        }
        if (!bound.isEmpty()) {
            warnings.add(Words.count(bound.size(), "parameter is", "parameters are") + " on a bound: "
                    + Words.some(bound) + ". Standard errors take them as known.");
        }
        if (!outside.isEmpty()) {
            warnings.add("Given a value outside its bounds: " + Words.some(outside) + "."
                    + (fitted ? " The fit started from the nearest bound of those that are free." : ""));
        }
        return rows.toFrame();
    }

    private Frame observations(double[] values) {
        Rows rows = new Rows("observations")
                .text("series", "kind", "likelihood")
                .integer("year")
                .text("sex")
                .integer("age")
                .flag("plus_group")
                .number("observed", "predicted", "predicted_before_q", "cv", "effective_n", "weight");
        for (SeriesSpec one : problem.spec.series) {
            double[][] columns = Stream.of("predicted", "expected", "cv2")
                    .map(column -> outputs.read(values, column, one.name))
                    .toArray(double[][]::new);
            double[] observed = one.observed();
            double[] weights = one.leastSquaresWeights();
            for (int row = 0; row < observed.length; row++) {
                SeriesSpec.Datum datum = one.data.get(row);
                rows.add(
                        one.name,
                        Words.of(one.kind),
                        Words.of(one.likelihood),
                        datum.year(),
                        datum.sex(),
                        one.kind == SeriesSpec.Kind.INDEX ? Double.NaN : datum.age(),
                        datum.plus(),
                        observed[row],
                        columns[0][row],
                        columns[1][row],
                        one.likelihood == Likelihood.MULTINOMIAL ? Double.NaN : Math.sqrt(columns[2][row]),
                        datum.size(),
                        one.weight * (one.likelihood == Likelihood.LEAST_SQUARES ? weights[row] : 1));
            }
        }
        return rows.toFrame();
    }
}
