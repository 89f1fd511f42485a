package org.yearclass.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Observation;
import org.yearclass.data.LengthWeight;
import org.yearclass.datasets.Hoki;
import org.yearclass.datasets.HokiDataSet;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Spec;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import org.yearclass.run.internal.Runner;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/**
 * The work that {@link EngineSpeedStudy} times. Each task gives the objective that it reached. The same class is loaded
 * beside an earlier release, so it uses only that release's API, and finds the engine's classes by name.
 */
public final class EngineWork {
    private static final int FIRST_YEAR = 1961;
    private static final int YEARS = 60;
    private static final int LAST_YEAR = FIRST_YEAR + YEARS - 1;

    private EngineWork() {}

    /** The objective and gradient of the 1998 hoki model. */
    public static DoubleSupplier hokiGradient() throws ReflectiveOperationException {
        return gradient(Hoki.twoStock1998(HokiDataSet.ACOUSTIC));
    }

    /** The same with ages 1 to 30, and the catch split between fleets that each have a selectivity and catches at age. */
    public static DoubleSupplier fleetsGradient(int fleets) throws ReflectiveOperationException {
        return gradient(assessment(
                30,
                IntStream.range(0, fleets)
                        .mapToObj(k -> Ogive.logistic(
                                Parameter.of("a50", 3 + 0.5 * k, 1, 9).at(k),
                                Parameter.of("to95", 1.5, 0.5, 5).at(k)))
                        .toList()));
    }

    /**
     * A fit with standard errors of 962 parameters: B0, a50, 60 strengths, and a deviation of selectivity for each of 15 ages
     * and 60 years. The data are simulated from random strengths and deviations, and the fit starts with none.
     *
     * @param even whether every deviation has the s.d. 0.2 and bounds to match, so that their curvatures are alike;
     *     otherwise the s.d. is 0.6 / age, and the bounds are -5 and 5
     */
    public static DoubleSupplier largeFit(boolean even) {
        IntToDoubleFunction sd = age -> even ? 0.2 : 0.6 / age;
        Map<Integer, Value> byYear = new TreeMap<>();
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            String group = Integer.toString(year);
            List<Parameter> ofAges = IntStream.rangeClosed(1, 15)
                    .mapToObj(age -> Parameter.of("deviation", 0, even ? -1.2 : -5, even ? 1.2 : 5)
                            .prior(Prior.normal(0, sd.applyAsDouble(age)))
                            .in(group)
                            .at(age))
                    .toList();
            byYear.put(year, Value.byAge(1, ofAges).exp());
        }
        Assessment level = assessment(
                15,
                List.of(Ogive.logistic(Parameter.of("a50", 3, 1, 9), Value.of(1.5))
                        .times(Value.byYear(byYear))));
        Table starts = level.evaluate().parameters().selectColumns("name", "group", "sex", "age_or_year", "value");
        Table truth = starts.copy();
        Random random = new Random(1);
        for (Row row : truth) {
            if (row.getString("name").equals("deviation")) {
                row.setDouble("value", sd.applyAsDouble(row.getInt("age_or_year")) * random.nextGaussian());
            } else if (row.getString("name").equals("year_class_strength")) {
                row.setDouble("value", Math.exp(0.6 * random.nextGaussian() - 0.18));
            }
        }
        Assessment assessment = level.startAt(truth)
                .simulate(1)
                .startAt(starts)
                .startAt("b0_t", 200_000)
                .startAt("a50", 4);
        // As a replicate, the Hessian is worked out on this thread, whose time is what is measured.
        return () -> Runner.asReplicate(() -> {
            AssessmentFit fit = assessment.fit();
            if (!fit.converged() || !fit.toString().contains("962 free parameters")) {
                throw new IllegalStateException(fit.toString());
            }
            return fit.objective();
        });
    }

    private static Assessment assessment(int plusAge, List<Value> selectivities) {
        Stock stock = Stock.of(
                        "cod",
                        Parameter.of("b0_t", 100_000, 10_000, 2_000_000),
                        Growth.vonBertalanffy(60, 0.25, -0.3, LengthWeight.ofGrams(0.01, 3)))
                .steepness(0.75)
                .maturity(Ogive.logistic(4, 1.5))
                .estimateStrengths(FIRST_YEAR - 1, LAST_YEAR - 1, 0.6);
        PopulationModel model = PopulationModel.of(FIRST_YEAR, LAST_YEAR, 1, plusAge)
                .naturalMortality(0.2)
                .stock(stock);
        double[] catches = IntStream.range(0, YEARS)
                .mapToDouble(y -> 6000 * Math.sin(0.045 * y + 0.2) / selectivities.size())
                .toArray();
        Rows index = new Rows("index").integer("year").number("value", "cv");
        Rows ages = new Rows("ages").integer("year", "age").number("value", "effective_n");
        for (int year = FIRST_YEAR; year <= LAST_YEAR; year++) {
            index.add(year, 100, 0.15);
            for (int age = 1; age <= plusAge; age++) {
                ages.add(year, age, 1.0 / plusAge, 200);
            }
        }
        List<Observation> series =
                new ArrayList<>(List.of(Observation.index("survey", index.toTable(), Census.usual())));
        for (int k = 0; k < selectivities.size(); k++) {
            model = model.fishery(Fishery.of("fleet " + k, FIRST_YEAR, catches).selectivity(selectivities.get(k)));
            series.add(Observation.catchAtAge("ages " + k, ages.toTable(), "fleet " + k));
        }
        return Assessment.of(model).observe(series.toArray(Observation[]::new));
    }

    private static DoubleSupplier gradient(Assessment assessment) throws ReflectiveOperationException {
        Object spec = Spec.optionsOf(assessment);
        Object graph = engineClass("objective.ObjectiveGraph", "Problem")
                .getConstructor(spec.getClass())
                .newInstance(spec);
        Object objective = engineClass("fit.ScaledObjective", "Search")
                .getConstructor(graph.getClass())
                .newInstance(graph);
        Object parameters = graph.getClass().getField("parameters").get(graph);
        Object starts = parameters.getClass().getMethod("starts").invoke(parameters);
        Object scale = isEarlierRelease()
                ? objective
                : objective.getClass().getField("scale").get(objective);
        double[] unit =
                (double[]) scale.getClass().getMethod("unit", double[].class).invoke(scale, starts);
        double[] gradient = new double[unit.length];
        return () -> ((BoxBfgs.Function) objective).at(unit, gradient);
    }

    private static boolean isEarlierRelease() {
        return EngineWork.class.getResource("/org/yearclass/assessment/internal/Problem.class") != null;
    }

    private static Class<?> engineClass(String now, String earlier) throws ClassNotFoundException {
        return Class.forName("org.yearclass.assessment.internal." + (isEarlierRelease() ? earlier : now));
    }
}
