package org.yearclass.composition.internal.export;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.internal.Require;

/** What rows of a Stock Synthesis 3.30 data file say beside their data, and the writing of compositions into them. */
public record StockSynthesisFormat(String monthAndFleet, int ageingError, boolean twoSexModel, List<Double> binsCm)
        implements Serializable {
    public static StockSynthesisFormat of(int fleet, int month) {
        return new StockSynthesisFormat(
                Require.between("The month", month, 1, 12) + " "
                        + Require.between("The fleet's number", fleet, 1, 9999),
                1,
                false,
                List.of());
    }

    public StockSynthesisFormat withAgeingError(int number) {
        return new StockSynthesisFormat(
                monthAndFleet, Require.between("The ageing-error number", number, 1, 9999), twoSexModel, binsCm);
    }

    public StockSynthesisFormat bySex(boolean bySex) {
        return new StockSynthesisFormat(monthAndFleet, ageingError, bySex, binsCm);
    }

    public StockSynthesisFormat withBins(double[] edgesCm) {
        return new StockSynthesisFormat(monthAndFleet, ageingError, twoSexModel, LengthExport.checked(edgesCm));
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
        LengthExport export = LengthExport.of(frequencies, binsCm, true);
        return export.comments() + "# Length bins: " + ModelText.numbers(export.bins())
                + "\n# year month fleet sex partition n proportions\n"
                + export.eachYear(year -> row(export.sexed(), "", export.sizes()[year], export.shares()[year]));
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
}
