package org.yearclass.data.internal.columns;

import static org.yearclass.data.internal.columns.StandardColumn.AGE;
import static org.yearclass.data.internal.columns.StandardColumn.AREA;
import static org.yearclass.data.internal.columns.StandardColumn.CATCH_KG;
import static org.yearclass.data.internal.columns.StandardColumn.CATCH_NUMBER;
import static org.yearclass.data.internal.columns.StandardColumn.COUNT;
import static org.yearclass.data.internal.columns.StandardColumn.DATE;
import static org.yearclass.data.internal.columns.StandardColumn.FISH;
import static org.yearclass.data.internal.columns.StandardColumn.LENGTH_CM;
import static org.yearclass.data.internal.columns.StandardColumn.POTENTIAL_SITES;
import static org.yearclass.data.internal.columns.StandardColumn.RADIUS_3;
import static org.yearclass.data.internal.columns.StandardColumn.SEX;
import static org.yearclass.data.internal.columns.StandardColumn.SPECIES;
import static org.yearclass.data.internal.columns.StandardColumn.STRATUM;
import static org.yearclass.data.internal.columns.StandardColumn.TOW;
import static org.yearclass.data.internal.columns.StandardColumn.TRIP;
import static org.yearclass.data.internal.columns.StandardColumn.YEAR;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.yearclass.internal.Words;

/** What a table is for, and the file names that say so. */
public enum Role {
    TOWS("tows", "tow", "hauls", "haul", "stations", "station", "sets", "pots"),
    LENGTHS("lengths", "length", "lengthfrequency", "lengthfrequencies", "lf"),
    AGES("ages", "age", "otoliths", "otolith"),
    /** A row for each fish: it gives the lengths and ages that have no table of their own. */
    INDIVIDUALS("fish", "individuals", "specimens"),
    CATCHES("catch", "catches"),
    COMMERCIAL("commercial", "commercialtows", "logbook", "logbooks", "tcepr"),
    STRATA("strata", "stratum");

    private final String fileNames;

    Role(String... fileNames) {
        this.fileNames = String.join(" ", fileNames);
    }

    public static Optional<Role> ofFile(String stem) {
        return Arrays.stream(values())
                .filter(role -> List.of(role.fileNames.split(" ")).contains(StandardColumn.simplify(stem)))
                .findFirst();
    }

    public Set<StandardColumn> columns() {
        return switch (this) {
            case TOWS, COMMERCIAL -> EnumSet.range(TOW, SPECIES);
            case LENGTHS ->
                EnumSet.of(TOW, TRIP, DATE, YEAR, SPECIES, SEX, LENGTH_CM, COUNT, StandardColumn.RAISING_FACTOR);
            case AGES -> {
                Set<StandardColumn> columns = EnumSet.range(FISH, RADIUS_3);
                columns.addAll(LENGTHS.columns());
                yield columns;
            }
            case INDIVIDUALS -> EnumSet.range(TOW, RADIUS_3);
            case CATCHES -> EnumSet.of(TOW, TRIP, SPECIES, CATCH_KG, CATCH_NUMBER);
            case STRATA -> EnumSet.of(STRATUM, AREA, POTENTIAL_SITES);
        };
    }

    /** The table needs at least one of these. */
    List<StandardColumn> needsOneOf() {
        return switch (this) {
            case TOWS -> List.of(TOW);
            case LENGTHS -> List.of(LENGTH_CM);
            case AGES -> List.of(AGE);
            case INDIVIDUALS -> List.of(LENGTH_CM, AGE);
            case CATCHES, COMMERCIAL -> List.of(CATCH_KG, CATCH_NUMBER);
            case STRATA -> List.of(STRATUM);
        };
    }

    public String label() {
        return this == INDIVIDUALS ? "fish" : Words.of(this);
    }
}
