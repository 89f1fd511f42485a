package org.yearclass.strata.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.data.Samples;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;
import org.yearclass.strata.internal.tree.Node;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class TreeBootstrapTest {
    private static Rows towRows() {
        return new Rows("tows").text("tow", "gear").number("depth_m", "latitude");
    }

    /** A tree grown from the copies' summaries must equal one fitted to the copies as tows of their own. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void aRegrownTreeDividesTheFleetAsAFreshFitDoes(long seed) {
        Random random = new Random(seed);
        Rows tows = towRows();
        Rows copies = towRows();
        Rows fleet = towRows();
        Rows lengths = new Rows("lengths").text("tow").number("length_cm");
        Rows copiedLengths = new Rows("lengths").text("tow").number("length_cm");
        int[] firstRow = new int[201];
        DoubleStream.Builder means = DoubleStream.builder();
        for (int tow = 0; tow < 200; tow++) {
            int gear = random.nextInt(4);
            int depth = 300 + 10 * random.nextInt(40);
            double latitude = random.nextGaussian();
            double mean = 40 + depth / 40.0 + 4 * (gear % 2) - 2 * latitude;
            tows.add(tow, "abcd".charAt(gear), depth, latitude);
            lengths.add(tow, mean);
            firstRow[tow + 1] = firstRow[tow] + random.nextInt(4);
            for (int copy = firstRow[tow]; copy < firstRow[tow + 1]; copy++) {
                double drawn = mean + random.nextGaussian();
                means.add(drawn);
                copies.add(copy, "abcd".charAt(gear), depth, latitude);
                copiedLengths.add(copy, drawn);
            }
        }
        for (int tow = 0; tow < 1000; tow++) {
            fleet.add(
                    tow,
                    "abcde".charAt(random.nextInt(5)),
                    tow % 9 == 0 ? Double.NaN : 250 + 5 * random.nextInt(100),
                    random.nextGaussian());
        }
        BiFunction<Rows, Rows, TreeStrata> fit = (t, l) -> Stratify.byTree(Samples.of(t.toTable(), l.toTable()))
                .on("depth_m", "latitude", "gear")
                .equalWeights()
                .fit();
        FittedTree original = (FittedTree) fit.apply(tows, lengths).withStrata(8);
        TreeStrata fresh =
                fit.apply(copies, copiedLengths).withStrata(original.names().size());
        TreeBootstrap regrowth = original.regrowth(tows.toFrame(), fleet.toFrame(), new Warnings())
                .orElseThrow();
        double[] meanCm = means.build().toArray();
        Node tree = regrowth.grow(
                firstRow, meanCm, Arrays.stream(meanCm).map(unused -> 1).toArray());
        BitSet all = new BitSet();
        all.set(0, 1000);
        Table allocated = fresh.allocate(fleet.toTable());
        allocated.addColumns(DoubleColumn.create("caught", random.doubles(1000)));
        assertThat(regrowth.catchByStratum(tree, all, numbers(allocated, "caught")))
                .hasSizeGreaterThan(5)
                .containsExactly(
                        fresh.names().stream()
                                .mapToDouble(name -> sum(allocated, "caught", "stratum", name))
                                .toArray(),
                        within(1e-9));
    }
}
