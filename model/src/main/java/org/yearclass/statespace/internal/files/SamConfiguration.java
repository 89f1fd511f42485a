package org.yearclass.statespace.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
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

/** A configuration as SAM's saveConf writes it. A setting that this model lacks is refused by name, unless it is off. */
public final class SamConfiguration {
    /** These are off at 0. */
    private static final String SWITCHES = "fracMix.*|(stockWeight|catchWeight|mature|mortality)Model"
            + "|logNMeanAssumption|initState|recruitmentAutocorrelation|recruitmentTimeOfYear";

    /** These count only under a switch that must be off, a curve that is refused, or weights that no file here gives. */
    private static final String IDLE =
            "key(StockWeight|CatchWeight|Mature|Mortality).*|hockeyStickCurve|fixVarToWeight";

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
        reader.readRecruitment();
        reader.readScaling();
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
                    return Arrays.copyOf(section.keys(row, row.cells()), columns);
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

    private void byFleet(String name, int columns, BiConsumer<FleetKeys, int[]> set) {
        take(name).filter(section -> !section.rows.isEmpty()).ifPresent(section -> {
            int[][] rows = matrix(section, fleets, columns);
            IntStream.range(0, fleets).forEach(fleet -> spec.changeFleet(fleet, keys -> set.accept(keys, rows[fleet])));
        });
    }

    private void readIndexKinds(Section section) {
        Map<Integer, FleetKeys.Measure> measures = Map.of(
                0, FleetKeys.Measure.SPAWNING_BIOMASS,
                1, FleetKeys.Measure.CATCH_WEIGHT,
                5, FleetKeys.Measure.TOTAL_BIOMASS,
                6, FleetKeys.Measure.TOTAL_NUMBERS,
                10, FleetKeys.Measure.FBAR);
        int[] codes = section.keys(fleets);
        for (int fleet = 1; fleet < fleets; fleet++) {
            if (!spec.data.fleets().get(fleet).hasAges()) {
                int code = codes[fleet];
                section.refuseUnless(
                        measures.containsKey(code),
                        "Use 0 (spawning biomass), 1 (catch), 5 (total biomass), 6 (total numbers) or 10 (mean F).");
                spec.changeFleet(fleet, keys -> keys.measure = measures.getOrDefault(code, keys.measure));
            }
        }
    }

    private void readRecruitment() {
        take("stockRecruitmentModelCode").ifPresent(section -> {
            int code = section.keys(1)[0];
            section.refuseUnless(
                    code >= 0 && code <= 3, "Use 0 (random walk), 1 (Ricker), 2 (Beverton-Holt) or 3 (constant mean).");
            spec.recruitment = List.of(
                            RecruitmentCurve.RANDOM_WALK,
                            RecruitmentCurve.RICKER,
                            RecruitmentCurve.BEVERTON_HOLT,
                            RecruitmentCurve.CONSTANT)
                    .get(code);
        });
        take("constRecBreaks")
                .ifPresent(section -> spec.recruitmentBreaks = section.cells().stream()
                        .mapToDouble(section.line()::value)
                        .toArray());
    }

    private void readScaling() {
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
            IntStream.range(0, count).forEach(i -> spec.catchScales.put(scaled[i], rows[i]));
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
