package org.yearclass.advice;

import java.util.LinkedHashMap;
import java.util.Map;
import org.yearclass.BaseResult;
import org.yearclass.InputException;
import org.yearclass.advice.internal.sheet.SheetTables;
import org.yearclass.advice.internal.sheet.StatusWords;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/**
 * One page for a manager: a stock's status in words, its history against its reference points, the catch options, and
 * what to doubt. Its {@code toString} is the status. It is made from three tables, so any model can fill it.
 */
public final class AdviceSheet extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final String stock;
    private final SheetTables tables;
    private final Map<String, String> titles;

    private AdviceSheet(
            String stock, SheetTables tables, Map<String, String> titles, Warnings warnings, Rows settings) {
        super(warnings.findings(
                StatusWords.of(stock, titles.getOrDefault("biomass_t", "biomass"), tables, warnings.toList()),
                settings));
        this.stock = stock;
        this.tables = tables;
        this.titles = titles;
    }

    /**
     * Makes a sheet. It carries the warnings of the results that gave the tables.
     *
     * @param stock the name to use in sentences, such as "North Sea cod"
     * @param history a row for each {@code year}, with {@code catch_t}, {@code biomass_t} and {@code
     *     fishing_mortality} (per year). It may have {@code recruits}, {@code depletion} (biomass over unfished
     *     biomass), and the model's own ratios {@code biomass_over_target}, {@code biomass_over_limit}, {@code
     *     f_over_target} and {@code f_over_limit}. Any column's 95% interval is in its name plus {@code _lower} and
     *     {@code _upper}.
     * @param referencePoints {@code quantity} and {@code estimate}. It may have a {@code label} for readers, {@code
     *     lower} and {@code upper}, and a {@code role}: biomass_target, biomass_limit, f_target or f_limit.
     * @param catchOptions {@code option}, in words, and {@code catch_t}, with any other columns. It may have a {@code
     *     year}, and {@code advised}, which is true for the option that the status sentence quotes.
     * @return the sheet, which draws itself in a notebook
     * @throws InputException if a table lacks a column, the years are out of order, or a role is unknown or repeated
     */
    public static AdviceSheet of(String stock, Table history, Table referencePoints, Table catchOptions) {
        Map<String, String> titles = new LinkedHashMap<>();
        titles.put("catch_t", "catch");
        titles.put("recruits", "recruits");
        titles.put("fishing_mortality", "fishing mortality");
        titles.put("biomass_t", "spawning biomass");
        return new AdviceSheet(
                stock,
                new SheetTables(Frame.of(history), Frame.of(referencePoints), Frame.of(catchOptions)),
                titles,
                new Warnings().from(history).from(referencePoints).from(catchOptions),
                settingsOf(stock, titles));
    }

    private static Rows settingsOf(String stock, Map<String, String> titles) {
        Rows settings = Rows.settings().add("stock", stock);
        titles.forEach((column, title) -> settings.add("meaning of " + column, title));
        return settings;
    }

    /**
     * Says what a column of the history means, for the figures and sentences.
     *
     * @param column catch_t, recruits, fishing_mortality or biomass_t
     * @param title in lower case, such as "mean fishing mortality at ages 2 to 4". By default biomass_t is "spawning
     *     biomass".
     * @return a new sheet
     * @throws InputException for any other column
     */
    public AdviceSheet titled(String column, String title) {
        title(column);
        Map<String, String> changed = Lists.with(titles, column, title);
        return new AdviceSheet(stock, tables, changed, new Warnings().from(this), settingsOf(stock, changed));
    }

    /**
     * What a column of the history means.
     *
     * @param column catch_t, recruits, fishing_mortality or biomass_t
     * @return its title, in lower case
     * @throws InputException for any other column
     */
    public String title(String column) {
        Require.that(
                titles.containsKey(column),
                "An advice sheet has titles for " + String.join(", ", titles.keySet()) + ", not '" + column + "'.");
        return titles.getOrDefault(column, column);
    }

    /**
     * The stock's history.
     *
     * @return a row for each year, with the columns described at {@link #of}
     */
    public Table history() {
        return tables.history().toTable();
    }

    /**
     * The reference points.
     *
     * @return a row for each, with the columns described at {@link #of}
     */
    public Table referencePoints() {
        return tables.referencePoints().toTable();
    }

    /**
     * The catch options.
     *
     * @return a row for each, with the columns described at {@link #of}
     */
    public Table catchOptions() {
        return tables.catchOptions().toTable();
    }
}
