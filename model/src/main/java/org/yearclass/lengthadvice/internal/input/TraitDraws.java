package org.yearclass.lengthadvice.internal.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Replicates;
import org.yearclass.lengthadvice.internal.Interval;
import org.yearclass.lengthadvice.internal.NormalScores;

/** The best life history, and equally likely others that stand for the doubt about it. */
public final class TraitDraws {
    private static final double USUAL_M_OVER_K = 1.5;
    /** The root mean square of ln(M/K / 1.5) over the stocks of Then et al. (2015). */
    private static final double M_OVER_K_LOG_SD = 0.89;
    /** The middle 95% of M/K in those stocks. */
    private static final Interval LIKELY_M_OVER_K = new Interval(0.29, 5.8);
    /** If Linf's upper limit is this many times its lower, the same fish could be nearly unfished or nearly gone. */
    private static final double UNDETERMINED_LINF = 2;

    private enum Mortality {
        GIVEN_RATIO,
        GIVEN_RATE,
        FROM_LONGEVITY,
        ASSUMED
    }

    private final LifeOptions life;
    private final Mortality mortality;
    private final Traits best;
    private final List<Traits> draws;

    public TraitDraws(LifeOptions life) {
        this.life = life;
        Frame growth = life.growth.chosen(life);
        double[] linf = growth.numbers("linf_cm");
        double[] k = column(growth, "k", life.k, Double.NaN);
        double[] cv = column(growth, "cv", life.lengthCv, Traits.USUAL_CV);
        mortality = sourceOfMortality(!Double.isNaN(k[0]));
        best = traits(median(linf), median(k), median(cv), 0);
        List<Traits> all = IntStream.range(0, NormalScores.DRAWS)
                .mapToObj(draw -> {
                    int row = (int) ((draw + 0.5) * linf.length / NormalScores.DRAWS);
                    return traits(
                            linf[row] * Math.exp(NormalScores.logSd(life.linfCv) * NormalScores.LINF.at(draw)),
                            k[row] * Math.exp(NormalScores.logSd(life.kCv) * NormalScores.K.at(draw)),
                            cv[row],
                            NormalScores.MORTALITY.at(draw));
                })
                .toList();
        draws = all.stream().allMatch(best::equals) ? List.of() : all;
    }

    private static double[] column(Frame growth, String name, double given, double otherwise) {
        double[] values = growth.numbers(name);
        if (!Double.isNaN(given) || !growth.has(name)) {
            Arrays.fill(values, Double.isNaN(given) ? otherwise : given);
        }
        return values;
    }

    private static double median(double[] values) {
        return Double.isNaN(values[0]) ? Double.NaN : Replicates.quantile(values, 0.5);
    }

    private Mortality sourceOfMortality(boolean hasK) {
        if (!Double.isNaN(life.mOverK)) {
            return Mortality.GIVEN_RATIO;
        } else if (!Double.isNaN(life.naturalMortality)) {
            Require.that(
                    hasK,
                    "Lengths show mortality only against growth. With natural_mortality give k, or give m_over_k.");
            return Mortality.GIVEN_RATE;
        }
        return hasK && !Double.isNaN(life.longevity) ? Mortality.FROM_LONGEVITY : Mortality.ASSUMED;
    }

    private Traits traits(double linfCm, double k, double cv, double score) {
        double givenError = Math.exp(score * NormalScores.logSd(life.mortalityCv));
        MortalityFormula formula = MortalityFormula.HAMEL_COPE;
        double mOverK =
                switch (mortality) {
                    case GIVEN_RATIO -> life.mOverK * givenError;
                    case GIVEN_RATE -> life.naturalMortality * givenError / k;
                    case FROM_LONGEVITY -> formula.of(linfCm, k, life) * Math.exp(score * formula.logSd) / k;
                    case ASSUMED -> USUAL_M_OVER_K * Math.exp(score * M_OVER_K_LOG_SD);
                };
        return new Traits(linfCm, k, cv, mOverK);
    }

    public LifeOptions life() {
        return life;
    }

    public Traits best() {
        return best;
    }

    /** Empty if the life history is taken as exact. */
    public List<Traits> draws() {
        return draws;
    }

    public Sex sex() {
        return life.growth.sexFor(life);
    }

    /** The weight of a fish in kg; NaN if weights were not given. */
    public double weightKg(double lengthCm) {
        return life.lengthWeight == null ? Double.NaN : life.lengthWeight.weightKg(sex(), lengthCm);
    }

    public List<Warning> growthWarnings() {
        Warnings warnings = new Warnings().addAll(life.growth.warnings());
        Interval linf =
                Interval.middleOf(draws.stream().mapToDouble(Traits::linfCm).toArray());
        if (linf.upper() > UNDETERMINED_LINF * linf.lower()) {
            warnings.serious(
                    "growth_not_determined",
                    "Linf could be anywhere from " + Words.rounded(linf.lower(), 3) + " to "
                            + Words.rounded(linf.upper(), 3) + " cm, which is too vague to tell how many large fish"
                            + " are missing. Age some large fish, or give linf_cm from a study of this stock.");
        }
        return warnings.toList();
    }

    /** Those of growth, and of what was assumed about mortality or taken as exact. */
    List<Warning> warnings() {
        Warnings warnings = new Warnings().addAll(growthWarnings());
        String ratio = Words.rounded(best.mOverK(), 3);
        if (mortality == Mortality.ASSUMED) {
            warnings.warn(
                    "m_over_k_assumed",
                    "Natural mortality over growth rate (M/K) is assumed to be 1.5. Among species it runs from about"
                            + " 0.3 to 6, and the intervals allow for that. Give m_over_k, or k with"
                            + " natural_mortality or longevity.");
        } else if (mortality == Mortality.FROM_LONGEVITY) {
            warnings.note(
                    "mortality_from_longevity",
                    "Natural mortality is " + Words.rounded(best.m(), 3) + " a year, from longevity by Hamel and Cope's"
                            + " formula, so M/K is " + ratio + ". The intervals allow for the formula's error.");
        } else if (life.mortalityCv == 0) {
            warnings.note(
                    "mortality_taken_as_exact",
                    "Natural mortality is taken as exact, so the intervals are too narrow. State its c.v. with"
                            + " doubt(); in a report, -p mortality_cv 0.2.");
        }
        if (draws.stream().allMatch(draw -> draw.linfCm() == best.linfCm())) {
            warnings.warn(
                    "linf_taken_as_exact",
                    "Linf is taken as exact, although a small error in it changes these answers greatly. State its"
                            + " c.v. with doubt(); in a report, -p linf_cv 0.05.");
        }
        if (best.mOverK() < LIKELY_M_OVER_K.lower() || best.mOverK() > LIKELY_M_OVER_K.upper()) {
            warnings.warn(
                    "m_over_k_unusual",
                    "M/K is " + ratio + ", but 95% of stocks have 0.3 to 6. Check that both rates are per year.");
        }
        return warnings.toList();
    }

    public Rows addSettings(Rows settings) {
        life.given().forEach((name, value) -> settings.add(name, value));
        return settings.add("Linf used (cm)", best.linfCm())
                .add("K used", Double.isNaN(best.k()) ? "not known" : best.k())
                .add("draws of the life history", draws.size());
    }
}
