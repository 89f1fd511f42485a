package org.yearclass.composition;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.yearclass.InputException;
import org.yearclass.composition.internal.ages.SelectionByLength;
import org.yearclass.composition.internal.direct.DirectOptions;
import org.yearclass.composition.internal.keys.KeyOptions;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.strata.Strata;
import org.yearclass.strata.Stratify;

/** Settings for catch at age by whichever method suits the otoliths. It comes from {@link CatchAtAge#of}. */
public final class Ageing implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Holds the settings, which the two methods share. */
    private final DirectAgeing direct;

    Ageing(DirectAgeing direct) {
        this.direct = direct;
    }

    /**
     * Divides a fishery. By default it is divided by a {@code stratum} column of both its tables of tows, or not at all.
     *
     * @param strata from {@link Stratify}
     * @return new settings
     * @throws InputException for a survey, which has its own strata
     */
    public Ageing strata(Strata strata) {
        Require.that(!direct.samples.isSurvey(), "A survey keeps its own strata. Leave out strata(...).");
        return new Ageing(new DirectAgeing(direct.samples, Options.changed(direct.options, o -> o.strata = strata)));
    }

    /**
     * Raises each sample to its tow's {@code catch_kg}. By default it is raised to {@code catch_number}.
     *
     * @param lengthWeight the weight of a fish of each length
     * @return new settings
     */
    public Ageing lengthWeight(LengthWeight lengthWeight) {
        return new Ageing(direct.lengthWeight(lengthWeight));
    }

    /**
     * Sets the day on which fish get a year older.
     *
     * @param monthDay as MM-DD; by default, the start of the fishing year
     * @return new settings
     */
    public Ageing birthday(String monthDay) {
        return new Ageing(direct.birthday(monthDay));
    }

    /**
     * Keeps the sexes apart, or pools them.
     *
     * @param bySex by default, true if most fish are sexed
     * @return new settings
     */
    public Ageing bySex(boolean bySex) {
        return new Ageing(direct.bySex(bySex));
    }

    /**
     * Sets the size of the bootstrap, which resamples whole trips, or else tows or sets.
     *
     * @param replicates 1,000 by default; 0 for none
     * @return new settings
     */
    public Ageing bootstrap(int replicates) {
        return new Ageing(direct.bootstrap(replicates));
    }

    /**
     * Sets the bootstrap's seed.
     *
     * @param seed 1 by default
     * @return new settings
     */
    public Ageing seed(long seed) {
        return new Ageing(direct.seed(seed));
    }

    /**
     * Estimates each year's proportions at age.
     *
     * @return {@link KeyAges} or {@link DirectAges}, with a note of the kind {@code method_chosen}
     * @throws InputException if no fish is aged, or the tows lack what the scaling needs
     */
    public AgeComposition estimate() {
        Samples samples = direct.samples;
        SampleFrames frames = SampleFrames.of(samples);
        Optional<String> needsKey = frames.tows().size() == 0 || !frames.ages().hasValues("tow")
                ? Optional.of("The aged fish have no tows.")
                : !frames.tows().hasValues("catch_kg")
                                && !frames.tows().hasValues("catch_number")
                                && !samples.isSurvey()
                        ? Optional.of("The tows have no catches.")
                        : SelectionByLength.in(samples);
        List<Warning> notes = new Warnings()
                .note(
                        "method_chosen",
                        needsKey.map(reason -> reason + " So an age-length key is used.")
                                .orElse(
                                        "The otoliths look like a random choice from each tow, so the direct method is used."))
                .toList();
        if (needsKey.isPresent()) {
            return byKey(notes);
        }
        return new DirectAgeing(samples, Options.changed(direct.options, o -> {
                    o.strata = samples.isSurvey() ? null : fisheryStrata();
                    o.notes = notes;
                }))
                .estimate();
    }

    private Strata fisheryStrata() {
        SampleFrames frames = SampleFrames.of(direct.samples);
        if (direct.options.strata != null) {
            return direct.options.strata;
        }
        return frames.tows().hasValues("stratum") && frames.commercial().hasValues("stratum")
                ? Stratify.byColumn(direct.samples, "stratum")
                : Stratify.none(direct.samples);
    }

    private KeyAges byKey(List<Warning> notes) {
        Samples samples = direct.samples;
        DirectOptions shared = direct.options;
        SampleFrames frames = SampleFrames.of(samples);
        boolean raised = frames.lengths().hasValues("tow")
                && (frames.tows().hasValues("catch_number")
                        || (frames.tows().hasValues("catch_kg") && shared.lengthWeight != null));
        CatchAtLength lengths;
        if (samples.isSurvey()) {
            lengths = CatchAtLength.survey(samples);
        } else if (frames.commercial().size() > 0) {
            lengths = CatchAtLength.commercial(samples, fisheryStrata());
        } else {
            lengths = CatchAtLength.unscaled(samples);
        }
        boolean scaled = samples.isSurvey() || frames.commercial().size() > 0;
        KeyOptions options = new KeyOptions();
        options.birthday = shared.birthday;
        options.bySex = shared.bySex;
        options.replicates = shared.replicates;
        options.seed = shared.seed;
        options.notes = scaled || !raised
                ? notes
                : new Warnings()
                        .addAll(notes)
                        .warn(
                                "catch_not_covered",
                                "With no commercial tows or stratum areas, each measured fish counts once, whatever its tow caught.")
                        .toList();
        return new KeyAgeing(
                        scaled && shared.lengthWeight != null ? lengths.lengthWeight(shared.lengthWeight) : lengths,
                        options)
                .estimate();
    }
}
