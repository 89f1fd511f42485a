package org.yearclass.catchrates.internal.index;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.catchrates.CatchRateFamily;
import org.yearclass.catchrates.internal.events.Events;
import org.yearclass.catchrates.internal.glm.Design;
import org.yearclass.catchrates.internal.glm.Glm;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * A fitted model of catch rates.
 *
 * @param design of all the events
 * @param presence the chance of a catch; empty unless the family is a delta one and some event caught nothing
 * @param size the rate, or in a delta family the rate given a catch
 */
record RateFit(Events events, Design design, Optional<Part> presence, Part size) {
    /** {@code power} is the Tweedie's, or NaN to estimate it. */
    static RateFit of(Events events, CatchRateFamily family, double power) {
        Design design = events.design();
        Events sized = family == CatchRateFamily.TWEEDIE ? events : events.withCatch();
        boolean twoParts = sized.size() < events.size();
        Glm glm = new Glm(twoParts ? sized.design() : design);
        requireYearsApart(glm);
        Require.that(
                sized.size() > glm.rank(),
                "The model has " + Words.count(glm.rank(), "coefficient") + " but only "
                        + Words.count(sized.size(), "event") + " to fit them to. Give a row for each fishing event, not"
                        + " yearly totals, or use fewer terms.");
        Part size =
                switch (family) {
                    case LOGNORMAL, DELTA_LOGNORMAL -> Part.lognormal(glm, sized.rates());
                    case GAMMA, DELTA_GAMMA -> Part.gamma(glm, sized.rates());
                    case TWEEDIE ->
                        Double.isNaN(power)
                                ? Part.tweedie(glm, sized.rates())
                                : Part.tweedie(glm, sized.rates(), power);
                };
        return new RateFit(
                events,
                design,
                twoParts ? Optional.of(Part.presence(new Glm(design), events.rates())) : Optional.empty(),
                size);
    }

    /** If a later column is partly made of the years' columns, its effect and theirs can be traded for each other. */
    private static void requireYearsApart(Glm glm) {
        Design design = glm.design();
        glm.aliases()
                .forEach((column, multiples) -> Require.that(
                        Arrays.stream(multiples, 1, Math.min(column, design.firstColumn(1)))
                                .allMatch(multiple -> Math.abs(multiple) < 1e-6),
                        "The effect of '" + nameOf(design, column) + "' cannot be told from that of the year, among"
                                + " the events with a catch. It changes only between years, or some of its levels never"
                                + " share a year with the rest. Leave it out, group its levels, or make an index for"
                                + " each run of years."));
    }

    static String nameOf(Design design, int column) {
        int term = IntStream.range(0, design.terms().size())
                .filter(t -> column < design.firstColumn(t + 1))
                .findFirst()
                .orElseThrow();
        return design.terms().get(term).name();
    }

    List<Part> parts() {
        return Stream.concat(presence.stream(), Stream.of(size)).toList();
    }

    /** Akaike's information criterion. */
    double aic() {
        return parts().stream()
                .mapToDouble(part -> 2 * (part.fit().glm().rank() + part.extraParameters() - part.logLikelihood()))
                .sum();
    }
}
