package org.yearclass.lengthadvice.internal.catchcurve;

import static org.yearclass.internal.Warning.Severity.SERIOUS;
import static org.yearclass.internal.Warning.Severity.WARNING;

import java.util.List;
import java.util.Optional;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.lengthadvice.internal.Interval;
import org.yearclass.lengthadvice.internal.Outcome;
import org.yearclass.lengthadvice.internal.input.AdviceInput;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;
import org.yearclass.lengthadvice.internal.input.YearWarnings;
import org.yearclass.run.internal.Runner;

/** Fits a catch curve to each year and to all together, at the best life history and at each draw of it. */
public final class CatchCurveTables {
    public static final String METHOD = "Catch curve";

    private static final int STEPS_OF_F = 100;
    private static final String CHOOSE =
            " Choose the classes with catchCurveCm(first, last); in a report, catch_curve_first_cm and catch_curve_last_cm.";

    private final AdviceInput input;
    private final YearWarnings warnings;
    private final Rows estimates = new Rows("catch_curve")
            .text("period")
            .integer("year")
            .number("z", "z_se", "z_lower", "z_upper", "z_adjusted", "z_line_lower", "z_line_upper")
            .number("m", "f", "f_se", "f_lower", "f_upper", "exploitation")
            .number("sl50_cm", "sl95_cm", "f_max", "f_01", "f_half_biomass")
            .number("f_over_f_01", "f_over_f_01_lower", "f_over_f_01_upper", "first_cm", "last_cm")
            .integer("classes")
            .number("r_squared")
            .flag("usable")
            .text("warnings");
    private final Rows points = new Rows("catch_curve_points")
            .text("period")
            .number("centre_cm", "number", "relative_age", "log_number_per_year", "fitted")
            .flag("used");
    private final Rows perRecruit = new Rows("per_recruit")
            .text("period")
            .number("f", "relative_yield", "relative_biomass", "yield_kg", "biomass_kg");

    private CatchCurveTables(AdviceInput input) {
        this.input = input;
        this.warnings = new YearWarnings(METHOD, input);
    }

    public static Outcome of(AdviceInput input) {
        Require.that(
                !Double.isNaN(input.traits().best().k()),
                "A catch curve needs the growth rate, to turn lengths into ages. Give k.");
        return new CatchCurveTables(input).outcome();
    }

    private Outcome outcome() {
        List<LengthSample> years = input.years();
        for (LengthSample sample : years.size() == 1 ? years : Lists.plus(years, input.together())) {
            Runner.stopIfInterrupted();
            curve(sample, input.traits().best())
                    .ifPresentOrElse(
                            curve -> add(sample, curve),
                            () -> warnings.add(
                                    sample,
                                    WARNING,
                                    "no_catch_curve",
                                    "there is none, as fewer than three classes can be used." + CHOOSE));
        }
        Frame table = estimates.toFrame();
        Require.that(
                table.size() > 0,
                "A catch curve needs three classes with fish between the commonest length and Linf." + CHOOSE);
        int last = table.size() - 1;
        String period = table.labels("period")[last];
        String answer = "Z is " + Words.rounded(table.numbers("z")[last], 3) + " a year"
                + (period.equals("all") ? "" : " in " + period);
        Rows settings = input.settings()
                .add(
                        "classes in the line",
                        Double.isNaN(input.options().firstCm)
                                ? "after the commonest, to 90% of Linf or the first empty one in the tail"
                                : Words.exact(input.options().firstCm) + " to " + Words.exact(input.options().lastCm)
                                        + " cm, but for those that are empty or reach Linf");
        return new Outcome(
                input.findings(METHOD, answer, warnings.all(), settings),
                List.of(table, points.toFrame(), perRecruit.toFrame()));
    }

    private Optional<ConvertedCurve> curve(LengthSample sample, Traits traits) {
        return ConvertedCurve.of(sample, traits, input.options().firstCm, input.options().lastCm);
    }

    private void add(LengthSample sample, ConvertedCurve curve) {
        List<Optional<ConvertedCurve>> draws =
                input.traits().draws().stream().map(draw -> curve(sample, draw)).toList();
        warnings.checkDraws(sample, draws);
        double adjusted = GrowthSpread.adjustedZ(curve, sample);
        check(sample, curve, adjusted);
        double bias = adjusted - curve.z();
        PerRecruit recruit = curve.perRecruit();
        Interval z = Interval.of(curve, draws, ConvertedCurve::z, ConvertedCurve::zReach)
                .allowingFor(bias);
        Interval f = Interval.of(curve, draws, ConvertedCurve::f, ConvertedCurve::zReach)
                .allowingFor(bias);
        Interval pressure = Interval.of(
                        curve,
                        draws,
                        one -> one.f() / one.perRecruit().f01(),
                        one -> one.zReach() / one.perRecruit().f01())
                .allowingFor(bias / recruit.f01());
        estimates.add(
                sample.label(),
                sample.year(),
                curve.z(),
                Interval.standardError(curve.zSe(), draws, ConvertedCurve::z),
                z.lower(),
                z.upper(),
                adjusted,
                curve.z() - curve.zReach(),
                curve.z() + curve.zReach(),
                curve.traits().m(),
                curve.f(),
                Interval.standardError(curve.zSe(), draws, ConvertedCurve::f),
                f.lower(),
                f.upper(),
                curve.f() >= 0 ? curve.f() / curve.z() : Double.NaN,
                curve.selectionCm(0.5),
                curve.selectionCm(0.95),
                recruit.fMax(),
                recruit.f01(),
                recruit.fHalfBiomass(),
                curve.f() / recruit.f01(),
                pressure.lower(),
                pressure.upper(),
                curve.firstCm(),
                curve.lastCm(),
                curve.classes(),
                curve.rSquared(),
                warnings.isUsable(sample),
                warnings.kinds(sample));
        addPoints(sample, curve);
        addPerRecruit(sample, curve);
    }

    private void check(LengthSample sample, ConvertedCurve curve, double adjustedZ) {
        if (!(curve.z() > curve.zReach())) {
            warnings.add(
                    sample, SERIOUS, "no_decline", "numbers do not clearly fall with age, so Z is not known." + CHOOSE);
        } else if (curve.rSquared() < 0.8) {
            warnings.add(
                    sample,
                    WARNING,
                    "poor_fit",
                    "the line explains under 80% of the variation, as when a strong year class passes through.");
        }
        if (curve.f() < 0) {
            warnings.add(
                    sample,
                    curve.f() < -curve.zReach() ? SERIOUS : WARNING,
                    "z_below_m",
                    "Z is below M, so F is negative. Fishing may be slight, M too high, or Linf or K too low.");
        }
        if (curve.f() > 5 * curve.traits().m()) {
            warnings.add(
                    sample,
                    SERIOUS,
                    "extreme_fishing",
                    "F is over five times M. Few stocks bear that; more often the line runs down the side of one year"
                            + " class, the gear misses large fish, or Linf or K is too large.");
        }
        if (adjustedZ > 1.2 * curve.z()) {
            warnings.add(
                    sample,
                    WARNING,
                    "growth_spread",
                    "fish that grow fast are taken for old ones, which hides over a sixth of Z. The column z_adjusted"
                            + " allows for that, and the intervals cover both.");
        }
        if (curve.classes() < 5) {
            warnings.add(sample, WARNING, "few_classes", "the line rests on fewer than five classes.");
        }
        if (curve.bendsDown()) {
            warnings.add(
                    sample,
                    WARNING,
                    "dome_shaped_selection",
                    "the points bend downwards. Either the line starts before fish are fully selected, or the gear"
                            + " misses large fish (dome-shaped selection), which makes Z too high.");
        }
        if (Double.isNaN(curve.selectionCm(0.5))) {
            warnings.add(
                    sample,
                    WARNING,
                    "selection_unknown",
                    "the small fish give no selection curve, so yield per recruit takes capture to begin where the"
                            + " line does.");
        }
    }

    private void addPoints(LengthSample sample, ConvertedCurve curve) {
        for (int i = sample.classAt(0); i <= sample.classAt(1); i++) {
            points.add(
                    sample.label(),
                    sample.centreCm(i),
                    sample.count(i),
                    curve.age(i),
                    curve.logRate(i),
                    curve.fitted(i),
                    curve.uses(i));
        }
    }

    /** In round steps of F, to past both the present F and four times M. */
    private void addPerRecruit(LengthSample sample, ConvertedCurve curve) {
        PerRecruit recruit = curve.perRecruit();
        double reach = Math.max(4 * curve.traits().m(), 1.25 * curve.f());
        double decade = Math.pow(10, Math.floor(Math.log10(reach)));
        double top = decade * (reach <= 2 * decade ? 2 : reach <= 5 * decade ? 5 : 10);
        double kgAtLinf = input.traits().weightKg(curve.traits().linfCm());
        for (int step = 0; step <= STEPS_OF_F; step++) {
            double f = top * step / STEPS_OF_F;
            double biomass = recruit.biomass(f);
            perRecruit.add(sample.label(), f, f * biomass, biomass, f * biomass * kgAtLinf, biomass * kgAtLinf);
        }
    }
}
