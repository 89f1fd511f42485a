package org.yearclass.statespace.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.ages.FleetKeys;
import org.yearclass.statespace.internal.files.TextLines.Line;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** A configuration as SAM's saveConf writes it. A setting that this model lacks is refused by name, unless it is off. */
public final class SamConfiguration {
    /** These are off at 0. */
    private static final String SWITCHES = "fracMix.*|(stockWeight|catchWeight|mature|mortality)Model"
            + "|logNMeanAssumption|initState|recruitmentAutocorrelation|recruitmentTimeOfYear";

    /** These count only under a switch that must be off, or a curve that is refused. */
    private static final String IDLE = "key(StockWeight|CatchWeight|Mature|Mortality).*|hockeyStickCurve";

    private static final Map<Integer, FleetKeys.Measure> MEASURES = Map.of(
            0, FleetKeys.Measure.SPAWNING_BIOMASS,
            1, FleetKeys.Measure.CATCH_WEIGHT,
            2, FleetKeys.Measure.FISHABLE_BIOMASS,
            3, FleetKeys.Measure.CATCH_WEIGHT,
            4, FleetKeys.Measure.LANDED_WEIGHT,
            5, FleetKeys.Measure.TOTAL_BIOMASS,
            6, FleetKeys.Measure.TOTAL_NUMBERS,
            10, FleetKeys.Measure.FBAR);

    private static final Map<Integer, RecruitmentCurve> CURVES = Map.of(
            0, RecruitmentCurve.RANDOM_WALK,
            1, RecruitmentCurve.RICKER,
            2, RecruitmentCurve.BEVERTON_HOLT,
            3, RecruitmentCurve.CONSTANT,
            61, RecruitmentCurve.HOCKEY_STICK);

    private record Section(String name, Line head, List<Line> rows) {
        List<String> cells() {
            return rows.stream().flatMap(row -> row.cells().stream()).toList();
        }

        Line line() {
            return rows.isEmpty() ? head : rows.get(0);
        }

        /** NA is -1. */
        int[] keys(Line line, List<String> cells) {
            return cells.stream()
                    .mapToInt(cell -> cell.equals("NA") ? -1 : line.whole(cell, "each value of " + name, -1, 3000))
                    .toArray();
        }

        int[] keys(int count) {
            line().require(
                            cells().size() == count,
                            name + " has " + Words.count(cells().size(), "value") + ", but these data need " + count
                                    + ".");
            return keys(line(), cells());
        }

        void refuseUnless(boolean supported, String supportedValues) {
            line().require(
                            supported,
                            name + " is " + Words.some(cells()) + ", which Yearclass does not support. "
                                    + supportedValues);
        }
    }

    private final Map<String, Section> sections = new LinkedHashMap<>();
    private final AgeModelSpec spec;
    private final int ages;
    private final int fleets;

    private SamConfiguration(AgeModelSpec spec) {
        this.spec = spec;
        ages = spec.data.ages();
        fleets = spec.data.fleets().size();
    }

    /** Sets a fresh copy of the settings from the file. */
    static void read(Path file, AgeModelSpec spec, Warnings warnings) {
        SamConfiguration reader = new SamConfiguration(spec);
        reader.split(TextLines.read(file, warnings));
        Require.that(
                reader.sections.containsKey("keyLogFsta"),
                file.getFileName() + " has no $keyLogFsta. Give a file from SAM's saveConf, or a CSV file of keys.");
        reader.readAges();
        reader.readStates();
        reader.readFleets();
        reader.dropIdleDistances(file, warnings);
        reader.readRecruitment();
        reader.readScaling(warnings);
        reader.readExtraSds();
        reader.tellOfWeights(warnings);
        reader.refuseTheRest();
    }

    private void split(List<Line> lines) {
        List<Line> rows = null;
        for (Line line : lines) {
            List<String> cells = line.cells();
            if (!cells.isEmpty() && cells.get(0).startsWith("$")) {
                String name = cells.get(0).substring(1);
                rows = new ArrayList<>();
                line.require(cells.size() == 1, "the values of " + name + " must start on the next line.");
                line.require(
                        sections.put(name, new Section(name, line, rows)) == null, name + " is given twice. Keep one.");
            } else if (!cells.isEmpty() && rows != null) {
                rows.add(line);
            } else {
                line.require(cells.isEmpty(), "this should be a comment, or a setting such as $minAge.");
            }
        }
    }

    private Optional<Section> take(String name) {
        return Optional.ofNullable(sections.remove(name));
    }

    private int[][] matrix(Section section, int rows, int columns) {
        section.head.require(
                section.rows.size() == rows,
                section.name + " has " + Words.count(section.rows.size(), "row") + ", but needs " + rows
                        + ". There is one catch fleet, and no fleet of tags.");
        return section.rows.stream()
                .map(row -> {
                    row.require(
                            row.cells().size() >= columns,
                            "this row of " + section.name + " needs " + Words.count(columns, "value") + ".");
                    int[] keys = section.keys(row, row.cells());
                    row.require(
                            Arrays.stream(keys).skip(columns).allMatch(key -> key < 0),
                            "this row of " + section.name + " has keys past the " + columns + " that these data need.");
                    return Arrays.copyOf(keys, columns);
                })
                .toArray(int[][]::new);
    }

    private void readAges() {
        Map<String, Integer> ofData =
                new TreeMap<>(Map.of("minAge", spec.data.firstAge(), "maxAge", spec.data.lastAge()));
        ofData.forEach((name, age) -> take(name)
                .ifPresent(section -> section.line()
                        .require(
                                section.keys(1)[0] == age,
                                name + " is " + section.keys(1)[0] + ", but in the data it is " + age
                                        + ". Make them agree.")));
        take("fbarRange").ifPresent(section -> spec.setFbarAges(section.keys(2)[0], section.keys(2)[1]));
        take("maxAgePlusGroup").ifPresent(section -> {
            int[] flags = section.keys(section.cells().size() == 1 ? 1 : fleets);
            for (int fleet = 0; fleet < flags.length; fleet++) {
                section.refuseUnless(flags[fleet] == 0 || flags[fleet] == 1, "Use 1 for a plus group, or 0.");
                boolean plus = flags[fleet] == 1;
                spec.changeFleet(fleet, keys -> keys.plusGroup = plus);
            }
        });
    }

    private void readStates() {
        take("keyLogFsta").ifPresent(section -> {
            int[][] keys = matrix(section, fleets, ages);
            for (int fleet = 1; fleet < fleets; fleet++) {
                section.rows
                        .get(fleet)
                        .require(
                                Arrays.stream(keys[fleet]).allMatch(key -> key < 0),
                                "keyLogFsta has a second catch fleet, which Yearclass does not support.");
            }
            spec.fState = keys[0];
        });
        take("keyVarF").ifPresent(section -> spec.sdF = matrix(section, fleets, ages)[0]);
        take("keyVarLogN").ifPresent(section -> spec.sdN = section.keys(ages));
        take("corFlag").ifPresent(section -> {
            int flag = section.keys(1)[0];
            section.refuseUnless(flag >= 0 && flag <= 2, "Use 0 (independent), 1 (equal) or 2 (AR1).");
            spec.fCorrelation = List.of(AgeCorrelation.INDEPENDENT, AgeCorrelation.EQUAL, AgeCorrelation.AR1)
                    .get(flag);
        });
    }

    private void readFleets() {
        byFleet("keyLogFpar", ages, (keys, row) -> keys.q = row);
        byFleet("keyQpow", ages, (keys, row) -> keys.qPower = row);
        byFleet("keyVarObs", ages, (keys, row) -> keys.sd = row);
        byFleet("predVarObsLink", ages, (keys, row) -> keys.varianceLink = row);
        byFleet("keyCorObs", ages - 1, (keys, row) -> {
            keys.distance = Arrays.copyOf(row, ages);
            keys.distance[ages - 1] = -1;
        });
        take("obsLikelihoodFlag")
                .ifPresent(section -> section.refuseUnless(
                        section.cells().stream().allMatch("LN"::equals), "Use LN, the lognormal, for every fleet."));
        take("obsCorStruct").ifPresent(section -> {
            List<String> codes = section.cells();
            section.refuseUnless(
                    codes.size() == fleets && codes.stream().allMatch(code -> code.matches("ID|AR|US|NA")),
                    "Give ID, AR or US for each of the " + fleets + " fleets.");
            IntStream.range(0, fleets)
                    .forEach(fleet -> spec.changeFleet(
                            fleet,
                            keys -> keys.correlation = switch (codes.get(fleet)) {
                                case "AR" -> AgeCorrelation.AR1;
                                case "US" -> AgeCorrelation.UNSTRUCTURED;
                                default -> AgeCorrelation.INDEPENDENT;
                            }));
        });
        take("keyBiomassTreat").ifPresent(this::readIndexKinds);
    }

    private void dropIdleDistances(Path file, Warnings warnings) {
        for (int fleet = 0; fleet < fleets; fleet++) {
            FleetKeys keys = spec.fleets.get(fleet);
            if (keys.correlation != AgeCorrelation.AR1
                    && Arrays.stream(keys.distance).anyMatch(key -> key >= 0)) {
                warnings.warn(
                        "setting_not_used",
                        file.getFileName() + ": keyCorObs has keys for "
                                + spec.data.fleets().get(fleet).name()
                                + ", but its obsCorStruct is not AR, so they have no effect.");
                spec.changeFleet(fleet, changed -> changed.distance = FleetKeys.none(ages));
            }
        }
    }

    private void byFleet(String name, int columns, BiConsumer<FleetKeys, int[]> set) {
        take(name).filter(section -> !section.rows.isEmpty()).ifPresent(section -> {
            int[][] rows = matrix(section, fleets, columns);
            IntStream.range(0, fleets).forEach(fleet -> spec.changeFleet(fleet, keys -> set.accept(keys, rows[fleet])));
        });
    }

    private void readIndexKinds(Section section) {
        int[] codes = section.keys(fleets);
        for (int fleet = 1; fleet < fleets; fleet++) {
            if (spec.data.fleets().get(fleet).hasAges()) {
                continue;
            }
            int code = codes[fleet];
            section.refuseUnless(
                    MEASURES.containsKey(code),
                    "Use 0 (spawning biomass), 1 or 3 (catch), 2 (fishable biomass), 4 (landings), 5 (total biomass),"
                            + " 6 (total numbers) or 10 (mean F).");
            // SAM takes codes 3 and 4 as absolute, and reads a power only under 0 and 2.
            section.line()
                    .require(
                            code == 0 || code == 2 || spec.fleets.get(fleet).qPower[0] < 0,
                            "keyBiomassTreat is " + code
                                    + ", under which keyQpow has no effect. Set that fleet's keyQpow to -1.");
            spec.changeFleet(fleet, keys -> {
                keys.measure = MEASURES.getOrDefault(code, keys.measure);
                keys.q = code == 3 || code == 4 ? FleetKeys.none(ages) : keys.q;
            });
        }
        spec.indexKindsGiven = true;
    }

    /** Each row is a fleet, counting from 1, a year, an age and a key. The first row for a value counts. */
    private void readExtraSds() {
        List<Map<List<Integer>, Integer>> byFleet = IntStream.range(0, fleets)
                .<Map<List<Integer>, Integer>>mapToObj(fleet -> new HashMap<>())
                .toList();
        take("keyXtraSd")
                .ifPresent(section -> section.rows.forEach(row -> {
                    int[] cells = section.keys(row, row.cells());
                    row.require(
                            cells.length == 4 && cells[0] >= 1 && cells[0] <= fleets && cells[3] >= 0,
                            "a row of keyXtraSd must be a fleet from 1 to " + fleets + ", a year, an age and a key.");
                    YearsByAge values = spec.data.fleets().get(cells[0] - 1).values();
                    row.require(
                            values.hasYear(cells[1]) && values.hasAge(cells[2]),
                            "keyXtraSd names a year or an age that fleet " + cells[0]
                                    + " does not have. Take the row out.");
                    byFleet.get(cells[0] - 1).putIfAbsent(List.of(cells[1], cells[2]), cells[3]);
                }));
        IntStream.range(0, fleets)
                .forEach(fleet -> spec.changeFleet(fleet, keys -> keys.extraSd = Map.copyOf(byFleet.get(fleet))));
    }

    /** SAM's weights are attached in an R script, so this flag is the only sign of them here. */
    private void tellOfWeights(Warnings warnings) {
        take("fixVarToWeight")
                .filter(section -> !section.cells().stream().allMatch("0"::equals))
                .ifPresent(section -> warnings.warn(
                        "setting_not_used",
                        section.line().file() + ", line " + section.line().number() + ": fixVarToWeight is on, but"
                                + " Yearclass takes no weights for single values, and estimates every variance. If your"
                                + " script gives SAM weights, this fit will differ from SAM's."));
    }

    private void readRecruitment() {
        take("stockRecruitmentModelCode").ifPresent(section -> {
            int code = section.keys(1)[0];
            section.refuseUnless(
                    CURVES.containsKey(code),
                    "Use 0 (random walk), 1 (Ricker), 2 (Beverton-Holt), 3 (constant mean) or 61 (hockey stick).");
            spec.recruitment = CURVES.getOrDefault(code, spec.recruitment);
        });
        take("constRecBreaks")
                .ifPresent(section -> spec.recruitmentBreaks = section.cells().stream()
                        .mapToDouble(section.line()::value)
                        .toArray());
    }

    private void readScaling(Warnings warnings) {
        int count = take("noScaledYears").map(section -> section.keys(1)[0]).orElse(0);
        Optional<Section> years = take("keyScaledYears");
        Optional<Section> keys = take("keyParScaledYA");
        spec.catchScales = new TreeMap<>();
        if (count > 0) {
            Require.that(
                    years.isPresent() && keys.isPresent(),
                    "With noScaledYears, give keyScaledYears and keyParScaledYA.");
            int[] scaled = years.orElseThrow().keys(count);
            int[][] rows = matrix(keys.orElseThrow(), count, ages);
            for (int i = 0; i < count; i++) {
                years.orElseThrow()
                        .line()
                        .require(
                                spec.data.catches().hasYear(scaled[i])
                                        && spec.catchScales.put(scaled[i], rows[i]) == null,
                                "keyScaledYears has " + scaled[i] + " twice, or the catches lack it. Take it out.");
            }
        } else {
            years.filter(section -> !section.rows.isEmpty())
                    .ifPresent(section -> warnings.warn(
                            "setting_not_used",
                            section.line().file() + ", line " + section.line().number()
                                    + ": keyScaledYears has no effect, as noScaledYears is 0."));
        }
    }

    private void refuseTheRest() {
        sections.forEach((name, section) -> {
            String off = name.matches(SWITCHES) ? "0(\\.0*)?" : "NA|-1";
            section.refuseUnless(
                    name.matches(IDLE) || section.cells().stream().allMatch(cell -> cell.matches(off)),
                    "Take the setting out to fit the model without it.");
        });
    }
}
