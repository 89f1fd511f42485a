package org.yearclass.studies;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Observation;
import org.yearclass.data.LengthWeight;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Step;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** The 2016 hoki assessment that Casal2 uses as an example, written with the public API. Its data are read from the reference folder. */
public final class Hoki2016 {
    private final Path folder;
    private final Map<String, Value> values = new HashMap<>();
    private final Map<String, Double> alternative = new HashMap<>();

    public Hoki2016(Path folder) {
        this.folder = folder;
        for (Row row : read("parameters")) {
            String name = row.getString("name");
            ToDoubleFunction<String> number = column -> Double.parseDouble(row.getString(column));
            if (!row.getString("status").equals("estimated")) {
                values.put(name, Value.of(number.applyAsDouble("value")));
                continue;
            }
            Parameter parameter = Parameter.of(
                    name, number.applyAsDouble("value"), number.applyAsDouble("lower"), number.applyAsDouble("upper"));
            alternative.put(name, number.applyAsDouble("value_alt"));
            values.put(
                    name,
                    switch (row.getString("prior")) {
                        case "lognormal" ->
                            parameter.prior(Prior.lognormalWithMean(
                                    number.applyAsDouble("prior_mean"), number.applyAsDouble("prior_cv")));
                        case "normal" ->
                            parameter.prior(
                                    Prior.normal(number.applyAsDouble("prior_mean"), number.applyAsDouble("prior_sd")));
                        case "beta" ->
                            parameter.prior(Prior.betaWithMean(
                                    number.applyAsDouble("prior_mean"),
                                    number.applyAsDouble("prior_sd"),
                                    number.applyAsDouble("prior_min"),
                                    number.applyAsDouble("prior_max")));
                        default -> parameter;
                    });
        }
    }

    private Table read(String name) {
        return Table.read()
                .usingOptions(
                        CsvReadOptions.builder(folder.resolve(name + ".csv").toFile())
                                .columnTypes(column -> ColumnType.STRING));
    }

    private Value get(String name) {
        return Objects.requireNonNull(values.get(name), name);
    }

    private static Value bySex(Function<String, Value> of) {
        return Value.bySex(of.apply("male"), of.apply("female"));
    }

    private Value mortality(String sex) {
        return Ogive.doubleExponential(
                1,
                get("M." + sex + ".y1"),
                get("M." + sex + ".x0"),
                get("M." + sex + ".y0"),
                17,
                get("M." + sex + ".y2"));
    }

    private Value migration(String name) {
        return Value.byAge(
                1,
                IntStream.rangeClosed(1, 8)
                        .mapToObj(age -> get("mig." + name + "." + age))
                        .toList());
    }

    private Value domed(String name) {
        return Ogive.doubleNormal(
                        get("sel." + name + ".mu"), get("sel." + name + ".sigma_l"), get("sel." + name + ".sigma_r"))
                .byLength();
    }

    private Value spawningSelectivity(Value shift) {
        return Ogive.logistic(get("sel.Espsl.a50").plus(shift), get("sel.Espsl.ato95"))
                .byLength();
    }

    private Stock stock(String name, Value share, String ground) {
        Value mean = Value.mean(IntStream.rangeClosed(1975, 2011)
                .mapToObj(year -> get("ycs." + name + "." + year))
                .toList());
        Function<String, Value> growth = part -> bySex(sex -> get("growth." + name + "." + sex + "." + part));
        return Stock.of(
                        name,
                        get("log_B0_total").exp().times(share),
                        Growth.vonBertalanffy(
                                growth.apply("linf"),
                                growth.apply("k"),
                                growth.apply("t0"),
                                LengthWeight.ofKg(4.79e-6, 2.89)))
                .steepness(0.75)
                .recruitmentLag(2)
                .biomass(Census.during("5", 0.5).of(Fish.in(ground)))
                .sigmaR(Value.of(0.8))
                .strengths(IntStream.rangeClosed(1975, 2014)
                        .boxed()
                        .collect(Collectors.toMap(
                                year -> year,
                                year -> get("ycs." + name + "." + year).over(year <= 2011 ? mean : Value.of(1)))));
    }

    private PopulationModel model() {
        Table covariate = read("selectivity_covariate");
        DoubleColumn x = covariate.stringColumn("x").parseDouble();
        Value shift = get("sel.Wspsl.shift")
                .times(Value.byYear(IntStream.range(0, x.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                row -> Integer.parseInt(covariate.getString(row, "year")),
                                row -> Value.of(x.getDouble(row) - x.mean())))));
        PopulationModel model = PopulationModel.of(1972, 2016, 1, 17)
                .bySex(true)
                .naturalMortality(bySex(this::mortality))
                .stock(stock("E", get("B0_share_E"), "CS"))
                .stock(stock("W", get("B0_share_E").complement(), "WC"))
                .cycle(
                        Step.move("west returns", Fish.in("WC"), "SA"),
                        Step.move("east returns", Fish.in("CS"), "CR"),
                        Step.instantaneous("1", 0.17).sizeAtAgePlus(0.25),
                        Step.recruit(Fish.all(), "CR", Value.of(1)),
                        Step.instantaneous("2", 0.33).sizeAtAgePlus(0.6),
                        Step.move("Whome", Fish.in("CR").ofStock("W"), "SA", migration("Whome")),
                        Step.instantaneous("3", 0.25).sizeAtAgePlus(0.9),
                        Step.move("Wspmg", Fish.in("SA"), "WC", bySex(sex -> migration("Wspmg." + sex))),
                        Step.move("Espmg", Fish.in("CR").ofStock("E"), "CS", bySex(sex -> migration("Espmg." + sex))),
                        Step.age(),
                        Step.instantaneous("5", 0.25).sizeAtAgePlus(0));
        Table catches = read("catches");
        for (String name : List.of("Ensp1", "Ensp2", "Wnsp1", "Wnsp2", "Esp", "Wsp")) {
            Row first = catches.where(catches.stringColumn("fishery").isEqualTo(name))
                    .row(0);
            model = model.fishery(Fishery.of(name, catches)
                    .during(first.getString("step"))
                    .taking(Fish.in(first.getString("area")))
                    .maximumExploitation(get("u_max." + name))
                    .shortfallPenalty(0)
                    .selectivity(
                            name.contains("nsp")
                                    ? domed(name.substring(0, 4) + "sl")
                                    : spawningSelectivity(name.equals("Wsp") ? shift : Value.of(0))));
        }
        return model;
    }

    public Assessment assessment() {
        Table indices = read("biomass_indices");
        Table ages = read("age_compositions");
        Table error = read("ageing_error");
        Assessment all = Assessment.of(model()).named("2016 hoki");
        for (String ground : List.of("CS", "WC")) {
            all = all.observe(Observation.index(
                            ground + "acous", indices, Census.during("5", 0.5).of(Fish.in(ground)))
                    .q(get("q." + ground + "acous")));
        }
        for (String survey : List.of("CRsum", "SAsum", "SAaut")) {
            String area = survey.substring(0, 2);
            Census census = (survey.equals("SAaut")
                            ? Census.during("3", 0.1)
                            : Census.during("2", area.equals("CR") ? 0.6 : 0.5))
                    .of(Fish.in(area))
                    .selectivity(domed(area + "sl"));
            all = all.observe(
                    Observation.index(survey + "bio", indices, census)
                            .q(get("q." + survey))
                            .processCv(get("process_cv." + survey + "bio")),
                    Observation.proportionsAtAge(survey + "age", ages, census).ageingError(error));
        }
        for (String name : List.of("Espage", "Wspage", "EnspOLF", "Enspage", "WnspOLF", "Wnspage")) {
            String fishery = name.substring(0, name.length() - 3);
            all = all.observe(Observation.catchAtAge(
                            name,
                            ages,
                            fishery.contains("nsp") ? new String[] {fishery + 1, fishery + 2} : new String[] {fishery})
                    .ageingError(error));
        }
        for (String name : List.of("pspawn_1993", "pspawn")) {
            all = all.observe(
                    Observation.proportionsMigrating(name, read("proportions_migrating"), "Wspmg", Fish.in("SA"))
                            .ageingError(error));
        }
        for (String sex : List.of("male", "female")) {
            all = all.penalty("sp.migr", get("mig.Espmg." + sex + ".8").minus(get("mig.Wspmg." + sex + ".8")), 100);
            for (int age = 5; age <= 9; age++) {
                all = all.prior(
                        "prior_on_M" + sex, mortality(sex).atAge(age), Prior.lognormalWithMean(0.182355, 0.5090222));
            }
        }
        return all.penalty("YCS.eq.16", get("ycs.E.2014").minus(get("ycs.W.2014")), 1000);
    }

    /** Starting from a point away from the optimum, partly outside the bounds. */
    public Assessment fromAlternative() {
        return assessment()
                .startAt(Table.create(
                        "alternative",
                        StringColumn.create("name", alternative.keySet()),
                        DoubleColumn.create("value", alternative.values())));
    }
}
