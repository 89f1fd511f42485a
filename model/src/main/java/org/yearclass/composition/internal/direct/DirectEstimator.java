package org.yearclass.composition.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.strata.internal.fit.FittedTree;
import org.yearclass.strata.internal.fit.TreeBootstrap;
import org.yearclass.strata.internal.tree.Node;

/** Makes the direct estimate, and each replicate of it as a pure function of its generator. */
final class DirectEstimator {
    /** {@code balanced} is false if the trips' otoliths did not come near the real total. */
    record Outcome(double[] numbers, List<DirectTally> years, boolean balanced) {}

    /** One way of dividing the tows, with the fleet's catch by year and stratum. */
    private record Division(int[] stratumOfTow, int[] nodes, double[][] fleetCatch) {}

    final DirectData data;
    private final DirectOptions options;
    private final Division original;
    /** [year]: the commercial tows that count. */
    private final BitSet[] fleetRows;

    private final @Nullable TreeBootstrap regrowth;
    private final DirectSamplers samplers;

    DirectEstimator(Samples samples, DirectOptions options) {
        this.options = options;
        data = new DirectData(samples, options);
        DirectDesign.Fleet fleet = data.design.fleet();
        List<Integer> years = data.layout.years();
        int strata = data.design.strata().size();
        double[][] fleetCatch = new double[years.size()][strata];
        fleetRows = Stream.generate(BitSet::new).limit(years.size()).toArray(BitSet[]::new);
        if (fleet != null) {
            for (int y = 0; y < years.size(); y++) {
                int year = years.get(y);
                int[] rows = fleet.tows()
                        .rowsWhere(tow ->
                                fleet.year()[tow] == year && fleet.caught()[tow] > 0 && fleet.stratum()[tow] >= 0);
                Require.that(
                        rows.length > 0,
                        "There is no commercial catch in any stratum"
                                + (year == AgeLayout.NO_YEAR ? "." : " in " + year + "."));
                for (int tow : rows) {
                    fleetRows[y].set(tow);
                    fleetCatch[y][fleet.stratum()[tow]] += fleet.caught()[tow];
                }
            }
            warnOfOtherCatch(
                    fleet, Arrays.stream(fleetCatch).mapToDouble(Dense::sum).sum());
        }
        int[] nodes = options.strata instanceof FittedTree tree
                ? tree.leafNumbers()
                : IntStream.range(0, strata).map(unused -> 2).toArray();
        original = new Division(data.design.stratumOfTow(), nodes, fleetCatch);
        regrowth = options.replicates == 0 || fleet == null ? null : regrowth(fleet);
        samplers = new DirectSamplers(data, options);
    }

    private void warnOfOtherCatch(DirectDesign.Fleet fleet, double counted) {
        double outside = 1
                - counted
                        / Arrays.stream(fleet.caught())
                                .filter(caught -> caught > 0)
                                .sum();
        if (outside > 1e-9) {
            data.sampled.warnings.warn(
                    "catch_not_covered",
                    Words.percent(outside)
                            + " of the commercial catch is in no stratum, or in no year with aged fish, and is left out.");
        }
    }

    private @Nullable TreeBootstrap regrowth(DirectDesign.Fleet fleet) {
        if (options.fixedStrata || !(options.strata instanceof FittedTree tree)) {
            return null;
        }
        return tree.regrowth(data.sampled.tows, fleet.tows(), data.sampled.warnings)
                .orElse(null);
    }

    boolean regrowsTheTree() {
        return regrowth != null;
    }

    /** The trips that are resampled, in all years. */
    int trips() {
        return samplers.trips;
    }

    private double[] ones() {
        double[] scale = new double[data.yearOfTow.length];
        Arrays.fill(scale, 1);
        return scale;
    }

    Outcome estimate() {
        int[] copies =
                Arrays.stream(data.yearOfTow).map(year -> year >= 0 ? 1 : 0).toArray();
        return tally(
                new DrawnTows(data, copies, null, tow -> false),
                ones(),
                original,
                TowSampler.Effort.AS_SAMPLED,
                null,
                true);
    }

    Outcome replicate(UniformRandomProvider random, TowSampler.Effort effort) {
        int[] copies = new int[data.yearOfTow.length];
        double[] scale = ones();
        boolean balanced = true;
        for (TowSampler sampler : samplers.byYear) {
            balanced &= sampler.draw(random, effort, copies, scale);
        }
        DrawnTows tows = new DrawnTows(data, copies, random, tow -> samplers.draws(BootstrapLevel.FISH, tow));
        return tally(tows, scale, divide(tows), effort, random, balanced);
    }

    private Division divide(DrawnTows tows) {
        DirectDesign.Fleet fleet = data.design.fleet();
        if (regrowth == null || fleet == null) {
            return original;
        }
        Node tree = regrowth.grow(tows.firstRow, tows.meanCm, tows.fish);
        double[][] fleetCatch = new double[fleetRows.length][];
        for (int year = 0; year < fleetRows.length; year++) {
            fleetCatch[year] = regrowth.catchByStratum(tree, fleetRows[year], fleet.caught());
        }
        return new Division(regrowth.strataOfTows(tree, tows.firstRow), tree.leafNumbers(), fleetCatch);
    }

    private Outcome tally(
            DrawnTows tows,
            double[] scale,
            Division division,
            TowSampler.Effort effort,
            @Nullable UniformRandomProvider random,
            boolean balanced) {
        List<DirectTally> years = new ArrayList<>();
        for (double[] fleetCatch : division.fleetCatch()) {
            years.add(new DirectTally(data.layout, division.nodes()));
            System.arraycopy(fleetCatch, 0, years.get(years.size() - 1).catchTotal, 0, division.nodes().length);
        }
        double[] raised = new double[data.layout.sexes().size()];
        for (int tow = 0; tow < scale.length; tow++) {
            for (int row = tows.firstRow[tow]; row < tows.firstRow[tow + 1]; row++) {
                DirectTally year = years.get(data.yearOfTow[tow]);
                int stratum = division.stratumOfTow()[tow];
                addLengths(tows, tow, row, data.design.weight()[tow] * scale[tow], year, stratum, raised);
                UniformRandomProvider drawn = samplers.draws(BootstrapLevel.OTOLITHS, tow) ? random : null;
                int count =
                        drawn == null ? 0 : TowSampler.Effort.times(effort.otoliths(), data.otoliths.count(tow), drawn);
                addAges(data.otoliths.draw(tow, count, drawn), year, stratum, raised);
            }
        }
        double[] numbers = new double[data.layout.size()];
        for (int year = 0; year < years.size(); year++) {
            years.get(year).addTo(numbers, year, data.design.fleet() == null);
        }
        return new Outcome(numbers, years, balanced);
    }

    /** Fills {@code raised} with t_is, the fish of each sex that the tow stands for. */
    private void addLengths(
            DrawnTows tows, int tow, int row, double weight, DirectTally year, int stratum, double[] raised) {
        double caught = data.design.caught()[tow];
        double unit = data.design.unit()[tow];
        double fish = tows.fish[row];
        double toTow = Double.isNaN(caught) || fish == 0
                ? 1
                : caught / (data.lengthWeight == null ? fish : tows.sampleKg[row]);
        if (data.design.fleet() != null) {
            year.addSample(stratum, fish, unit / toTow);
        } else {
            year.catchTotal[stratum] += weight * unit;
            year.addSample(stratum, weight * toTow * fish, fish > 0 ? weight * unit : 0);
        }
        for (int sex = 0; sex < raised.length; sex++) {
            raised[sex] =
                    data.wasAged[data.yearOfTow[tow]][sex] ? weight * toTow * tows.bySex[row * raised.length + sex] : 0;
            year.addSex(stratum, sex, raised[sex]);
        }
    }

    private void addAges(int[][] otoliths, DirectTally year, int stratum, double[] raised) {
        double[] read = new double[otoliths.length == 0 ? 0 : raised.length];
        int[] sexOfRow = data.aged.fish().sex();
        for (int[] readings : otoliths) {
            for (int row : readings) {
                read[data.sexes.of(sexOfRow[row])] += data.otoliths.weight[row];
            }
        }
        for (int[] readings : otoliths) {
            for (int row : readings) {
                int sex = data.sexes.of(sexOfRow[row]);
                year.addAge(stratum, sex, data.aged.age()[row], raised[sex] * data.otoliths.weight[row] / read[sex]);
            }
        }
    }
}
