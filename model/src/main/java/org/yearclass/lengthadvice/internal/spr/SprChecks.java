package org.yearclass.lengthadvice.internal.spr;

import static org.yearclass.internal.Warning.Severity.NOTE;
import static org.yearclass.internal.Warning.Severity.SERIOUS;
import static org.yearclass.internal.Warning.Severity.WARNING;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Words;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.YearWarnings;

/** Signs that the assumptions behind a spawning potential ratio have failed. */
final class SprChecks {
    /** The R package flags the same two limits. */
    private static final double HIGH_F_OVER_M = 5;

    private static final double LATE_SELECTION = 0.85;
    private static final double SIGNIFICANT = 0.001;
    private static final double BADLY_MISPLACED = 0.15;

    private SprChecks() {}

    /** The fits are the year's distinct minima, the best first. */
    static void checkYear(LengthSample year, List<SprFit> fits, double linfCm, YearWarnings warnings) {
        SprFit fit = fits.get(0);
        checkFishing(year, fit, linfCm, warnings);
        checkMisfit(year, fit.misfit(), warnings);
        if (fit.spr() - fit.midpointSpr() > 0.03) {
            warnings.add(
                    year,
                    WARNING,
                    "wide_classes",
                    "classes this wide raise the ratio by over 0.03. The column spr_midpoint is free of that, and the"
                            + " interval covers both. Use narrower classes if the data allow.");
        }
        // Within 1.92, half of chi-squared at 95%, a rival lies inside the likelihood's own interval.
        if (fits.stream()
                .anyMatch(rival -> rival.objective() - fit.objective()
                                < 1.92 * fit.misfit().dispersion()
                        && Math.abs(rival.spr() - fit.spr()) > 0.1)) {
            warnings.add(
                    year,
                    SERIOUS,
                    "several_optima",
                    "another selection curve fits about as well and gives a ratio over 0.1 away, which the interval"
                            + " does not allow for.");
        }
    }

    private static void checkFishing(LengthSample year, SprFit fit, double linfCm, YearWarnings warnings) {
        Fishing fishing = fit.fishing();
        if (fishing.fOverM() == 0) {
            warnings.add(
                    year,
                    SERIOUS,
                    "no_fishing_seen",
                    "F/M runs to zero, so the ratio is 1 and has no interval. The stock may be unfished, but a gap"
                            + " between year classes, or a Linf or M/K that does not suit it, gives the same answer.");
        } else if (!fit.converged() || Double.isNaN(fit.se().spr())) {
            warnings.add(year, SERIOUS, "not_converged", "the fit found no clear minimum.");
        } else if (Double.isNaN(fit.se().sl50Cm())) {
            warnings.add(
                    year,
                    NOTE,
                    "knife_edge_selection",
                    "selection rises within one class, as under a size limit, so its lengths have no standard errors.");
        }
        if (fishing.fOverM() > HIGH_F_OVER_M) {
            warnings.add(
                    year,
                    SERIOUS,
                    "extreme_fishing",
                    "F is over five times M. Few stocks bear that; more often the gear misses large fish (dome-shaped"
                            + " selection, as in gillnets and traps), or Linf is too large.");
        }
        if (fishing.sl95Cm() > linfCm || fishing.sl50Cm() > LATE_SELECTION * linfCm) {
            warnings.add(
                    year,
                    SERIOUS,
                    "selection_near_linf",
                    "SL95 is above Linf, or SL50 close to it. Hardly any fish is then fully selected, so selection"
                            + " and fishing cannot be told apart. A run of weak year classes can cause this.");
        }
    }

    private static void checkMisfit(LengthSample year, Misfit misfit, YearWarnings warnings) {
        if (misfit.pValue() < SIGNIFICANT && misfit.misplaced() > BADLY_MISPLACED) {
            warnings.add(
                    year,
                    SERIOUS,
                    "poor_fit",
                    "the fit puts over " + Words.percent(BADLY_MISPLACED) + " of the fish in the wrong class. The"
                            + " usual cause is a pulse of recruits, which a model of a steady stock takes for fishing.");
        } else if (misfit.pValue() < SIGNIFICANT) {
            warnings.add(
                    year,
                    WARNING,
                    "poor_fit",
                    "the lengths differ from the fit by more than chance, as when year classes vary or counts are"
                            + " raised. The intervals are widened for that, but the standard errors are not.");
        }
        if (misfit.largeFishScore() < -2.5) {
            warnings.add(
                    year,
                    WARNING,
                    "dome_shaped_selection",
                    "the largest fish are scarcer than even the fitted fishing explains. If the gear misses them"
                            + " (dome-shaped selection), the true ratio is higher.");
        }
    }

    /** A stock's size structure changes slowly, so a ratio that doubles or halves in a year is showing something else. */
    static void checkSeries(List<LengthSample> years, List<SprFit> fits, YearWarnings warnings) {
        List<String> jumps = IntStream.range(1, years.size())
                .filter(i -> years.get(i).year() == years.get(i - 1).year() + 1 && jumps(fits.get(i - 1), fits.get(i)))
                .mapToObj(i -> years.get(i).label())
                .toList();
        if (!jumps.isEmpty()) {
            warnings.add(
                    SERIOUS,
                    "not_in_equilibrium",
                    "The spawning potential ratio doubles or halves from the year before in " + Words.some(jumps)
                            + ". Fishing cannot change a stock's lengths so fast. Year classes or the sampling vary,"
                            + " so no one year shows the state of the stock. Add years together with pooled(); in a"
                            + " report, -p pool_years true.");
        }
    }

    private static boolean jumps(SprFit before, SprFit after) {
        double chance = 3 * Math.hypot(before.se().spr(), after.se().spr());
        return Math.abs(Math.log(after.spr() / before.spr())) > Math.log(2)
                && (Double.isNaN(chance) || Math.abs(after.spr() - before.spr()) > chance);
    }
}
