package org.yearclass.composition;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.yearclass.InputException;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.FishRows;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Weight = a L^b, fitted to the logs of weighed fish. {@code a} is raised by exp(sd² / 2), so that it gives mean weights. */
public final class LengthWeightFit extends Findings {
    private static final long serialVersionUID = 1L;
    private static final int FEWEST_FISH = 10;
    private static final double OUTLYING_SDS = 5;

    private final Frame table;
    private final Frame fish;

    private LengthWeightFit(Findings findings, Frame table, Frame fish) {
        super(findings);
        this.table = table;
        this.fish = fish;
    }

    /**
     * Fits ln weight = ln a + b ln length, by sex and pooled.
     *
     * @param samples with fish whose length in cm and weight in kg are known
     * @return the relations
     * @throws InputException if there are under 10 such fish of different lengths
     */
    public static LengthWeightFit of(Samples samples) {
        Frame weighed = Frame.of(samples.weights());
        double[] length = weighed.numbers("length_cm");
        Frame fish = weighed.where(row -> length[row] > 0);
        Warnings warnings = new Warnings();
        if (fish.size() < weighed.size()) {
            warnings.warn(
                    "fish_left_out",
                    "Left out, for lack of a length: "
                            + Words.count(weighed.size() - fish.size(), "weighed fish", "weighed fish") + ".");
        }
        Rows rows = new Rows("length_weight").text("sex").number("fish", "a", "b", "b_se", "sd_log");
        FishRows.bySexAndPooled(fish).forEach((sex, own) -> fit(sex, own, rows, warnings));
        Frame table = rows.toFrame();
        Require.that(
                table.size() > 0,
                "A length-weight fit needs " + FEWEST_FISH + " fish of different lengths with a weight_kg.");
        return new LengthWeightFit(
                warnings.from(samples)
                        .findings(
                                "Length-weight fit (" + samples.name() + "): "
                                        + Words.count(Dense.sum(fish.numbers("count")), "fish"),
                                Rows.settings().add("data", samples.name())),
                table,
                fish);
    }

    private static void fit(String sex, Frame fish, Rows rows, Warnings warnings) {
        double[] x = Arrays.stream(fish.numbers("length_cm")).map(Math::log).toArray();
        double[] y = Arrays.stream(fish.numbers("weight_kg")).map(Math::log).toArray();
        double[] count = fish.numbers("count");
        SimpleRegression line = new SimpleRegression();
        for (int row = 0; row < x.length; row++) {
            for (long copy = Math.min(10_000, Math.round(count[row])); copy > 0; copy--) {
                line.addData(x[row], y[row]);
            }
        }
        if (line.getN() < FEWEST_FISH || Double.isNaN(line.getSlope())) {
            warnings.note("sexes_pooled", "There are too few " + sex + " fish for their own relation.");
            return;
        }
        double sd = Math.sqrt(line.getMeanSquareError());
        rows.add(
                sex,
                line.getN(),
                Math.exp(line.getIntercept() + sd * sd / 2),
                line.getSlope(),
                line.getSlopeStdErr(),
                sd);
        int outliers = fish.rowsWhere(row -> Math.abs(y[row] - line.predict(x[row])) > OUTLYING_SDS * sd + 1e-9).length;
        if (outliers > 0 && sex.equals(Words.of(Sex.POOLED))) {
            warnings.warn(
                    "outliers",
                    "Kept, but over 5 standard deviations from the pooled line: " + Words.count(outliers, "fish")
                            + ".");
        }
    }

    /** A row for each sex and for all fish pooled. {@code a} gives kg from cm. */
    public Table table() {
        return table.toTable();
    }

    /** The fish that were fitted. */
    public Table fish() {
        return fish.toTable();
    }

    /** Each sex's own relation, or the pooled one where it has none. */
    public LengthWeight lengthWeight() {
        return LengthWeight.bySex(relation(Sex.MALE), relation(Sex.FEMALE));
    }

    private LengthWeight relation(Sex sex) {
        int own = Arrays.asList(table.labels("sex")).indexOf(Words.of(sex));
        int row = own >= 0 ? own : table.size() - 1;
        return LengthWeight.ofKg(table.numbers("a")[row], table.numbers("b")[row]);
    }
}
