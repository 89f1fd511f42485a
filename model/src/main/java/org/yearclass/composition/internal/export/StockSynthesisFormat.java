package org.yearclass.composition.internal.export;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** What rows of a Stock Synthesis 3.30 data file say beside their data, and the writing of compositions into them. */
public record StockSynthesisFormat(String monthAndFleet, int ageingError, boolean twoSexModel) implements Serializable {
    public static StockSynthesisFormat of(int fleet, int month) {
        return new StockSynthesisFormat(
                Require.between("The month", month, 1, 12) + " "
                        + Require.between("The fleet's number", fleet, 1, 9999),
                1,
                false);
    }

    public StockSynthesisFormat withAgeingError(int number) {
        return new StockSynthesisFormat(
                monthAndFleet, Require.between("The ageing-error number", number, 1, 9999), twoSexModel);
    }

    public StockSynthesisFormat bySex(boolean bySex) {
        return new StockSynthesisFormat(monthAndFleet, ageingError, bySex);
    }

    public String text(AgeComposition ages) {
        AgeExport export = AgeExport.of(ages);
        AgeLayout layout = export.layout();
        return export.comments() + "# Age bins: "
                + ModelText.numbers(IntStream.rangeClosed(layout.firstAge(), layout.lastAge())
                        .asDoubleStream()
                        .toArray())
                + "\n# year month fleet sex partition ageing_error lbin_lo lbin_hi n proportions\n"
                + export.eachYear(year -> row(
                        export.isSexed(),
                        ageingError + " -1 -1 ",
                        export.tables().effectiveSize(year),
                        export.tables().proportionsIn(year)));
    }

    /** The frequencies need one period in each year, and a bootstrap. Unsexed fish among sexed ones are shared evenly. */
    public String text(LengthFrequencies frequencies) {
        Frame table = Frame.of(frequencies.table());
        double[] years = Frame.of(frequencies.periods()).numbers("year");
        double[] sizes = Frame.of(frequencies.precision()).numbers("effective_n");
        Require.that(
                Arrays.stream(years).filter(Double::isFinite).distinct().count() == years.length,
                "An export needs one period in each year. Use Periods.years().");
        Require.that(
                Arrays.stream(sizes).allMatch(size -> size > 0),
                "An export needs an effective sample size. Estimate with bootstrap(1000).");
        double[] bins = Arrays.stream(table.numbers("lower_cm")).distinct().toArray();
        List<String> sex = List.of(table.labels("sex"));
        boolean unsexed = sex.contains(Words.of(Sex.UNSEXED));
        boolean sexed = !unsexed || Set.copyOf(sex).size() > 1;
        double[][] shares = new double[years.length][(sexed ? 2 : 1) * bins.length];
        double[] proportion = table.numbers("proportion");
        for (int row = 0; row < proportion.length; row++) {
            double[] ofYear = shares[row / (proportion.length / years.length)];
            double male = sexed ? maleShare(sex.get(row)) : 1;
            ofYear[row % bins.length] += male * proportion[row];
            ofYear[ofYear.length - bins.length + row % bins.length] += (1 - male) * proportion[row];
        }
        return ModelText.comments(frequencies)
                + (sexed && unsexed ? "# Unsexed fish are shared evenly between the sexes.\n" : "")
                + "# Length bins: " + ModelText.numbers(bins) + "\n# year month fleet sex partition n proportions\n"
                + IntStream.range(0, years.length)
                        .mapToObj(y -> Words.exact(years[y]) + " " + row(sexed, "", sizes[y], shares[y]) + "\n")
                        .collect(Collectors.joining());
    }

    /** Ours have males first, and theirs females. Sex code 3 is both sexes jointly, and 0 is pooled. */
    private String row(boolean sexed, String ageColumns, double size, double[] shares) {
        int half = shares.length / 2;
        String values = sexed
                ? ModelText.numbers(Arrays.copyOfRange(shares, half, shares.length)) + " "
                        + ModelText.numbers(Arrays.copyOf(shares, half))
                : ModelText.numbers(Arrays.copyOf(shares, (twoSexModel ? 2 : 1) * shares.length));
        return monthAndFleet + (sexed ? " 3 0 " : " 0 0 ") + ageColumns + ModelText.numbers(size) + " " + values;
    }

    /** The part of a row's fish that counts as male. */
    private static double maleShare(String sex) {
        if (sex.equals(Words.of(Sex.UNSEXED))) {
            return 0.5;
        }
        return sex.equals(Words.of(Sex.MALE)) ? 1 : 0;
    }
}
