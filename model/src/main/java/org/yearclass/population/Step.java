package org.yearclass.population;

import java.util.function.Consumer;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.StepSpec;

/** One process of the annual cycle. */
public final class Step extends Spec<StepSpec> {
    private static final long serialVersionUID = 1L;

    private Step(StepSpec spec) {
        super(spec);
    }

    private static Step of(StepSpec.Kind kind, String name, Consumer<StepSpec> details) {
        return new Step(Options.changed(new StepSpec(kind, name), details));
    }

    /** Every fish gets a year older. A cycle has exactly one. */
    public static Step age() {
        return of(StepSpec.Kind.AGEING, "ageing", o -> {});
    }

    /** Every stock's recruits enter the area "sea" at the first age. */
    public static Step recruit() {
        return recruit(Fish.all(), "sea", Value.of(1));
    }

    /** This share of these stocks' recruits enters an area. The sexes are equal unless the share says otherwise. */
    public static Step recruit(Fish stocks, String area, Value share) {
        Require.that(
                optionsOf(stocks).areas.isEmpty() && optionsOf(stocks).mature == null,
                "Choose recruits by stock alone.");
        return of(StepSpec.Kind.RECRUITMENT, "recruitment", o -> {
            o.fish = optionsOf(stocks);
            o.area = area;
            o.share = share;
        });
    }

    public static Step move(String name, Fish fish, String toArea, Value share) {
        return of(StepSpec.Kind.MOVEMENT, name, o -> {
            o.fish = optionsOf(fish);
            o.area = toArea;
            o.share = share;
        });
    }

    public static Step move(String name, Fish fish, String toArea) {
        return move(name, fish, toArea, Value.of(1));
    }

    /** This share of the immature fish matures where it is. */
    public static Step mature(String name, Fish fish, Value share) {
        return of(StepSpec.Kind.MATURATION, name, o -> {
            o.fish = optionsOf(fish.immature());
            o.share = share;
        });
    }

    /** Natural mortality for this part of a year, with any fishing spread through it. */
    public static Step baranov(String name, double years) {
        return of(
                StepSpec.Kind.BARANOV,
                name,
                o -> o.years = Require.between("The length of step " + name, years, 1e-6, 1));
    }

    /** Natural mortality for this part of a year, which may be 0, with any catch taken in an instant halfway. */
    public static Step instantaneous(String name, double years) {
        return of(
                StepSpec.Kind.INSTANTANEOUS,
                name,
                o -> o.years = Require.between("The length of step " + name, years, 0, 1));
    }

    /** From this step until another says otherwise, fish have the size of their age plus this. A year starts with 0. */
    public Step sizeAtAgePlus(double years) {
        return new Step(changed(o -> o.growthOffset = Require.between("The growth offset", years, -1, 2)));
    }
}
