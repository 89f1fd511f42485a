package org.yearclass.population;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yearclass.InputException;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;
import org.yearclass.internal.Warnings;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Table;

/** Catches in tonnes, and the fish that they come from. */
public final class Fishery extends Spec<FisherySpec> {
    private static final long serialVersionUID = 1L;

    private Fishery(FisherySpec spec) {
        super(spec);
    }

    /**
     * A fishery with these catches. A model carries the warnings of the file or result that gave the table.
     *
     * @param name if the table has a {@code fishery} column, only this name's rows are used
     * @param catches with {@code year} and {@code catch_t}, in tonnes; a year with no row has no catch, with a warning
     * @return a fishery that takes all fish equally
     * @throws InputException if a column is missing, a catch is below zero, or a year is repeated
     */
    public static Fishery of(String name, Table catches) {
        Require.that(catches.rowCount() > 0, "The table of catches for fishery " + name + " has no rows.");
        InputRows rows = InputRows.named(catches, "fishery", name);
        Map<Integer, Double> byYear = new TreeMap<>();
        for (int row = 0; row < rows.size(); row++) {
            int year = rows.whole("year", row);
            Require.that(
                    byYear.put(
                                    year,
                                    Require.notNegative(
                                            "The catch_t of " + name + " in " + year, rows.number("catch_t", row)))
                            == null,
                    "Fishery " + name + " has two catches in " + year + ".");
        }
        FisherySpec spec = new FisherySpec(name, byYear);
        spec.ofSource = new Warnings().from(catches).about("Fishery " + name).toList();
        return new Fishery(spec);
    }

    /** A catch for each year from the first. */
    public static Fishery of(String name, int firstYear, double... catchesT) {
        return of(
                name,
                Table.create(
                        "catches",
                        IntColumn.indexColumn("year", catchesT.length, firstYear),
                        DoubleColumn.create("catch_t", catchesT)));
    }

    /** Default: all. */
    public Fishery taking(Fish fish) {
        return new Fishery(changed(o -> o.fish = optionsOf(fish)));
    }

    /** Default: 1. */
    public Fishery selectivity(Value value) {
        return new Fishery(changed(o -> o.selectivity = value));
    }

    /**
     * Lets the fishery discard. Its catches are then its landings.
     *
     * @param share of the selected fish that is kept, from 0 to 1; by default 1. It is often a curve {@link
     *     Value#overLengths()}.
     * @param discardMortality the share of the discarded fish that dies, from 0 to 1
     * @return a copy that discards
     */
    public Fishery retention(Value share, Value discardMortality) {
        return new Fishery(changed(o -> {
            o.retention = share;
            o.discardMortality = discardMortality;
        }));
    }

    /**
     * Starts the model fished: in the steady state at this rate, with the first year's biology and selectivity, and
     * with recruits on the stock-recruit curve. The strengths of the year classes that are then alive vary that state.
     *
     * @param rate F per year, or the share taken in an instantaneous step; by default 0. It may be estimated.
     * @return a copy that fished before the first year
     */
    public Fishery initialRate(Value rate) {
        return new Fishery(changed(o -> o.initialRate = rate));
    }

    /** The catch is split equally between these steps. Not needed if only one step has mortality. */
    public Fishery during(String... steps) {
        return new Fishery(changed(o -> o.steps = List.of(steps)));
    }

    /** The most that it can take: of the selected biomass at the start of a Baranov step, or of any one age in an instantaneous step. Default: 0.9. */
    public Fishery maximumExploitation(Value share) {
        return new Fishery(changed(o -> o.maximumExploitation = share));
    }

    public Fishery maximumExploitation(double share) {
        return maximumExploitation(Value.of(share));
    }

    /** The highest F per year, in a Baranov step. Default: 5 over the step's length. */
    public Fishery maximumF(double perYear) {
        return new Fishery(changed(o -> o.maximumF = Require.positive("The maximum F", perYear)));
    }

    /** A fit adds this times ln(catch / taken)². Default: 1000. */
    public Fishery shortfallPenalty(double weight) {
        return new Fishery(changed(o -> o.penalty = Require.notNegative("The shortfall penalty", weight)));
    }
}
