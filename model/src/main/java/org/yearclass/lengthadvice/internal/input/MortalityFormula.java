package org.yearclass.lengthadvice.internal.input;

import java.util.Arrays;
import java.util.List;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.lengthadvice.internal.Interval;
import org.yearclass.lengthadvice.internal.Outcome;

/**
 * Published formulas for natural mortality, the most precise first. Hamel and Cope's error is the one that they give.
 * Each of the others is the root mean square of ln(measured M / formula) over the stocks of Then et al. (2015).
 */
public enum MortalityFormula {
    HAMEL_COPE(0.31, "longevity"),
    THEN_LONGEVITY(0.46, "longevity"),
    THEN_GROWTH(0.86, "k"),
    PAULY(0.89, "k and temperature_c"),
    GISLASON(0.91, "k");

    /** The standard deviation of the log of true M about the formula. */
    public final double logSd;

    private final String needs;

    MortalityFormula(double logSd, String needs) {
        this.logSd = logSd;
        this.needs = needs;
    }

    /** M per year; NaN if the life history lacks what the formula needs. */
    public double of(double linfCm, double k, LifeOptions life) {
        return switch (this) {
            case HAMEL_COPE -> 5.40 / life.longevity;
            case THEN_LONGEVITY -> 4.899 * Math.pow(life.longevity, -0.916);
            case THEN_GROWTH -> 4.118 * Math.pow(k, 0.73) * Math.pow(linfCm, -0.33);
            case PAULY ->
                Math.pow(10, -0.0066)
                        * Math.pow(linfCm, -0.279)
                        * Math.pow(k, 0.6543)
                        * Math.pow(life.temperatureC, 0.4634);
            case GISLASON -> {
                double lengthCm = Double.isNaN(life.maturityL50Cm) ? 2 * linfCm / 3 : life.maturityL50Cm;
                yield Math.exp(0.55) * Math.pow(lengthCm, -1.61) * Math.pow(linfCm, 1.44) * k;
            }
        };
    }

    private String label() {
        return Words.of(this).replace(' ', '_');
    }

    public static Outcome estimates(TraitDraws traits) {
        Traits best = traits.best();
        LifeOptions life = traits.life();
        Warnings warnings = new Warnings().addAll(traits.growthWarnings());
        Rows rows = new Rows("natural_mortality").text("method").number("m", "log_se", "lower", "upper", "m_over_k");
        for (MortalityFormula formula : values()) {
            double m = formula.of(best.linfCm(), best.k(), life);
            if (Double.isNaN(m)) {
                warnings.note("formula_not_used", "The formula " + formula.label() + " needs " + formula.needs + ".");
                continue;
            }
            double[] logs = traits.draws().stream()
                    .mapToDouble(draw -> Math.log(formula.of(draw.linfCm(), draw.k(), life)))
                    .toArray();
            double logSe = Math.hypot(formula.logSd, logs.length == 0 ? 0 : Replicates.sd(logs));
            double factor = Math.exp(Interval.Z95 * logSe);
            rows.add(formula.label(), m, logSe, m / factor, m * factor, m / best.k());
        }
        Frame table = rows.toFrame();
        Require.that(table.size() > 0, "To estimate natural mortality, give longevity or k.");
        check(table, traits, warnings);
        String summary = "Natural mortality: " + Words.rounded(table.numbers("m")[0], 2) + " a year (95% interval "
                + Words.rounded(table.numbers("lower")[0], 2) + " to " + Words.rounded(table.numbers("upper")[0], 2)
                + ") by " + table.labels("method")[0] + ", the most precise formula that can be used";
        return new Outcome(warnings.findings(summary, traits.addSettings(Rows.settings())), List.of(table));
    }

    private static void check(Frame table, TraitDraws traits, Warnings warnings) {
        LifeOptions life = traits.life();
        if (Double.isNaN(life.longevity)) {
            warnings.warn(
                    "mortality_from_growth",
                    "Growth alone gives natural mortality only to within a factor of about five. Give longevity, the"
                            + " greatest age of the species when lightly fished.");
        }
        if (!Double.isNaN(traits.best().k())) {
            warnings.note(
                    "mortality_at_length",
                    "Gislason's mortality falls with length, and is given at "
                            + (Double.isNaN(life.maturityL50Cm) ? "two thirds of Linf." : "the length at maturity."));
        }
        double[] m = table.numbers("m");
        if (Arrays.stream(m).anyMatch(other -> other > 3 * m[0] || other < m[0] / 3)) {
            warnings.warn(
                    "formulas_disagree",
                    "The formulas for natural mortality differ over threefold. Check longevity and k, and that"
                            + " lengths are in cm.");
        }
    }
}
