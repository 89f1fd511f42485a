package org.yearclass.growth;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.growth.internal.mixture.MixtureModel;
import org.yearclass.growth.internal.mixture.MixtureSolution;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import tech.tablesaw.api.Table;

/** Settings for splitting one length sample into components with free means, by maximum likelihood, as in MIX. */
public final class LengthMixture implements Serializable {
    private static final long serialVersionUID = 1L;

    private final MixtureModel model;
    private final List<Warning> warnings;

    private LengthMixture(MixtureModel model, List<Warning> warnings) {
        this.model = model;
        this.warnings = warnings;
    }

    private static LengthMixture of(String name, double[] upperCm, double[] counts, List<Warning> warnings) {
        return new LengthMixture(
                new MixtureModel(
                        name, upperCm, counts, new double[0], MixtureFamily.NORMAL, MixtureSpread.CONSTANT_CV, false),
                warnings);
    }

    /**
     * Starts from counts by length class. The first and last classes are open, so the last bound is not used.
     *
     * @param classes with {@code upper_cm} and {@code count}
     * @return the settings
     * @throws InputException if a column is missing or impossible
     */
    public static LengthMixture ofClasses(Table classes) {
        Frame frame = Frame.of(classes);
        double[] upper = frame.numbers(frame.field("upper_cm").name());
        double[] counts = frame.numbers(frame.field("count").name());
        for (int row = 0; row < counts.length; row++) {
            Require.notNegative("The count in row " + (row + 1), counts[row]);
            Require.that(
                    row == counts.length - 1 || upper[row] > (row == 0 ? 0 : upper[row - 1]),
                    "Each upper_cm must exceed the one before; see row " + (row + 1) + ".");
        }
        return of(frame.name(), upper, counts, new Warnings().from(classes).toList());
    }

    /**
     * Starts from one length frequency. Scaled numbers count as the fish that were measured.
     *
     * @param frequencies whose warnings a fit carries
     * @param period one of their periods
     * @param sex one sex, or pooled
     * @return the settings
     * @throws InputException if there is no such period
     */
    public static LengthMixture of(LengthFrequencies frequencies, String period, Sex sex) {
        Frame all = Frame.of(frequencies.table());
        String[] periods = all.labels("period");
        String[] sexes = all.labels("sex");
        Frame rows = all.where(
                row -> periods[row].equals(period) && (sex == Sex.POOLED || sexes[row].equals(Words.of(sex))));
        double scale = Dense.sum(rows.numbers("fish_measured")) / Dense.sum(rows.numbers("number"));
        Require.that(
                scale > 0,
                "There are no " + Words.of(sex) + " fish in period '" + period + "'. The periods are "
                        + Words.some(NaturalOrder.distinct(List.of(periods))) + ".");
        double[] upper = Arrays.stream(rows.numbers("centre_cm"))
                .distinct()
                .map(cm -> cm + frequencies.binWidthCm() / 2)
                .toArray();
        double[] counts = new double[upper.length];
        IntStream.range(0, rows.size())
                .forEach(row -> counts[row % counts.length] += scale * rows.numbers("number")[row]);
        return of(
                frequencies.dataName() + ", " + period + ", " + Words.of(sex),
                upper,
                counts,
                new Warnings().from(frequencies).toList());
    }

    /** About where the modes are, shortest first. The fit starts there and does not search elsewhere. Required. */
    public LengthMixture means(double... startingCm) {
        Require.between("The number of components", startingCm.length, 1, 30);
        for (int i = 0; i < startingCm.length; i++) {
            Require.that(
                    startingCm[i] > (i == 0 ? 0 : startingCm[i - 1]) && Double.isFinite(startingCm[i]),
                    "Give positive means, each above the one before.");
        }
        return with(startingCm.clone(), model.family(), model.spread(), model.onCurve());
    }

    /** Default: normal. */
    public LengthMixture family(MixtureFamily family) {
        return with(model.startCm(), family, model.spread(), model.onCurve());
    }

    /** Default: a constant c.v. */
    public LengthMixture spread(MixtureSpread spread) {
        return with(model.startCm(), model.family(), spread, model.onCurve());
    }

    /** Holds the means on a von Bertalanffy curve: each gap is the same share of the one before. */
    public LengthMixture meansOnGrowthCurve() {
        return with(model.startCm(), model.family(), model.spread(), true);
    }

    private LengthMixture with(double[] startCm, MixtureFamily family, MixtureSpread spread, boolean onCurve) {
        return new LengthMixture(
                new MixtureModel(model.name(), model.upperCm(), model.counts(), startCm, family, spread, onCurve),
                warnings);
    }

    public MixtureFit fit() {
        MixtureSolution solution = new MixtureSolution(model);
        return new MixtureFit(
                solution.findings(warnings),
                solution.components(),
                solution.classes(),
                solution.chiSquare(),
                solution.degreesOfFreedom());
    }
}
