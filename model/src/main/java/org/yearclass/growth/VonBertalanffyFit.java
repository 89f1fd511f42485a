package org.yearclass.growth;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer.Optimum;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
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

/** Length = Linf (1 - exp(-K (age - t0))), fitted to aged fish by least squares, for each sex and for all pooled. */
public final class VonBertalanffyFit extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame table;
    private final Frame fish;

    private VonBertalanffyFit(Findings findings, Frame table, Frame fish) {
        super(findings);
        this.table = table;
        this.fish = fish;
    }

    /** On the ages as read, with their fractions of a year if the file gave any. */
    public static VonBertalanffyFit of(Samples samples) {
        Frame ages = SampleFrames.of(samples).ages();
        if (ages.hasValues("exact_age")) {
            return of(samples, ages, "none; ages as given");
        }
        return of(
                samples, ages.with(Field.of("exact_age", Field.Kind.NUMBER, ages.numbers("age"))), "none; whole ages");
    }

    /** Adds to each age the share of a year since the birthday, given as MM-DD. */
    public static VonBertalanffyFit of(Samples samples, String birthday) {
        return of(samples, Frame.of(samples.yearClasses(birthday)), birthday);
    }

    private static VonBertalanffyFit of(Samples samples, Frame ages, String birthday) {
        double[] length = ages.numbers("length_cm");
        double[] age = ages.numbers("exact_age");
        double[] plus = ages.numbers("plus_group");
        Frame fish = ages.with(Field.of("count", Field.Kind.NUMBER, Readings.fishOf(ages)))
                .where(row -> length[row] > 0 && age[row] >= 0 && !(plus[row] > 0));
        Warnings warnings = new Warnings();
        if (fish.size() < ages.size()) {
            warnings.warn(
                    "fish_left_out",
                    "Left out, in a plus group or with no length or date: "
                            + Words.count(ages.size() - fish.size(), "age reading") + ".");
        }
        Rows rows = new Rows("von_bertalanffy")
                .text("sex")
                .number("fish", "linf_cm", "k", "t0", "linf_se", "k_se", "t0_se", "sd_cm");
        FishRows.bySexAndPooled(fish).forEach((sex, own) -> {
            try {
                fit(sex, own, rows, warnings);
            } catch (MathIllegalStateException | MathIllegalArgumentException e) {
                warnings.serious(
                        "not_converged",
                        "The " + sex + " curve did not converge: its fish may not span enough ages to bend.");
            }
        });
        Frame table = rows.toFrame();
        Require.that(table.size() > 0, "No growth curve could be fitted. " + String.join(" ", warnings.messages()));
        return new VonBertalanffyFit(
                warnings.from(samples)
                        .findings(
                                "Von Bertalanffy growth (" + samples.name() + "): "
                                        + Words.count(Dense.sum(fish.numbers("count")), "aged fish", "aged fish"),
                                Rows.settings().add("data", samples.name()).add("birthday", birthday)),
                table,
                fish);
    }

    private static void fit(String sex, Frame fish, Rows rows, Warnings warnings) {
        double[] age = fish.numbers("exact_age");
        double[] length = fish.numbers("length_cm");
        double[] count = fish.numbers("count");
        if (Arrays.stream(age).map(Math::floor).distinct().count() < 3 || Dense.sum(count) < 5) {
            warnings.warn("small_sample", "The " + sex + " curve needs five fish, of three ages or more.");
            return;
        }
        Optimum best = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(new double[] {StatUtils.max(length), 3 / StatUtils.max(age), -0.5})
                        .model(
                                p -> Arrays.stream(age)
                                        .map(a -> p[0] * (1 - Math.exp(-p[1] * (a - p[2]))))
                                        .toArray(),
                                p -> Arrays.stream(age)
                                        .mapToObj(a -> slopes(p, a))
                                        .toArray(double[][]::new))
                        .target(length)
                        .weight(new DiagonalMatrix(count))
                        .maxEvaluations(500)
                        .maxIterations(500)
                        .build());
        double sd = best.getCost() / Math.sqrt(Dense.sum(count) - 3);
        double[] p = best.getPoint().toArray();
        double[] se = best.getSigma(1e-14).mapMultiply(sd).toArray();
        rows.add(sex, Dense.sum(count), p[0], p[1], p[2], se[0], se[1], se[2], sd);
        if (!(p[1] > 0 && se[0] < 0.25 * p[0])) {
            warnings.warn(
                    "growth_not_determined",
                    "The " + sex + " fish hardly determine L-infinity or K. Use the curve only within their ages.");
        }
    }

    private static double[] slopes(double[] p, double age) {
        double toGo = Math.exp(-p[1] * (age - p[2]));
        return new double[] {1 - toGo, p[0] * toGo * (age - p[2]), -p[0] * toGo * p[1]};
    }

    /** The estimates, with standard errors that treat fish as independent. */
    public Table table() {
        return table.toTable();
    }

    /** The readings that were fitted, with their {@code exact_age}. */
    public Table fish() {
        return fish.toTable();
    }
}
