package org.yearclass.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.withThreads;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.yearclass.internal.Require;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

class RunnerTest {
    @Test
    void aSeedGivesTheSameNumbersOnAnyNumberOfThreads() {
        Supplier<List<Double>> draws = () -> Runner.map(
                "draws", 500, index -> Seed.of("test", 7).stream(index).nextDouble());
        assertThat(withThreads(5, draws)).isEqualTo(withThreads(1, draws)).doesNotHaveDuplicates();
    }

    @Test
    void aWorkersErrorReachesTheCaller() {
        assertRefused(() -> Runner.map("failing", 100, index -> Require.between("The index", index, 0, 98)), "not 99");
    }

    @Test
    void anInterruptStopsTheWorkers() throws InterruptedException {
        Thread caller = Thread.currentThread();
        CountDownLatch stopped = new CountDownLatch(1);
        assertThatThrownBy(() -> Runner.map("endless", 1, index -> {
                    try {
                        caller.interrupt();
                        while (true) {
                            Runner.stopIfInterrupted();
                        }
                    } finally {
                        stopped.countDown();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(stopped.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
