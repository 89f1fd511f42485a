package org.yearclass.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.InputException;
import org.yearclass.population.Census;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Stock;
import org.yearclass.population.Value;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Random effects in an ordinary assessment, against simulated truth, algebra and NUTS. */
class RandomEffectsTest {
    private static final Parameter B0 = Parameter.of("b0_t", 20_000, 1000, 200_000);
    private static final Parameter SIGMA = Parameter.of("sigma_r", 0.6, 0.01, 2);

    private static Assessment observed(Stock stock, Value mortality, Value a50, double sampleSize) {
        return Assessment.of(PopulationModel.of(1991, 2015, 1, 10)
                        .naturalMortality(mortality)
                        .stock(stock)
                        .fishery(Examples.trawl().selectivity(Ogive.logistic(a50, Value.of(1.5)))))
                .observe(
                        Observation.index(
                                "survey",
                                Examples.series(1991, 2015, 100, 0.1),
                                Census.usual().selectivity(Ogive.logistic(4, 1.5))),
                        Observation.catchAtAge("landings", Examples.ages(1991, 2015, 2, 8, sampleSize), "trawl"));
    }

    private static Assessment recruiting(double sampleSize) {
        return observed(
                Examples.stock(B0).estimateStrengths(1990, 2012, SIGMA),
                Value.of(0.25),
                Parameter.of("a50", 3, 1, 6),
                sampleSize);
    }

    /** The deviates are scaled to a mean of 0 and an s.d. of 1, so that one data set shows the true spread. */
    private static Assessment simulated(Assessment model, String family, double scale, long seed) {
        Table parameters = model.evaluate().parameters();
        List<String> labels = parameters
                .where(parameters.stringColumn("name").isEqualTo(family))
                .stringColumn("label")
                .asList();
        Random random = new Random(seed);
        double[] z = labels.stream().mapToDouble(label -> random.nextGaussian()).toArray();
        double[] standard = StatUtils.normalize(z);
        Assessment truth = model;
        for (int i = 0; i < z.length; i++) {
            truth = truth.startAt(labels.get(i), scale * standard[i]);
        }
        return truth.simulate(seed).startAt(family, 0);
    }

    private static Row row(Table table, String column, String value) {
        return table.where(table.stringColumn(column).isEqualTo(value)).row(0);
    }

    @Test
    void theSpreadOfRecruitmentIsFoundWhereABestFitOverstatesIt() {
        Assessment data =
                simulated(recruiting(300), "recruitment_deviate", 1, 1).startAt("sigma_r", 0.3);
        AssessmentFit fit = RandomEffects.of(data).fit();
        assertThat(fit.converged()).isTrue();
        assertThat(fit.value("sigma_r")).isCloseTo(0.6, within(0.1));
        // The s.d. of 23 normal values has a standard error of about s / sqrt(2 n).
        assertThat(row(fit.parameters(), "label", "sigma_r").getDouble("se"))
                .isCloseTo(0.6 / Math.sqrt(46), within(0.025));
        assertThat(row(fit.parameters(), "name", "recruitment_deviate").getString("status"))
                .isEqualTo("random");
        assertThat(fit.warningTable().stringColumn("severity").asList()).doesNotContain("serious", "warning");
        assertThat(data.fit().value("sigma_r")).isGreaterThan(0.6 + 3 * 0.6 / Math.sqrt(46));
        assertThat(fit.objectiveTerms().doubleColumn("value").sum()).isCloseTo(2 * fit.objective(), within(1e-8));
        assertThatThrownBy(() -> fit.retrospective(2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("random effects");
    }

    @Test
    @Tag("long")
    void nutsOnTheSameModelAgrees() {
        Assessment data = simulated(recruiting(100), "recruitment_deviate", 1, 2);
        AssessmentFit fit = RandomEffects.of(data).fit();
        Table sampled = Nuts.of(fit.assessment())
                .chains(2)
                .warmUp(150)
                .drawsPerChain(250)
                .sample()
                .parameters();
        for (String label : List.of("sigma_r", "b0_t", "a50", "recruitment_deviate[cod, 2000]")) {
            double se = row(fit.parameters(), "label", label).getDouble("se");
            assertThat(row(sampled, "label", label).getDouble("q50")).as(label).isCloseTo(fit.value(label), within(se));
            assertThat(row(sampled, "label", label).getDouble("sd") / se)
                    .as(label)
                    .isBetween(0.7, 1.5);
        }
    }

    @Test
    void theSpreadsOfSelectivityAndOfMortalityAreFound() {
        Parameter spread = Parameter.of("spread", 0.2, 0.005, 1);
        Value a50 = RandomEffects.deviations(Parameter.of("a50", 3, 1, 6), 1991, 2015, spread);
        AssessmentFit selective = RandomEffects.of(
                        simulated(observed(Examples.stock(B0), Value.of(0.25), a50, 1000), "a50_deviate", 1, 3)
                                .startAt("spread", 0.05))
                .fit();
        assertThat(selective.value("spread")).isCloseTo(0.2, within(0.03));

        Value m = RandomEffects.deviations(Parameter.of("m", 0.25, 0.25, 0.25), 1991, 2015, spread);
        AssessmentFit mortal = RandomEffects.of(simulated(
                                observed(Examples.stock(B0), m, Value.of(3), 20_000)
                                        .startAt("spread", 0.5),
                                "m_deviate",
                                1,
                                4)
                        .startAt("spread", 0.1))
                .fit();
        assertThat(mortal.value("spread")).isCloseTo(0.5, within(0.15));
    }

    /** A Laplace approximation does not depend on how its effects are shifted and scaled. */
    @Test
    void strengthsDeviationsAndDeviatesAreOneModel() {
        Assessment deviates =
                simulated(recruiting(100), "recruitment_deviate", 1, 5).fix("sigma_r", 0.6);
        AssessmentFit expected = RandomEffects.of(deviates).fit();
        Table data = expected.observations();
        for (Stock stock : List.of(
                Examples.stock(B0).estimateStrengths(1990, 2012, 0.6),
                Examples.stock(B0).estimateDeviations(1990, 2012, 0.6))) {
            Assessment other = observed(stock, Value.of(0.25), Parameter.of("a50", 3, 1, 6), 100)
                    .withoutData()
                    .observe(
                            Observation.index(
                                    "survey",
                                    valuesOf(data, "survey"),
                                    Census.usual().selectivity(Ogive.logistic(4, 1.5))),
                            Observation.catchAtAge("landings", valuesOf(data, "landings"), "trawl"));
            AssessmentFit fit = RandomEffects.of(other).fit();
            assertThat(fit.value("b0_t") / expected.value("b0_t")).isCloseTo(1, within(1e-4));
            assertThat(fit.biomass().doubleColumn("se").asDoubleArray())
                    .containsExactly(expected.biomass().doubleColumn("se").asDoubleArray(), within(2.0));
        }
    }

    private static Table valuesOf(Table observations, String series) {
        Table own = observations.where(observations.stringColumn("series").isEqualTo(series));
        own.column("observed").setName("value");
        return series.equals("survey")
                ? own.selectColumns("year", "value", "cv")
                : own.selectColumns("year", "age", "plus_group", "value", "effective_n");
    }

    @Test
    void aSpreadOfZeroIsSeriousAndNamed() {
        // Recruitment is steady, and the ages vary less than their sample sizes, which are understated tenfold, allow.
        Table data =
                recruiting(5000).startAt("sigma_r", 0.01).simulate(6).evaluate().observations();
        Table ages = valuesOf(data, "landings");
        IntStream.range(0, ages.rowCount())
                .forEach(i -> ages.doubleColumn("effective_n").set(i, 500));
        Table warnings = RandomEffects.of(
                        recruiting(500).withoutData().observe(Observation.catchAtAge("landings", ages, "trawl")))
                .fit()
                .warningTable();
        Row found = row(warnings, "kind", "variance_at_zero");
        assertThat(found.getString("severity")).isEqualTo("serious");
        assertThat(found.getString("message")).contains("sigma_r", "Fix it");
    }

    @Test
    void whatCannotBeRandomIsRefused() {
        assertThatThrownBy(() -> RandomEffects.of(Examples.cod(0.1, 100))).hasMessageContaining("no free parameter");
        assertThatThrownBy(() -> RandomEffects.of(Examples.cod(0.1, 100).prior("a50", Prior.beta(2, 2, 1, 6)), "a50"))
                .hasMessageContaining("a50 cannot be random");
    }
}
