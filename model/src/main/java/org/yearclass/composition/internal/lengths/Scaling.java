package org.yearclass.composition.internal.lengths;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.Unmeasured;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.composition.internal.sampling.SurveyDesign;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.strata.Strata;

/** What samples are scaled to. Only commercial scaling has strata; a survey's are in its samples. */
public record Scaling(
        Target target,
        Samples samples,
        @Nullable Strata strata,
        @Nullable LengthWeight lengthWeight,
        Unmeasured unmeasured)
        implements Serializable {

    public enum Target {
        NOTHING,
        COMMERCIAL_CATCH,
        SURVEY_AREA
    }

    public static Scaling none(Samples samples) {
        return new Scaling(Target.NOTHING, samples, null, null, Unmeasured.LIKE_THE_STRATUM);
    }

    public static Scaling commercial(Samples samples, Strata strata) {
        refuseSurvey(samples, "survey(samples)");
        Require.that(
                SampleFrames.of(samples).commercial().size() > 0,
                "Scaling to the commercial catch needs a commercial table: every tow, or the total catch"
                        + " of each stratum and period.");
        return new Scaling(Target.COMMERCIAL_CATCH, samples, strata, null, Unmeasured.LIKE_THE_STRATUM);
    }

    public static void refuseSurvey(Samples samples, String instead) {
        Require.that(
                !samples.isSurvey(),
                "These samples have stratum areas and no commercial tows, so they are a survey. Scaling a"
                        + " survey by catch weight gives wrong answers: use " + instead + ".");
    }

    public static Scaling survey(Samples samples) {
        return new Scaling(Target.SURVEY_AREA, samples, null, null, Unmeasured.LIKE_THE_STRATUM);
    }

    public Scaling with(LengthWeight relation) {
        Require.that(target != Target.NOTHING, "Unscaled frequencies have no use for a length-weight relation.");
        return new Scaling(target, samples, strata, relation, unmeasured);
    }

    public Scaling with(Unmeasured rule) {
        Require.that(target == Target.SURVEY_AREA, "The rule for unmeasured catches applies only to surveys.");
        return new Scaling(target, samples, strata, lengthWeight, rule);
    }

    public Raising raising(Sampled sampled) {
        if (strata != null) {
            sampled.warnings.from(strata);
        }
        return switch (target) {
            case NOTHING -> {
                String[] all = new String[sampled.tows.size()];
                double[] ones = new double[all.length];
                Arrays.fill(all, "all");
                Arrays.fill(ones, 1);
                yield new Raising(
                        all, ones, Map.of(), Raising.towsByCell(sampled, all, ones), new double[all.length], false);
            }
            case COMMERCIAL_CATCH ->
                CommercialRaising.of(
                        sampled, Objects.requireNonNull(strata), Frame.of(samples.commercial()), lengthWeight);
            case SURVEY_AREA ->
                SurveyRaising.of(
                        sampled, SurveyDesign.of(sampled, Frame.of(samples.strata()), true), lengthWeight, unmeasured);
        };
    }

    public Rows settings() {
        Rows rows = Rows.settings().add("data", samples.name()).add("scaled to", Words.of(target));
        if (target != Target.NOTHING) {
            rows.add("tows raised by", lengthWeight == null ? "number" : "weight, " + lengthWeight);
        }
        if (strata != null) {
            rows.add("strata", strata);
        }
        if (target == Target.SURVEY_AREA) {
            rows.add("unmeasured catches", Words.of(unmeasured));
        }
        return rows;
    }
}
