package org.yearclass.growth.internal.cohorts;

import java.util.Arrays;
import java.util.Optional;

/**
 * The life history that one parameter vector stands for. Each quantity has a partner named {@code by...}, in which the
 * density gathers its derivative, and {@link #addGradient} carries those back to the parameters. For one thread.
 */
public final class Biology {
    /**
     * t0 lies a lognormal gap below its latest value. The median gap is USUAL_GAP + HEAD_START / k years, because a fitted
     * curve gives a fish just hatched about HEAD_START of Linf.
     */
    private static final double USUAL_GAP = 0.95;

    private static final double HEAD_START = 0.12;
    private static final double GAP_LOG_SD = 0.45;

    /** The variance of length at age is (spreadOfSmall cm)² + (spread x mean)². These are their priors. */
    private static final double SPREAD = 0.1;

    private static final double SPREAD_LOG_SD = 0.35;
    private static final double SPREAD_OF_SMALL_OVER_SPREAD = 0.33;
    private static final double SPREAD_OF_SMALL_LOG_SD = 0.5;

    /** Selectivity is 1 / (1 + (L50 / L)^steepness). At 11, 95% are caught at 1.3 times L50. */
    private static final double STEEPNESS = 11;

    private static final double STEEPNESS_LOG_SD = 0.6;

    /** The log s.d.s by which a sex or stock differs from the others. */
    private static final double GROUP_LINF_SD = 0.1;

    private static final double GROUP_RATE_SD = 0.15;
    private static final double LAG_SD = 0.5;
    private static final double SEASON_SD = 0.7;

    public final double[] linfCm;
    public final double[] k;
    /** [source][group]. */
    public final double[][] mortality;
    /** For each pulse, the years by which it follows the year's first. */
    public final double[] lag;

    public final double[] logPulseStrength;
    public final double[] halfSelectedCm;
    public final double[] steepness;
    public double t0;
    public double spread;
    public double spreadOfSmallCm;
    /** Growth runs at 1 + seasonSin cos(2 pi t) - seasonCos sin(2 pi t) times its mean rate. */
    public double seasonSin;

    public double seasonCos;

    final double[] byLogLinf;
    final double[] byLogK;
    final double[][] byMortality;
    final double[] byLag;
    final double[] byLogPulseStrength;
    final double[] byLogHalfSelected;
    final double[] byLogSteepness;
    double byT0;
    double byLogSpread;
    double byLogSpreadOfSmall;
    double bySeasonSin;
    double bySeasonCos;

    private final CohortModel model;
    private final ParameterLayout at;
    private double commonK;
    private double gap;

    public Biology(CohortModel model, ParameterLayout at) {
        this.model = model;
        this.at = at;
        int groups = model.groups();
        int sources = model.grids().size();
        int pulses = model.slots().pulses();
        linfCm = new double[groups];
        k = new double[groups];
        mortality = new double[sources][groups];
        lag = new double[pulses];
        logPulseStrength = new double[pulses];
        halfSelectedCm = new double[sources];
        steepness = new double[sources];
        byLogLinf = new double[groups];
        byLogK = new double[groups];
        byMortality = new double[sources][groups];
        byLag = new double[pulses];
        byLogPulseStrength = new double[pulses];
        byLogHalfSelected = new double[sources];
        byLogSteepness = new double[sources];
    }

    /** Takes up these parameters, and clears the derivatives. */
    public Biology set(double[] x) {
        LifePriors priors = model.priors();
        double logLinf = priors.linf().at(0, x[at.linf]);
        double logK = priors.k().at(logLinf, x[at.k]);
        commonK = Math.exp(logK);
        gap = (USUAL_GAP + HEAD_START / commonK) * Math.exp(GAP_LOG_SD * x[at.t0]);
        t0 = priors.latestT0() - gap;
        spread = SPREAD * Math.exp(SPREAD_LOG_SD * x[at.spread]);
        spreadOfSmallCm = SPREAD_OF_SMALL_OVER_SPREAD
                * spread
                * priors.scaleCm()
                * Math.exp(SPREAD_OF_SMALL_LOG_SD * x[at.spreadOfSmall]);
        for (int group = 0; group < k.length; group++) {
            linfCm[group] = Math.exp(logLinf + GROUP_LINF_SD * offset(x, group, ParameterLayout.GROUP_LINF));
            k[group] = Math.exp(logK + GROUP_RATE_SD * offset(x, group, ParameterLayout.GROUP_K));
        }
        for (int source = 0; source < steepness.length; source++) {
            int first = at.source(source);
            halfSelectedCm[source] =
                    Math.exp(priors.halfSelected().at(0, x[first + ParameterLayout.SOURCE_HALF_SELECTED]));
            steepness[source] = STEEPNESS * Math.exp(STEEPNESS_LOG_SD * x[first + ParameterLayout.SOURCE_STEEPNESS]);
            for (int group = 0; group < k.length; group++) {
                mortality[source][group] =
                        Math.exp(priors.mortality().at(logK, x[first + ParameterLayout.SOURCE_MORTALITY])
                                + GROUP_RATE_SD * offset(x, group, ParameterLayout.GROUP_MORTALITY));
            }
        }
        for (int pulse = 1; pulse < lag.length; pulse++) {
            // Each pulse keeps within half a step of even spacing.
            lag[pulse] = (pulse + Math.tanh(LAG_SD * x[at.lag + pulse - 1]) / 2) / lag.length;
            logPulseStrength[pulse] = x[at.pulseStrength + pulse - 1];
        }
        if (model.seasonal()) {
            seasonSin = SEASON_SD * x[at.season] * seasonShrinkage(x);
            seasonCos = SEASON_SD * x[at.season + 1] * seasonShrinkage(x);
        }
        clearDerivatives();
        return this;
    }

    /** Keeps the amplitude under 1, so that fish never shrink. */
    private double seasonShrinkage(double[] x) {
        double squared = x[at.season] * x[at.season] + x[at.season + 1] * x[at.season + 1];
        return 1 / Math.sqrt(1 + SEASON_SD * SEASON_SD * squared);
    }

    private double offset(double[] x, int group, int which) {
        return k.length > 1 ? x[at.group(group) + which] : 0;
    }

    private void clearDerivatives() {
        Arrays.fill(byLogLinf, 0);
        Arrays.fill(byLogK, 0);
        for (double[] ofSource : byMortality) {
            Arrays.fill(ofSource, 0);
        }
        Arrays.fill(byLag, 0);
        Arrays.fill(byLogPulseStrength, 0);
        Arrays.fill(byLogHalfSelected, 0);
        Arrays.fill(byLogSteepness, 0);
        byT0 = 0;
        byLogSpread = 0;
        byLogSpreadOfSmall = 0;
        bySeasonSin = 0;
        bySeasonCos = 0;
    }

    void addGradient(double[] x, double[] gradient) {
        LifePriors priors = model.priors();
        double byCommonLogLinf = 0;
        double byCommonLogK = byT0 * gap * HEAD_START / (USUAL_GAP * commonK + HEAD_START);
        for (int group = 0; group < k.length; group++) {
            double byLogMortality = 0;
            for (int source = 0; source < steepness.length; source++) {
                double ofSource = byMortality[source][group] * mortality[source][group];
                gradient[at.source(source) + ParameterLayout.SOURCE_MORTALITY] +=
                        ofSource * priors.mortality().sd();
                byLogMortality += ofSource;
            }
            byCommonLogLinf += byLogLinf[group];
            byCommonLogK += byLogK[group] + byLogMortality * priors.mortality().slope();
            if (k.length > 1) {
                gradient[at.group(group) + ParameterLayout.GROUP_LINF] += GROUP_LINF_SD * byLogLinf[group];
                gradient[at.group(group) + ParameterLayout.GROUP_K] += GROUP_RATE_SD * byLogK[group];
                gradient[at.group(group) + ParameterLayout.GROUP_MORTALITY] += GROUP_RATE_SD * byLogMortality;
            }
        }
        gradient[at.linf] += priors.linf().sd()
                * (byCommonLogLinf + byCommonLogK * priors.k().slope());
        gradient[at.k] += priors.k().rise(x[at.k]) * byCommonLogK;
        gradient[at.t0] -= byT0 * gap * GAP_LOG_SD;
        gradient[at.spread] += SPREAD_LOG_SD * (byLogSpread + byLogSpreadOfSmall);
        gradient[at.spreadOfSmall] += SPREAD_OF_SMALL_LOG_SD * byLogSpreadOfSmall;
        for (int source = 0; source < steepness.length; source++) {
            gradient[at.source(source) + ParameterLayout.SOURCE_HALF_SELECTED] +=
                    priors.halfSelected().sd() * byLogHalfSelected[source];
            gradient[at.source(source) + ParameterLayout.SOURCE_STEEPNESS] += STEEPNESS_LOG_SD * byLogSteepness[source];
        }
        for (int pulse = 1; pulse < lag.length; pulse++) {
            double tanh = 2 * (lag[pulse] * lag.length - pulse);
            gradient[at.lag + pulse - 1] += byLag[pulse] * LAG_SD * (1 - tanh * tanh) / 2 / lag.length;
            gradient[at.pulseStrength + pulse - 1] += byLogPulseStrength[pulse];
        }
        if (model.seasonal()) {
            double along = bySeasonSin * seasonSin + bySeasonCos * seasonCos;
            gradient[at.season] += SEASON_SD * seasonShrinkage(x) * (bySeasonSin - along * seasonSin);
            gradient[at.season + 1] += SEASON_SD * seasonShrinkage(x) * (bySeasonCos - along * seasonCos);
        }
    }

    /** Parameters, with the log of the Jacobian of the move that led to them. */
    public record Moved(double[] x, double logJacobian) {}

    /**
     * The parameters under which the same fish are a year older or younger; the opposite direction undoes the move. With
     * two cohorts a year they move by one cohort, so that the year's first and second change places.
     *
     * @param direction 1 for older and -1 for younger
     * @return empty if t0 would pass its latest value
     */
    public Optional<Moved> aged(double[] x, int direction) {
        set(x);
        boolean byPulse = lag.length == 2;
        double years = byPulse ? lag[1] + Math.min(0, direction) : direction;
        double ratio = 1 - years / gap;
        if (!(ratio > 0)) {
            return Optional.empty();
        }
        double[] moved = at.withDeparturesAged(x, byPulse ? direction : direction * lag.length);
        moved[at.t0] += Math.log(ratio) / GAP_LOG_SD;
        if (byPulse) {
            moved[at.lag] = -x[at.lag];
            moved[at.pulseStrength] = -x[at.pulseStrength];
        }
        return Optional.of(new Moved(moved, -Math.log(ratio)));
    }
}
