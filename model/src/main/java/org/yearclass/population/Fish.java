package org.yearclass.population;

import java.util.List;
import org.yearclass.internal.Spec;
import org.yearclass.population.internal.spec.FishSpec;

/** A part of the population. Each method narrows it. */
public final class Fish extends Spec<FishSpec> {
    private static final long serialVersionUID = 1L;

    private Fish(FishSpec spec) {
        super(spec);
    }

    public static Fish all() {
        return new Fish(new FishSpec());
    }

    public static Fish in(String... areas) {
        return new Fish(all().changed(o -> o.areas = List.of(areas)));
    }

    public Fish ofStock(String... stocks) {
        return new Fish(changed(o -> o.stocks = List.of(stocks)));
    }

    /** Those that a {@link Step#mature} has reached. */
    public Fish mature() {
        return new Fish(changed(o -> o.mature = true));
    }

    public Fish immature() {
        return new Fish(changed(o -> o.mature = false));
    }

    @Override
    public String toString() {
        return options().toString();
    }
}
