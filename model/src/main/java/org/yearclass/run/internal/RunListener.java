package org.yearclass.run.internal;

import java.nio.file.Path;

/** How the notebook learns of progress, seeds and input files without the model knowing of notebooks. */
public class RunListener {
    private static volatile RunListener current = new RunListener();

    /** One run's progress, reported on the thread that started the run. */
    public interface Progress extends AutoCloseable {
        void reached(int done);

        @Override
        default void close() {}
    }

    public static RunListener current() {
        return current;
    }

    public static void install(RunListener listener) {
        current = listener;
    }

    public Progress started(String label, int total) {
        return done -> {};
    }

    public void usedSeed(String purpose, long seed) {}

    public void readFile(Path file, byte[] content) {}
}
