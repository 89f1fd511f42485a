package org.yearclass.internal;

import java.io.Serializable;
import java.util.function.Consumer;

/** The base of an immutable specification. It keeps the options out of the API, and within reach of the model's packages. */
public abstract class Spec<T extends Options> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final T options;

    protected Spec(T options) {
        this.options = options;
    }

    /** For reading only. */
    public static <T extends Options> T optionsOf(Spec<T> spec) {
        Require.that(spec != null, "A setting is null. In a notebook, run the cell that makes it first.");
        return spec.options;
    }

    protected final T options() {
        return options;
    }

    protected final T changed(Consumer<T> change) {
        return Options.changed(options, change);
    }
}
