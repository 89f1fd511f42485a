package org.yearclass.exchange;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.export.StockSynthesisFormat;
import org.yearclass.survey.SurveyIndex;
import org.yearclass.survey.internal.index.IndexExport;

/**
 * Results as rows of a Stock Synthesis 3.30 data file, under their warnings as comments: {@code
 * StockSynthesisWriter.fleet(2, 7).text(index)}.
 */
public final class StockSynthesisWriter implements Serializable {
    private static final long serialVersionUID = 1L;

    private final StockSynthesisFormat format;

    private StockSynthesisWriter(StockSynthesisFormat format) {
        this.format = format;
    }

    /**
     * Rows for one fleet or survey.
     *
     * @param fleet its number in the data file
     * @param month of the observations, from 1 to 12
     * @return a writer for a model of one sex, unless the data are by sex
     * @throws InputException if either is out of range
     */
    public static StockSynthesisWriter fleet(int fleet, int month) {
        return new StockSynthesisWriter(StockSynthesisFormat.of(fleet, month));
    }

    /**
     * Chooses the ageing error that rows of ages refer to.
     *
     * @param number the definition's number in the data file; by default 1
     * @return a copy with this number
     * @throws InputException if it is not from 1 to 9,999
     */
    public StockSynthesisWriter ageingError(int number) {
        return new StockSynthesisWriter(format.withAgeingError(number));
    }

    /**
     * Says whether the model has two sexes. Pooled data are then followed by the zeros that it expects in the males'
     * place.
     *
     * @param bySex by default false
     * @return a copy for one sex or two
     */
    public StockSynthesisWriter bySex(boolean bySex) {
        return new StockSynthesisWriter(format.bySex(bySex));
    }

    /**
     * Gives the model's length bins. By default they are the frequencies' own classes.
     *
     * @param lowerEdgesCm the start of each bin, in cm. The last takes all longer fish, and shorter ones join the first.
     * @return a copy with these bins
     * @throws InputException if there are fewer than two, or they do not rise
     */
    public StockSynthesisWriter lengthBinsCm(double... lowerEdgesCm) {
        return new StockSynthesisWriter(format.withBins(lowerEdgesCm));
    }

    /**
     * Writes an age composition, with females first. Unsexed fish among sexed ones are shared.
     *
     * @param ages with a bootstrap or a given effective size
     * @return a row for each year
     * @throws InputException if there are no years, an age is below 0, or there is no effective size
     */
    public String text(AgeComposition ages) {
        return format.text(ages);
    }

    /**
     * Writes length frequencies, with females first. Unsexed fish among sexed ones are shared evenly.
     *
     * @param frequencies with one period in each year, and a bootstrap
     * @return a row for each year
     * @throws InputException if they lack either, or a bin starts inside one of their classes
     */
    public String text(LengthFrequencies frequencies) {
        return format.text(frequencies);
    }

    /**
     * Writes an index, whose error is sqrt(ln(1 + c.v.²)).
     *
     * @param index its biomass in tonnes if that is known, and otherwise its mean catch rate
     * @return a row for each year
     * @throws InputException if there are no years, or a year lacks a catch or a c.v.
     */
    public String text(SurveyIndex index) {
        return IndexExport.of(index, index.table()).text(format);
    }
}
