package org.yearclass.cluster;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.yearclass.InputException;
import org.yearclass.run.internal.Job;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.RunListener;
import org.yearclass.run.internal.Runner;

/** Each Spark task runs a range of a job's replicates. They are pure, so Spark may run a lost task again. */
final class SparkBackend implements Jobs.Backend {
    private static final int TASKS_FOR_EACH_CORE = 4;
    private final JavaSparkContext context;

    SparkBackend(JavaSparkContext context) {
        this.context = context;
    }

    @Override
    public <T extends Serializable> List<T> run(String label, int count, Job<T> job) {
        Runner.stopIfInterrupted();
        if (count == 0) {
            return List.of();
        }
        String group = UUID.randomUUID().toString();
        Broadcast<Job<T>> sent = context.broadcast(job);
        LongAccumulator done = context.sc().longAccumulator();
        context.setJobGroup(group, label, true);
        JavaFutureAction<List<T>> results = context.parallelize(
                        IntStream.range(0, count).boxed().toList(),
                        Math.min(count, TASKS_FOR_EACH_CORE * context.defaultParallelism()))
                .mapPartitions(indices -> Runner.asReplicate(() -> replicates(sent.value(), indices, done)))
                .collectAsync();
        try (RunListener.Progress progress = RunListener.current().started(label, count)) {
            while (!isDone(results)) {
                progress.reached((int) Math.min(count, done.sum()));
            }
            return List.copyOf(results.get());
        } catch (InterruptedException e) {
            context.cancelJobGroup(group);
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was interrupted.");
        } catch (ExecutionException e) {
            throw cause(e);
        } finally {
            context.clearJobGroup();
        }
    }

    private static <T extends Serializable> Iterator<T> replicates(
            Job<T> job, Iterator<Integer> indices, LongAccumulator done) {
        IntFunction<T> replicate = job.start();
        List<T> results = new ArrayList<>();
        indices.forEachRemaining(index -> {
            Runner.stopIfInterrupted();
            results.add(replicate.apply(index));
            done.add(1);
        });
        return results.iterator();
    }

    private static boolean isDone(JavaFutureAction<?> results) throws InterruptedException, ExecutionException {
        try {
            results.get(100, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        }
    }

    /** Bad input reads the same as it would on threads. */
    private static RuntimeException cause(ExecutionException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException bad) {
                return bad;
            }
        }
        return new IllegalStateException("The Spark job failed.", failure);
    }
}
