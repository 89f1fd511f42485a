package org.yearclass.population.internal.report;

import java.io.Serializable;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;

/** The tables of a {@code Trajectory}. */
public record TrajectoryTables(
        Findings findings, Frame biomass, Frame recruitment, Frame fisheries, Frame numbers, Frame ogives)
        implements Serializable {}
