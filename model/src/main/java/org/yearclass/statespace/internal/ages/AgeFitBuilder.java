package org.yearclass.statespace.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Fleet;

/** Makes the tables of a fit. */
public final class AgeFitBuilder {
    /** Intervals are this many standard errors of the log either way, as SAM's are. */
    private static final double WIDTH = 2;

    private record Quantity(String name, int year, Scalar log) {}

    private final AgeProblem problem;
    private final MarginalFit fit;
    private final Dynamics model;
    private final AgeModelSpec spec;
    private final AgeData data;
    private final List<Quantity> quantities = new ArrayList<>();
    private final Derived derived;

    public AgeFitBuilder(AgeProblem problem, MarginalFit fit) {
        this.problem = problem;
        this.fit = fit;
        model = problem.model;
        spec = model.spec;
        data = spec.data;
        addYears("ssb", model.firstYear, model.lastYear, model::logSsb);
        addYears("fbar", model.firstYear, model.lastYear, model::logFbar);
        addYears("recruitment", model.firstYear, model.lastYear, model::logRecruits);
        addYears("catch", data.catches().firstYear(), data.catches().lastYear(), model::logCatchWeight);
        List<Scalar> wanted =
                new ArrayList<>(quantities.stream().map(Quantity::log).toList());
        problem.cells.forEach(cell -> wanted.addAll(List.of(cell.predicted(), cell.logSd())));
        wanted.add(model.correlationOfF());
        derived = new Derived(fit, wanted);
    }

    private void addYears(String name, int first, int last, IntFunction<Scalar> log) {
        IntStream.rangeClosed(first, last).forEach(year -> quantities.add(new Quantity(name, year, log.apply(year))));
    }

    public AgeFit build() {
        Warnings doubts = AgeDoubts.ofFit(model.parameters.inOrder(), fit);
        int[] known = IntStream.range(0, fit.effects().size())
                .filter(j -> fit.status(j) == MarginalFit.Status.ESTIMATED)
                .toArray();
        return new AgeFit(
                spec,
                values(),
                fit.objective(),
                fit.converged(),
                Arrays.stream(known).mapToObj(j -> fit.effects().get(j).label()).toList(),
                Arrays.stream(known)
                        .mapToObj(i -> Arrays.stream(known)
                                .mapToDouble(j -> fit.covariance()[i][j])
                                .toArray())
                        .toArray(double[][]::new),
                noise(),
                statistics(),
                summary(),
                parameters(),
                states(),
                observations(),
                doubts.toList(),
                new Warnings()
                        .addAll(doubts.toList())
                        .addAll(AgeDoubts.ofSettings(spec).toList())
                        .addAll(spec.warnings)
                        .addAll(data.warnings())
                        .findings(line(), spec.settings()));
    }

    private String line() {
        return spec.name + ", " + model.firstYear + " to " + model.lastYear + ", "
                + (fit.converged() ? "fitted" : "not converged") + ": objective " + Words.rounded(fit.objective(), 8)
                + ", " + Words.count(fit.effects().size(), "parameter") + ", "
                + Words.count(stateCount(), "random state") + ", "
                + Words.count(problem.cells.size(), "observation");
    }

    private int stateCount() {
        return (model.lastYear - model.firstYear + 1) * (data.ages() + spec.fStates());
    }

    private AgeValues values() {
        Map<String, Double> byLabel = new HashMap<>();
        model.parameters.inOrder().forEach(entry -> byLabel.put(entry.label(), derived.value(entry.scalar())));
        double[][] states = IntStream.rangeClosed(model.firstYear, model.lastYear)
                .mapToObj(year ->
                        model.states(year).stream().mapToDouble(derived::value).toArray())
                .toArray(double[][]::new);
        return new AgeValues(
                byLabel,
                model.firstYear,
                Arrays.stream(states)
                        .map(row -> Arrays.copyOf(row, data.ages()))
                        .toArray(double[][]::new),
                Arrays.stream(states)
                        .map(row -> Arrays.copyOfRange(row, data.ages(), row.length))
                        .toArray(double[][]::new));
    }

    private double[] sds(Scalar[] logs) {
        return Arrays.stream(logs)
                .mapToDouble(log -> Math.exp(derived.value(log)))
                .toArray();
    }

    private AgeFit.Noise noise() {
        double[] sd = sds(model.logSdsOfF());
        double rho = derived.value(model.correlationOfF());
        double[][] steps = new double[sd.length][sd.length];
        for (int i = 0; i < sd.length; i++) {
            for (int j = 0; j < sd.length; j++) {
                int apart = Math.abs(i - j);
                steps[i][j] = sd[i]
                        * sd[j]
                        * Math.pow(rho, spec.fCorrelation == AgeCorrelation.AR1 ? apart : Math.min(1, apart));
            }
        }
        return new AgeFit.Noise(derived.covariance(model.states(model.lastYear)), steps, sds(model.logSdsOfN()));
    }

    /** As in SAM, catches at ages that are never fished do not count as missing. */
    private Frame statistics() {
        int cells = 0;
        for (Fleet fleet : data.fleets()) {
            for (int age = fleet.values().firstAge(); age <= fleet.values().lastAge(); age++) {
                boolean counts = !fleet.name().equals(Fleet.CATCH) || model.isFished(age);
                cells += counts ? fleet.values().values().length : 0;
            }
        }
        return new Rows("fit")
                .text("quantity")
                .number("value")
                .add("neg_log_likelihood", fit.objective())
                .add("fixed_effects", fit.effects().size())
                .add("random_states", stateCount())
                .add("observations", problem.cells.size())
                .add("missing_observations", cells - problem.cells.size())
                .add("max_gradient", fit.largestGradient())
                .add("hessian_positive", fit.hessianIsPositive() ? 1 : 0)
                .add("aic", 2 * (fit.objective() + fit.effects().size()))
                .add("evaluations", fit.evaluations())
                .toFrame();
    }

    private Frame summary() {
        Rows rows = new Rows("summary").text("quantity").integer("year").number("estimate", "log_se", "low", "high");
        for (Quantity quantity : quantities) {
            double log = derived.value(quantity.log);
            double se = derived.standardError(quantity.log);
            rows.add(
                    quantity.name,
                    quantity.year,
                    Math.exp(log),
                    se,
                    Math.exp(log - WIDTH * se),
                    Math.exp(log + WIDTH * se));
        }
        return rows.toFrame();
    }

    private Frame parameters() {
        Rows rows = new Rows("fixed_effects")
                .text("parameter")
                .integer("key")
                .number("estimate", "se")
                .text("label", "status", "used_by");
        for (Parameters.Entry entry : model.parameters.inOrder()) {
            boolean free = entry.position() >= 0;
            rows.add(
                    entry.kind().word(),
                    entry.key(),
                    derived.value(entry.scalar()),
                    free ? fit.standardError(entry.position()) : Double.NaN,
                    entry.label(),
                    free ? Words.of(fit.status(entry.position())) : "fixed",
                    entry.usedBy());
        }
        return rows.toFrame();
    }

    private Frame states() {
        Rows rows = new Rows("states").integer("year", "age").number("log_n", "log_n_se", "log_f", "log_f_se");
        for (int year = model.firstYear; year <= model.lastYear; year++) {
            List<Scalar> states = model.states(year);
            for (int a = 0; a < data.ages(); a++) {
                boolean fished = spec.fState[a] >= 0;
                Scalar logF = states.get(data.ages() + spec.fState[a]);
                rows.add(
                        year,
                        data.firstAge() + a,
                        derived.value(states.get(a)),
                        derived.standardError(states.get(a)),
                        fished ? derived.value(logF) : Double.NaN,
                        fished ? derived.standardError(logF) : Double.NaN);
            }
        }
        return rows.toFrame();
    }

    private Frame observations() {
        Rows rows = new Rows("observations")
                .integer("year")
                .text("fleet")
                .integer("age")
                .number("observed", "predicted", "sd_of_log");
        for (Observations.Cell cell : problem.cells) {
            Fleet fleet = data.fleets().get(cell.fleet());
            rows.add(
                    cell.year(),
                    fleet.name(),
                    fleet.hasAges() ? cell.age() : Double.NaN,
                    fleet.values().at(cell.year(), cell.age()),
                    Math.exp(derived.value(cell.predicted())),
                    Math.exp(derived.value(cell.logSd())));
        }
        return rows.toFrame();
    }
}
