package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.reference.Reference.assertRelative;
import static org.yearclass.reference.Reference.number;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.data.LengthWeight;
import org.yearclass.lengthadvice.LengthAdvice;
import org.yearclass.lengthadvice.LengthCatchCurve;
import org.yearclass.lengthadvice.LifeHistory;
import org.yearclass.lengthadvice.SpawningPotential;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Against LBSPR, TropFishR and the ICES indicator program. */
class LengthAdviceAgainstReferenceTest {
    private static final String ROOT = "real/length-advice/";

    private static Map<String, Double> values(String file) {
        Map<String, Double> values = new HashMap<>();
        Reference.text(ROOT + file).forEach(row -> values.put(row.getString(0), number(row, "value")));
        return values;
    }

    /** Each pair is "ours=theirs", or one name for both. */
    private static List<String[]> pairs(String names) {
        return Stream.of(names.split(" ", -1))
                .map(pair -> (pair.contains("=") ? pair : pair + "=" + pair).split("=", -1))
                .toList();
    }

    private static Row rowAt(Table table, String column, double value) {
        return table.where(table.numberColumn(column).isCloseTo(value, 1e-9)).row(0);
    }

    private static SpawningPotential spr(String set, String file) {
        Map<String, Double> biology = values("lbspr/" + set + "/biology.csv");
        LifeHistory life = LifeHistory.ofLinfCm(biology.get("linf"))
                .mOverK(biology.get("m_over_k"))
                .maturityCm(biology.get("maturity_l50"), biology.get("maturity_l95"));
        return LengthAdvice.of(Reference.samples(ROOT + "lbspr/" + set + "/" + file), life)
                .spawningPotential();
    }

    @ParameterizedTest
    @CsvSource({"example, LFreq_MultiYrHead.csv", "lingcod, female_lengths.csv"})
    void spawningPotentialIsLbsprsOptimum(String set, String file) {
        SpawningPotential spr = spr(set, file);
        Table ours = spr.table();
        Table optimum = Reference.text(ROOT + "lbspr/" + set + "/expected/optimum.csv");
        assertThat(ours.rowCount()).isEqualTo(optimum.rowCount());
        for (Row expected : optimum) {
            // With no fishing and knife-edge selection, as in 2008, the lengths do not settle the parameters.
            String columns = expected.getString("spr_se").isEmpty()
                    ? "spr objective"
                    : "spr objective sl50_cm=sl50 sl95_cm=sl95 f_over_m spr_se sl50_se sl95_se f_over_m_se";
            Row year = rowAt(ours, "year", number(expected, "year"));
            for (String[] pair : pairs(columns)) {
                assertRelative(
                        year.getDouble(pair[0]), number(expected, pair[1]), 1e-3, pair[0] + " " + year.getInt("year"));
            }
        }
        Table fitted = spr.fitted();
        for (Row expected : Reference.text(ROOT + "lbspr/" + set + "/expected/fitted_lengths.csv")) {
            Table same = fitted.where(fitted.intColumn("year")
                    .isEqualTo(Reference.whole(expected, "year"))
                    .and(fitted.doubleColumn("centre_cm").isEqualTo(number(expected, "mid_length"))));
            assertThat(same.doubleColumn("fitted").sum())
                    .isCloseTo(number(expected, "fitted_proportion"), within(1e-4));
        }
    }

    @Test
    void lingcodIsWarnedOfAndTheExampleIsNot() {
        Table warnings = spr("lingcod", "female_lengths.csv").warningTable();
        Map<String, String> serious = new HashMap<>();
        warnings.where(warnings.stringColumn("severity").isEqualTo("serious"))
                .forEach(row -> serious.put(row.getString("kind"), row.getString("message")));
        assertThat(serious.get("no_fishing_seen")).contains("in 2008:");
        assertThat(serious.get("selection_near_linf")).contains("in 2005 to 2007:");
        assertThat(serious).containsKeys("not_in_equilibrium", "poor_fit");
        assertThat(spr("example", "LFreq_MultiYrHead.csv")
                        .warningTable()
                        .stringColumn("severity")
                        .asList())
                .doesNotContain("serious");
    }

    @ParameterizedTest
    @ValueSource(strings = {"goatfish", "alba"})
    void theCatchCurveIsTropFishRs(String set) {
        String folder = "catch-curve/" + set + "/";
        Map<String, Double> biology = values(folder + "biology.csv");
        LifeHistory life = LifeHistory.ofLinfCm(biology.get("linf"))
                .k(biology.get("k"))
                .naturalMortality(biology.get("m"))
                .lengthWeight(LengthWeight.ofGrams(biology.get("weight_a"), biology.get("weight_b")));
        LengthCatchCurve curve = LengthAdvice.of(Reference.samples(ROOT + folder + "lengths.csv"), life)
                .pooled()
                .catchCurveCm(biology.get("first_mid_length_used"), biology.get("last_mid_length_used"))
                .catchCurve();
        Row ours = curve.table().row(0);
        Map<String, Double> expected = values(folder + "expected/estimates.csv");
        for (String[] pair : pairs("z z_se z_line_lower=z_low z_line_upper=z_high f exploitation sl50_cm=selection_l50"
                + " sl95_cm=selection_l95 f_max f_01=f_0.1 f_half_biomass")) {
            assertSame(ours.getDouble(pair[0]), expected.get(pair[1]), pair[0]);
        }
        for (Row point : Reference.text(ROOT + folder + "expected/points.csv")) {
            Row same = rowAt(curve.points(), "centre_cm", number(point, "mid_length"));
            assertThat(same.getBoolean("used"))
                    .isEqualTo(point.getString("used").equals("TRUE"));
            for (String column : List.of("number", "relative_age", "log_number_per_year")) {
                assertSame(same.getDouble(column), number(point, column), column);
            }
        }
        Table perRecruit = curve.perRecruit();
        for (Row step : Reference.text(ROOT + folder + "expected/per_recruit.csv")) {
            Row same = rowAt(perRecruit, "f", number(step, "f"));
            assertSame(1000 * same.getDouble("yield_kg"), number(step, "yield_per_recruit"), "yield");
            assertSame(1000 * same.getDouble("biomass_kg"), number(step, "biomass_per_recruit"), "biomass");
        }
    }

    private static void assertSame(double actual, double expected, String what) {
        if (Double.isNaN(expected)) {
            assertThat(actual).as(what).isNaN();
        } else {
            assertRelative(actual, expected, 1e-6, what);
        }
    }

    @Test
    void theIndicatorsAreThoseOfIces() {
        LifeHistory life =
                LifeHistory.ofLinfCm(105).mOverK(1.5).maturityCm(57).lengthWeight(LengthWeight.ofKg(2.618e-6, 3.2936));
        Table ours = LengthAdvice.of(Reference.samples(ROOT + "indicators/lingcod/female_lengths.csv"), life)
                .indicators()
                .table();
        for (Row expected : Reference.text(ROOT + "indicators/lingcod/expected/indicators.csv")) {
            Row year = rowAt(ours, "year", number(expected, "Year"));
            for (String[] pair : pairs("l75_cm=L75 l25_cm=L25 lmedian_cm=Lmed l90_cm=L90 l95_cm=L95 lmean_cm=Lmean"
                    + " lc_cm=Lc lfem_cm=LFeM lopt_cm=Lopt lmean_over_lfem=Lmean_LFeM"
                    + " lc_over_lmat=Lc_Lmat l25_over_lmat=L25_Lmat lmean_over_lmat=Lmean_Lmat"
                    + " lmean_over_lopt=Lmean_Lopt l95_over_linf=L95_Linf pmega=Pmega")) {
                assertSame(year.getDouble(pair[0]), number(expected, pair[1]), pair[0] + " " + year.getInt("year"));
            }
            // The program takes each year's weights from the column before, which for 2003 holds the lengths, and gives
            // 62 cm. By its own files that class has 89 fish of 2.10 kg, and the one at 66 cm has 82 of 2.58 kg.
            double lmaxy = year.getInt("year") == 2003 ? 66 : number(expected, "Lmaxy");
            assertSame(year.getDouble("lmaxy_cm"), lmaxy, "lmaxy_cm");
            assertSame(year.getDouble("lmaxy_over_lopt"), lmaxy / number(expected, "Lopt"), "lmaxy_over_lopt");
            // The program rounds cumulative shares by up to 0.000005, which is 1e-4 of the longest 5%.
            for (String[] pair : pairs("lmax5_cm=Lmax5 lmax5_over_linf=Lmax5_Linf")) {
                assertRelative(year.getDouble(pair[0]), number(expected, pair[1]), 1e-4, pair[0]);
            }
        }
    }
}
