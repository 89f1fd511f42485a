package org.yearclass.growth.internal.cohorts;

import java.util.ArrayList;
import java.util.List;

/** Scores the known mean lengths at age as normal. For one thread. */
final class KnownLengthScore {
    /** The mean of the caught fish is a sum over this many points each side of the cohort's mean, half an s.d. apart. */
    private static final int POINTS = 7;

    /** Keeps that mean defined for a cohort too small to be caught. */
    private static final double LEAST_SELECTIVITY = 1e-4;

    /** One of the cohorts that a known length averages over. */
    private record Part(int group, int slot, int pulse, int cohort, CohortLength length) {}

    private final List<KnownLength> known;
    private final List<List<Part>> parts = new ArrayList<>();
    private final ParameterLayout at;
    private final Biology biology;

    /** The derivatives of the last {@link #meanOf} by the cohort's mean and s.d., ln L50 and ln steepness. */
    private final double[] slopes = new double[4];

    private final double[] weightSlopes = new double[4];

    KnownLengthScore(CohortModel model, ParameterLayout at, Biology biology) {
        this.known = model.knownLengths();
        this.at = at;
        this.biology = biology;
        AgeSlots slots = model.slots();
        for (KnownLength one : known) {
            List<Part> ofOne = new ArrayList<>();
            for (int group : one.groups()) {
                for (int slot = slots.firstOf((int) one.age()); slot < slots.endOf((int) one.age()); slot++) {
                    int cohort = at.cohortNumber(model.stockOfGroup().get(group), one.yearClass(), slots.pulse(slot));
                    ofOne.add(new Part(
                            group, slot, slots.pulse(slot), cohort, new CohortLength(biology).inSeason(one.age())));
                }
            }
            parts.add(ofOne);
        }
    }

    double predict(double[] x, int index) {
        KnownLength one = known.get(index);
        double sum = 0;
        for (Part part : parts.get(index)) {
            part.length.set(
                    part.group,
                    part.pulse,
                    one.age(),
                    x[at.ageLength + part.slot] + (part.cohort < 0 ? 0 : x[at.cohortLength(part.cohort)]),
                    Math.exp(CohortDensity.AGE_SPREAD_SD * x[at.ageSpread + part.slot]));
            sum += meanOf(part.length, one.caught());
        }
        return sum / parts.get(index).size();
    }

    double score(double[] x, double[] gradient) {
        double score = 0;
        for (int index = 0; index < known.size(); index++) {
            KnownLength one = known.get(index);
            double sd = one.cv() * one.lengthCm();
            double miss = (predict(x, index) - one.lengthCm()) / sd;
            score += miss * miss / 2;
            double byPart = miss / sd / parts.get(index).size();
            for (Part part : parts.get(index)) {
                meanOf(part.length, one.caught());
                double byDeparture = part.length.byDeparture(byPart * slopes[0]);
                gradient[at.ageLength + part.slot] += byDeparture;
                if (part.cohort >= 0) {
                    gradient[at.cohortLength(part.cohort)] += byDeparture;
                }
                gradient[at.ageSpread + part.slot] += CohortDensity.AGE_SPREAD_SD
                        * part.length.addDerivatives(byPart * slopes[0], byPart * slopes[1], 0);
                biology.byLogHalfSelected[0] += byPart * slopes[2];
                biology.byLogSteepness[0] += byPart * slopes[3];
            }
        }
        return score;
    }

    /** The mean is mu + sd sum(w z) / sum(w), with w the normal density at z times the selectivity there. */
    private double meanOf(CohortLength length, boolean caught) {
        double weights = 0;
        double moments = 0;
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = 0;
            weightSlopes[i] = 0;
        }
        double steepness = biology.steepness[0];
        for (int point = -POINTS; caught && point <= POINTS; point++) {
            double z = point / 2.0;
            double normal = Math.exp(-z * z / 2);
            double cm = length.meanCm + z * length.sdCm;
            double weight = normal * LEAST_SELECTIVITY;
            if (cm > 0) {
                double logOdds = steepness * Math.log(biology.halfSelectedCm[0] / cm);
                double selected = 1 / (1 + Math.exp(logOdds));
                double byLogOdds = -normal * selected * (1 - selected);
                weight += normal * selected;
                addSlope(0, z, -byLogOdds * steepness / cm);
                addSlope(1, z, -byLogOdds * steepness / cm * z);
                addSlope(2, z, byLogOdds * steepness);
                addSlope(3, z, byLogOdds * logOdds);
            }
            weights += weight;
            moments += weight * z;
        }
        double shift = caught ? moments / weights : 0;
        for (int i = 0; caught && i < slopes.length; i++) {
            slopes[i] = length.sdCm * (slopes[i] - shift * weightSlopes[i]) / weights;
        }
        slopes[0] += 1;
        slopes[1] += shift;
        return length.meanCm + shift * length.sdCm;
    }

    private void addSlope(int which, double z, double ofWeight) {
        weightSlopes[which] += ofWeight;
        slopes[which] += ofWeight * z;
    }
}
