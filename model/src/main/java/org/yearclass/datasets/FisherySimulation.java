package org.yearclass.datasets;

import java.time.Month;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.data.SampleImport;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** One run of an {@link ObserverSimulator}: the fleet's trips and tows, and the true catch at age. */
final class FisherySimulation {
    /** {@code deep} and {@code east} are standard normal scores of where the trip fishes. */
    private record Trip(String name, int firstDay, double deep, double east, double tilt) {}

    private static final double TOW_SD = 0.45;

    private final FisheryOptions options;
    private final Draws draws;
    private final HokiLike population;
    private final Observer observer;
    private final Rows commercial = towRows("commercial");
    private final Rows tows = towRows("tows");
    private final Rows truth = new Rows("true_catch_at_age")
            .integer("year")
            .text("sex")
            .integer("year_class")
            .number("proportion");

    FisherySimulation(FisheryOptions options) {
        this.options = options;
        Seed seed = Seed.of("observer simulator", options.seed);
        draws = new Draws(seed.stream(0));
        population = new HokiLike(options.firstYear, options.lastYear, new Draws(seed.stream(1)));
        observer = new Observer(options, new Draws(seed.stream(2)));
    }

    private static Rows towRows(String name) {
        return new Rows(name).text("tow", "trip").date("date").number("latitude", "longitude", "depth_m", "catch_kg");
    }

    SimulatedFishery run() {
        for (int year = options.firstYear; year <= options.lastYear; year++) {
            fish(year);
        }
        SampleImport source = Samples.importing()
                .named("simulated hoki-like fishery")
                .tows(tows.toTable())
                .lengths(observer.lengths.toTable())
                .commercial(commercial.toTable());
        Samples samples = (options.otoliths > 0 ? source.ages(observer.ages.toTable()) : source).read();
        return new SimulatedFishery(
                samples.withFishingYearStart(Month.OCTOBER),
                truth.toFrame(),
                observer.calibration(),
                options.settings());
    }

    private void fish(int year) {
        List<Trip> trips = IntStream.rangeClosed(1, options.fleetTrips)
                .mapToObj(n -> new Trip(
                        year + "-" + n,
                        draws.index(345),
                        draws.normal(),
                        draws.normal(),
                        options.tripSd * draws.normal()))
                .toList();
        double[] appeal = trips.stream()
                .mapToDouble(trip -> Math.exp(-options.patchiness * (trip.deep() + trip.east() / 2)))
                .toArray();
        for (int chosen = 0; chosen < options.observedTrips; chosen++) {
            appeal[draws.weighted(appeal)] = 0;
        }
        // By sex, then by years between the year class and the fishing year.
        double[][] caught = new double[2][HokiLike.OLDEST + 2];
        for (int t = 0; t < trips.size(); t++) {
            Runner.stopIfInterrupted();
            int count = Math.max(1, (int) Math.round(options.towsPerTrip * (0.5 + draws.uniform())));
            for (int tow = 0; tow < count; tow++) {
                tow(year, trips.get(t), tow, 20 * tow / count, appeal[t] == 0, caught);
            }
        }
        double total = Dense.sum(caught[0]) + Dense.sum(caught[1]);
        for (int sex = 0; sex < 2; sex++) {
            for (int since = 1; since < caught[sex].length; since++) {
                truth.add(year, HokiLike.sexName(sex), year - since, caught[sex][since] / total);
            }
        }
    }

    private void tow(int year, Trip trip, int number, int dayOfTrip, boolean observed, double[][] caught) {
        long day = HokiLike.CALENDAR.firstDay(year).toEpochDay() + trip.firstDay() + dayOfTrip;
        double depth = Math.max(200, Math.rint(550 + 50 * trip.deep() + 70 * draws.normal()));
        double longitude = Math.max(172.8, 177.5 + 1.9 * trip.east() + 1.2 * draws.normal());
        // The rise runs east to west, and is deeper on either side of its crest.
        double latitude = -43.5 + (draws.uniform() < 0.5 ? -1 : 1) * (0.2 + depth / 900) + 0.12 * draws.normal();
        double catchKg = Math.max(20, Math.rint(3500 * Math.exp(0.85 * draws.normal())));
        double tilt = 1.5 * Math.tanh((depth - 550) / 110)
                + 0.5 * Math.tanh((longitude - 178) / 1.2)
                + trip.tilt()
                + TOW_SD * draws.normal();
        double[] shares = population.shares(day, tilt);
        double fish = catchKg / population.meanWeightKg(day, shares);
        int youngest = HokiLike.BIRTHDAY.youngestClassOn((double) day);
        for (int group = 0; group < shares.length; group++) {
            caught[HokiLike.sexOf(group)][year - youngest + HokiLike.ageOf(group)] += fish * shares[group];
        }
        String name = trip.name() + "-" + (number + 1);
        Object[] row = {
            name,
            trip.name(),
            day,
            Math.rint(1000 * latitude) / 1000,
            Math.rint(1000 * Longitudes.signed(longitude)) / 1000,
            depth,
            catchKg
        };
        commercial.add(row);
        if (observed) {
            tows.add(row);
            observer.sample(name, day, shares, (int) Math.max(1, Math.min(options.measured, fish)));
        }
    }
}
