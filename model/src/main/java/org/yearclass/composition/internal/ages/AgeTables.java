package org.yearclass.composition.internal.ages;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Replicates;
import tech.tablesaw.api.Table;

/** An age composition and its precision as tables. */
public final class AgeTables {
    private static final int MOST_REPLICATE_ROWS = 3_000_000;

    private final AgeNumbers ages;
    private final AgeLayout layout;
    private final double[] proportions;
    private final List<double[]> replicates;
    private final double[] sd;

    public AgeTables(AgeNumbers ages) {
        this.ages = ages;
        layout = ages.layout();
        proportions = layout.proportions(ages.numbers());
        replicates = ages.replicates().stream().map(layout::proportions).toList();
        sd = IntStream.range(0, layout.size())
                .mapToDouble(index -> Replicates.sd(Replicates.column(replicates, index)))
                .toArray();
    }

    public double[] proportionsIn(int year) {
        return Arrays.copyOfRange(proportions, year * layout.sizeOfYear(), (year + 1) * layout.sizeOfYear());
    }

    /** The sum of proportion x c.v. */
    public double meanWeightedCv(int year) {
        return IntStream.range(year * layout.sizeOfYear(), (year + 1) * layout.sizeOfYear())
                .filter(index -> proportions[index] > 0)
                .mapToDouble(index -> sd[index])
                .sum();
    }

    public double effectiveSize(int year) {
        return Double.isNaN(ages.givenSize())
                ? Replicates.effectiveSize(proportionsIn(year), meanWeightedCv(year))
                : ages.givenSize();
    }

    private double cv(int index) {
        return proportions[index] > 0 ? sd[index] / proportions[index] : Double.NaN;
    }

    Table table() {
        Rows rows = new Rows("catch_at_age")
                .integer("year")
                .text("sex")
                .integer("age", "year_class")
                .flag("plus_group")
                .number("number", "proportion", "cv", "lower", "upper");
        for (int i = 0; i < layout.size(); i++) {
            double[] values = Replicates.column(replicates, i);
            rows.add(
                    AgeLayout.shown(layout.yearAt(i)),
                    layout.sexAt(i),
                    layout.ageAt(i),
                    layout.yearClassAt(i),
                    layout.isPlusAt(i),
                    ages.numbers()[i],
                    proportions[i],
                    cv(i),
                    Replicates.quantile(values, 0.025),
                    Replicates.quantile(values, 0.975));
        }
        return rows.toFrame().withIntervalLevel(0.95).toTable();
    }

    Table precision() {
        Rows rows = new Rows("precision").integer("year").number("mean_weighted_cv", "effective_n");
        for (int year = 0; year < layout.years().size(); year++) {
            rows.add(AgeLayout.shown(layout.years().get(year)), meanWeightedCv(year), effectiveSize(year));
        }
        return rows.toTable();
    }

    Table forAssessment(String series) {
        Rows rows = new Rows("age_compositions")
                .text("series")
                .integer("year")
                .text("sex")
                .integer("age")
                .flag("plus_group")
                .number("proportion", "cv", "effective_n");
        for (int i = 0; i < layout.size(); i++) {
            rows.add(
                    series,
                    AgeLayout.shown(layout.yearAt(i)),
                    layout.sexAt(i),
                    layout.ageAt(i),
                    layout.isPlusAt(i),
                    proportions[i],
                    cv(i),
                    effectiveSize(i / layout.sizeOfYear()));
        }
        return rows.toTable();
    }

    private void requireReplicates() {
        Require.that(!replicates.isEmpty(), "This composition has no replicates. Estimate it with bootstrap(1000).");
    }

    Table replicates() {
        requireReplicates();
        Require.that(
                (long) replicates.size() * layout.size() <= MOST_REPLICATE_ROWS,
                "That table would have over 3 million rows. Choose a year with inYear first.");
        Rows rows = new Rows("replicates")
                .integer("replicate", "year")
                .text("sex")
                .integer("age")
                .number("proportion");
        for (int r = 0; r < replicates.size(); r++) {
            for (int i = 0; i < layout.size(); i++) {
                rows.add(
                        r + 1,
                        AgeLayout.shown(layout.yearAt(i)),
                        layout.sexAt(i),
                        layout.ageAt(i),
                        replicates.get(r)[i]);
            }
        }
        return rows.toTable();
    }

    Table correlations() {
        requireReplicates();
        Rows rows = new Rows("correlations")
                .integer("year")
                .text("sex")
                .integer("age")
                .text("other_sex")
                .integer("other_age")
                .number("correlation");
        List<double[]> columns = IntStream.range(0, layout.size())
                .mapToObj(i -> Replicates.column(replicates, i))
                .toList();
        for (int i = 0; i < layout.size(); i++) {
            int first = i - i % layout.sizeOfYear();
            for (int j = first; j < first + layout.sizeOfYear(); j++) {
                if (sd[i] > 0 && sd[j] > 0) {
                    rows.add(
                            AgeLayout.shown(layout.yearAt(i)),
                            layout.sexAt(i),
                            layout.ageAt(i),
                            layout.sexAt(j),
                            layout.ageAt(j),
                            new PearsonsCorrelation().correlation(columns.get(i), columns.get(j)));
                }
            }
        }
        return rows.toTable();
    }
}
