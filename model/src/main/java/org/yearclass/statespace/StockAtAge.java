package org.yearclass.statespace;

import org.yearclass.BaseResult;
import org.yearclass.InputException;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.statespace.internal.files.LowestoftFolder;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.StockTables;
import tech.tablesaw.api.Table;

/**
 * A stock's catches, surveys and biology by year and age, for a {@link StateSpaceModel}. Catches are in thousands of
 * fish and weights in kg, so biomass is in tonnes. A catch or index that is zero, negative or NA counts as missing.
 */
public final class StockAtAge extends BaseResult {
    private static final long serialVersionUID = 1L;

    final AgeData data;

    private StockAtAge(AgeData data) {
        super(new Warnings()
                .addAll(data.warnings())
                .findings(
                        data.name() + ": " + data.firstYear() + " to " + data.lastYear() + ", ages " + data.firstAge()
                                + " to " + data.lastAge() + ", " + Words.count(data.surveys().length, "survey"),
                        Rows.settings().add("stock", data.name())));
        this.data = data;
    }

    /**
     * Reads a folder of Lowestoft files. It needs cn.dat, survey.dat, nm.dat, mo.dat and sw.dat or cw.dat, and uses
     * lw.dat, lf.dat, pf.dat and pm.dat if they are there. The names may share a prefix, or be the older CANUM, FLEET,
     * NATMOR, MATPROP, WEST, WECA, WELAND, LANUM, FPROP and MPROP.
     *
     * @param folder its path; its name becomes the stock's
     * @return the data, with a warning for whatever was assumed or left out
     * @throws InputException if a file is missing, or malformed; it names the file and the line
     */
    public static StockAtAge read(String folder) {
        return new StockAtAge(LowestoftFolder.read(folder));
    }

    /**
     * Takes the same data from two tables, such as those that {@link #byAge()} and {@link #surveys()} give.
     *
     * @param name the stock's
     * @param byAge {@code year}, {@code age}, {@code catch_thousands}, {@code natural_mortality} (per year), {@code
     *     maturity} and {@code stock_weight_kg}. It may have {@code catch_weight_kg}, {@code landed_weight_kg}, {@code
     *     landed_fraction}, {@code f_before_spawning} and {@code m_before_spawning}.
     * @param surveys {@code fleet}, {@code year}, {@code age} (blank for an index of spawning biomass), {@code value}
     *     and {@code time}, as a share of the year
     * @return the data, with the tables' warnings
     * @throws InputException if a column is missing, a row is repeated, or a value is impossible
     */
    public static StockAtAge of(String name, Table byAge, Table surveys) {
        return new StockAtAge(StockTables.read(name, byAge, surveys));
    }

    /**
     * The catches and the biology, as the model uses them.
     *
     * @return a row for each year and age, with all the columns that {@link #of} describes
     */
    public Table byAge() {
        return new Warnings().from(this).attachedTo(StockTables.byAge(data));
    }

    /**
     * The indices, each divided by its effort.
     *
     * @return a row for each fleet, year and age, with the columns that {@link #of} describes
     */
    public Table surveys() {
        return new Warnings().from(this).attachedTo(StockTables.surveys(data));
    }
}
