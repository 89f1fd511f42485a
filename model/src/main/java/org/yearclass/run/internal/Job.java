package org.yearclass.run.internal;

import java.io.Serializable;
import java.util.function.IntFunction;

/** Replicates that can be sent to another process. */
public interface Job<T extends Serializable> extends Serializable {
    /** Prepares one thread. What it gives must be a pure function of the index. */
    IntFunction<T> start();
}
