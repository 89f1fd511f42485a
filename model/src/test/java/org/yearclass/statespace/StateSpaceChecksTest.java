package org.yearclass.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.statespace.Cells.cell;
import static org.yearclass.statespace.Cells.column;
import static org.yearclass.statespace.Cells.messages;
import static org.yearclass.statespace.Cells.where;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.datasets.SimulatedAgeStock;
import org.yearclass.run.Threads;
import tech.tablesaw.api.Table;

/** The checks on a state-space fit, and its advice. */
class StateSpaceChecksTest {
    private static final StockAtAge STOCK = SimulatedAgeStock.of(25, 2).data();
    private static final StateSpaceFit FIT =
            StateSpaceModel.of(STOCK).fbarAges(3, 5).fit();

    @Test
    void residualsOfATrueModelAreStandardNormalAndYearEffectsAreFound() {
        StateSpaceResiduals residuals = FIT.residuals();
        Table later =
                residuals.table().where(residuals.table().intColumn("year").isGreaterThan(2001));
        assertThat(StatUtils.mean(column(later, "residual"))).isCloseTo(0, within(0.15));
        assertThat(StatUtils.variance(column(later, "residual"))).isCloseTo(1, within(0.2));
        assertThat(messages(residuals, "warning", "residual_pattern")).isEmpty();

        Random random = new Random(1);
        Map<Integer, Double> luck = new HashMap<>();
        Table surveys = STOCK.surveys();
        surveys.forEach(row -> row.setDouble(
                "value",
                row.getDouble("value")
                        * (row.getString("fleet").startsWith("autumn")
                                ? luck.computeIfAbsent(
                                        row.getInt("year"), year -> Math.exp(0.6 * random.nextGaussian()))
                                : 1)));
        StateSpaceModel model = StateSpaceModel.of(StockAtAge.of("year effects", STOCK.byAge(), surveys));
        StateSpaceFit independent = model.fit();
        assertThat(messages(independent.residuals(), "warning", "residual_pattern"))
                .singleElement()
                .asString()
                .contains("autumn survey", "AR1");
        assertThat(model.errorCorrelation("autumn survey", AgeCorrelation.AR1)
                        .fit()
                        .objective())
                .isLessThan(independent.objective() - 10);
    }

    @Test
    void aPeelIsTheFitToTheShorterData() {
        Table byAge = STOCK.byAge();
        byAge.doubleColumn("catch_thousands").set(byAge.intColumn("year").isGreaterThan(2021), Double.NaN);
        Table surveys = STOCK.surveys();
        surveys = surveys.dropWhere(surveys.intColumn("year")
                .isGreaterThan(2022)
                .or(surveys.intColumn("year")
                        .isEqualTo(2022)
                        .and(surveys.stringColumn("fleet").startsWith("autumn"))));
        StateSpaceFit shorter =
                StateSpaceModel.of(StockAtAge.of("shorter", byAge, surveys)).fit();
        StateSpaceRefits peels = FIT.retrospective(2);
        Table second = where(peels.runs(), "run", "peel 2");
        assertThat(column(second, "neg_log_likelihood")[0]).isCloseTo(shorter.objective(), within(1e-6));
        double[] full = column(where(FIT.summary(), "quantity", "ssb"), "estimate");
        double rho = (column(where(peels.runs(), "run", "peel 1"), "ssb")[23] / full[23]
                                + column(where(shorter.summary(), "quantity", "ssb"), "estimate")[22] / full[22])
                        / 2
                - 1;
        assertThat(cell(peels.table(), "quantity", "ssb", "mohn_rho")).isCloseTo(rho, within(1e-5));
        assertThatThrownBy(() -> FIT.retrospective(20)).hasMessageContaining("from 1 to 19");
    }

    @Test
    void aSurveyThatDriftsIsFoundByLeavingItOut() {
        assertThat(cell(FIT.leaveOneOut().runs(), "run", "without autumn survey", "neg_log_likelihood"))
                .isCloseTo(FIT.model().without("autumn survey").fit().objective(), within(1e-6));
        Table surveys = STOCK.surveys();
        surveys.forEach(row -> row.setDouble(
                "value",
                row.getDouble("value")
                        * Math.exp(
                                row.getString("fleet").startsWith("spring")
                                        ? 0.15 * Math.max(0, row.getInt("year") - 2012)
                                        : 0)));
        StateSpaceFit drifting = StateSpaceModel.of(StockAtAge.of("drifting", STOCK.byAge(), surveys))
                .fit();
        StateSpaceRefits leftOut = drifting.leaveOneOut();
        assertThat(messages(leftOut, "warning", "surveys_disagree"))
                .anyMatch(one -> one.contains("without spring survey"));
        assertThat(messages(
                        StateSpaceAdvice.of(drifting)
                                .simulations(100)
                                .checkedBy(leftOut)
                                .estimate(),
                        "warning",
                        "surveys_disagree"))
                .isNotEmpty();
    }

    @Test
    void refitsToSimulatedDataAreUnbiasedAndTheSameOnAnyThreads() {
        Table bias = FIT.simulateAndRefit(12).table();
        assertThat(Math.abs(cell(bias, "quantity", "ssb", "relative_bias"))).isLessThan(0.1);
        assertThat(cell(bias, "quantity", "ssb", "se")).isGreaterThan(0.005);
        int threads = Threads.count();
        try {
            Threads.use(1);
            double[] one = column(FIT.simulateAndRefit(3).runs(), "ssb");
            Threads.use(3);
            assertThat(column(FIT.simulateAndRefit(3).runs(), "ssb")).containsExactly(one);
            assertThat(column(FIT.model().seed(2).fit().simulateAndRefit(3).runs(), "ssb"))
                    .isNotEqualTo(one);
        } finally {
            Threads.use(threads);
        }
    }

    @Test
    @Tag("long")
    void nutsAgreesWithTheApproximation() {
        Table table = FIT.sample(100).table();
        for (String label : new String[] {"log_ssb[2024]", "log_recruitment[2024]", "log_q[0]", "log_sd_obs[1]"}) {
            assertThat(cell(table, "label", label, "shift_in_se")).as(label).isCloseTo(0, within(0.5));
            assertThat(cell(table, "label", label, "posterior_sd") / cell(table, "label", label, "se"))
                    .as(label)
                    .isBetween(0.8, 1.25);
        }
    }

    /** By following one recruit for 300 years, with no formula for the plus group. */
    private static double[] perRecruit(Table inputs, double fbar) {
        double alive = 1;
        double[] sums = new double[2];
        for (int age = 0; age < 300; age++) {
            int a = Math.min(age, inputs.rowCount() - 1);
            double f = fbar * column(inputs, "selectivity")[a];
            double z = f + column(inputs, "m")[a];
            sums[0] += alive * f / z * (1 - Math.exp(-z)) * column(inputs, "landed_weight")[a];
            sums[1] += alive * column(inputs, "maturity")[a] * column(inputs, "stock_weight")[a];
            alive *= Math.exp(-z);
        }
        return sums;
    }

    @Test
    void referencePointsMeetTheirDefinitions() {
        StateSpacePerRecruit result = FIT.perRecruit();
        Table inputs = result.inputs();
        double f35 = cell(result.table(), "point", "F35%", "fbar");
        double f01 = cell(result.table(), "point", "F0.1", "fbar");
        double fMax = cell(result.table(), "point", "Fmax", "fbar");
        assertThat(perRecruit(inputs, f35)[1] / perRecruit(inputs, 0)[1]).isCloseTo(0.35, within(1e-6));
        assertThat((perRecruit(inputs, f01 + 1e-6)[0] - perRecruit(inputs, f01)[0]) / perRecruit(inputs, 1e-6)[0])
                .isCloseTo(0.1, within(1e-4));
        assertThat(perRecruit(inputs, fMax)[0])
                .isGreaterThan(Math.max(perRecruit(inputs, fMax - 1e-3)[0], perRecruit(inputs, fMax + 1e-3)[0]));
        assertThat(Arrays.stream(column(inputs, "selectivity"), 2, 5).sum()).isCloseTo(3, within(1e-12));
    }

    @Test
    void theForecastIsNearAProjectionOfTheEstimatesByHand() {
        Table last = FIT.states().where(FIT.states().intColumn("year").isEqualTo(2024));
        Table biology = STOCK.byAge().last(7);
        double[] m = column(biology, "natural_mortality");
        double[] f = Arrays.stream(column(last, "log_f")).map(Math::exp).toArray();
        double[] numbers = new double[7];
        numbers[0] = StatUtils.mean(column(where(FIT.summary(), "quantity", "recruitment"), "estimate"), 14, 10);
        for (int a = 0; a < 7; a++) {
            numbers[Math.min(6, a + 1)] += Math.exp(column(last, "log_n")[a] - f[a] - m[a]);
        }
        double caught = 0;
        double unfished = 0;
        for (int a = 0; a < 7; a++) {
            double rate = 0.25 * f[a] / StatUtils.mean(f, 2, 3);
            caught += numbers[a]
                    * rate
                    / (rate + m[a])
                    * (1 - Math.exp(-rate - m[a]))
                    * column(biology, "catch_weight_kg")[a];
            int older = Math.min(6, a + 1);
            unfished += numbers[a]
                    * Math.exp(-m[a])
                    * column(biology, "maturity")[older]
                    * column(biology, "stock_weight_kg")[older];
        }
        Table options = StateSpaceAdvice.of(FIT)
                .fTarget(0.25)
                .biomassLimitT(100)
                .estimate()
                .catchOptions();
        assertThat(options.intColumn("year").asList()).containsOnly(2025);
        assertThat(cell(options, "option", "Target F", "catch_t") / caught).isCloseTo(1, within(0.05));
        assertThat(cell(options, "option", "Target F", "fishing_mortality")).isCloseTo(0.25, within(1e-3));
        assertThat(cell(options, "option", "No fishing", "next_biomass_t") / unfished)
                .isCloseTo(1, within(0.05));

        // With the limit at the median, half of the futures are under it, and the rule cuts F.
        double median = cell(options, "option", "No fishing", "next_biomass_t");
        AdviceSheet low = StateSpaceAdvice.of(FIT)
                .fTarget(0.25)
                .biomassLimitT(median)
                .catchOptionsT(1e9)
                .estimate();
        assertThat(cell(low.catchOptions(), "option", "No fishing", "chance_below_limit"))
                .isCloseTo(0.5, within(1e-3));
        assertThat(column(low.catchOptions(), "fishing_mortality")[0]).isLessThan(0.25 / 1.4);
        assertThat(messages(low, "warning", "risk_too_high")).hasSize(1);
        assertThat(messages(low, "warning", "catch_not_taken"))
                .singleElement()
                .asString()
                .contains("1000000000");
    }

    @Test
    void aLargerInterimCatchLeavesLess() {
        StateSpaceAdvice advice = StateSpaceAdvice.of(FIT).simulations(200);
        assertThat(column(advice.interimCatchT(20_000).estimate().catchOptions(), "catch_t")[0])
                .isLessThan(0.9 * column(advice.interimCatchT(0).estimate().catchOptions(), "catch_t")[0]);
    }

    @Test
    void aFitSurvivesSerialisation() throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(FIT);
        }
        StateSpaceFit copy =
                (StateSpaceFit) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.perRecruit().toString()).isEqualTo(FIT.perRecruit().toString());
    }
}
