package org.yearclass.composition;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.keys.KeyOptions;
import org.yearclass.composition.internal.keys.KeyResult;
import org.yearclass.composition.internal.lengths.ScaledLengths;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Replicates;

/** Settings for age-length keys. Each period has its own keys, and the periods of a year are added together. */
public final class KeyAgeing implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CatchAtLength lengths;
    private final KeyOptions options;

    KeyAgeing(CatchAtLength lengths, KeyOptions options) {
        this.lengths = lengths;
        this.options = options;
    }

    private KeyAgeing with(Consumer<KeyOptions> change) {
        return new KeyAgeing(lengths, Options.changed(options, change));
    }

    /** The day on which fish get a year older, as MM-DD. Default: the start of the fishing year. */
    public KeyAgeing birthday(String monthDay) {
        return with(o -> o.birthday = Birthday.parse(monthDay));
    }

    /** Default: a key for each sex if most fish are sexed. Unsexed fish then take the key of all aged fish. */
    public KeyAgeing bySex(boolean bySex) {
        return with(o -> o.bySex = bySex);
    }

    /** A key for each subarea. Their numbers at age are added. */
    public KeyAgeing subareas(Subareas subareas) {
        return with(o -> o.subareas = subareas);
    }

    /** Default: fill. */
    public KeyAgeing gaps(KeyGaps rule) {
        return with(o -> o.gaps = rule);
    }

    /** Gives this age to all fish shorter than the shortest aged one. Hicks et al. (2002) used 1. */
    public KeyAgeing shorterFishAreAge(int age) {
        return with(o -> o.ageOfShortFish = Require.between("The age of the shortest fish", age, 0, 100));
    }

    /** Resamples whole trips, or else tows or sets within strata, each with its lengths and otoliths. Default: none. */
    public KeyAgeing bootstrap(int replicates) {
        return with(o -> o.replicates = Replicates.checked(replicates));
    }

    /**
     * Draws these levels in the bootstrap, in place of the design's whole trips, tows or sets.
     *
     * @param levels {@code TOWS, FISH, OTOLITHS} is the method of Francis (2011), which draws each key's otoliths apart
     *     from their tows
     * @return new settings
     * @throws InputException for no level, or for trips
     */
    public KeyAgeing resampling(BootstrapLevel... levels) {
        return with(o -> o.levels = Levels.belowTrips(levels));
    }

    /** Default: 1. */
    public KeyAgeing seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public KeyAges estimate() {
        ScaledLengths scaled = lengths.scaled();
        Frame tows = scaled.sampled().tows;
        return KeyResult.of(
                scaled,
                lengths::scaled,
                options,
                options.subareas == null ? tows.labels("") : options.subareas.labels(tows));
    }
}
