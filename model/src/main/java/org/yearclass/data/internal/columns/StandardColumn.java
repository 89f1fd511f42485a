package org.yearclass.data.internal.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The standard columns and the headers that mean them, best first. A header is compared in lower case with only its
 * letters and digits. {@code name*0.1} is a header in another unit; {@code name?cm} is one that does not give its unit.
 */
public enum StandardColumn {
    TOW(
            Type.LABEL,
            "hauljoin trawlid towid haulid stationid tow haul trawl station towno townumber haulno haulnumber "
                    + "stationno stationnumber stn pot potid"),
    TRIP(Type.LABEL, "trip tripid tripcode tripno tripnumber voyage cruise"),
    SET(Type.LABEL, "set setid setno setnumber"),
    SITE(Type.LABEL, "site siteid"),
    DATE(Type.DATE, "date dates towdate hauldate startdate sampledate datetime"),
    YEAR(Type.YEAR, "year fishingyear yr"),
    TIME(Type.TIME, "time starttime towtime"),
    LATITUDE(Type.LATITUDE, "latitude latitudedd lat latdd startlatitude startlat shootlat"),
    LONGITUDE(
            Type.LONGITUDE,
            "longitude longitudedd lon long londd longdd lng startlongitude startlon startlong " + "shootlong"),
    DEPTH_M(Type.AMOUNT, "depthm netdepthm geardepthm depth?m netdepth?m geardepth?m depthfm*1.8288"),
    BOTTOM_DEPTH_M(Type.AMOUNT, "bottomdepthm bottomdepth?m seabeddepth?m"),
    CATCH_KG(
            Type.AMOUNT,
            "catchkg catchweightkg catchwtkg totalcatchkg totalcatchwtkg totalcatchweightkg "
                    + "catcht*1000 catchtonnes*1000 catchweight?kg catchwt?kg catch?kg"),
    CATCH_NUMBER(
            Type.AMOUNT,
            "catchnumber catchnumbers totalcatchnumber totalcatchnumbers catchno catchcount " + "numbercaught"),
    EFFORT(Type.AMOUNT, "effort"),
    SWEPT_AREA_KM2(
            Type.AMOUNT,
            "sweptareakm2 areasweptkm2 sweptareaha*0.01 areasweptha*0.01 sweptaream2*0.000001 "
                    + "areasweptm2*0.000001 sweptarea?km2 areaswept?km2"),
    STRATUM(Type.LABEL, "stratum strata stratumid stratumname stratumcode"),
    SPECIES(Type.LABEL, "species speciescode speciesname commonname scientificname spp"),
    FISH(Type.LABEL, "fish fishid fishno fishnumber otolith otolithid specimenid"),
    SEX(Type.SEX, "sex sexcode gender"),
    LENGTH_CM(
            Type.AMOUNT,
            "lengthcm lencm totallengthcm forklengthcm tlcm flcm lengthmm*0.1 lenmm*0.1 "
                    + "totallengthmm*0.1 forklengthmm*0.1 tlmm*0.1 flmm*0.1 length?cm lengths?cm len?cm lgth?cm "
                    + "totallength?cm forklength?cm tl?cm fl?cm ml?cm mlcm mlmm*0.1 midlengthcm midlengthmm*0.1 midlengthscm midlengthsmm*0.1 lengthscm lengthsmm*0.1 "
                    + "midlength?cm midlengths?cm lengthclass?cm lengthincm lengthinmm*0.1 "
                    + inInches("length lengths len totallength forklength tl fl ml midlength midlengths lengthin")),
    WEIGHT_KG(Type.AMOUNT, "weightkg wtkg fishweightkg weightg*0.001 wtg*0.001 fishweightg*0.001"),
    AGE(Type.AGE, "age ageyears ageyr agey"),
    READING(Type.LABEL, "reading readingno readingnumber"),
    COUNT(Type.AMOUNT, "count counts number numbers frequency freq n numberatlength nfish"),
    RAISING_FACTOR(Type.AMOUNT, "raisingfactor"),
    RADIUS_1(Type.AMOUNT, "radius1 r1"),
    RADIUS_2(Type.AMOUNT, "radius2 r2"),
    RADIUS_3(Type.AMOUNT, "radius3 r3"),
    AREA(Type.AMOUNT, "areakm2 stratumareakm2 area stratumarea areaha*0.01 areahectares*0.01"),
    POTENTIAL_SITES(Type.AMOUNT, "potentialsites");

    /** How the cells are read. An amount cannot be negative. */
    enum Type {
        LABEL,
        SEX,
        DATE,
        TIME,
        YEAR,
        AGE,
        AMOUNT,
        LATITUDE,
        LONGITUDE
    }

    /** One header, with its factor to the standard unit and the unit it is assumed to have ("" if it says). */
    public record Synonym(StandardColumn column, String header, int rank, String factor, String assumedUnit) {
        /** Whether the header only suggests this meaning. */
        public boolean isGuess() {
            return rank >= HeaderGuesses.RANK;
        }

        Synonym inUnit(String otherFactor) {
            return new Synonym(column, header, rank, otherFactor, "");
        }
    }

    final Type type;
    private final String headers;

    /** Each column's usual headers in each kind of table, worked out when first needed. */
    private static final Map<List<Object>, Map<String, Synonym>> USUAL = new ConcurrentHashMap<>();

    StandardColumn(Type type, String headers) {
        this.type = type;
        this.headers = headers;
    }

    /** Each of these headers with each way of writing inches. */
    private static String inInches(String stems) {
        return stems.replaceAll("\\w+", "$0in*2.54 $0inch*2.54 $0inches*2.54");
    }

    public String columnName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static String simplify(String header) {
        return Normalizer.normalize(header, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    /** Some headers mean another thing in another table, such as {@code name} or {@code catch}. */
    public Optional<Synonym> match(String simplifiedHeader, Role role) {
        return Optional.ofNullable(USUAL.computeIfAbsent(List.of(this, role), unused -> synonyms(role))
                .get(simplifiedHeader));
    }

    private Map<String, Synonym> synonyms(Role role) {
        List<String> all = new ArrayList<>(List.of(headers.split(" ")));
        if (this == STRATUM && role == Role.STRATA) {
            all.addAll(List.of("name", "id", "code"));
        } else if (this == COUNT && role == Role.LENGTHS) {
            all.add("catch");
        } else if (this == CATCH_KG && role == Role.CATCHES) {
            all.addAll(List.of("weightkg", "weight?kg"));
        } else if (this == CATCH_NUMBER && role == Role.CATCHES) {
            all.addAll(List.of("number", "count"));
        }
        Map<String, Synonym> synonyms = new HashMap<>();
        for (int rank = 0; rank < all.size(); rank++) {
            String entry = all.get(rank);
            int mark = Math.max(entry.indexOf('*'), entry.indexOf('?'));
            String header = mark < 0 ? entry : entry.substring(0, mark);
            String suffix = entry.substring(mark + 1);
            synonyms.putIfAbsent(
                    header,
                    new Synonym(
                            this, header, rank, entry.contains("*") ? suffix : "1", entry.contains("?") ? suffix : ""));
        }
        return synonyms;
    }

    /** The unit of the column once it is read; empty if it has none. */
    String unit() {
        return switch (this) {
            case LATITUDE, LONGITUDE -> "degrees";
            case DEPTH_M, BOTTOM_DEPTH_M -> "m";
            case CATCH_KG, WEIGHT_KG -> "kg";
            case SWEPT_AREA_KM2, AREA -> "km\u00b2";
            case LENGTH_CM -> "cm";
            case AGE -> "years";
            case COUNT, CATCH_NUMBER -> "fish";
            default -> "";
        };
    }
}
