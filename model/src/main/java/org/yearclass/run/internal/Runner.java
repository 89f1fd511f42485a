package org.yearclass.run.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.yearclass.run.Threads;

/**
 * Runs replicates, each a pure function of its index, and gives their results in index order. A kernel interrupts only
 * the cell's thread, so that thread does no work: it reports progress and passes the interrupt on to the workers.
 */
public final class Runner<T> {
    private static final long PROGRESS_INTERVAL_MS = 100;
    private static final ThreadLocal<Boolean> BORROWED = ThreadLocal.withInitial(() -> false);

    private final IntFunction<T> replicate;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private final List<Worker> workers = new ArrayList<>();

    private Runner(int count, IntFunction<T> replicate) {
        this.replicate = replicate;
        this.results = new AtomicReferenceArray<>(count);
    }

    /** A run inside another run's replicate stays on its thread and shows no progress. */
    public static <T> List<T> map(String label, int count, IntFunction<T> replicate) {
        if (isInReplicate()) {
            return IntStream.range(0, count)
                    .mapToObj(index -> {
                        stopIfInterrupted();
                        return replicate.apply(index);
                    })
                    .toList();
        }
        stopIfInterrupted();
        return new Runner<>(count, replicate).run(label);
    }

    static boolean isInReplicate() {
        return Thread.currentThread() instanceof Worker || BORROWED.get();
    }

    /** Does the work as a replicate, on a thread that something else has started. */
    public static <T> T asReplicate(Supplier<T> work) {
        BORROWED.set(true);
        try {
            return work.get();
        } finally {
            BORROWED.remove();
        }
    }

    /** Long loops call this. The thread's flag stays set. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("The run was interrupted.");
    }

    private List<T> run(String label) {
        for (int i = 0; i < Math.min(results.length(), Threads.count()); i++) {
            workers.add(new Worker(this::work));
        }
        try (RunListener.Progress progress = RunListener.current().started(label, results.length())) {
            workers.forEach(Thread::start);
            for (Worker worker : workers) {
                while (worker.isAlive()) {
                    worker.join(PROGRESS_INTERVAL_MS);
                    progress.reached(done.get());
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        } finally {
            stopWorkers();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }

    private void work() {
        try {
            for (int index = next.getAndIncrement(); index < results.length(); index = next.getAndIncrement()) {
                results.set(index, replicate.apply(index));
                done.incrementAndGet();
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            stopWorkers();
        }
    }

    private void stopWorkers() {
        next.set(results.length());
        workers.forEach(Thread::interrupt);
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(work, "yearclass-worker");
            setDaemon(true);
        }
    }
}
