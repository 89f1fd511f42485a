package org.yearclass.lengthadvice.internal.spr;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.yearclass.InputException;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.lengthadvice.internal.Interval;
import org.yearclass.lengthadvice.internal.Outcome;
import org.yearclass.lengthadvice.internal.input.AdviceInput;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.LifeOptions;
import org.yearclass.lengthadvice.internal.input.Traits;
import org.yearclass.lengthadvice.internal.input.YearWarnings;
import org.yearclass.run.internal.Runner;

/** Fits every year at the best life history, and again at each draw of it. */
public final class SprTables {
    public static final String METHOD = "Spawning potential ratio";

    private static final double USUAL_L95_OVER_L50 = 1.15;

    /** A year's distinct minima, the best first. */
    private record Year(LengthSample sample, List<SprFit> fits) {
        SprFit best() {
            return fits.get(0);
        }
    }

    private final AdviceInput input;
    private final Traits best;
    private final double l50Cm;
    private final double l95Cm;
    private final YearWarnings warnings;

    private SprTables(AdviceInput input) {
        this.input = input;
        LifeOptions life = input.traits().life();
        Require.that(
                !Double.isNaN(life.maturityL50Cm),
                "The spawning potential ratio needs the lengths at 50% and 95% maturity. Give maturityCm(l50, l95);"
                        + " in a report, maturity_l50_cm and maturity_l95_cm.");
        best = input.traits().best();
        l50Cm = life.maturityL50Cm;
        l95Cm = Double.isNaN(life.maturityL95Cm) ? USUAL_L95_OVER_L50 * l50Cm : life.maturityL95Cm;
        warnings = new YearWarnings(METHOD, input);
    }

    public static Outcome of(AdviceInput input) {
        return new SprTables(input).outcome();
    }

    private Optional<SprModel> model(Traits traits) {
        return SprModel.of(traits, l50Cm, l95Cm, input.together());
    }

    private Outcome outcome() {
        SprModel model = model(best)
                .orElseThrow(() -> new InputException(
                        "The length classes are too wide for a fish of this Linf. Give a smaller bin_width_cm."));
        List<Year> years = input.years().stream()
                .map(sample -> new Year(sample, model.fits(sample, SprModel.usualStarts(sample))))
                .toList();
        Require.that(
                years.stream().noneMatch(year -> year.fits().isEmpty()),
                "No steady stock with this life history gives these lengths. Check linf_cm and m_over_k.");
        SprChecks.checkSeries(input.years(), years.stream().map(Year::best).toList(), warnings);
        Frame table = estimates(years);
        Warnings all = warnings.all();
        if (Double.isNaN(input.traits().life().maturityL95Cm)) {
            all.warn(
                    "maturity_l95_assumed",
                    "95% of fish are taken to be mature at " + Words.rounded(l95Cm, 3) + " cm, which is 15% above"
                            + " maturity_l50_cm. Give maturity_l95_cm.");
        }
        Year last = years.get(years.size() - 1);
        String answer = Words.percent(last.best().spr()) + YearWarnings.during(List.of(last.sample()));
        return new Outcome(
                input.findings(METHOD, answer, all, input.settings()),
                List.of(table, fitted(model, years), sensitivity(last)));
    }

    /** Under another life history, each of the year's minima is followed and the best is kept. */
    private static Optional<SprFit> refit(Optional<SprModel> model, Year year) {
        List<Fishing> starts = year.fits().stream().map(SprFit::fishing).toList();
        return model.flatMap(one -> one.fits(year.sample(), starts).stream().findFirst());
    }

    private Frame estimates(List<Year> years) {
        List<Traits> draws = input.traits().draws();
        List<List<Optional<SprFit>>> byDraw = draws.isEmpty()
                ? List.of()
                : Runner.map(METHOD, draws.size(), draw -> {
                    Optional<SprModel> model = model(draws.get(draw));
                    return years.stream().map(year -> refit(model, year)).toList();
                });
        Rows rows = new Rows("spr")
                .integer("year")
                .number("sl50_cm", "sl95_cm", "f_over_m", "spr", "spr_se", "spr_lower", "spr_upper", "spr_sampling_se")
                .number("spr_midpoint", "sl50_se", "sl95_se", "f_over_m_se", "f_over_m_lower", "f_over_m_upper")
                .number("fish", "objective", "dispersion", "misplaced")
                .flag("usable")
                .text("warnings");
        for (int y = 0; y < years.size(); y++) {
            int at = y;
            addYear(
                    rows,
                    years.get(y),
                    byDraw.stream().map(fits -> fits.get(at)).toList());
        }
        return rows.toFrame();
    }

    private void addYear(Rows rows, Year year, List<Optional<SprFit>> draws) {
        LengthSample sample = year.sample();
        SprFit fit = year.best();
        SprChecks.checkYear(sample, year.fits(), best.linfCm(), warnings);
        warnings.checkDraws(sample, draws);
        double reach = Interval.Z95 * Math.sqrt(fit.misfit().dispersion());
        ToDoubleFunction<SprFit> fOverM = one -> one.fishing().fOverM();
        // The ratio's errors are in proportion to it, so its interval is found on the log scale. Wide classes raise
        // LBSPR's ratio, so the lower limit is that of the midpoint ratio.
        ToDoubleFunction<SprFit> logReach = one -> reach * one.se().spr() / one.spr();
        Interval spr = new Interval(
                        Interval.of(fit, draws, one -> Math.log(one.midpointSpr()), logReach)
                                .lower(),
                        Interval.of(fit, draws, one -> Math.log(one.spr()), logReach)
                                .upper())
                .map(log -> Math.min(1, Math.exp(log)));
        Interval fishing = Interval.of(
                        fit, draws, fOverM, one -> reach * one.se().fOverM())
                .map(ratio -> Math.max(0, ratio));
        rows.add(
                sample.year(),
                fit.fishing().sl50Cm(),
                fit.fishing().sl95Cm(),
                fit.fishing().fOverM(),
                fit.spr(),
                Interval.standardError(fit.se().spr(), draws, SprFit::spr),
                spr.lower(),
                spr.upper(),
                fit.se().spr(),
                fit.midpointSpr(),
                Interval.standardError(
                        fit.se().sl50Cm(), draws, one -> one.fishing().sl50Cm()),
                Interval.standardError(
                        fit.se().sl95Cm(), draws, one -> one.fishing().sl95Cm()),
                Interval.standardError(fit.se().fOverM(), draws, fOverM),
                fishing.lower(),
                fishing.upper(),
                sample.fish(),
                fit.objective(),
                fit.misfit().dispersion(),
                fit.misfit().misplaced(),
                warnings.isUsable(sample),
                warnings.kinds(sample));
    }

    private static Frame fitted(SprModel model, List<Year> years) {
        Rows rows = new Rows("fitted_lengths").integer("year").number("centre_cm", "observed", "fitted", "unfished");
        for (Year year : years) {
            LengthSample sample = year.sample();
            Fishing fishing = year.best().fishing();
            double[] fitted = model.shares(sample, fishing);
            double[] unfished = model.shares(sample, new Fishing(fishing.sl50Cm(), fishing.to95Cm(), 0));
            double fish = sample.fish();
            for (int i = 0; i < fitted.length; i++) {
                rows.add(sample.year(), sample.centreCm(i), sample.count(i) / fish, fitted[i], unfished[i]);
            }
        }
        return rows.toFrame();
    }

    private Frame sensitivity(Year last) {
        Rows rows =
                new Rows("sensitivity").integer("year").text("change").number("linf_cm", "m_over_k", "f_over_m", "spr");
        addChange(rows, last, "none", 1, 1);
        addChange(rows, last, "Linf 5% lower", 0.95, 1);
        addChange(rows, last, "Linf 5% higher", 1.05, 1);
        addChange(rows, last, "M/K 20% lower", 1, 0.8);
        addChange(rows, last, "M/K 20% higher", 1, 1.2);
        return rows.toFrame();
    }

    private void addChange(Rows rows, Year year, String change, double linfFactor, double mortalityFactor) {
        Traits traits = new Traits(best.linfCm() * linfFactor, best.k(), best.cv(), best.mOverK() * mortalityFactor);
        Optional<SprFit> fit = traits.equals(best) ? Optional.of(year.best()) : refit(model(traits), year);
        rows.add(
                year.sample().year(),
                change,
                traits.linfCm(),
                traits.mOverK(),
                fit.map(one -> one.fishing().fOverM()).orElse(Double.NaN),
                fit.map(SprFit::spr).orElse(Double.NaN));
    }
}
