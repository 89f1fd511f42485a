package org.yearclass.lengthadvice.internal.input;

import java.util.List;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/** The lengths and the life history, ready for any method and checked against each other. */
public final class AdviceInput {
    private static final int FEWEST_FISH = 30;
    /** Three parameters and a total leave nothing to check a fit by in fewer. */
    private static final int FEWEST_CLASSES = 5;

    private final AdviceOptions options;
    private final TraitDraws traits;
    private final YearlyLengths lengths;
    private final List<LengthSample> years;
    private final LengthSample together;
    private final List<Warning> warnings;

    public AdviceInput(AdviceOptions options) {
        this.options = options;
        traits = new TraitDraws(options.life);
        Warnings found = new Warnings().addAll(traits.warnings());
        lengths = new YearlyLengths(options, traits.sex(), found);
        List<LengthSample> all = lengths.samples(traits.best().linfCm());
        InputChecks.run(sum(all), traits, found);
        years = all.stream().filter(AdviceInput::isEnough).toList();
        String needed = FEWEST_FISH + " fish in " + FEWEST_CLASSES + " length classes";
        Require.that(
                !years.isEmpty(),
                "Advice needs at least " + needed + " in one year. These data have "
                        + Words.count(sum(all).fish(), "fish")
                        + " in " + Words.count(sum(all).classesWithFish(), "class", "classes") + " altogether."
                        + (isEnough(sum(all))
                                ? " Add the years together with pooled(); in a report, -p pool_years true."
                                : " Give counts of fish, not proportions, and classes narrow enough to show their spread."));
        if (years.size() < all.size()) {
            found.warn(
                    "years_left_out",
                    "Left out, for lack of " + needed + ": the lengths"
                            + YearWarnings.during(
                                    all.stream().filter(one -> !isEnough(one)).toList()) + ".");
        }
        together = sum(years);
        warnings = found.toList();
    }

    private static boolean isEnough(LengthSample sample) {
        return Math.round(sample.fish()) >= FEWEST_FISH && sample.classesWithFish() >= FEWEST_CLASSES;
    }

    private static LengthSample sum(List<LengthSample> samples) {
        return samples.stream().reduce(LengthSample::plus).orElseThrow();
    }

    public AdviceOptions options() {
        return options;
    }

    public TraitDraws traits() {
        return traits;
    }

    /** At least one, in order, all in the same classes. */
    public List<LengthSample> years() {
        return years;
    }

    /** All years added up; the year itself if there is only one. */
    public LengthSample together() {
        return together;
    }

    public List<Warning> warnings() {
        return warnings;
    }

    public String dataName() {
        return lengths.dataName();
    }

    /** The settings that all methods share. */
    public Rows settings() {
        Rows settings = Rows.settings()
                .add("data", dataName())
                .add("fish used", Words.of(lengths.sex()))
                .add("years", options.pooled ? "added together" : "each alone")
                .add("bin width (cm)", together.widthCm());
        return traits.addSettings(settings)
                .add(
                        "M used",
                        Double.isNaN(traits.best().m())
                                ? "not known"
                                : Words.rounded(traits.best().m(), 6))
                .add("M/K used", traits.best().mOverK())
                .add("c.v. of length used", traits.best().cv());
    }

    /** What a method says of itself, under a line that names it and the data. */
    public Findings findings(String method, String answer, Warnings found, Rows settings) {
        return found.findings(method + " (" + dataName() + "): " + answer, settings);
    }
}
