package org.yearclass.statespace.internal.ages;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.math.Replicates;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.stock.Fleet;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** Says what is degenerate in a fit, which parameter it is, and what to try. */
final class AgeDoubts {
    /** An s.d. of 5%. One that is under this, and that the data cannot tell from far less, is at zero. */
    private static final double SMALL_LOG_SD = -3;

    /** An index whose logs vary less than this does not vary. */
    private static final double LEAST_VARIATION = 0.02;

    /** No stock has ever yielded this many tonnes in a year. */
    private static final double IMPOSSIBLE_CATCH_T = 2e7;

    private AgeDoubts() {}

    static Warnings ofFit(List<Parameters.Entry> entries, MarginalFit fit) {
        Warnings warnings = new Warnings();
        double[] gradient = fit.gradient();
        List<Parameters.Entry> free =
                entries.stream().filter(entry -> entry.position() >= 0).toList();
        if (!fit.converged() && !free.isEmpty()) {
            Parameters.Entry steepest = free.stream()
                    .reduce((a, b) -> Math.abs(gradient[b.position()]) > Math.abs(gradient[a.position()]) ? b : a)
                    .orElseThrow();
            warnings.serious(
                    "not_converged",
                    "The fit did not converge. The objective is steepest in " + named(steepest)
                            + ". Fix that, or let more ages share their parameters.");
        }
        free.forEach(entry -> judge(entry, fit.status(entry.position()), fit.estimates()[entry.position()], warnings));
        return warnings;
    }

    private static String named(Parameters.Entry entry) {
        return entry.label() + " (" + entry.usedBy() + ")";
    }

    private static void judge(Parameters.Entry entry, MarginalFit.Status status, double estimate, Warnings warnings) {
        if (status == MarginalFit.Status.ESTIMATED) {
            return;
        }
        if (entry.kind().isSpread() && estimate < SMALL_LOG_SD) {
            warnings.serious(
                    "variance_at_zero",
                    "The standard deviation " + named(entry) + " is estimated as zero, so the model treats "
                            + (entry.kind() == ParameterKind.LOG_SD_OBS ? "those data" : "that process")
                            + " as exact, and its intervals may be too narrow. Let it share a key with other ages, or"
                            + " fix " + entry.label()
                            + " at a small value such as -3, and see whether the advice changes.");
        } else if (status == MarginalFit.Status.NOT_A_MINIMUM) {
            warnings.serious(
                    "not_a_minimum",
                    "The Hessian is not positive: the objective curves downward along " + named(entry)
                            + ", so the standard errors cannot be trusted. " + remedy(entry));
        } else {
            warnings.serious(
                    status == MarginalFit.Status.ON_A_BOUND ? "on_a_bound" : "not_determined",
                    "The data do not determine " + named(entry) + ", which ended at " + Words.rounded(estimate, 3)
                            + ". " + remedy(entry));
        }
    }

    private static String remedy(Parameters.Entry entry) {
        return switch (entry.kind()) {
            case RHO_TRANSFORMED ->
                "F moves as one at all ages, so selectivity does not change. Fix " + entry.label()
                        + " at about 3, or give the ages fewer states.";
            case LOG_RECRUITMENT_A, LOG_RECRUITMENT_B ->
                "The data show no bend in the curve. Try constant or random-walk recruitment.";
            case LOG_AR_DISTANCE, CORRELATION_FACTOR -> "Try independent errors for that fleet, or fewer keys.";
            case LOG_CATCH_SCALE -> "Scale fewer years, and only those that a survey covers.";
            default -> "Let it share a key with another age, or fix it.";
        };
    }

    static Warnings ofSettings(AgeModelSpec spec) {
        Warnings warnings = new Warnings();
        if (!spec.fbarGiven) {
            warnings.note(
                    "setting_assumed",
                    "The mean F is over " + spec.fbarAges() + ", which hold the middle half of the catch by weight."
                            + " Give the ages that your working group uses.");
        }
        for (int a = 0; a < spec.data.ages(); a++) {
            int age = spec.data.firstAge() + a;
            if (spec.fState[a] < 0 && spec.data.catches().known(age).length > 0) {
                warnings.warn("data_left_out", "Age " + age + " has no state of F, so its catches are left out.");
            }
        }
        tellOfIdleSettings(spec, warnings);
        IntStream.rangeClosed(
                        spec.data.catches().firstYear(), spec.data.catches().lastYear())
                .filter(year -> spec.data.catchT(year) > IMPOSSIBLE_CATCH_T)
                .findFirst()
                .ifPresent(year -> warnings.warn(
                        "data_reading_assumed",
                        "The catch of " + year
                                + " comes to over 20 million t, so the data are probably not in thousands"
                                + " of fish and kg. If they are in single fish or in grams, every weight that is given"
                                + " in tonnes is in kg."));
        for (int survey : spec.data.surveys()) {
            Fleet own = spec.data.fleets().get(survey);
            if (!own.hasAges() && !spec.indexKindsGiven) {
                warnings.note(
                        "setting_assumed",
                        own.name() + " has no ages, so it is taken as an index of spawning biomass. If it measures"
                                + " something else, say what in SAM's keyBiomassTreat.");
            }
            if (!varies(own.values())) {
                int column = spec.column(own.values().firstAge());
                warnings.serious(
                        "no_contrast",
                        own.name() + " is all but the same in every year, so it says nothing of the stock's trend, and "
                                + ParameterKind.LOG_SD_OBS.label(spec.fleets.get(survey).sd[column])
                                + " is not a sampling error. Check its values, or leave it out.");
            }
        }
        return warnings;
    }

    private static void tellOfIdleSettings(AgeModelSpec spec, Warnings warnings) {
        if (spec.recruitmentBreaks.length > 0 && spec.recruitment != RecruitmentCurve.CONSTANT) {
            warnings.warn("setting_not_used", "constRecBreaks has no effect, as recruitment is not constant.");
        }
        Map<Integer, Integer> byState = new HashMap<>();
        for (int a = 0; a < spec.data.ages(); a++) {
            byState.putIfAbsent(spec.fState[a], spec.sdF[a]);
            if (spec.fState[a] >= 0 && byState.getOrDefault(spec.fState[a], -1) != spec.sdF[a]) {
                warnings.warn(
                        "setting_not_used",
                        "Age " + (spec.data.firstAge() + a) + " shares its F with a younger age, so its own key for"
                                + " the s.d. of F (sd_f, or keyVarF) has no effect.");
            }
        }
    }

    private static boolean varies(YearsByAge values) {
        return IntStream.rangeClosed(values.firstAge(), values.lastAge())
                .mapToObj(age -> Arrays.stream(values.known(age)).map(Math::log).toArray())
                .anyMatch(logs -> logs.length > 1 && Replicates.sd(logs) > LEAST_VARIATION);
    }
}
