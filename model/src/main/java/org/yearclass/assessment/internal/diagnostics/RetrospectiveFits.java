package org.yearclass.assessment.internal.diagnostics;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.assessment.internal.fit.FitReport;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Tables;
import org.yearclass.run.internal.Jobs;

/** Retrospective analysis. */
public final class RetrospectiveFits {
    private record Peel(Frame biomass, boolean converged) implements Serializable {}

    private RetrospectiveFits() {}

    public static Tables of(FitReport fit, int years) {
        AssessmentSpec spec = fit.spec().forEstimatesAlone();
        int last = spec.model.lastYear;
        Require.between("The number of years to take off", years, 1, spec.model.years() - 1);
        Require.that(
                !spec.until(last - years).series.isEmpty(),
                "There are no data up to " + (last - years) + ". Take off fewer years.");
        List<Peel> peels = Lists.join(
                List.of(new Peel(fit.history().biomass(), true)), Jobs.run("Retrospective", years, () -> index -> {
                    FitReport shorter = FitReport.fitted(spec.until(last - 1 - index));
                    return new Peel(shorter.history().biomass(), shorter.converged());
                }));
        Rows rows = new Rows("retrospective")
                .integer("last_year")
                .text("stock")
                .integer("year")
                .number("biomass_t", "depletion")
                .flag("converged");
        double[] rho = new double[spec.model.stocks.size()];
        for (int p = 0; p <= years; p++) {
            Frame biomass = peels.get(p).biomass;
            for (int row = 0; row < biomass.size(); row++) {
                rows.add(
                        last - p,
                        biomass.field("stock").textAt(row),
                        biomass.numbers("year")[row],
                        biomass.numbers("biomass_t")[row],
                        biomass.numbers("depletion")[row],
                        peels.get(p).converged);
            }
            int kept = spec.model.years() - p;
            for (int k = 0; k < rho.length; k++) {
                rho[k] += (biomass.numbers("biomass_t")[(k + 1) * kept - 1]
                                        / peels.get(0).biomass.numbers("biomass_t")[k * spec.model.years() + kept - 1]
                                - 1)
                        / years;
            }
        }
        Rows summary = new Rows("mohns_rho").text("stock").number("rho");
        IntStream.range(0, rho.length)
                .forEach(k -> summary.add(spec.model.stockNames().get(k), rho[k]));
        return new Tables(
                fit.warnings()
                        .addAll(Refits.failures(
                                peels.stream().filter(peel -> !peel.converged).count(), years, ""))
                        .findings(
                                "Retrospective of " + spec.name, Rows.settings().add("years taken off", years)),
                rows.toFrame(),
                summary.toFrame());
    }
}
