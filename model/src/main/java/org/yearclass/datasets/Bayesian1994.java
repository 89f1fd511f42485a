package org.yearclass.datasets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.advice.HarvestPolicy;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.Observation;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Step;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** The 1994 hoki model, and its mixing extension, written with the public API. Recruited fish are the model's mature ones. */
final class Bayesian1994 {
    private static final double SPAWNING_SHARE = 0.7;
    private static final int FIRST_TRAWL_AGE = 5;
    private static final String HOME = "home";
    private static final Growth GROWTH = Growth.vonBertalanffy(
            Value.bySex(102.8, 112),
            Value.bySex(0.199, 0.172),
            Value.bySex(-1.01, -1.13),
            LengthWeight.ofGrams(0.006, 2.85));
    private static final Value M = Value.bySex(
            Parameter.of("m", Prior.uniform(0.25, 0.35)).ofSex(Sex.MALE),
            Parameter.of("m", Prior.uniform(0.2, 0.3)).ofSex(Sex.FEMALE));
    private static final Value STEEPNESS = Parameter.of("steepness", Prior.beta(5.2, 1, 0.2, 1));
    private static final Value SIGMA_R =
            Parameter.of("sigma_r", Prior.lognormalWithMedian(0.65, Math.sqrt(Math.expm1(0.09))));
    private static final Value K = Parameter.of("k", 0.7, 0.7, 0.7);

    private Bayesian1994() {}

    /** (V(a) - V(a - 1)) / (1 - V(a - 1)), for recruited shares V of 0.1, 0.4 and 1 from this age. */
    private static Value recruiting(int firstAge) {
        return Value.byAge(firstAge, 0.1, 0.3 / 0.9, 1);
    }

    private static Stock stock(HokiStock which, Fish spawners) {
        String name = Words.of(which);
        Table known = Hoki.where(Hoki.table(1994, "recruitment"), "stock", name);
        Map<Integer, Value> strengths = new TreeMap<>();
        for (int yearClass = 1952; yearClass <= 1993; yearClass++) {
            int row = known.intColumn("year_class").indexOf(yearClass);
            Value sigma =
                    row < 0 ? SIGMA_R : Value.of(known.doubleColumn("sigma").getDouble(row));
            Value multiplier = row < 0
                    ? Value.of(1)
                    : Value.of(known.doubleColumn("multiplier").getDouble(row))
                            .times(known.booleanColumn("times_k").get(row) ? K : Value.of(1));
            strengths.put(
                    yearClass,
                    Parameter.of("recruitment_deviate", Prior.normal(0, 1))
                            .in(name)
                            .at(yearClass)
                            .minus(sigma.over(2))
                            .times(sigma)
                            .exp()
                            .times(multiplier));
        }
        return Stock.of(
                        name,
                        Parameter.of(
                                        "b0_t",
                                        which == HokiStock.WESTERN
                                                ? Prior.uniform(600_000, 3_000_000)
                                                : Prior.uniform(50_000, 1_000_000))
                                .in(name),
                        GROWTH)
                .steepness(STEEPNESS)
                .sigmaR(SIGMA_R)
                .strengths(strengths)
                .biomass(midSeason(Fish.all().mature()))
                .spawners(midSeason(spawners).females());
    }

    private static Census midSeason(Fish fish) {
        return Census.during("spawning season", 0.5).of(fish);
    }

    private static PopulationModel model(List<Step> beforeSpawning, List<Step> toSpawn) {
        return PopulationModel.of(1971, 1994, 1, 20)
                .bySex(true)
                .naturalMortality(M)
                .cycle(Stream.of(
                                List.of(
                                        Step.age(),
                                        Step.recruit(Fish.all(), HOME, Value.of(1)),
                                        Step.mature(
                                                "recruiting", Fish.all(), Value.bySex(recruiting(3), recruiting(4)))),
                                beforeSpawning,
                                List.of(Step.baranov("pre-spawning season", 1)),
                                toSpawn,
                                List.of(
                                        Step.instantaneous("spawning season", 0),
                                        Step.move("return", Fish.all(), HOME)))
                        .flatMap(List::stream)
                        .toList());
    }

    private static Table catches(HokiStock stock, String column) {
        Table table = Hoki.where(Hoki.table(1994, "catches"), "stock", Words.of(stock));
        return table.addColumns(table.column(column).copy().setName("catch_t"));
    }

    /** With a share s of spawners in the open area, the cap is 1 - 0.2^s. */
    private static PopulationModel fished(
            PopulationModel model, HokiStock stock, String prefix, Fish before, Fish during, Value open) {
        return model.fishery(Fishery.of(prefix + "pre_spawning", catches(stock, "pre_spawning_t"))
                        .taking(before.mature())
                        .during("pre-spawning season")
                        .maximumExploitation(1)
                        .maximumF(stock == HokiStock.WESTERN ? 0.8 : 0.6))
                .fishery(Fishery.of(prefix + "spawning", catches(stock, "spawning_t"))
                        .taking(during)
                        .during("spawning season")
                        .maximumExploitation(open.times(Math.log(0.2)).exp().complement()));
    }

    private static Observation[] series(
            HokiStock stock, String prefix, Fish trawled, Fish spawners, Value open, int firstTrawlAge) {
        Table all = Hoki.where(Hoki.table(1994, "indices"), "stock", Words.of(stock));
        return all.stringColumn("series").asList().stream()
                .distinct()
                .map(name -> {
                    Table rows = Hoki.where(all, "series", name).rejectColumns("series");
                    Observation index =
                            switch (name) {
                                case "acoustic" ->
                                    Observation.index(
                                                    prefix + name,
                                                    rows.replaceColumn(
                                                            "index",
                                                            rows.doubleColumn("index")
                                                                    .multiply(1000)
                                                                    .setName("index")),
                                                    midSeason(spawners))
                                            .q(Parameter.of("q", Prior.lognormalWithMedian(0.42, 0.52))
                                                    .in(prefix + name));
                                case "cpue" ->
                                    Observation.index(
                                            prefix + name,
                                            rows,
                                            midSeason(spawners).selectivity(open));
                                default ->
                                    Observation.index(
                                            prefix + name,
                                            rows,
                                            Census.after("return")
                                                    .of(trawled)
                                                    .selectivity(Value.byAge(firstTrawlAge, 1)));
                            };
                    return index.likelihood(Likelihood.NORMAL);
                })
                .toArray(Observation[]::new);
    }

    static Assessment single(HokiStock stock, Value open) {
        return single(stock, open, FIRST_TRAWL_AGE);
    }

    static Assessment single(HokiStock stock, Value open, int firstTrawlAge) {
        Fish spawners = Fish.in("spawning_ground");
        PopulationModel model = model(
                        List.of(),
                        List.of(Step.move(
                                "spawning run", Fish.all().mature(), "spawning_ground", Value.of(SPAWNING_SHARE))))
                .stock(stock(stock, spawners));
        return Assessment.of(fished(model, stock, "", Fish.all(), spawners, open))
                .named("1994 " + Words.of(stock) + " hoki (a reconstruction)")
                .observe(series(stock, "", Fish.all(), spawners, open, firstTrawlAge));
    }

    /** The values are the shares of each stock's recruited fish that are in the western area; the rest are in the eastern one. */
    static Assessment mixing(Value westBeforeSpawning, Value westDuringSpawning) {
        PopulationModel model = model(
                List.of(
                        Step.move("to the western area", Fish.all().mature(), "western_area", westBeforeSpawning),
                        Step.move("to the eastern area", Fish.in(HOME).mature(), "eastern_area")),
                List.of(
                        Step.move("gathering", Fish.all(), HOME),
                        Step.move("spawning run", Fish.all().mature(), "eastern_ground", Value.of(SPAWNING_SHARE)),
                        Step.move(
                                "to the western ground",
                                Fish.in("eastern_ground"),
                                "western_ground",
                                westDuringSpawning)));
        List<Observation> series = new ArrayList<>();
        for (HokiStock stock : HokiStock.values()) {
            String name = Words.of(stock);
            model = fished(
                    model.stock(stock(stock, Fish.in("western_ground", "eastern_ground"))),
                    stock,
                    name + "_",
                    Fish.in(name + "_area"),
                    Fish.in(name + "_ground"),
                    Value.of(1));
            series.addAll(List.of(series(
                    stock,
                    name + "_",
                    Fish.all().ofStock(name),
                    Fish.in(name + "_ground"),
                    Value.of(1),
                    FIRST_TRAWL_AGE)));
        }
        return Assessment.of(model)
                .named("1994 hoki with mixing stocks (a reconstruction)")
                .observe(series.toArray(Observation[]::new));
    }

    static List<HarvestPolicy> policies(HokiStock stock, double spawningShareOfIncrease) {
        boolean west = stock == HokiStock.WESTERN;
        double spawning = west ? 105_000 : 25_000;
        double share = Double.isNaN(spawningShareOfIncrease)
                ? spawning / (spawning + 35_000)
                : Require.between("The spawning season's share", spawningShareOfIncrease, 0, 1);
        return Stream.of("200S", "250S", "300S", "350S", "250A", "300A", "350A")
                .map(name -> {
                    double increase = 1000
                            * (Integer.parseInt(name.substring(0, 3)) - 200)
                            * (name.endsWith("S") ? 0.5 : west ? 1 : 0);
                    return HarvestPolicy.constantCatch(
                            name,
                            Map.of(
                                    "pre_spawning",
                                    35_000 + (1 - share) * increase,
                                    "spawning",
                                    spawning + share * increase));
                })
                .toList();
    }

    /** Appendix III, for the west coast. The formula is a reconstruction. */
    static Value acousticQ() {
        BiFunction<String, Double, Value> error = (name, cv) -> Parameter.of(name, Prior.lognormalWithMean(1, cv));
        Value unsure = Parameter.of("share of marks unsure", Prior.uniform(0.1, 0.4));
        Prior spawning = Prior.tabulated(
                0.5,
                1,
                IntStream.rangeClosed(0, 1000)
                        .mapToDouble(i -> i < 200 ? 2 : i < 400 ? 6 : i < 500 ? 3 : 0.2)
                        .toArray());
        return error.apply("target strength", 0.4)
                .times(Parameter.of("plateau", Prior.uniform(0.45, 0.75)))
                .times(unsure.complement().plus(unsure.times(error.apply("identification", 0.4))))
                .times(error.apply("shadowing", 0.05))
                .times(error.apply("calibration", 0.15))
                .times(Parameter.of("spawning", spawning).over(SPAWNING_SHARE))
                .times(Parameter.of("at Puysegur", Prior.uniform(0.04, 0.06)).complement())
                .times(Parameter.of("deep water", Prior.uniform(0, 0.1)).complement())
                .times(error.apply("sizes", 0.05))
                .times(error.apply("sampling", 0.15));
    }
}
