package org.yearclass.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.InputException;
import org.yearclass.advice.DecisionAnalysis;
import org.yearclass.assessment.Nuts;
import org.yearclass.assessment.Posterior;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.datasets.HokiStock;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.growth.LengthModel;
import org.yearclass.run.Threads;
import org.yearclass.strata.Stratify;

/** Two executor processes on loopback. */
@Timeout(200)
class ClusterTest {
    private static List<String> onOneThread;

    /** Refits, three kinds of bootstrap, importance sampling and projections, at full precision. */
    private static List<String> work() {
        Posterior posterior = Hoki.assessment1994(HokiStock.EASTERN).sample(10_000);
        SimulatedFishery fishery = ObserverSimulator.hokiLike().simulate();
        CatchAtLength lengths = CatchAtLength.unscaled(fishery.samples());
        return Stream.of(
                        Hoki.twoStock1998(HokiDataSet.CPUE)
                                .estimateOnly("b0_t", "year_class_strength")
                                .fit()
                                .simulateAndRefit(8)
                                .replicates(),
                        CatchAtAge.direct(
                                        fishery.samples(),
                                        Stratify.byTree(fishery.samples()).fit())
                                .bootstrap(8)
                                .estimate()
                                .table(),
                        CatchAtAge.byKey(lengths).bootstrap(8).estimate().table(),
                        LengthModel.of(lengths.periods(Periods.quarters()).estimate())
                                .ages(1, 6)
                                .birthday("08-01")
                                .lengthAtAge(1, 28)
                                .starts(2)
                                .bootstrap(4)
                                .fit()
                                .parameters(),
                        posterior.table(),
                        Nuts.of(Hoki.assessment1994(HokiStock.EASTERN))
                                .chains(2)
                                .warmUp(40)
                                .drawsPerChain(8)
                                .sample()
                                .draws(),
                        DecisionAnalysis.of(posterior).estimate().indices())
                .map(table -> table.columns().stream()
                        .map(column -> column.asList().toString())
                        .collect(Collectors.joining()))
                .toList();
    }

    @BeforeAll
    static void start() {
        Threads.use(1);
        onOneThread = work();
        Threads.use(2);
        assertThat(work()).isEqualTo(onOneThread);
        System.setProperty(
                "spark.jars",
                Cluster.asJar(Cluster.location(TroubledJobs.class.getName()))
                        .toUri()
                        .toString());
        Cluster.use("local-cluster[2,1,1024]");
    }

    @AfterAll
    static void stop() {
        Cluster.stop();
    }

    @Test
    void givesTheNumbersThatThreadsGive() {
        assertThat(work()).isEqualTo(onOneThread);
    }

    @Test
    void survivesTheLossOfAnExecutor(@TempDir Path folder) {
        String marker = folder.resolve("killed").toString();
        List<long[]> results = TroubledJobs.squaresWithOneCrash(marker);
        assertThat(Path.of(marker)).exists();
        assertThat(results)
                .extracting(result -> result[0])
                .isEqualTo(LongStream.range(0, 16).map(i -> i * i).boxed().toList());
        assertThat(results)
                .extracting(result -> result[1])
                .doesNotContain(ProcessHandle.current().pid());
    }

    @Test
    void anInterruptCancelsTheJob(@TempDir Path folder) throws Exception {
        String started = folder.resolve("started").toString();
        CompletableFuture<Throwable> ended = new CompletableFuture<>();
        Thread cell = new Thread(() ->
                ended.complete(org.assertj.core.api.Assertions.catchThrowable(() -> TroubledJobs.endless(started))));
        cell.start();
        while (!Files.exists(Path.of(started)) && !ended.isDone()) {
            Thread.sleep(50);
        }
        cell.interrupt();
        assertThat(ended.get()).isInstanceOf(CancellationException.class);
        // The executors would still be asleep had the job gone on.
        assertThat(TroubledJobs.indices(3)).containsExactly(0, 1, 2);
    }

    @Test
    void badInputKeepsItsMessage() {
        assertThatThrownBy(TroubledJobs::badInput)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("The count must be above zero");
    }
}
