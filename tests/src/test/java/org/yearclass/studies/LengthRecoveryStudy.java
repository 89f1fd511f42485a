package org.yearclass.studies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.data.Sex;
import org.yearclass.datasets.SimulatedLengths;
import org.yearclass.datasets.TwoStockLengthSimulator;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.LengthModel;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Whether the length model finds the truth in data simulated from Table 6 of Hicks et al. (2002), and nothing more. */
public final class LengthRecoveryStudy {
    private static final int SEEDS = 10;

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
        Table steps = fit.steps();
        return steps.where(steps.booleanColumn("chosen").isTrue()).stringColumn("effect").asList().stream()
                .skip(1)
                .toList();
    }

    public static void main(String[] arguments) {
        for (LengthLikelihood likelihood : arguments.length == 0
                ? List.of(LengthLikelihood.values())
                : List.of(LengthLikelihood.valueOf(arguments[0]))) {
            for (int seed = 1; seed <= (arguments.length > 1 ? Integer.parseInt(arguments[1]) : SEEDS); seed++) {
                SimulatedLengths truth =
                        TwoStockLengthSimulator.hokiLike().seed(seed).simulate();
                LengthModel model = truth.model().likelihood(likelihood).stepwise();
                long started = System.nanoTime();
                LengthFit fit = model.fit();
                double seconds = (System.nanoTime() - started) / 1e9;
                double[] errors = proportionErrors(truth, fit);
                LengthFit plain = TwoStockLengthSimulator.hokiLike()
                        .withoutEffects()
                        .seed(seed)
                        .simulate()
                        .model()
                        .likelihood(likelihood)
                        .stepwise()
                        .fit();
                Row best = plain.steps().row(1);
                Studies.print(
                        "%s %2d: %.1f s; lengths within %.2f%%; proportions within %.4f (mean %.4f, %d of %d over 0.02); found %s; with none simulated %s (best gain %.2f of that needed)",
                        likelihood,
                        seed,
                        seconds,
                        100 * worstLengthError(truth, fit),
                        StatUtils.max(errors),
                        StatUtils.mean(errors),
                        Arrays.stream(errors).filter(error -> error > 0.02).count(),
                        errors.length,
                        chosen(fit),
                        chosen(plain),
                        best.getDouble("gain") / best.getDouble("needed"));
            }
        }
    }
}
