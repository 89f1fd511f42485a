package org.yearclass.notebook.internal.kernel;

import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.yearclass.notebook.internal.view.Html;
import org.yearclass.notebook.internal.view.Views;
import org.yearclass.run.internal.RunListener;

/** Shows a long run's progress as one bar that updates in place and then goes, and notes seeds and input files. */
final class KernelListener extends RunListener {
    /** Sends a display message, or an update of the one with that id. */
    interface Screen {
        void show(String id, boolean update, Views.Bundle bundle);
    }

    private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private final Screen screen;

    KernelListener(Screen screen) {
        this.screen = screen;
    }

    @Override
    public Progress started(String label, int total) {
        return new Bar(label, total);
    }

    @Override
    public void usedSeed(String purpose, long seed) {
        Provenance.seed(purpose, seed);
    }

    @Override
    public void readFile(Path file, byte[] content) {
        Provenance.input(file, content);
    }

    private final class Bar implements Progress {
        private final String id = UUID.randomUUID().toString();
        private final String label;
        private final int total;
        private long lastShown = System.nanoTime();
        private boolean visible;

        Bar(String label, int total) {
            this.label = label;
            this.total = total;
        }

        @Override
        public void reached(int done) {
            if (System.nanoTime() - lastShown >= QUIET_NANOS) {
                String text = label + ": " + done + " of " + total;
                show("<progress max=\"" + total + "\" value=\"" + done + "\"></progress> " + Html.escape(text), text);
            }
        }

        @Override
        public void close() {
            if (visible) {
                // A thread whose flag is set cannot write to the kernel's sockets.
                boolean interrupted = Thread.interrupted();
                show("", "");
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }

        private void show(String html, String text) {
            screen.show(id, visible, new Views.Bundle(Map.of("text/html", html, "text/plain", text), Map.of()));
            visible = true;
            lastShown = System.nanoTime();
        }
    }
}
