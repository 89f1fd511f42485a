package org.yearclass.datasets;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.Observation;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Words;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Step;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The 1998 two-stock hoki model, written with the public API. Fish enter at age 1, a year after spawning. */
final class TwoStock1998 {
    private static final String EAST = "eastern";
    private static final String WEST = "western";
    private static final String NURSERY = "chatham_rise";
    private static final String WESTERN_HOME = "sub_antarctic";
    private static final Map<String, String> SPAWNING_GROUND = Map.of(EAST, "cook_strait", WEST, "west_coast");
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final Options1998 options;

    TwoStock1998(Options1998 options) {
        this.options = options;
        for (Row row : Hoki.table(1998, "parameters")) {
            Parameter one = Parameter.of(
                            row.getString("name"),
                            row.getDouble("start"),
                            row.getDouble("lower"),
                            row.getDouble("upper"))
                    .in(row.getString("stock_or_ground"));
            one = row.isMissing("sex")
                    ? one
                    : one.ofSex(Sex.valueOf(row.getString("sex").toUpperCase(Locale.ROOT)));
            one = row.isMissing("age_or_year") ? one : one.at(row.getInt("age_or_year"));
            parameters.put(one.label(), one);
        }
    }

    private Value get(String name, Object... parts) {
        return Objects.requireNonNull(parameters.get(parts.length == 0 ? name : name + List.of(parts)));
    }

    /** Free to the last age, then 1 or flat. */
    private Value ogive(String name, int lastAge, boolean thenOne, Object... parts) {
        List<Value> values = IntStream.rangeClosed(1, lastAge)
                .mapToObj(age -> get(name, Lists.plus(List.of(parts), age).toArray()))
                .toList();
        return Value.byAge(1, thenOne ? Lists.plus(values, Value.of(1)) : values);
    }

    private Value sexed(String name, String group, int lastAge, boolean thenOne) {
        return Value.bySex(
                ogive(name, lastAge, thenOne, group, "male"), ogive(name, lastAge, thenOne, group, "female"));
    }

    private Map<Integer, Value> strengths(String stock) {
        return IntStream.rangeClosed(1975, 1995)
                .boxed()
                .collect(Collectors.toMap(
                        year -> year, year -> get("year_class_strength", stock, year), (a, b) -> a, TreeMap::new));
    }

    private Stock stock(String name, Growth growth) {
        Census spawning =
                Census.during("spawning season", 0.5).of(Fish.in(Objects.requireNonNull(SPAWNING_GROUND.get(name))));
        return Stock.of(name, get("b0_t", name), growth)
                .steepness(0.9)
                .biomass(spawning)
                .spawners(spawning.females())
                .strengths(strengths(name))
                .sigmaR(Value.of(1))
                .uncertainStrength(1995, 0.5)
                .uncertainStrength(1996, 1)
                .uncertainStrength(1997, 1);
    }

    /** Of a share p with w in the first wave, the second wave takes (p - p w) / (1 - p w) of those left. */
    private static Value secondWave(Value share, Value inFirst) {
        return share.minus(share.times(inFirst)).over(share.times(inFirst).complement());
    }

    private List<Step> cycle() {
        Value home = sexed("home_migration", WEST, 7, true);
        Value spawning = get("proportion_spawning", WEST);
        Fish juveniles = Fish.in(NURSERY).ofStock(WEST);
        Fish adults = Fish.in(WESTERN_HOME).mature();
        return List.of(
                Step.mature("eastern maturation", Fish.in(NURSERY).ofStock(EAST), sexed("maturation", EAST, 7, true)),
                Step.mature("western maturation", Fish.in(WESTERN_HOME), sexed("maturation", WEST, 7, true)),
                Step.move(
                        "north corridor exit",
                        Fish.in("north_corridor"),
                        NURSERY,
                        ogive("north_corridor_exit", 2, true)),
                Step.move(
                        "south corridor exit",
                        Fish.in("south_corridor"),
                        NURSERY,
                        ogive("south_corridor_exit", 2, true)),
                Step.baranov("first half", 0.375).sizeAtAgePlus(0.5),
                Step.move("first wave home", juveniles, WESTERN_HOME, home.times(get("first_wave_home"))),
                Step.move("first wave to spawn", adults, "west_coast", spawning.times(get("first_wave_spawning"))),
                Step.baranov("second half", 0.375),
                Step.move("second wave home", juveniles, WESTERN_HOME, secondWave(home, get("first_wave_home"))),
                Step.move(
                        "second wave to spawn", adults, "west_coast", secondWave(spawning, get("first_wave_spawning"))),
                Step.move(
                        "eastern spawning run",
                        Fish.in(NURSERY).mature(),
                        "cook_strait",
                        get("proportion_spawning", EAST)),
                Step.age().sizeAtAgePlus(0),
                Step.recruit(
                        Fish.all(),
                        "north_corridor",
                        Value.byStock(
                                Map.of(EAST, Value.of(1), WEST, get("p_south").complement()))),
                Step.recruit(Fish.all().ofStock(WEST), "south_corridor", get("p_south")),
                Step.baranov("spawning season", 0.25),
                Step.move("eastern return", Fish.in("cook_strait"), NURSERY),
                Step.move("western return", Fish.in("west_coast"), WESTERN_HOME));
    }

    private PopulationModel model() {
        PopulationModel model = PopulationModel.of(1972, 1998, 1, 20)
                .bySex(true)
                .naturalMortality(Value.bySex(0.3, 0.25))
                .cycle(cycle())
                .stock(stock(
                        EAST,
                        Growth.vonBertalanffy(
                                Value.bySex(89.5, 101.8),
                                Value.bySex(0.232, 0.161),
                                Value.bySex(-1.23, -2.18),
                                LengthWeight.ofGrams(0.004, 2.95))))
                .stock(stock(
                        WEST,
                        Growth.vonBertalanffy(
                                Value.bySex(92.6, 104),
                                Value.bySex(0.261, 0.213),
                                Value.bySex(-0.5, -0.6),
                                LengthWeight.ofGrams(0.006, 2.85))));
        Table catches = Hoki.table(1998, "catches");
        for (String ground : List.of(NURSERY, "cook_strait", WESTERN_HOME, "west_coast")) {
            Fishery fishery =
                    Fishery.of(ground, Hoki.where(catches, "ground", ground)).taking(Fish.in(ground));
            model = model.fishery(
                    SPAWNING_GROUND.containsValue(ground)
                            ? fishery.during("spawning season").maximumExploitation(spawningCap(ground))
                            : fishery.during("first half", "second half")
                                    .maximumExploitation(0.6)
                                    .selectivity(sexed("fishing_selectivity", ground, 9, false)));
        }
        return model;
    }

    /** With a share s of spawners in the open area, the cap is 1 - 0.2^s. */
    private Value spawningCap(String ground) {
        return options.openShare != null && ground.equals("west_coast")
                ? options.openShare.times(Math.log(0.2)).exp().complement()
                : Value.of(0.8);
    }

    /** The end of one of the report's nine stages. */
    private static Census stage(int stage) {
        return stage == 7
                ? Census.during("spawning season", 0.5)
                : Census.after(
                        switch (stage) {
                            case 2 -> "south corridor exit";
                            case 3 -> "first half";
                            case 4 -> "first wave to spawn";
                            case 8 -> "spawning season";
                            default -> "western return";
                        });
    }

    /** The Sub-Antarctic survey's one-year-olds are those in the southern corridor. */
    private Census survey(String ground, int stage) {
        Census home = stage(stage).of(Fish.in(ground));
        return (ground.equals(NURSERY)
                        ? home
                        : home.selectivity(Value.byAge(2, 1))
                                .plus(stage(stage).of(Fish.in("south_corridor")).selectivity(Value.byAge(1, 1, 0))))
                .selectivity(sexed("trawl_vulnerability", ground, 9, false));
    }

    private static Stream<Observation> series(Table table, BiFunction<String, Row, Observation> observe) {
        return table.stringColumn("series").asList().stream().distinct().map(name -> {
            Row first = Hoki.where(table, "series", name).row(0);
            return observe.apply(name, first)
                    .likelihood(Likelihood.LEAST_SQUARES)
                    .weight(first.getNumber("source_weight"));
        });
    }

    private Observation index(String name, Table table, Row first) {
        Census spawners = stage(7).of(Fish.in(first.getString("ground")));
        boolean inOpenArea = options.openShare != null && name.equals("west_coast_cpue");
        Observation index = Observation.index(
                name, table, inOpenArea ? spawners.selectivity(Objects.requireNonNull(options.openShare)) : spawners);
        return name.endsWith("acoustic") ? withQ(index, name) : index;
    }

    private Observation withQ(Observation series, String name) {
        Observation named = series.analyticQ(name);
        return options.boundedQs ? named.q(boundedQ(name)) : named;
    }

    private Parameter boundedQ(String name) {
        Data1998.QBounds bounds = Data1998.qBounds(name);
        return parameters.computeIfAbsent(
                name,
                unused -> Parameter.of("q", Math.sqrt(bounds.lower() * bounds.upper()), bounds.lower(), bounds.upper())
                        .in(name));
    }

    private Stream<Observation> catchesAtAge(Table given) {
        Table table = Data1998.withSampleSizes(given, options.sampleSizeMultiple);
        return series(
                table,
                (name, row) -> Observation.catchAtAge(name, table, row.getString("ground"))
                        .atLeast(0.00025));
    }

    /** In April, just before the first wave leaves. */
    private Observation spawningFemales(Table shares) {
        Census females = stage(3).of(Fish.in(WESTERN_HOME));
        Census spawning = stage(3).of(Fish.in(WESTERN_HOME).mature()).selectivity(get("proportion_spawning", WEST));
        return Observation.sharesAtAge(
                        "spawning_females",
                        shares.rejectColumns(shares.containsColumn("series") ? new String[] {"series"} : new String[0]),
                        spawning,
                        females)
                .likelihood(Likelihood.LEAST_SQUARES);
    }

    private Stream<Observation> observations() {
        Table indices = Data1998.indices();
        Table numbers = Data1998.surveyNumbers();
        return Stream.of(
                        series(indices, (name, row) -> index(name, indices, row)),
                        series(
                                numbers,
                                (name, row) -> withQ(
                                                Observation.numbersAtAge(
                                                        name,
                                                        numbers,
                                                        survey(row.getString("ground"), row.getInt("stage"))),
                                                row.getString("vessel") + " " + row.getString("ground"))
                                        .atLeast(25_000)),
                        catchesAtAge(Hoki.table(1998, "catch-at-age")),
                        Stream.ofNullable(options.spawningAges).flatMap(ages -> catchesAtAge(ages.toTable())),
                        Stream.ofNullable(options.spawningFemales).map(shares -> spawningFemales(shares.toTable())))
                .flatMap(each -> each);
    }

    Assessment assessment() {
        Assessment all = Assessment.of(model())
                .named("1998 two-stock hoki model, " + Words.of(options.dataSet) + " data (a reconstruction)")
                .observe(observations().toArray(Observation[]::new));
        for (String stock : List.of(EAST, WEST)) {
            all = all.penalty(
                    "year_class_penalty", Value.mean(strengths(stock).values()).log(), options.strengthPenalty);
        }
        for (String vessel : List.of("tangaroa", "shinkai_maru", "amaltal_explorer")) {
            all = all.similarQs(vessel + " " + NURSERY, vessel + " " + WESTERN_HOME, options.qPenalty);
        }
        return all.similarQs("cook_strait_acoustic", "west_coast_acoustic", options.qPenalty)
                .without(options.dataSet == HokiDataSet.ACOUSTIC ? "west_coast_cpue" : "west_coast_acoustic");
    }
}
