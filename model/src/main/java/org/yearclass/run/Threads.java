package org.yearclass.run;

import org.yearclass.internal.Require;

/** How many threads run replicates. Results do not depend on it. */
public final class Threads {
    private static volatile int count = Runtime.getRuntime().availableProcessors();

    private Threads() {}

    /** Sets the number for all later runs. The default is one for each processor. */
    public static void use(int threads) {
        count = Require.between("The number of threads", threads, 1, 1024);
    }

    public static int count() {
        return count;
    }
}
