package org.yearclass.catchrates.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.catchrates.CatchRateFamily;
import org.yearclass.catchrates.internal.glm.Term;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warning.Severity;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;

/**
 * The events that a family can fit. A level of a factor that never caught a fish has an effect of minus infinity, so its
 * events are set aside, and count in the index as the zeros that the model would predict for them.
 *
 * @param fitted the events left
 * @param alwaysEmpty the number set aside
 */
public record UsableEvents(Events fitted, int alwaysEmpty) {
    /** Over this share of empty events, leaving them out can hide a decline. */
    private static final double MANY_ZEROS = 0.1;

    public static UsableEvents of(Events all, CatchRateFamily family, Warnings warnings) {
        Require.that(Arrays.stream(all.rates()).anyMatch(rate -> rate > 0), "No event caught anything.");
        Events events = withoutEmptyLevels(
                all,
                0,
                "Nothing was caught in these years, so their index is 0 and cannot go into a model: ",
                warnings);
        int size = events.size();
        int alwaysEmpty = 0;
        if (family == CatchRateFamily.LOGNORMAL || family == CatchRateFamily.GAMMA) {
            events = events.withCatch();
            warnOfZeros(size - events.size(), size, warnings);
        } else {
            for (int t = 1; t < all.terms().size(); t++) {
                String message = "Nothing was ever caught at these levels of '"
                        + all.terms().get(t).name() + "', so they say nothing of the trend: ";
                events = withoutEmptyLevels(events, t, message, warnings);
            }
            alwaysEmpty = size - events.size();
        }
        events = events.withoutUnusedLevels();
        Require.that(
                events.years().levels().size() > 1,
                "An index needs catches in at least two years, and these are all from "
                        + events.years().levels().get(0) + ".");
        return new UsableEvents(events, alwaysEmpty);
    }

    private static void warnOfZeros(int zeros, int size, Warnings warnings) {
        if (zeros > 0) {
            warnings.add(new Warning(
                    zeros > MANY_ZEROS * size ? Severity.SERIOUS : Severity.WARNING,
                    "zeros_left_out",
                    "This family leaves out the " + Words.count(zeros, "event") + " that caught nothing ("
                            + Words.percent((double) zeros / size) + " of all). Empty events grow commoner as a stock"
                            + " falls, so the index may hide a decline. A delta or Tweedie family uses them."));
        }
    }

    private static Events withoutEmptyLevels(Events events, int term, String message, Warnings warnings) {
        if (!(events.terms().get(term) instanceof Term.Factor factor)) {
            return events;
        }
        double[] totals = factor.totals(events.rates());
        List<String> empty = IntStream.range(0, totals.length)
                .filter(level -> totals[level] == 0)
                .mapToObj(factor.levels()::get)
                .toList();
        if (empty.isEmpty()) {
            return events;
        }
        warnings.add(new Warning(
                term == 0 ? Severity.WARNING : Severity.NOTE, "nothing_caught", message + Words.some(empty) + "."));
        return events.at(IntStream.range(0, events.size())
                .filter(row -> totals[factor.codes()[row]] > 0)
                .toArray());
    }
}
