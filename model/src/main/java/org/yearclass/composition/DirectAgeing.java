package org.yearclass.composition;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.composition.internal.bootstrap.Levels;
import org.yearclass.composition.internal.direct.DirectOptions;
import org.yearclass.composition.internal.direct.DirectResult;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Birthday;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Replicates;

/** Settings for the direct method. Each fishing year in the samples gets its own composition. */
public final class DirectAgeing implements Serializable {
    private static final long serialVersionUID = 1L;

    final Samples samples;
    final DirectOptions options;

    DirectAgeing(Samples samples, DirectOptions options) {
        this.samples = samples;
        this.options = options;
    }

    private DirectAgeing with(Consumer<DirectOptions> change) {
        return new DirectAgeing(samples, Options.changed(options, change));
    }

    /** Raises each sample to its tow's {@code catch_kg}. By default it is raised to {@code catch_number}, if there is one. */
    public DirectAgeing lengthWeight(LengthWeight lengthWeight) {
        return with(o -> o.lengthWeight = lengthWeight);
    }

    /** The day on which fish get a year older, as MM-DD. Default: the start of the fishing year. */
    public DirectAgeing birthday(String monthDay) {
        return with(o -> o.birthday = Birthday.parse(monthDay));
    }

    /** Default: by sex if most fish are sexed. */
    public DirectAgeing bySex(boolean bySex) {
        return with(o -> o.bySex = bySex);
    }

    /** Ignores the length samples: each aged fish stands for an equal part of its tow's catch. */
    public DirectAgeing agedFishOnly() {
        return with(o -> o.agedFishOnly = true);
    }

    /** For surveys. Default: like the stratum. */
    public DirectAgeing unmeasured(Unmeasured rule) {
        Require.that(options.strata == null, "The rule for unmeasured catches applies only to surveys.");
        return with(o -> o.unmeasured = rule);
    }

    /** Default: none. C.v.s need about 1,000. */
    public DirectAgeing bootstrap(int replicates) {
        return with(o -> o.replicates = Replicates.checked(replicates));
    }

    /**
     * Draws these levels, each within the one above. By default the bootstrap draws only whole trips, or else tows or
     * sets, which gives the design's own errors.
     *
     * @param levels {@code BootstrapLevel.values()} is the method of Smith (2005), whose c.v.s are about 40% too high
     * @return new settings
     */
    public DirectAgeing resampling(BootstrapLevel... levels) {
        return with(o -> o.levels = Levels.of(levels));
    }

    /** Keeps a tree's strata in every replicate. By default the tree is grown again, to the same size. */
    public DirectAgeing fixedStrata() {
        return with(o -> o.fixedStrata = true);
    }

    /** Default: 1. */
    public DirectAgeing seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public DirectAges estimate() {
        return DirectResult.of(samples, options);
    }
}
