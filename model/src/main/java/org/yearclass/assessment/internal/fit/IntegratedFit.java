package org.yearclass.assessment.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.Catchabilities;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.FixedEffect;
import org.yearclass.internal.laplace.GraphScalars;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.laplace.ScalarGraph;
import org.yearclass.internal.tape.NamedOutputs;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.report.TrajectoryBuilder;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.values.Expression;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.PriorDistribution.Family;

/** Fits an assessment with some of its parameters integrated out, and reports it as any other fit. */
public final class IntegratedFit {
    /** A parameter that is not searched for in logs runs from 0 to this between its bounds. */
    private static final double RANGE = 4;

    private final ObjectiveGraph problem;
    private final List<ParameterSpec> free;
    private final List<ParameterSpec> random;
    private final ScalarGraph graph = new ScalarGraph();
    /** Each free parameter in its own units. */
    private final Scalar[] natural;

    private final List<Scalar> jacobians = new ArrayList<>();

    private IntegratedFit(AssessmentSpec spec, List<ParameterSpec> random) {
        this.random = random;
        problem = new ObjectiveGraph(spec, true);
        free = problem.parameters.free;
        natural = new Scalar[free.size()];
        random.forEach(one -> natural[free.indexOf(one)] = asRandom(one));
        Arrays.setAll(natural, i -> natural[i] == null ? asFixed(free.get(i)) : natural[i]);
    }

    /** In order of year, which keeps their Hessian narrow. */
    public static List<ParameterSpec> marked(AssessmentSpec spec, List<String> names) {
        spec.series.forEach(one -> Require.that(
                one.errorModel.isLikelihood(), "Random effects need a likelihood. Choose one for " + one.name + "."));
        List<ParameterSpec> random = (names.isEmpty()
                        ? spec.free().stream().filter(one -> one.name().matches("year_class_strength|.*_deviat(e|ion)"))
                        : names.stream().flatMap(name -> spec.named(name).stream()))
                .filter(ParameterSpec::isFree)
                .distinct()
                .sorted(Comparator.comparingDouble(ParameterSpec::index))
                .toList();
        Require.that(
                !random.isEmpty(),
                "There is no free parameter to make random. Name one, or use estimateStrengths or RandomEffects.deviations.");
        random.forEach(one -> Require.that(
                one.prior() == null || !one.prior().isBounded(),
                one.label() + " cannot be random, as its prior is " + one.prior()
                        + ". Give it a normal or lognormal one."));
        return random;
    }

    private Scalar asRandom(ParameterSpec one) {
        double start = problem.spec.startOf(one);
        if (one.prior() == null ? one.lower() <= 0 : one.prior().family == Family.NORMAL) {
            return graph.random(start);
        }
        Scalar log = graph.random(Math.log(start));
        if (one.prior() != null) {
            jacobians.add(log.negated());
        }
        return log.exp();
    }

    private Scalar asFixed(ParameterSpec one) {
        double start = Math.max(one.lower(), problem.spec.startOf(one));
        if (one.isLogged()) {
            return graph.fixed(
                            new FixedEffect(one.label(), Math.log(start), Math.log(one.lower()), Math.log(one.upper())))
                    .exp();
        }
        double unit = (one.upper() - one.lower()) / RANGE;
        return graph.fixed(new FixedEffect(one.label(), (start - one.lower()) / unit, 0, RANGE))
                .times(unit)
                .plus(one.lower());
    }

    public static FitReport of(AssessmentSpec spec, List<ParameterSpec> random) {
        // An integral covers every value of a deviation, so each takes its whole bias adjustment.
        ModelSpec model = spec.model.withStocks(
                stock -> Options.changed(stock, o -> o.deviations = stock.deviations.withShares(yearClass -> 1)));
        return new IntegratedFit(spec.withModel(model), random).fit();
    }

    private FitReport fit() {
        FitReportBuilder builder = new FitReportBuilder(problem);
        Scalar objective = new GraphScalars(graph, problem.parameters.input, List.of(natural))
                .of(problem.objective)
                .get(0);
        MarginalFit fit = MarginalFit.of(new Laplace(objective.plus(graph.sum(jacobians))));
        Require.that(
                Double.isFinite(fit.objective()),
                "The random effects have no mode at the starting values. Start from a larger stock or from an ordinary"
                        + " fit's parameters, and give every random effect a prior.");
        Derived derived = new Derived(fit, List.of(natural));
        double[] estimates = Stream.of(natural).mapToDouble(derived::value).toArray();
        boolean[] undetermined = new boolean[free.size()];
        double[] gradient = new double[free.size()];
        double[][] covariance = derived.covariance(List.of(natural));
        for (int i = 0, j = 0; i < free.size(); i++) {
            ParameterSpec one = free.get(i);
            if (!random.contains(one)) {
                estimates[i] = Math.max(one.lower(), Math.min(one.upper(), estimates[i]));
                undetermined[i] = fit.status(j) == MarginalFit.Status.UNDETERMINED;
                gradient[i] =
                        fit.gradient()[j++] / (one.isLogged() ? estimates[i] : (one.upper() - one.lower()) / RANGE);
            }
        }
        return report(
                builder.build(estimates, null), fit, estimates, gradient, new StandardErrors(covariance, undetermined));
    }

    /** {@code plain} is the state at the estimates, with no errors. */
    private FitReport report(
            FitReport plain, MarginalFit fit, double[] estimates, double[] gradient, StandardErrors errors) {
        NamedOutputs outputs = new NamedOutputs();
        TrajectoryBuilder trajectory = new TrajectoryBuilder(problem.population, outputs);
        List<Catchabilities.Period> qs = problem.catchabilities.periods();
        qs.forEach(period -> outputs.add(period.logQ().exp(), period));
        Tape tape = problem.tape(outputs.joined(problem.graph));
        double[] values = tape.forward(estimates).clone();
        ParameterTable table = new ParameterTable(problem.spec, estimates, gradient, errors, true);
        Warnings ofTable = new Warnings();
        table.warn(ofTable);
        Warnings warnings = doubts(fit, estimates)
                .addAll(ofTable.toList().stream()
                        .filter(warning -> !warning.kind().equals("spread_not_estimable"))
                        .toList())
                .addAll(plain.warnings().toList());
        String line = problem.spec.name + ", " + (fit.converged() ? "fitted" : "not converged") + ": objective "
                + Words.rounded(fit.objective(), 8) + ", "
                + Words.count(fit.effects().size(), "free parameter") + ", "
                + Words.count(random.size(), "random effect") + ", "
                + Words.count(problem.observed().length, "observation");
        Rows settings = Rows.settings()
                .add(
                        "random effects",
                        random.stream().map(ParameterSpec::name).distinct().toList());
        plain.history()
                .findings()
                .settings()
                .forEach(row -> settings.add(
                        row.getString(0),
                        row.getString(0).equals("evaluations") ? fit.evaluations() : row.getString(1)));
        double[] qErrors = qs.stream()
                .mapToDouble(period -> errors.of(tape, outputs.start(period)))
                .toArray();
        return new FitReport(
                plain.spec(),
                fit.objective(),
                fit.converged(),
                trajectory.tables(values, element -> errors.of(tape, element), warnings.findings(line, settings)),
                withRandomStatus(table.toFrame()),
                terms(plain, fit.objective()),
                plain.observations(),
                plain.catchabilities().with(Field.of("se", Field.Kind.NUMBER, qErrors)),
                plain.series(),
                errors);
    }

    private Frame withRandomStatus(Frame parameters) {
        List<String> marked = random.stream().map(ParameterSpec::label).toList();
        String[] labels = parameters.labels("label");
        String[] statuses = parameters.labels("status").clone();
        Arrays.setAll(statuses, row -> marked.contains(labels[row]) ? "random" : statuses[row]);
        return parameters.with(Field.text("status", statuses));
    }

    private static Frame terms(FitReport plain, double objective) {
        Frame terms = plain.terms();
        Rows rows = new Rows(terms.name()).text("kind", "term").number("value");
        IntStream.range(0, terms.size() - 1)
                .forEach(row ->
                        rows.add(terms.labels("kind")[row], terms.labels("term")[row], terms.numbers("value")[row]));
        return rows.add("integral", "random_effects", objective - plain.objective())
                .add("total", "total", objective)
                .toFrame();
    }

    private Warnings doubts(MarginalFit fit, double[] estimates) {
        Warnings warnings = new Warnings();
        if (!fit.converged()) {
            warnings.serious(
                    "not_converged", "The fit did not converge. Do not use it: try other starts, or fix a spread.");
        }
        Set<String> spreads = new HashSet<>();
        Set<Expression> seen = new HashSet<>();
        Stream.concat(
                        problem.spec.valuesBesideSeries(),
                        problem.spec.series.stream().flatMap(one -> one.values()))
                .forEach(value -> findSpreads(Spec.optionsOf(value), spreads, seen));
        for (int j = 0; j < fit.effects().size(); j++) {
            FixedEffect effect = fit.effects().get(j);
            boolean low = fit.estimates()[j] < (effect.lower() + effect.upper()) / 2;
            if (fit.status(j) == MarginalFit.Status.NOT_A_MINIMUM) {
                warnings.serious(
                        "not_a_minimum",
                        "The Hessian is not positive: the objective curves downward along " + effect.label()
                                + ". Fix it, or give it a prior.");
            } else if (fit.status(j) != MarginalFit.Status.ESTIMATED && spreads.contains(effect.label()) && low) {
                warnings.serious(
                        "variance_at_zero",
                        "The spread " + effect.label()
                                + " is estimated as zero, or as low as it may be, so the intervals"
                                + " leave that variation out. Fix it at a value from similar stocks, or give it a prior.");
            }
        }
        List<String> outside = IntStream.range(0, free.size())
                .filter(i -> estimates[i] < free.get(i).lower()
                        || estimates[i] > free.get(i).upper())
                .mapToObj(i -> free.get(i).label())
                .toList();
        if (!outside.isEmpty()) {
            warnings.warn(
                    "outside_bounds",
                    "Bounds do not hold random effects, and these ended outside theirs: " + Words.some(outside) + ".");
        }
        return warnings;
    }

    /** A spread is a parameter that multiplies a random effect, or a sum that has one. */
    private void findSpreads(Expression expression, Set<String> spreads, Set<Expression> seen) {
        if (!seen.add(expression)) {
            return;
        }
        for (int side = 0; expression.kind == Expression.Kind.TIMES && side < 2; side++) {
            if (isRandomSum(expression.parts.get(side))) {
                expression
                        .parts
                        .get(1 - side)
                        .asParameter()
                        .ifPresent(one -> spreads.add(problem.spec.standIn(one.label())));
            }
        }
        expression.parts.forEach(part -> findSpreads(part, spreads, seen));
    }

    private boolean isRandomSum(Expression expression) {
        if (expression.kind == Expression.Kind.PLUS || expression.kind == Expression.Kind.MINUS) {
            return expression.parts.stream().anyMatch(this::isRandomSum);
        }
        return expression
                .asParameter()
                .filter(one ->
                        random.stream().anyMatch(other -> other.label().equals(one.label()) && other.prior() != null))
                .isPresent();
    }
}
