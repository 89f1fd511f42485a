package org.yearclass.population;

import org.yearclass.internal.Findings;
import org.yearclass.population.internal.report.TrajectoryTables;
import tech.tablesaw.api.Table;

/** The history of a population at one set of parameter values. */
public class Trajectory extends Findings {
    private static final long serialVersionUID = 1L;

    private final TrajectoryTables tables;

    protected Trajectory(TrajectoryTables tables) {
        super(tables.findings());
        this.tables = tables;
    }

    /**
     * Each stock's biomass, as {@link Stock#biomass} defines it.
     *
     * @return for each stock and year, {@code biomass_t} in tonnes and {@code depletion}, which is that over B0, and the
     *     {@code fishing_mortality} per year of the most fished age; a fit
     *     adds standard errors, and lognormal intervals whose {@code interval_level} is 0.95
     */
    public final Table biomass() {
        return tables.biomass().toTable();
    }

    /**
     * The fish that enter each year.
     *
     * @return for each stock and year, the {@code year_class} that enters, its {@code strength} as a multiple of the
     *     stock-recruit curve, and the number of {@code recruits}; a fit adds the strength's standard error and
     *     interval
     */
    public final Table recruitment() {
        return tables.recruitment().toTable();
    }

    /** For each fishery and year: {@code catch_t}, {@code taken_t}, the {@code rate} (F per year, or the instantaneous share), and catch over selected biomass. */
    public final Table fisheries() {
        return tables.fisheries().toTable();
    }

    /** The fish at the end of each year, by stock, area, maturity, sex and age. Empty classes are left out. */
    public final Table numbers() {
        return tables.numbers().toTable();
    }

    /** Natural mortality, selectivities and shares that move, by stock, sex and age in the last year. */
    public final Table ogives() {
        return tables.ogives().toTable();
    }
}
