package org.yearclass.composition;

import java.io.Serializable;
import org.yearclass.composition.internal.export.StockSynthesisFormat;

/**
 * Compositions as rows of a Stock Synthesis 3.30 data file.
 *
 * @deprecated Use {@code StockSynthesisWriter}, which writes indices too. It has {@code bySex(true)} for {@code
 *     twoSexModel()}.
 */
@Deprecated
public final class StockSynthesis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final StockSynthesisFormat format;

    private StockSynthesis(StockSynthesisFormat format) {
        this.format = format;
    }

    /** As {@code StockSynthesisWriter.fleet}. */
    public static StockSynthesis fleet(int fleet, int month) {
        return new StockSynthesis(StockSynthesisFormat.of(fleet, month));
    }

    /** As {@code StockSynthesisWriter.ageingError}. */
    public StockSynthesis ageingError(int number) {
        return new StockSynthesis(format.withAgeingError(number));
    }

    /** As {@code StockSynthesisWriter.bySex(true)}. */
    public StockSynthesis twoSexModel() {
        return new StockSynthesis(format.bySex(true));
    }

    /** As {@code StockSynthesisWriter.text}. */
    public String text(AgeComposition ages) {
        return format.text(ages);
    }

    /** As {@code StockSynthesisWriter.text}. */
    public String text(LengthFrequencies frequencies) {
        return format.text(frequencies);
    }
}
