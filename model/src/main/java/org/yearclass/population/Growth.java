package org.yearclass.population;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.yearclass.InputException;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.GrowthSpec;

/** Mean length and weight at age. */
public final class Growth extends Spec<GrowthSpec> {
    private static final long serialVersionUID = 1L;

    private Growth(GrowthSpec spec) {
        super(spec);
    }

    /** Length in cm = linf (1 - exp(-k (age - t0))). Each may differ by sex, through {@link Value#bySex}. */
    public static Growth vonBertalanffy(Value linfCm, Value k, Value t0, LengthWeight lengthWeight) {
        GrowthSpec spec = new GrowthSpec();
        spec.curve = List.of(linfCm, k, t0);
        ToDoubleFunction<Sex> a = sex -> lengthWeight.weightKg(sex, 1);
        spec.a = ofSexes(a);
        spec.b = ofSexes(sex -> Math.log(lengthWeight.weightKg(sex, Math.E) / a.applyAsDouble(sex)));
        return new Growth(spec);
    }

    public static Growth vonBertalanffy(double linfCm, double k, double t0, LengthWeight lengthWeight) {
        return vonBertalanffy(
                Value.of(Require.positive("L-infinity", linfCm)),
                Value.of(Require.positive("K", k)),
                Value.of(t0),
                lengthWeight);
    }

    private static Value ofSexes(ToDoubleFunction<Sex> of) {
        double male = of.applyAsDouble(Sex.MALE);
        double female = of.applyAsDouble(Sex.FEMALE);
        return male == female ? Value.of(male) : Value.bySex(male, female);
    }

    /** Weights alone, such as {@code Value.byAge(1, 0.1, 0.3, 0.6)}. Nothing can then depend on length. */
    public static Growth weightsKg(Value weightKg) {
        GrowthSpec spec = new GrowthSpec();
        spec.weightKg = weightKg;
        return new Growth(spec);
    }

    /**
     * Lets fish of one age differ in length, normally about the curve. In a model with {@link
     * PopulationModel#lengthClassesCm}, an age's weight is then the mean over its lengths.
     *
     * @param cv the standard deviation over the mean length, as a fraction; it may be estimated, and may vary with age,
     *     {@link Value#LENGTH}, sex or year
     * @return a copy with this spread
     * @throws InputException if growth is given as weights alone
     */
    public Growth lengthCv(Value cv) {
        Require.that(
                !options().curve.isEmpty(),
                "A spread of lengths needs a growth curve. Start from Growth.vonBertalanffy.");
        return new Growth(changed(o -> o.lengthCv = cv));
    }

    /**
     * A known spread, as {@link #lengthCv(Value)}.
     *
     * @param cv a fraction, often near 0.1
     * @return a copy with this spread
     * @throws InputException if it is not from 0.001 to 1
     */
    public Growth lengthCv(double cv) {
        return lengthCv(Value.of(Require.between("The c.v. of length at age", cv, 0.001, 1)));
    }

    /**
     * Keeps the lengths, but takes measured weights in place of a L^b.
     *
     * @param weightKg the mean weight at age, which may vary by year
     * @return a copy with these weights
     */
    public Growth withWeightsKg(Value weightKg) {
        return new Growth(changed(o -> o.weightKg = weightKg));
    }
}
