package org.yearclass.catchrates.internal.index;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.catchrates.CatchRateFamily;
import org.yearclass.catchrates.internal.events.EventColumns;
import org.yearclass.catchrates.internal.events.EventReader;
import org.yearclass.catchrates.internal.events.Events;
import org.yearclass.catchrates.internal.events.RateOptions;
import org.yearclass.catchrates.internal.events.UsableEvents;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Runs a standardisation, and holds its tables. */
public record Standardisation(
        Findings findings, Frame index, Frame coefficients, Frame models, Frame steps, Frame influence, Frame residuals)
        implements Serializable {
    private static final double NORMAL_95 = 1.959963984540054;

    public static Standardisation of(RateOptions options) {
        Warnings warnings = new Warnings().addAll(options.warnings);
        EventReader reader = new EventReader(options, warnings);
        Events all = reader.read();
        UsableEvents usable = UsableEvents.of(all, options.family, warnings);
        RateFit fit = RateFit.of(usable.fitted(), options.family, options.tweediePower);
        YearIndex index = YearIndex.of(fit, usable.alwaysEmpty());
        Residuals residuals = new Residuals(fit, options.seed);
        RateChecks.check(fit, warnings);
        residuals.check(warnings);
        addLimits(options, fit.events().size(), warnings);
        String terms = all.terms().stream().map(Term::name).collect(Collectors.joining(", "));
        String family = Words.of(options.family).replace(' ', '-').replace("tweedie", "Tweedie");
        String summary = "A " + family + " index of catch rates for " + Words.count(index.index().length, "year")
                + ", from " + Words.count(fit.events().size(), "event") + " in " + options.table.name()
                + ", with the terms " + terms;
        return new Standardisation(
                warnings.findings(summary, settings(options, reader.columns(), terms)),
                indexTable(all, fit.events().years().levels(), index),
                EffectTables.coefficients(fit),
                EffectTables.models(fit),
                steps(options, fit, index),
                EffectTables.influence(fit),
                residuals.table());
    }

    private static void addLimits(RateOptions options, int events, Warnings warnings) {
        if (options.variables.isEmpty()) {
            warnings.warn(
                    "not_standardised",
                    "The model has no term but the year, so a change of vessels, places or gear is read as a change in"
                            + " abundance. Name factors and covariates from: "
                            + String.join(", ", options.table.columnNames()) + ".");
        }
        if (!Double.isNaN(options.tweediePower) && options.family != CatchRateFamily.TWEEDIE) {
            warnings.warn("setting_not_used", "The Tweedie power has no effect in this family.");
        }
        if (events > Residuals.MOST_EVENTS) {
            warnings.note(
                    "residuals_sampled",
                    "The residuals are those of " + Words.count(Residuals.MOST_EVENTS, "event")
                            + " chosen at random. The model is fitted to all.");
        }
        warnings.note(
                "errors_too_low",
                "The errors are from the scatter of events alone. Catchability also varies between years, and may creep"
                        + " up with skill and gear, so give this index a process error in an assessment.");
    }

    private static Rows settings(RateOptions options, EventColumns columns, String terms) {
        return Rows.settings()
                .add("source", options.table.name())
                .add("family", Words.of(options.family))
                .add("year", columns.year())
                .add("catch", columns.caught())
                .add("effort", columns.effort().isEmpty() ? "one unit for each event" : columns.effort())
                .add("terms", terms)
                .add("seed of residuals", options.seed);
    }

    private static Frame indexTable(Events all, List<String> fittedYears, YearIndex index) {
        Rows rows = new Rows("index")
                .integer("year")
                .number("index", "se", "relative", "relative_log_se", "lower", "upper", "cv")
                .integer("events", "events_with_catch")
                .number("mean_rate", "unstandardised");
        Term.Factor years = all.years();
        int[] counts = years.counts();
        int[] caught = all.withCatch().years().counts();
        double[] totals = years.totals(all.rates());
        double[] means = IntStream.range(0, counts.length)
                .mapToDouble(y -> totals[y] / counts[y])
                .toArray();
        double[] unstandardised = YearIndex.relative(means);
        double[] relative = YearIndex.relative(index.index());
        for (int y = 0; y < counts.length; y++) {
            int at = fittedYears.indexOf(years.levels().get(y));
            double value = at < 0 ? 0 : index.index()[at];
            double share = at < 0 ? 0 : relative[at];
            double logSe = at < 0 ? Double.NaN : index.relativeLogSe()[at];
            rows.add(
                    Integer.parseInt(years.levels().get(y)),
                    value,
                    at < 0 ? Double.NaN : value * index.logSe()[at],
                    share,
                    logSe,
                    share * Math.exp(-NORMAL_95 * logSe),
                    share * Math.exp(NORMAL_95 * logSe),
                    Math.sqrt(Math.expm1(logSe * logSe)),
                    counts[y],
                    caught[y],
                    means[y],
                    unstandardised[y]);
        }
        return rows.toFrame().withIntervalLevel(0.95);
    }

    /** The terms are added in the order given. A Tweedie's power stays at the whole model's. */
    private static Frame steps(RateOptions options, RateFit whole, YearIndex wholeIndex) {
        Rows rows = new Rows("steps")
                .integer("step")
                .text("term")
                .number("aic")
                .integer("year")
                .number("relative");
        List<Term> terms = whole.events().terms();
        for (int count = options.steps ? 1 : terms.size(); count <= terms.size(); count++) {
            boolean last = count == terms.size();
            RateFit fit = last
                    ? whole
                    : RateFit.of(
                            whole.events().withFirstTerms(count),
                            options.family,
                            whole.size().power());
            double[] relative = YearIndex.relative((last ? wholeIndex : YearIndex.of(fit, 0)).index());
            int[] years = whole.events().years().levels().stream()
                    .mapToInt(Integer::parseInt)
                    .toArray();
            for (int y = 0; y < relative.length; y++) {
                rows.add(count, terms.get(count - 1).name(), fit.aic(), years[y], relative[y]);
            }
        }
        return rows.toFrame();
    }
}
