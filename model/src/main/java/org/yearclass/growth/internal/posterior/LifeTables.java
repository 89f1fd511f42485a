package org.yearclass.growth.internal.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.yearclass.growth.internal.cohorts.Biology;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortData.Group;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.growth.internal.sampler.ChainSet;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;

/** The life history in a user's terms, under the posterior and under the prior. */
final class LifeTables {
    private static final String ALL = "all";
    private static final Group EVERY = new Group(ALL, ALL);
    private static final int PRIOR_DRAWS = 4000;

    private record Quantity(
            String name, Group group, String source, String appliesTo, ToDoubleFunction<Biology> value) {}

    private final CohortData data;
    private final Biology biology;
    private final List<double[]> posterior;
    private final List<double[]> prior;
    private final List<Quantity> quantities = new ArrayList<>();

    LifeTables(FinishedRun run, Draws random) {
        data = run.data();
        ParameterLayout at = new ParameterLayout(run.model());
        biology = new Biology(run.model(), at);
        posterior = run.chains().draws();
        prior = Stream.generate(() -> DoubleStream.generate(random::normal)
                        .limit(at.size - (long) at.lifeHistory)
                        .toArray())
                .limit(PRIOR_DRAWS)
                .toList();
        for (int group = 0; group < data.groups.size(); group++) {
            addGrowth(group);
        }
        for (int each = 1; each < run.model().slots().pulses(); each++) {
            int pulse = each;
            String which = "cohort " + (pulse + 1) + " of the year";
            quantities.add(new Quantity("cohort_lag", EVERY, ALL, which, life -> life.lag[pulse]));
        }
        if (run.model().seasonal()) {
            quantities.add(new Quantity(
                    "season_amplitude", EVERY, ALL, "", life -> Math.hypot(life.seasonSin, life.seasonCos)));
        }
        run.model().samples().stream()
                .map(sample -> List.of(sample.source(), sample.group()))
                .distinct()
                .forEach(pair -> quantities.add(new Quantity(
                        "total_mortality",
                        data.groups.get(pair.get(1)),
                        sourceName(pair.get(0)),
                        "",
                        life -> life.mortality[pair.get(0)][pair.get(1)])));
        for (int each = 0; each < data.lengthSources.size(); each++) {
            int source = each;
            quantities.add(new Quantity(
                    "selectivity_l50_cm", EVERY, sourceName(source), "", life -> life.halfSelectedCm[source]));
        }
    }

    private void addGrowth(int group) {
        Group named = data.groups.get(group);
        quantities.add(new Quantity("linf_cm", named, ALL, "", life -> life.linfCm[group]));
        quantities.add(new Quantity("k", named, ALL, "", life -> life.k[group]));
        quantities.add(new Quantity("t0", named, ALL, "", life -> life.t0));
        quantities.add(new Quantity("cv", named, ALL, "the oldest fish", life -> cvAtLinf(life, group)));
    }

    private String sourceName(int source) {
        return data.lengthSources.size() == 1
                ? ALL
                : data.options.sources.get(data.lengthSources.get(source)).name();
    }

    private static double cvAtLinf(Biology life, int group) {
        return Math.hypot(life.spread, life.spreadOfSmallCm / life.linfCm[group]);
    }

    /** A point may hold the life history alone, which is the end of the parameters. */
    private double[] values(Quantity quantity, List<double[]> points) {
        double[] x = new double[posterior.get(0).length];
        return points.stream()
                .mapToDouble(point -> {
                    System.arraycopy(point, 0, x, x.length - point.length, point.length);
                    return quantity.value.applyAsDouble(biology.set(x));
                })
                .toArray();
    }

    Frame parameters() {
        Rows rows = new Rows("parameters")
                .text("parameter", "sex", "stock", "source", "applies_to")
                .number("estimate", "se", "lower", "upper", "prior_median", "prior_lower", "prior_upper")
                .number("r_hat", "effective_draws")
                .text("status");
        for (Quantity one : quantities) {
            double[] drawn = values(one, posterior);
            double[] before = values(one, prior);
            ChainDiagnostics checks = ChainDiagnostics.of(drawn, ChainSet.CHAINS);
            rows.add(
                    one.name,
                    one.group.sex(),
                    one.group.stock(),
                    one.source,
                    one.appliesTo,
                    Replicates.quantile(drawn, 0.5),
                    Replicates.sd(drawn),
                    Replicates.quantile(drawn, 0.025),
                    Replicates.quantile(drawn, 0.975),
                    Replicates.quantile(before, 0.5),
                    Replicates.quantile(before, 0.025),
                    Replicates.quantile(before, 0.975),
                    checks.rHat(),
                    checks.bulkSize(),
                    isMostlyPrior(one, drawn, before) ? "mostly prior" : "estimated");
        }
        return rows.toFrame();
    }

    /** Compares the middle halves, on the log scale for all but t0. */
    private static boolean isMostlyPrior(Quantity quantity, double[] posterior, double[] prior) {
        ToDoubleFunction<double[]> width = values -> {
            double lower = Replicates.quantile(values, 0.25);
            double upper = Replicates.quantile(values, 0.75);
            return quantity.name.equals("t0") ? upper - lower : Math.log(upper / lower);
        };
        return width.applyAsDouble(posterior) > 0.7 * width.applyAsDouble(prior);
    }

    Frame draws() {
        Rows rows = new Rows("draws")
                .text("parameter", "sex", "stock", "source", "applies_to", "distribution")
                .integer("draw")
                .number("value");
        for (Quantity one : quantities) {
            for (String distribution : List.of("prior", "posterior")) {
                double[] drawn = values(one, distribution.equals("prior") ? prior : posterior);
                for (int draw = 0; draw < drawn.length; draw++) {
                    rows.add(
                            one.name,
                            one.group.sex(),
                            one.group.stock(),
                            one.source,
                            one.appliesTo,
                            distribution,
                            draw + 1,
                            drawn[draw]);
                }
            }
        }
        return rows.toFrame();
    }

    Frame growthDraws() {
        Rows rows =
                new Rows("growth_draws").integer("draw").text("stock", "sex").number("linf_cm", "k", "t0", "cv");
        for (int draw = 0; draw < posterior.size(); draw++) {
            biology.set(posterior.get(draw));
            for (int group = 0; group < data.groups.size(); group++) {
                rows.add(
                        draw + 1,
                        data.groups.get(group).stock(),
                        data.groups.get(group).sex(),
                        biology.linfCm[group],
                        biology.k[group],
                        biology.t0,
                        cvAtLinf(biology, group));
            }
        }
        return rows.toFrame();
    }
}
