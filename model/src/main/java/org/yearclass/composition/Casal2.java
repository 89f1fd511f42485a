package org.yearclass.composition;

import java.io.Serializable;
import java.util.List;
import org.yearclass.composition.internal.export.Casal2Format;

/**
 * Age compositions as Casal2 observation blocks.
 *
 * @deprecated Use {@code Casal2Writer}, which has the same methods, and writes indices too.
 */
@Deprecated
public final class Casal2 implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Casal2Format format;

    private Casal2(Casal2Format format) {
        this.format = format;
    }

    /** As {@code Casal2Writer.fishery}. */
    public static Casal2 fishery(String label, String timeStep, String mortalityProcess, String method) {
        return new Casal2(Casal2Format.fishery(label, timeStep, mortalityProcess, method));
    }

    /** As {@code Casal2Writer.survey}. */
    public static Casal2 survey(String label, String timeStep, String... selectivities) {
        return new Casal2(Casal2Format.survey(label, timeStep, List.of(selectivities)));
    }

    /** As {@code Casal2Writer.categories}. */
    public Casal2 categories(String... labels) {
        return new Casal2(format.withCategories(List.of(labels)));
    }

    /** As {@code Casal2Writer.ageingError}. */
    public Casal2 ageingError(String label) {
        return new Casal2(format.withAgeingError(label));
    }

    /** As {@code Casal2Writer.text}. */
    public String text(AgeComposition ages) {
        return format.text(ages);
    }
}
