package org.yearclass.statespace.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Laplace;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeFitBuilder;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.ages.AgeProblem;
import org.yearclass.statespace.internal.ages.Dynamics;
import org.yearclass.statespace.internal.ages.Observations;
import org.yearclass.statespace.internal.ages.Starts;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Fleet;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** Fits the model again to fewer years, to fewer surveys, or to simulated data. */
public final class AgeRefits {
    private static final List<String> QUANTITIES = List.of("recruitment", "ssb", "fbar");

    /** Mohn's rho of the spawning biomass that Hurtado-Ferro and others (2015) take as no cause for concern. */
    private static final double LOWEST_RHO = -0.15;

    private static final double HIGHEST_RHO = 0.2;

    private record Run(String name, int number, AgeFit fit) {
        int lastYear() {
            return fit.spec().data.lastYear();
        }
    }

    private final AgeFit base;
    private final AgeData data;
    private final Warnings warnings;
    private final List<Run> runs = new ArrayList<>();

    private AgeRefits(AgeFit base, List<String> names, IntFunction<AgeData> dataOf, boolean tellOfEach) {
        this.base = base;
        data = base.spec().data;
        warnings = base.warnings();
        List<Optional<AgeFit>> fits = Runner.map("Refits", names.size(), index -> refit(dataOf.apply(index)));
        List<String> failed = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (fits.get(i).filter(AgeFit::converged).isEmpty()) {
                failed.add(names.get(i));
                continue;
            }
            Run run = new Run(names.get(i), i + 1, fits.get(i).orElseThrow());
            runs.add(run);
            run.fit.doubts().stream()
                    .filter(doubt -> tellOfEach
                            && base.doubts().stream()
                                    .noneMatch(own -> own.kind().equals(doubt.kind())))
                    .forEach(doubt ->
                            warnings.warn(doubt.kind(), "In the run '" + run.name + "' only: " + doubt.message()));
        }
        if (!failed.isEmpty()) {
            warnings.warn(
                    "refits_failed", "These runs did not converge, and are left out: " + Words.some(failed) + ".");
        }
    }

    /** From the full fit's estimates, or if that search fails, from the usual starts. */
    private Optional<AgeFit> refit(AgeData other) {
        AgeModelSpec spec = base.spec().withData(other);
        AgeProblem problem = AgeProblem.near(spec, base);
        MarginalFit fit = problem.solveFrom(base);
        if (!fit.converged()) {
            problem = new AgeProblem(spec, Starts.of(spec));
            fit = MarginalFit.of(new Laplace(problem.density));
        }
        return Double.isFinite(fit.objective())
                ? Optional.of(new AgeFitBuilder(problem, fit).build())
                : Optional.empty();
    }

    private static List<String> numbered(String name, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(i -> name + " " + i).toList();
    }

    public static Checked retrospective(AgeFit fit, int peels) {
        AgeData data = fit.spec().data;
        int longestSurvey = Arrays.stream(data.surveys())
                .map(survey -> data.fleets().get(survey).values().values().length)
                .max()
                .orElse(0);
        int most = Math.min(data.catches().values().length - AgeFit.FEWEST_YEARS, longestSurvey - 2);
        Require.that(most > 0, "These data have too few years for a retrospective.");
        Require.between("The number of years to take off", peels, 1, most);
        return new AgeRefits(fit, numbered("peel", peels), index -> data.peeled(index + 1), true).mohn();
    }

    private double change(Run run, String quantity) {
        return run.fit.read(quantity, run.lastYear(), "estimate") / base.read(quantity, run.lastYear(), "estimate") - 1;
    }

    private double[] changes(String quantity) {
        return runs.stream().mapToDouble(run -> change(run, quantity)).toArray();
    }

    private double meanChange(String quantity) {
        return Arrays.stream(changes(quantity)).average().orElse(Double.NaN);
    }

    private Checked mohn() {
        Rows rows = new Rows("mohn").text("quantity").number("mohn_rho");
        QUANTITIES.forEach(quantity -> rows.add(quantity, meanChange(quantity)));
        double rho = meanChange("ssb");
        if (rho < LOWEST_RHO || rho > HIGHEST_RHO) {
            warnings.warn(
                    "retrospective_pattern",
                    "Earlier assessments would have put the last year's spawning biomass "
                            + Words.percent(Math.abs(rho))
                            + (rho > 0 ? " higher" : " lower") + ", on average, than this one does (Mohn's rho). This"
                            + " one may be revised likewise. Look for a change in catchability, mortality or reporting.");
        }
        return checked(
                rows,
                "Retrospective of " + base.spec().name + ": Mohn's rho of spawning biomass is "
                        + Words.rounded(rho, 2));
    }

    public static Checked leavingOut(AgeFit fit) {
        AgeData data = fit.spec().data;
        int[] surveys = data.surveys();
        Require.that(surveys.length > 1, "There is only one survey, so none can be left out.");
        List<String> names = Arrays.stream(surveys)
                .mapToObj(survey -> "without " + data.fleets().get(survey).name())
                .toList();
        return new AgeRefits(fit, names, index -> data.without(surveys[index]), true).influence();
    }

    private Checked influence() {
        Rows rows = new Rows("leave_one_out").text("run").integer("year");
        QUANTITIES.forEach(quantity -> rows.number(quantity + "_change"));
        for (Run run : runs) {
            rows.add(run.name, run.lastYear(), change(run, "recruitment"), change(run, "ssb"), change(run, "fbar"));
            if (!covers(base, run.fit, "ssb", run.lastYear())) {
                warnings.warn(
                        "surveys_disagree",
                        "Fitted " + run.name + ", the spawning biomass in " + run.lastYear() + " is "
                                + Words.percent(Math.abs(change(run, "ssb")))
                                + (change(run, "ssb") > 0 ? " higher" : " lower")
                                + ", which is outside the full fit's interval. The answer rests on that survey.");
            }
        }
        return checked(rows, base.spec().name + ", refitted without each survey in turn");
    }

    private static boolean covers(AgeFit interval, AgeFit estimate, String quantity, int year) {
        double value = estimate.read(quantity, year, "estimate");
        return value >= interval.read(quantity, year, "low") && value <= interval.read(quantity, year, "high");
    }

    public static Checked simulated(AgeFit fit, int count) {
        Require.between("The number of simulations", count, 2, 10_000);
        Seed seed = Seed.of("state-space simulations", fit.spec().seed);
        return new AgeRefits(
                        fit,
                        numbered("simulation", count),
                        index -> simulate(fit, new Draws(seed.stream(index))),
                        false)
                .bias();
    }

    /** New observations of the fitted states, with the same ones missing. */
    static AgeData simulate(AgeFit fit, Draws draws) {
        AgeData data = fit.spec().data;
        List<Fleet> fleets = data.fleets().stream()
                .map(fleet -> fleet.with(fleet.values().with(fleet.values()::at)))
                .toList();
        Dynamics model = new Dynamics(fit.spec(), fit.values(), data.lastYear(), Dynamics.Unknowns.NONE);
        Observations observations = new Observations(model);
        for (int year = data.firstYear(); year <= data.lastYear(); year++) {
            observations.visit(year, (cell, mean, logSd) -> {
                double log = mean.value() + Math.exp(logSd.value()) * draws.normal();
                YearsByAge own = fleets.get(cell.fleet()).values();
                own.values()[cell.year() - own.firstYear()][cell.age() - own.firstAge()] = Math.exp(log);
                return model.graph.constant(log);
            });
        }
        return data.withFleets(fleets);
    }

    private Checked bias() {
        Rows rows = new Rows("simulated_refits")
                .text("quantity")
                .integer("year")
                .number("truth", "relative_bias", "se", "coverage");
        int year = data.lastYear();
        for (String quantity : QUANTITIES) {
            double bias = meanChange(quantity);
            double se = runs.size() > 1 ? Replicates.sd(changes(quantity)) / Math.sqrt(runs.size()) : Double.NaN;
            long covered = runs.stream()
                    .filter(run -> covers(run.fit, base, quantity, year))
                    .count();
            rows.add(quantity, year, base.read(quantity, year, "estimate"), bias, se, (double) covered / runs.size());
            if (quantity.equals("ssb") && Math.abs(bias) > 0.1 + 2 * se) {
                warnings.warn(
                        "biased_in_simulation",
                        "Refitted to data simulated from itself, the model's last spawning biomass is off by "
                                + Words.percent(bias) + " on average.");
            }
        }
        long degenerate =
                runs.stream().filter(run -> !run.fit.doubts().isEmpty()).count();
        if (degenerate > 0) {
            warnings.note(
                    "refits_degenerate",
                    "In " + degenerate + " of " + Words.count(runs.size(), "simulation")
                            + ", a variance was at zero or a parameter was not determined. They are counted with the rest.");
        }
        return checked(rows, base.spec().name + ", refitted to " + Words.count(runs.size(), "simulated data set"));
    }

    private Checked checked(Rows verdict, String line) {
        Rows rows = new Rows("runs")
                .text("run")
                .integer("number")
                .number("neg_log_likelihood")
                .integer("year");
        QUANTITIES.forEach(rows::number);
        for (Run run : runs) {
            int first = run.fit.spec().data.firstYear();
            List<double[]> series = QUANTITIES.stream().map(run.fit::estimates).toList();
            for (int y = 0; y <= run.lastYear() - first; y++) {
                rows.add(
                        run.name,
                        run.number,
                        run.fit.objective(),
                        first + y,
                        series.get(0)[y],
                        series.get(1)[y],
                        series.get(2)[y]);
            }
        }
        return new Checked(
                verdict.toFrame(),
                rows.toFrame(),
                warnings.findings(line, base.spec().settings()));
    }
}
