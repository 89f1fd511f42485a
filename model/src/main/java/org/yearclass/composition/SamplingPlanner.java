package org.yearclass.composition;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.composition.internal.direct.Planning;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;

/** Asks what precision other amounts of sampling would give, by resampling one year's data at those sizes. */
public final class SamplingPlanner implements Serializable {
    private static final long serialVersionUID = 1L;

    private final DirectAgeing method;
    private final List<Integer> trips;
    private final List<Integer> tows;
    private final List<Integer> otoliths;

    private SamplingPlanner(DirectAgeing method, List<Integer> trips, List<Integer> tows, List<Integer> otoliths) {
        this.method = method;
        this.trips = trips;
        this.tows = tows;
        this.otoliths = otoliths;
    }

    /** Each design gets the method's replicates, or 500 if it has none. */
    public static SamplingPlanner of(DirectAgeing method) {
        return new SamplingPlanner(
                method.options.replicates == 0 ? method.bootstrap(500) : method, List.of(), List.of(), List.of());
    }

    private static List<Integer> checked(String what, int[] counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> Require.between("The number of " + what, count, 1, 1_000_000))
                .toList();
    }

    /** Default: as sampled. */
    public SamplingPlanner trips(int... counts) {
        return new SamplingPlanner(method, checked("trips", counts), tows, otoliths);
    }

    /** Totals for the year. Default: as many in each trip as were sampled. */
    public SamplingPlanner tows(int... counts) {
        return new SamplingPlanner(method, trips, checked("tows", counts), otoliths);
    }

    /** Totals for the year. Default: as many in each tow as were sampled. */
    public SamplingPlanner otoliths(int... counts) {
        return new SamplingPlanner(method, trips, tows, checked("otoliths", counts));
    }

    /**
     * Bootstraps every combination of the sizes.
     *
     * @return the precision of each
     * @throws InputException if the samples are of several years, or there are over 200 combinations
     */
    public SamplingPlan estimate() {
        Planning planning = new Planning(method.samples, method.options);
        Frame table = planning.table(trips, tows, otoliths);
        return new SamplingPlan(
                planning.warnings()
                        .findings(
                                "Sampling plan (" + method.samples.name() + "): " + Words.count(table.size(), "design"),
                                Rows.settings()
                                        .add("replicates", method.options.replicates)
                                        .add("seed", method.options.seed)),
                table);
    }
}
