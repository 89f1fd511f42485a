package org.yearclass.exchange;

import java.io.Serializable;
import java.util.List;
import org.yearclass.InputException;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.export.Casal2Format;
import org.yearclass.composition.internal.export.ModelText;
import org.yearclass.internal.Require;
import org.yearclass.survey.SurveyIndex;
import org.yearclass.survey.internal.index.IndexExport;

/**
 * Results as Casal2 {@code @observation} blocks, under their warnings as comments. The labels are those of your Casal2
 * model, and must be single words.
 */
public final class Casal2Writer implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Casal2Format format;
    private final String catchability;

    private Casal2Writer(Casal2Format format, String catchability) {
        this.format = format;
        this.catchability = catchability;
    }

    /**
     * A block for the ages of a fishery's catch.
     *
     * @param label the observation's label
     * @param timeStep the time step in which it is made
     * @param mortalityProcess the process that takes the catch
     * @param method its method of removal
     * @return the writer
     * @throws InputException if a label is not one word
     */
    public static Casal2Writer fishery(String label, String timeStep, String mortalityProcess, String method) {
        return new Casal2Writer(Casal2Format.fishery(label, timeStep, mortalityProcess, method), "");
    }

    /**
     * A block for a survey's ages or its index.
     *
     * @param label the observation's label
     * @param timeStep the time step in which it is made
     * @param selectivities one for each category
     * @return the writer
     * @throws InputException if a label is not one word, or there is no selectivity
     */
    public static Casal2Writer survey(String label, String timeStep, String... selectivities) {
        return new Casal2Writer(Casal2Format.survey(label, timeStep, List.of(selectivities)), "");
    }

    /**
     * Names the categories that are observed.
     *
     * @param labels males first; by default {@code male female} for ages by sex, and otherwise {@code stock}
     * @return a copy with these categories
     */
    public Casal2Writer categories(String... labels) {
        return new Casal2Writer(format.withCategories(List.of(labels)), catchability);
    }

    /**
     * Names the catchability, which an index needs.
     *
     * @param label its label
     * @return a copy with this catchability
     * @throws InputException if the label is not one word
     */
    public Casal2Writer catchability(String label) {
        return new Casal2Writer(format, ModelText.label(label));
    }

    /**
     * Gives the model's length bins. By default they are the frequencies' own classes.
     *
     * @param lowerEdgesCm the start of each bin, in cm. The last takes all longer fish, and shorter ones are left out.
     * @return a copy with these bins
     * @throws InputException if there are fewer than two, or they do not rise
     */
    public Casal2Writer lengthBinsCm(double... lowerEdgesCm) {
        return new Casal2Writer(format.withBins(lowerEdgesCm), catchability);
    }

    /**
     * Names the ageing error that ages are read with.
     *
     * @param label that of an {@code @ageing_error} block in the model. By default there is no error, and a fishery's
     *     ages are followed by a block that says so, as Casal2 requires.
     * @return a copy with this ageing error
     * @throws InputException if the label is not one word
     */
    public Casal2Writer ageingError(String label) {
        return new Casal2Writer(format.withAgeingError(label), catchability);
    }

    /**
     * Writes multinomial proportions at length. Unsexed fish among sexed ones are shared evenly.
     *
     * @param frequencies with one period in each year, and a bootstrap
     * @return the block
     * @throws InputException if they lack either, a bin starts inside one of their classes, or the categories do not
     *     match the sexes
     */
    public String text(LengthFrequencies frequencies) {
        return format.text(frequencies);
    }

    /**
     * Writes multinomial proportions at age. Unsexed fish among sexed ones are shared, and fish under the first age are
     * left out.
     *
     * @param ages with a bootstrap or a given effective size
     * @return the block
     * @throws InputException if there are no years, an age is below 0, or there is no effective size, or the
     *     categories do not match the sexes
     */
    public String text(AgeComposition ages) {
        return format.text(ages);
    }

    /**
     * Writes a lognormal observation of all the categories together: {@code abundance} for numbers, and otherwise {@code
     * biomass}.
     *
     * @param index its biomass in tonnes if that is known, and otherwise its mean catch rate
     * @return the block
     * @throws InputException if this is not a survey with a catchability, or a year lacks a catch or a c.v.
     */
    public String text(SurveyIndex index) {
        Require.that(!catchability.isEmpty(), "An index needs the label of its q. Give catchability(label).");
        return IndexExport.of(index, index.table()).text(format, catchability);
    }
}
