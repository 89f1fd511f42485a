package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.reference.Reference.number;
import static org.yearclass.reference.Reference.whole;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.Sex;
import org.yearclass.growth.GrowthData;
import org.yearclass.growth.GrowthEffect;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.LengthMixture;
import org.yearclass.growth.LengthModel;
import org.yearclass.growth.MixtureFamily;
import org.yearclass.growth.MixtureFit;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class GrowthAgainstReferenceTest {
    private static LengthMixture sample(String file) {
        Table classes = Reference.text("real/mixtures/" + file + ".csv");
        return LengthMixture.ofClasses(Table.create(
                DoubleColumn.create(
                        "upper_cm",
                        classes.stringColumn("length").asList().stream()
                                .mapToDouble(cell -> Double.parseDouble(cell.replace("Inf", "Infinity")))),
                classes.stringColumn("freq").parseDouble().setName("count")));
    }

    @Test
    void mixturesReachMixdistsChiSquare() {
        LengthMixture pike = sample("pike65").means(20, 32, 40, 50, 60);
        Map<String, LengthMixture> mixtures = Map.of(
                "pike_norm_ccv", pike,
                "pike_lnorm_ccv", pike.family(MixtureFamily.LOGNORMAL),
                "pike_gamma_ccv", pike.family(MixtureFamily.GAMMA),
                "pike_lnorm_ccv_growthcurve",
                        pike.family(MixtureFamily.LOGNORMAL)
                                .means(23, 33.5, 42.5, 50.5, 57.5)
                                .meansOnGrowthCurve(),
                "cassie_gamma_ccv", sample("cassie").family(MixtureFamily.GAMMA).means(3.2, 5.3, 7.5, 9.8));
        Table expected = Reference.text("real/mixtures/expected/mixture_fit.csv");
        mixtures.forEach((name, mixture) -> {
            Row row =
                    expected.where(expected.stringColumn("fit").isEqualTo(name)).row(0);
            MixtureFit fit = mixture.fit();
            System.out.println(name + ": chi-square differs by " + (fit.chiSquare() - number(row, "chisq")));
            assertThat(fit.chiSquare()).as(name).isCloseTo(number(row, "chisq"), within(1e-3));
            assertThat(fit.degreesOfFreedom()).isEqualTo(whole(row, "df"));
        });
    }

    @Test
    void simulatedSeasonalGrowthIsCloserToItsTruthThanElefans() {
        LengthFrequencies lengths = CatchAtLength.unscaled(Reference.samples("real/length-series/synLFQ4.csv"))
                .periods(Periods.byColumns("date"))
                .estimate();
        LengthFit fit = LengthModel.of(GrowthData.lengths("synLFQ4", lengths).atLeastCm(20))
                .ages(0, 6)
                .birthday("04-01")
                .effects(GrowthEffect.season())
                .fit();
        Table all = Reference.text("real/length-series/expected/elefan.csv");
        Row elefan = all.where(all.stringColumn("data").isEqualTo("synLFQ4")).row(0);
        DoubleColumn estimate = fit.parameters().doubleColumn("estimate");
        double amplitude = fit.growth().seasonalAmplitude(Sex.POOLED);
        System.out.println("synLFQ4: Linf " + estimate.get(0) + ", K " + estimate.get(1) + ", C " + amplitude);
        assertThat(estimate.get(0)).isCloseTo(80, within(Math.abs(number(elefan, "Linf") - 80)));
        assertThat(estimate.get(1)).isCloseTo(0.5, within(Math.abs(number(elefan, "K") - 0.5)));
        assertThat(amplitude).isCloseTo(0.75, within(Math.abs(number(elefan, "C") - 0.75)));
    }

    private static double variation(LengthFit fit, String sex) {
        Table table = fit.againstReadAges(4);
        return table.doubleColumn("total_variation")
                .where(table.doubleColumn("fish_aged")
                        .isGreaterThan(50)
                        .and(table.stringColumn("sex").isEqualTo(sex)))
                .mean();
    }

    @Test
    @Tag("long")
    void lingcodLengthsAloneComeNearTheReadAges() {
        LengthModel model = LengthModel.of(CatchAtLength.unscaled(Reference.lingcod())
                        .periods(Periods.fromGaps())
                        .estimate())
                .ages(0, 8)
                .lengthAtAge(1.6, 31);
        for (LengthLikelihood likelihood : LengthLikelihood.values()) {
            LengthFit plain = model.likelihood(likelihood).fit();
            LengthFit trend =
                    model.likelihood(likelihood).effects(GrowthEffect.cvTrend()).fit();
            for (String sex : List.of("male", "female")) {
                System.out.println(likelihood + " " + sex + ": " + variation(plain, sex) + "; with a c.v. trend "
                        + variation(trend, sex));
                assertThat(variation(trend, sex)).isLessThan(0.18);
                if (likelihood == LengthLikelihood.LEAST_SQUARES) {
                    assertThat(variation(plain, sex)).isLessThan(0.18);
                }
            }
        }
    }
}
