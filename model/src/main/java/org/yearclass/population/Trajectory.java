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

    /** For each stock and year: {@code biomass_t} and {@code depletion} (over B0). A fit adds standard errors and 95% lognormal intervals. */
    public final Table biomass() {
        return tables.biomass().toTable();
    }

    /** For each stock and year: the {@code year_class} that enters, its {@code strength}, and the number of {@code recruits}. */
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
