package org.yearclass.growth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedFishery;
import org.yearclass.datasets.TwoStockLengthSimulator;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class LengthErrorsTest {
    private static LengthModel model(long seed) {
        Samples samples = TwoStockLengthSimulator.hokiLike()
                .withoutEffects()
                .withTowVariation()
                .seed(seed)
                .simulate()
                .samples("sub_antarctic")
                .inYears(1999, 2000);
        return LengthModel.of(GrowthData.lengths(
                                "lengths",
                                CatchAtLength.unscaled(samples)
                                        .periods(Periods.byColumns("date"))
                                        .estimate())
                        .biasUpToAge(2))
                .ages(1, 10)
                .birthday("07-01")
                .fix("t0", -0.25)
                .fix("linf_cm[male]", 87.2)
                .fix("linf_cm[female]", 92.93)
                .startAt("k", 0.3)
                .startAt("cv", 0.05)
                .startAt("bias_cm[age 2]", 2)
                .starts(1);
    }

    @Test
    @Tag("long")
    void bothKindsOfErrorMatchTheSpreadOverSimulations() {
        List<Table> fits = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> model(seed).fit().proportions())
                .toList();
        Table one = model(1).bootstrap(100).fit().proportions();
        double truth = 0;
        double hessian = 0;
        double bootstrap = 0;
        for (Row row : one.where(one.intColumn("age")
                .isLessThan(5)
                .and(one.doubleColumn("proportion").isGreaterThan(0.05)))) {
            int at = IntStream.range(0, one.rowCount())
                    .filter(i -> one.doubleColumn("proportion").getDouble(i) == row.getDouble("proportion"))
                    .findFirst()
                    .orElseThrow();
            truth += Math.sqrt(StatUtils.variance(fits.stream()
                    .mapToDouble(fit -> fit.doubleColumn("proportion").getDouble(at))
                    .toArray()));
            hessian += row.getDouble("se");
            bootstrap += row.getDouble("bootstrap_se");
        }
        System.out.println("Standard errors over the true spread: Hessian " + hessian / truth + ", bootstrap "
                + bootstrap / truth);
        assertThat(hessian).isCloseTo(truth, withinPercentage(15));
        assertThat(bootstrap).isCloseTo(truth, withinPercentage(15));
    }

    @Test
    void agedFishGiveTheModesTheirAges() {
        SimulatedFishery fishery =
                ObserverSimulator.hokiLike().readingErrors(0, 0).simulate();
        LengthFrequencies lengths = CatchAtLength.unscaled(fishery.samples())
                .periods(Periods.quarters())
                .estimate();
        LengthFit fit = LengthModel.of(GrowthData.lengths("observers", lengths).withAgedFish())
                .ages(0, 10)
                .birthday("08-01")
                .likelihood(LengthLikelihood.MULTINOMIAL)
                .starts(8)
                .fit();
        Table truth = where(fishery.trueGrowth(), "sex", "male");
        assertThat(fit.growth().lengthCm(Sex.MALE, 2.5))
                .isCloseTo(
                        value(truth, "linf_cm") * (1 - Math.exp(-value(truth, "k") * (2.5 - value(truth, "t0")))),
                        withinPercentage(2));
        assertThat(fit.warnings()).noneMatch(text -> text.contains("whole years"));
        assertThat(StatUtils.mean(numbers(fit.againstReadAges(5), "total_variation")))
                .isLessThan(0.12);
    }
}
