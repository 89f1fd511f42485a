package org.yearclass.studies;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.data.Sex;
import org.yearclass.datasets.SimulatedLengths;
import org.yearclass.datasets.TwoStockLengthSimulator;
import org.yearclass.growth.EffectCriterion;
import org.yearclass.growth.GrowthEffect;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.LengthModel;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Whether the length model finds the truth in data simulated from Table 6 of Hicks et al. (2002), and nothing more. */
public final class LengthRecoveryStudy {
    private static final int SEEDS = 10;
    private static final String TABLE_6 = """
            linf_cm,70.25,eastern,male; k,0.47,eastern,male; t0,-0.091,eastern,male
            linf_cm,72.27,eastern,female; k,0.48,eastern,female; t0,-0.024,eastern,female
            linf_cm,87.20,western,male; k,0.32,western,male; t0,-0.23,western,male
            linf_cm,92.93,western,female; k,0.28,western,female; t0,-0.28,western,female
            cohort_linf_cm,-0.22,eastern; cohort_k,1.21,eastern; cohort_t0,0.17,eastern
            cohort_linf_cm,-0.20,western; cohort_k,1.10,western; cohort_t0,0.11,western
            year_linf_cm,1.80,1991; year_linf_cm,2.94,1998; year_linf_cm,-0.61,1999; cv,0.0469; plus_cv,0.07
            bias_cm,2.29,chatham_rise,age 1; bias_cv,1.27,chatham_rise,age 1
            bias_cm,0.76,chatham_rise,age 2; bias_cv,0.98,chatham_rise,age 2
            bias_cm,-0.25,sub_antarctic,age 1; bias_cv,0.69,sub_antarctic,age 1
            bias_cm,2.36,sub_antarctic,age 2; bias_cv,1.44,sub_antarctic,age 2
            """;

    private LengthRecoveryStudy() {}

    /** At ages 1 to 6, over the stocks, the sexes, and the year classes that were sampled at each age. */
    public static double worstLengthError(SimulatedLengths truth, LengthFit fit) {
        double worst = 0;
        for (String stock : List.of("eastern", "western")) {
            for (Sex sex : List.of(Sex.MALE, Sex.FEMALE)) {
                for (int age = 1; age <= 6; age++) {
                    for (int yearClass = 1992 - age; yearClass <= 2000 - age; yearClass++) {
                        worst = Math.max(
                                worst,
                                Math.abs(fit.growth()
                                                        .inStock(stock)
                                                        .ofYearClass(yearClass)
                                                        .lengthCm(sex, age)
                                                / truth.trueLengthCm(stock, sex, yearClass, age)
                                        - 1));
                    }
                }
            }
        }
        return worst;
    }

    /** At ages 1 to 5, over the areas, years and sexes. */
    public static double[] proportionErrors(SimulatedLengths truth, LengthFit fit) {
        return Stream.of("chatham_rise", "sub_antarctic")
                .flatMapToDouble(area -> {
                    Table ours = fit.catchAtAge(area, truth.lengthWeight()).table();
                    Table known = truth.trueCatchAtAge(area).table();
                    return ours
                            .doubleColumn("proportion")
                            .subtract(known.doubleColumn("proportion"))
                            .abs()
                            .where(ours.intColumn("age").isBetweenInclusive(1, 5))
                            .asList()
                            .stream()
                            .mapToDouble(gap -> gap);
                })
                .toArray();
    }

    public static List<String> chosen(LengthFit fit) {
        Table steps = fit.stepwiseTrials();
        return steps.where(steps.booleanColumn("chosen").isTrue()).stringColumn("effect").asList().stream()
                .skip(1)
                .toList();
    }

    private static String accuracy(SimulatedLengths truth, LengthFit fit) {
        double[] errors = proportionErrors(truth, fit);
        return String.format(
                Locale.ROOT,
                "lengths within %.2f%%; proportions within %.4f (mean %.4f, %d of %d over 0.02)",
                100 * worstLengthError(truth, fit),
                StatUtils.max(errors),
                StatUtils.mean(errors),
                Arrays.stream(errors).filter(error -> error > 0.02).count(),
                errors.length);
    }

    /** Every growth parameter held at its true value, so that only sampling error is left in the proportions. */
    private static LengthModel withTrueGrowth(LengthModel model) {
        LengthModel known = model.effects(
                        GrowthEffect.cohort(1997),
                        GrowthEffect.year(1991),
                        GrowthEffect.year(1998),
                        GrowthEffect.year(1999))
                .starts(1);
        for (String line : TABLE_6.strip().split("\\s*[;\\n]\\s*", -1)) {
            String[] words = line.split(",", -1);
            known = known.fix(Words.label(words[0], Arrays.stream(words).skip(2)), Double.parseDouble(words[1]));
        }
        return known;
    }

    public static void main(String[] arguments) {
        for (LengthLikelihood likelihood : arguments.length == 0
                ? List.of(LengthLikelihood.values())
                : List.of(LengthLikelihood.valueOf(arguments[0]))) {
            for (int seed = 1; seed <= SEEDS; seed++) {
                TwoStockLengthSimulator simulator =
                        TwoStockLengthSimulator.hokiLike().seed(seed);
                SimulatedLengths truth = simulator.simulate();
                LengthFit fit = truth.model().likelihood(likelihood).stepwise().fit();
                Studies.print("%s %d search: %s; found %s", likelihood, seed, accuracy(truth, fit), chosen(fit));
                Studies.print(
                        "%s %d growth known: %s",
                        likelihood,
                        seed,
                        accuracy(
                                truth,
                                withTrueGrowth(truth.model())
                                        .likelihood(likelihood)
                                        .fit()));
                LengthFit plain = simulator
                        .withoutEffects()
                        .simulate()
                        .model()
                        .likelihood(likelihood)
                        .stepwise()
                        .fit();
                Studies.print("%s %d no effects: found %s", likelihood, seed, chosen(plain));
                if (likelihood == LengthLikelihood.LEAST_SQUARES) {
                    Studies.print(
                            "%s %d no effects, 1%% rule alone: found %s",
                            likelihood,
                            seed,
                            chosen(simulator
                                    .withoutEffects()
                                    .simulate()
                                    .model()
                                    .stepwise()
                                    .criterion(EffectCriterion.GAIN)
                                    .fit()));
                }
            }
        }
    }
}
