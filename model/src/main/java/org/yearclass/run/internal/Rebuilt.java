package org.yearclass.run.internal;

import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that this process already has, and that another one builds again when a job reaches it. */
public final class Rebuilt<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** How to build it, from serialisable settings. */
    public interface Recipe<T> extends Supplier<T>, Serializable {}

    private final Recipe<T> recipe;
    private transient @Nullable T built;

    public Rebuilt(T built, Recipe<T> recipe) {
        this.built = built;
        this.recipe = recipe;
    }

    public synchronized T get() {
        built = built == null ? recipe.get() : built;
        return built;
    }
}
