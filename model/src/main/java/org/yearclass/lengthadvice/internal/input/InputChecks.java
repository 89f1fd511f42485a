package org.yearclass.lengthadvice.internal.input;

import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** Looks for a life history that cannot belong to these fish. */
final class InputChecks {
    private static final String UNITS = " Check linf_cm, and the unit of the lengths: give lengthUnit() when reading"
            + " them; in a report, -p length_unit mm or in.";

    private InputChecks() {}

    static void run(LengthSample all, TraitDraws traits, Warnings warnings) {
        Traits best = traits.best();
        Require.that(
                best.cv() <= Traits.LARGEST_CV,
                "The fitted c.v. of length at age, " + Words.rounded(best.cv(), 2) + ", is too large to be that of"
                        + " growth. Check the fit, or give lengthCv(); in a report, -p length_cv 0.1.");
        checkFishAboveLinf(all, best, warnings);
        checkFishReachLinf(all, best.linfCm(), warnings);
        checkMaturity(traits.life(), best.linfCm(), warnings);
    }

    private static String cm(double lengthCm) {
        return Words.rounded(lengthCm, 3) + " cm";
    }

    /** Linf is a mean, so some fish pass it; but few pass it by two standard deviations. */
    private static void checkFishAboveLinf(LengthSample all, Traits best, Warnings warnings) {
        double linf = best.linfCm();
        double cv = Math.max(best.cv(), Traits.USUAL_CV);
        Require.that(
                all.quantileCm(0.5) <= linf * (1 + cv),
                "Half of the fish are " + cm(all.quantileCm(0.5)) + " or longer, but Linf is " + cm(linf) + "."
                        + UNITS);
        double above = all.shareFrom(linf);
        double farAbove = all.shareFrom(linf * (1 + 2 * cv));
        String message = "Linf is " + cm(linf) + ", but " + Words.percent(above) + " of the fish are longer, up to "
                + cm(all.quantileCm(1)) + ".";
        String effect = " If Linf is too small, the stock looks less fished than it is.";
        if (above > 0.25 || farAbove > 0.01) {
            warnings.serious(
                    "fish_above_linf", message + " Differences in growth cannot explain that." + effect + UNITS);
        } else if (above > 0.05 || farAbove > 0) {
            warnings.warn("fish_above_linf", message + effect);
        } else if (above > 0) {
            warnings.note("fish_above_linf", message + " Differences in growth can explain so few.");
        }
    }

    /** Inches read as cm put the longest fish near 0.4 of Linf, and a Linf in mm puts it near 0.1. */
    private static void checkFishReachLinf(LengthSample all, double linf, Warnings warnings) {
        double reach = all.quantileCm(1) / linf;
        String message = "The longest fish is " + cm(all.quantileCm(1)) + ", only " + Words.percent(reach)
                + " of Linf (" + cm(linf) + ").";
        Require.that(reach >= 0.25, message + UNITS);
        String causes = " These methods put that down to fishing. It may instead be that Linf is too large, or that the"
                + " gear or the grounds miss large fish (dome-shaped selection).";
        if (reach < 0.6) {
            warnings.serious("no_large_fish", message + causes + UNITS);
        } else if (reach < 0.85) {
            warnings.warn("no_large_fish", message + causes);
        }
    }

    private static void checkMaturity(LifeOptions life, double linf, Warnings warnings) {
        String message = "maturity_l50_cm (" + cm(life.maturityL50Cm) + ") is ";
        Require.that(
                !(life.maturityL50Cm >= linf),
                message + "not below Linf (" + cm(linf) + "), so most fish would never mature. Check both, and that"
                        + " they are in cm.");
        double share = life.maturityL50Cm / linf;
        if (share < 0.15) {
            warnings.serious(
                    "maturity_unusual", message + "only " + Words.percent(share) + " of Linf. Check its unit.");
        } else if (share < 0.3 || share > 0.9) {
            warnings.warn(
                    "maturity_unusual", message + Words.percent(share) + " of Linf, which is unusual. Check both.");
        } else if (life.maturityL95Cm > linf) {
            warnings.warn("maturity_unusual", "maturity_l95_cm is above Linf, so some fish never mature. Check both.");
        }
    }
}
