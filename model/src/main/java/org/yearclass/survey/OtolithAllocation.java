package org.yearclass.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Field;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Otoliths shared out like the fish that a survey can catch, by stratum, sex and length (Francis 2011, section 3.4.2). */
public final class OtolithAllocation extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame byLength;

    private OtolithAllocation(Findings findings, Frame table, Frame byLength) {
        super(findings);
        this.table = table;
        this.byLength = byLength;
    }

    /**
     * Shares otoliths out in proportion to the fish.
     *
     * @param samples of a survey
     * @param population from {@code CatchAtLength.survey(samples)}, in whatever classes you gave it
     * @param otoliths the number for each period
     * @return the allocation, beside the fish that were aged
     * @throws InputException if the samples are not a survey, or the population is not theirs
     */
    public static OtolithAllocation of(Samples samples, LengthFrequencies population, int otoliths) {
        Require.between("The number of otoliths", otoliths, 1, 1_000_000);
        Require.that(samples.isSurvey(), "An allocation needs a survey: strata with areas, and no commercial tows.");
        Frame classes = Frame.of(population.byStratum());
        String[] period = classes.labels("period");
        String[] stratum = classes.labels("stratum");
        Require.that(
                List.of(SampleFrames.of(samples).strata().labels("stratum")).containsAll(List.of(stratum)),
                "The population must come from CatchAtLength.survey(samples).");
        Map<Cell, Double> aged = agedFish(samples, population);
        Rows table = new Rows("otolith_allocation")
                .text("period", "stratum")
                .number("population_share")
                .integer("otoliths")
                .number("aged", "aged_share");
        double[] wanted = new double[classes.size()];
        List<Cell> uneven = new ArrayList<>();
        for (String name : Arrays.stream(period).distinct().toList()) {
            List<String> strata = Arrays.stream(classes.rowsWhere(row -> period[row].equals(name)))
                    .mapToObj(row -> stratum[row])
                    .distinct()
                    .toList();
            List<int[]> rows = strata.stream()
                    .map(one -> classes.rowsWhere(row -> period[row].equals(name) && stratum[row].equals(one)))
                    .toList();
            List<double[]> numbers = rows.stream()
                    .map(ofStratum -> classes.field("number").at(ofStratum).numbers())
                    .toList();
            double[] totals = numbers.stream().mapToDouble(Dense::sum).toArray();
            int[] counts = shareOut(otoliths, totals);
            double allAged = strata.stream()
                    .mapToDouble(one -> aged.getOrDefault(new Cell(name, one), 0.0))
                    .sum();
            for (int s = 0; s < counts.length; s++) {
                Cell cell = new Cell(name, strata.get(s));
                double share = totals[s] / Dense.sum(totals);
                double agedShare = aged.getOrDefault(cell, 0.0) / allAged;
                table.add(name, cell.stratum(), share, counts[s], aged.getOrDefault(cell, 0.0), agedShare);
                if (Math.abs(agedShare - share) > 0.1 && Math.abs(Math.log(agedShare / share)) > Math.log(2)) {
                    uneven.add(cell);
                }
                int[] byClass = shareOut(counts[s], numbers.get(s));
                for (int i = 0; i < byClass.length; i++) {
                    wanted[rows.get(s)[i]] = byClass[i];
                }
            }
        }
        Warnings warnings = new Warnings();
        if (!uneven.isEmpty()) {
            warnings.warn(
                    "otoliths_uneven",
                    "Stratum " + Words.some(uneven)
                            + " gave over twice, or under half, its share of the otoliths. That biases the ages if keys differ between strata.");
        }
        return new OtolithAllocation(
                warnings.from(population)
                        .from(samples)
                        .findings(
                                "Allocation of " + Words.count(otoliths, "otolith") + " (" + samples.name() + ")",
                                Rows.settings().add("population", population).add("otoliths", otoliths)),
                table.toFrame(),
                classes.select(List.of("period", "stratum", "sex", "length_cm"))
                        .with(Field.of("otoliths", Field.Kind.INTEGER, wanted))
                        .where(row -> wanted[row] > 0)
                        .alsoAs("length_cm", "lower_cm")
                        .named("otoliths_by_length"));
    }

    private static Map<Cell, Double> agedFish(Samples samples, LengthFrequencies population) {
        Frame tows = SampleFrames.of(samples).tows();
        Map<String, String> stratumOfTow = new HashMap<>();
        IntStream.range(0, tows.size())
                .forEach(row -> stratumOfTow.put(
                        tows.field("tow").textAt(row), tows.field("stratum").textAt(row)));
        Map<Cell, Double> aged = new HashMap<>();
        population
                .agedFish()
                .forEach(row -> aged.merge(
                        new Cell(row.getString("period"), stratumOfTow.getOrDefault(row.getString("tow"), "")),
                        row.getDouble("count"),
                        Double::sum));
        return aged;
    }

    /** Whole numbers that sum to the total: each quota rounded down, and the rest to the largest remainders. */
    private static int[] shareOut(int total, double[] weights) {
        double sum = Dense.sum(weights);
        double[] quota = Arrays.stream(weights)
                .map(weight -> sum > 0 ? total * weight / sum : 0)
                .toArray();
        int[] counts = Arrays.stream(quota).mapToInt(value -> (int) value).toArray();
        IntStream.range(0, counts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -(quota[i] % 1)))
                .limit(total - Arrays.stream(counts).sum())
                .forEach(i -> counts[i]++);
        return counts;
    }

    /** For each period and stratum: its {@code population_share} and {@code otoliths}, beside the fish that were {@code aged}. */
    public Table table() {
        return table.toTable();
    }

    /** Each stratum's otoliths by sex and length class. A key also needs a few in every class that this leaves empty. */
    public Table byLength() {
        return byLength.toTable();
    }
}
