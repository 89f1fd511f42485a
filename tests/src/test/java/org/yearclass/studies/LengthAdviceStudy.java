package org.yearclass.studies;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.yearclass.datasets.SteadyStock;
import org.yearclass.lengthadvice.LengthAdvice;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** Bias, coverage and false alarms of advice from lengths, on a stock that meets its assumptions. */
public final class LengthAdviceStudy {
    private static final int SAMPLES = 200;
    private static final int FISH = 1000;

    private LengthAdviceStudy() {}

    /** The eggs of a recruit to {@link SteadyStock}, summed over age and over a fine spread of Linf. */
    private static double eggs(double fOverM) {
        double eggs = 0;
        for (int score = -40; score <= 40; score++) {
            double linf = 60 * (1 + 0.01 * score);
            double alive = Math.exp(-score * score / 200.0);
            for (int step = 0; step < 6000; step++) {
                double length = linf * -Math.expm1(-0.2 * (step + 0.5) / 100);
                alive *= Math.exp(-0.003 * (1 + fOverM / (1 + Math.pow(19, (26 - length) / 6))));
                eggs += alive * Math.pow(length, 3) / (1 + Math.pow(19, (34 - length * 60 / linf) / 6));
            }
        }
        return eggs;
    }

    private static double share(Table table, Predicate<Row> test) {
        return table.stream().filter(test).count() / (double) table.rowCount();
    }

    private static void summarise(List<Table> each, String column, double truth) {
        Table all = each.stream().reduce(Table::append).orElseThrow();
        Studies.print(
                "  %s: true %.3f, mean %.3f; intervals cover %.2f; warned %.2f, seriously %.2f",
                column,
                truth,
                all.doubleColumn(column).mean(),
                share(
                        all,
                        row -> row.getDouble(column + "_lower") <= truth && truth <= row.getDouble(column + "_upper")),
                share(all, row -> !row.getString("warnings").isEmpty()),
                share(all, row -> !row.getBoolean("usable")));
    }

    public static void main(String[] arguments) {
        for (double fOverM : new double[] {0.3, 1, 2}) {
            double truth = eggs(fOverM) / eggs(0);
            List<LengthAdvice> samples = IntStream.range(0, SAMPLES)
                    .mapToObj(seed ->
                            LengthAdvice.of(SteadyStock.simulate(FISH, seed, fOverM), SteadyStock.lifeHistory()))
                    .toList();
            for (int width : new int[] {1, 4}) {
                Studies.print("F/M %.1f, classes of %d cm", fOverM, width);
                List<Table> ratios = samples.stream()
                        .map(advice ->
                                advice.binWidthCm(width).spawningPotential().table())
                        .toList();
                Studies.print(
                        "  spr_midpoint: mean %.3f",
                        ratios.stream()
                                .mapToDouble(table ->
                                        table.doubleColumn("spr_midpoint").get(0))
                                .average()
                                .orElseThrow());
                summarise(ratios, "spr", truth);
                summarise(
                        samples.stream()
                                .map(advice ->
                                        advice.binWidthCm(width).catchCurve().table())
                                .toList(),
                        "z",
                        0.3 * (1 + fOverM));
            }
        }
    }
}
