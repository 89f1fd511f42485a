package org.yearclass.run.internal;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs jobs on this process's threads, or wherever a backend sends them. */
public final class Jobs {
    /** Somewhere else to run. Results come back in index order. */
    public interface Backend {
        <T extends Serializable> List<T> run(String label, int count, Job<T> job);
    }

    private static volatile @Nullable Backend backend;

    private Jobs() {}

    /** Null returns to this process's threads. */
    public static void use(@Nullable Backend other) {
        backend = other;
    }

    public static <T extends Serializable> List<T> run(String label, int count, Job<T> job) {
        Backend elsewhere = backend;
        if (elsewhere != null && !Runner.isInReplicate()) {
            return elsewhere.run(label, count, job);
        }
        Map<Thread, IntFunction<T>> started = Collections.synchronizedMap(new HashMap<>());
        return Runner.map(label, count, index -> {
            IntFunction<T> replicate = started.get(Thread.currentThread());
            if (replicate == null) {
                replicate = job.start();
                started.put(Thread.currentThread(), replicate);
            }
            return replicate.apply(index);
        });
    }
}
