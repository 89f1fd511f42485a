package org.yearclass.composition.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.yearclass.composition.BootstrapLevel;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.composition.internal.bootstrap.TowSampler;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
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
    private final List<TowSampler> samplers = new ArrayList<>();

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
        if (options.replicates > 0) {
            chooseSamplers();
        }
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
        return samplers.stream()
                .mapToInt(sampler -> sampler instanceof TowSampler.ByTrip byTrip
                        ? byTrip.trips().size()
                        : 0)
                .sum();
    }

    private void chooseSamplers() {
        Warnings warnings = data.sampled.warnings;
        boolean drawTows = options.levels.contains(BootstrapLevel.TOWS);
        for (int year = 0; year < data.layout.years().size(); year++) {
            int wanted = year;
            IntPredicate inYear = tow -> data.yearOfTow[tow] == wanted;
            List<TowSampler.Trip> trips = data.design.fleet() != null && options.levels.contains(BootstrapLevel.TRIPS)
                    ? trips(inYear, warnings)
                    : List.of();
            if (trips.size() > 1) {
                samplers.add(new TowSampler.ByTrip(trips, drawTows));
            } else {
                Map<Cell, List<int[]>> units = new LinkedHashMap<>(data.design.units());
                units.values().removeIf(ofCell -> !inYear.test(ofCell.get(0)[0]));
                samplers.add(
                        drawTows
                                ? TowSampler.WithinCells.of(units, warnings)
                                : new TowSampler.WithinCells(List.of(List.of(data.sampled.tows.rowsWhere(inYear)))));
            }
        }
        if (options.levels.contains(BootstrapLevel.FISH)) {
            data.fish.warnIfScaled(warnings);
        }
    }

    private List<TowSampler.Trip> trips(IntPredicate inYear, Warnings warnings) {
        String[] name = data.sampled.tows.labels("trip");
        Map<String, List<Integer>> byTrip = new LinkedHashMap<>();
        Arrays.stream(data.sampled.tows.rowsWhere(inYear))
                .forEach(tow -> byTrip.computeIfAbsent(name[tow], unused -> new ArrayList<>())
                        .add(tow));
        if (byTrip.size() == 1) {
            warnings.warn(
                    "errors_too_low",
                    (byTrip.containsKey("") ? "With no trips named" : "With one trip in a year")
                            + ", tows are resampled within strata. The c.v.s leave out differences between trips, and may be too low.");
        } else if (byTrip.size() < 10) {
            warnings.warn(
                    "errors_too_low",
                    "With only " + byTrip.size()
                            + " trips in a year, the bootstrap sees little of how trips differ, and the c.v.s are rough.");
        }
        if (byTrip.size() > 1) {
            data.sampled.warnTows(
                    "trips_assumed",
                    inYear.and(tow -> name[tow].isEmpty()),
                    "Resampled as one trip, for lack of a trip name:");
        }
        return byTrip.values().stream()
                .map(tows -> new TowSampler.Trip(
                        tows.stream()
                                .mapToInt(tow -> tow)
                                .filter(tow -> data.otoliths.count(tow) > 0)
                                .toArray(),
                        tows.stream()
                                .mapToInt(tow -> tow)
                                .filter(tow -> data.otoliths.count(tow) == 0)
                                .toArray(),
                        tows.stream().mapToInt(data.otoliths::count).sum()))
                .toList();
    }

    private double[] ones() {
        double[] scale = new double[data.yearOfTow.length];
        Arrays.fill(scale, 1);
        return scale;
    }

    Outcome estimate() {
        int[] copies =
                Arrays.stream(data.yearOfTow).map(year -> year >= 0 ? 1 : 0).toArray();
        return tally(new DrawnTows(data, copies, null), ones(), original, TowSampler.Effort.AS_SAMPLED, null, true);
    }

    Outcome replicate(UniformRandomProvider random, TowSampler.Effort effort) {
        int[] copies = new int[data.yearOfTow.length];
        double[] scale = ones();
        boolean balanced = true;
        for (TowSampler sampler : samplers) {
            balanced &= sampler.draw(random, effort, copies, scale);
        }
        DrawnTows tows = new DrawnTows(data, copies, options.levels.contains(BootstrapLevel.FISH) ? random : null);
        return tally(
                tows,
                scale,
                divide(tows),
                effort,
                options.levels.contains(BootstrapLevel.OTOLITHS) ? random : null,
                balanced);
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
                int count = random == null
                        ? 0
                        : TowSampler.Effort.times(effort.otoliths(), data.otoliths.count(tow), random);
                addAges(data.otoliths.draw(tow, count, random), year, stratum, raised);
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
