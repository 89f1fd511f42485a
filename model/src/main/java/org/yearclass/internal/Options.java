package org.yearclass.internal;

import java.io.Serializable;
import java.util.function.Consumer;

/** Settings whose fields hold immutable values. Only a fresh copy is ever written to. */
public abstract class Options implements Cloneable, Serializable {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("unchecked")
    public static <T extends Options> T changed(T options, Consumer<T> change) {
        try {
            T copy = (T) ((Options) options).clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
