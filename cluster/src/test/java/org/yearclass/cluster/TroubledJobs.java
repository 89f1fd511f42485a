package org.yearclass.cluster;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.yearclass.internal.Require;
import org.yearclass.run.internal.Jobs;

/** Jobs that go wrong. They are apart from the test, whose libraries the executors lack. */
final class TroubledJobs {
    private TroubledJobs() {}

    /** Each square, with the process that found it. The first executor to reach 9 dies. */
    static List<long[]> squaresWithOneCrash(String marker) {
        return Jobs.run("Squares", 16, () -> index -> {
            if (index == 9 && new java.io.File(marker).mkdir()) {
                Runtime.getRuntime().halt(1);
            }
            pause(100);
            return new long[] {(long) index * index, ProcessHandle.current().pid()};
        });
    }

    static List<Boolean> endless(String started) {
        return Jobs.run("Endless", 8, () -> index -> {
            boolean first = new java.io.File(started).mkdir();
            pause(3_600_000);
            return first;
        });
    }

    static List<Integer> indices(int count) {
        return Jobs.run("Indices", count, () -> index -> index);
    }

    static List<Double> badInput() {
        return Jobs.run("Bad", 2, () -> index -> Require.positive("The count", -1));
    }

    private static void pause(long milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            throw new CancellationException();
        }
    }
}
