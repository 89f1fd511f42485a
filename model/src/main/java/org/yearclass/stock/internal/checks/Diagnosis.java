package org.yearclass.stock.internal.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.HindcastSkill;
import org.yearclass.assessment.Jitter;
import org.yearclass.assessment.Profile;
import org.yearclass.assessment.Retrospective;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.stock.internal.model.StockFit;
import org.yearclass.stock.internal.model.StockModel;
import tech.tablesaw.api.Row;

/** Every check on a stock's fit, with the results that they rest on. Those that the data do not allow are empty. */
public final class Diagnosis {
    private static final int PEELS = 5;

    /** Hurtado-Ferro and others (2015), for species that are not short-lived. */
    private static final double LOWEST_RHO = -0.15;

    private static final double HIGHEST_RHO = 0.2;

    /** A source whose own best B0 is this much better than the fit's disagrees with the others. */
    private static final double CONFLICT = 4;

    public final Verdicts verdicts = new Verdicts();
    public final Optional<Retrospective> retrospective;
    public final Optional<Profile> profile;
    public final Optional<HindcastSkill> hindcast;
    private final AssessmentFit fit;

    public Diagnosis(StockFit found) {
        fit = found.fit();
        found.jitter().ifPresent(this::convergence);
        ResidualChecks.run(fit, verdicts);
        retrospective = verdicts.attempt("retrospective", () -> fit.retrospective(PEELS));
        retrospective.ifPresent(this::judge);
        profile = verdicts.attempt("agreement on scale", () -> fit.profile(StockModel.B0, around(fit)));
        profile.ifPresent(this::judge);
        hindcast = verdicts.attempt("hindcast", () -> fit.hindcast(PEELS));
        hindcast.ifPresent(this::judge);
        AssumptionChecks.run(fit, verdicts);
        if (StockFit.has(fit, "start_assumed")) {
            AssumptionChecks.start(fit, verdicts);
        }
    }

    private void convergence(Jitter jitter) {
        verdicts.warnings.from(jitter);
        double[] changes = Frame.of(jitter.table()).numbers("change");
        long returned = Arrays.stream(changes)
                .filter(change -> Math.abs(change) <= 0.01)
                .count();
        boolean beaten = StockFit.has(jitter, "better_minimum");
        String finding = (fit.converged() ? "The fit converged, and " : "The fit did not converge, and ") + returned
                + " of " + changes.length + " searches from scattered starts returned to it. "
                + (beaten ? "One did better." : "None did better.");
        if (!fit.converged() || beaten) {
            verdicts.failed("convergence", finding);
        } else {
            verdicts.add(
                    "convergence", returned > 0, "minimum_not_confirmed", finding, "A better fit may still exist.");
        }
    }

    private void judge(Retrospective peels) {
        verdicts.warnings.from(peels);
        double rho = peels.mohnsRho().doubleColumn("rho").getDouble(0);
        verdicts.add(
                "retrospective",
                rho >= LOWEST_RHO && rho <= HIGHEST_RHO,
                "retrospective_pattern",
                "Fits that end up to five years earlier put the latest biomass " + Words.percent(Math.abs(rho))
                        + (rho > 0 ? " higher" : " lower") + " than this one does, on average (Mohn's rho "
                        + Words.rounded(rho, 2) + "; -0.15 to 0.2 is usual).",
                "This year's estimate may be revised in the same way.");
    }

    /** Eleven values, even in logs, over three standard errors each way, but at most a factor of three. */
    private static double[] around(AssessmentFit fit) {
        ParameterSpec b0 = Spec.optionsOf(fit.assessment()).one(StockModel.B0);
        double estimate = fit.value(StockModel.B0);
        double relative = fit.biomass().doubleColumn("b0_se").getDouble(0) / estimate;
        double reach = relative > 0 ? Math.min(Math.log(3), 3 * relative) : Math.log(3);
        return IntStream.rangeClosed(-5, 5)
                .mapToDouble(step -> Math.max(b0.lower(), Math.min(b0.upper(), estimate * Math.exp(reach * step / 5))))
                .distinct()
                .toArray();
    }

    private void judge(Profile along) {
        verdicts.warnings.from(along);
        Frame all = Frame.of(along.table());
        double estimate = fit.value(StockModel.B0);
        Frame sources = all.where(row -> all.field("kind").textAt(row).equals("data")
                && Math.abs(all.numbers("value")[row] / estimate - 1) < 1e-9);
        List<String> pulling = Arrays.stream(sources.rowsWhere(row -> sources.numbers("change")[row] > CONFLICT))
                .mapToObj(row -> sources.field("term").textAt(row))
                .toList();
        verdicts.add(
                "agreement on scale",
                pulling.isEmpty(),
                "data_conflict",
                pulling.isEmpty()
                        ? "No source of data would fit much better with another unfished biomass."
                        : "The data disagree on the size of the stock: " + Words.some(pulling)
                                + " would fit much better with another unfished biomass.",
                "The answer depends on how they are weighted.");
    }

    private void judge(HindcastSkill skill) {
        verdicts.warnings.from(skill);
        for (Row row : skill.table()) {
            double mase = row.getDouble("mase");
            verdicts.add(
                    "hindcast of " + row.getString("series"),
                    !(mase > 1),
                    "no_hindcast_skill",
                    "In predicting the last " + Words.count(row.getInt("predictions"), "value") + " of index "
                            + row.getString("series") + ", the model's error is " + Words.rounded(mase, 3)
                            + " times that of repeating the value before.",
                    "It has not shown that it can forecast this index.");
        }
    }
}
