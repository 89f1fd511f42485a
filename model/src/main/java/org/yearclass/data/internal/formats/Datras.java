package org.yearclass.data.internal.formats;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.Document;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The tows, lengths and ages of one species in ICES DATRAS exchange files. */
public final class Datras {
    /** A name, its WoRMS code and its TSN. */
    private static final List<List<String>> COMMON = Stream.of(
                    "cod 126436 164712",
                    "haddock 126437 164744",
                    "whiting 126438 164758",
                    "saithe 126441 164727",
                    "herring 126417 161722",
                    "sprat 126425 161789",
                    "plaice 127143 172902",
                    "flounder 127141 172894")
            .map(line -> List.of(line.split(" ")))
            .toList();

    private final Map<String, List<DatrasRecord>> records = new HashMap<>();
    private final Map<String, DatrasRecord> hauls = new LinkedHashMap<>();
    private final String source;
    private final Problems problems;
    private final Set<String> codes;

    public Datras(List<Document> documents, String species, Problems problems) {
        this.problems = problems;
        source = Words.some(documents.stream().map(Document::source).toList());
        documents.forEach(document -> DatrasRecord.readAll(document, records));
        Require.that(
                records.containsKey("HH"),
                source + " has no HH (haul) records. Download HH with HL and CA, and keep them in one folder or zip.");
        for (DatrasRecord haul : of("HH")) {
            Require.that(
                    hauls.put(haul.haul(), haul) == null,
                    haul.source() + ", row " + haul.line() + " repeats haul " + haul.haul() + ".");
        }
        codes = codes(species);
    }

    private List<DatrasRecord> of(String type) {
        return records.getOrDefault(type, List.of());
    }

    private Set<String> codes(String species) {
        List<DatrasRecord> fish = Lists.join(of("HL"), of("CA"));
        List<String> present = fish.stream()
                .filter(one -> !one.species().isEmpty())
                .collect(Collectors.groupingBy(DatrasRecord::species, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        Set<String> wanted = new TreeSet<>(
                species.isEmpty() && present.size() == 1
                        ? present
                        : List.of(species.toLowerCase(Locale.ROOT).split("\\s*,\\s*")));
        COMMON.stream().filter(names -> !Collections.disjoint(names, wanted)).forEach(wanted::addAll);
        wanted.remove("");
        fish.stream()
                .filter(one -> wanted.contains(one.speciesCode())
                        || wanted.contains(one.text("scientificnameworms").toLowerCase(Locale.ROOT)))
                .map(DatrasRecord::species)
                .distinct()
                .toList()
                .forEach(wanted::add);
        Require.that(
                !Collections.disjoint(wanted, present),
                source + " holds " + Words.count(present.size(), "species", "species")
                        + (species.isEmpty() ? "" : ", but not '" + species + "'") + ". The commonest are "
                        + Words.some(present.stream()
                                .map(code -> code
                                        + COMMON.stream()
                                                .filter(names -> names.contains(code))
                                                .map(names -> " (" + names.get(0) + ")")
                                                .findFirst()
                                                .orElse(""))
                                .toList())
                        + ". Choose one by its code with species(code); in a report, -p species CODE.");
        return wanted;
    }

    private List<DatrasRecord> ofSpecies(String type) {
        return of(type).stream()
                .filter(one -> codes.contains(one.species()) || codes.contains(one.speciesCode()))
                .toList();
    }

    private static double hours(DatrasRecord haul) {
        return haul.number("hauldur", "haulduration") / 60;
    }

    private static boolean isValid(DatrasRecord haul) {
        return haul.text("haulval", "haulvalidity").equals("V");
    }

    /** Data of type C are numbers an hour. */
    private double toHaul(DatrasRecord fish) {
        DatrasRecord haul = hauls.get(fish.haul());
        return haul != null && haul.text("datatype").equals("C") ? hours(haul) : 1;
    }

    private double raised(DatrasRecord fish) {
        double factor = fish.number("subfactor", "subsamplingfactor");
        return fish.number("hlnoatlngt", "numberatlength") * (Double.isNaN(factor) ? 1 : factor) * toHaul(fish);
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Words.rounded(value, 14);
    }

    private static TextGrid grid(
            String source, String headers, List<DatrasRecord> rows, Function<DatrasRecord, List<String>> cells) {
        List<List<String>> all = rows.stream().map(cells).toList();
        List<String> names = List.of(headers.split(" "));
        return new TextGrid(
                source,
                names,
                IntStream.range(0, names.size())
                        .mapToObj(c -> all.stream().map(row -> row.get(c)).toArray(String[]::new))
                        .toList(),
                rows.stream().mapToInt(DatrasRecord::line).toArray(),
                TextGrid.FROM_TABLE);
    }

    public Map<Role, TextGrid> grids() {
        List<DatrasRecord> lengths = ofSpecies("HL");
        Map<String, List<DatrasRecord>> byHaul = lengths.stream().collect(Collectors.groupingBy(DatrasRecord::haul));
        Map<Role, TextGrid> grids = new EnumMap<>(Role.class);
        grids.put(
                Role.TOWS,
                grid(
                        source + " (HH)",
                        "tow trip date time latitude longitude depth_m effort catch_number catch_kg stratum quarter country ship gear rectangle validity",
                        of("HH"),
                        haul -> {
                            List<DatrasRecord> caught = byHaul.getOrDefault(haul.haul(), List.of());
                            return List.of(
                                    haul.haul(),
                                    haul.trip(),
                                    haul.text("month").isEmpty()
                                                    || haul.text("day").isEmpty()
                                            ? ""
                                            : String.join("-", haul.text("year"), haul.text("month"), haul.text("day")),
                                    haul.text("timeshot", "starttime"),
                                    haul.text("shootlat", "shootlatitude"),
                                    haul.text("shootlong", "shootlongitude"),
                                    haul.text("depth", "bottomdepth"),
                                    cell(hours(haul)),
                                    isValid(haul) ? cell(total(caught, this::number)) : "",
                                    isValid(haul)
                                            ? cell(total(
                                                    caught,
                                                    category -> category.get(0)
                                                                    .number("catcatchwgt", "speciescategoryweight")
                                                            / 1000
                                                            * toHaul(category.get(0))))
                                            : "",
                                    haul.text("stratum", "depthstratum"),
                                    haul.text("quarter"),
                                    haul.text("country"),
                                    haul.text("ship", "platform"),
                                    haul.text("gear"),
                                    haul.text("statrec", "statisticalrectangle"),
                                    haul.text("haulval", "haulvalidity"));
                        }));
        grids.put(
                Role.LENGTHS,
                grid(
                        source + " (HL)",
                        "tow sex length_cm count",
                        lengths.stream()
                                .filter(fish -> !Double.isNaN(fish.lengthCm()))
                                .toList(),
                        fish -> List.of(fish.haul(), fish.sex(), cell(fish.lengthCm()), cell(raised(fish)))));
        grids.put(
                Role.AGES,
                grid(source + " (CA)", "tow year sex length_cm weight_kg age count", ofSpecies("CA"), fish -> {
                    String age = fish.text("age", "agerings", "individualage");
                    return List.of(
                            fish.haul(),
                            fish.text("year"),
                            fish.sex(),
                            cell(fish.lengthCm()),
                            cell(fish.number("indwgt", "individualweight") / 1000),
                            age
                                    + (!age.isEmpty()
                                                    && fish.text("plusgr", "ageplusgroup")
                                                            .equals("+")
                                            ? "+"
                                            : ""),
                            fish.text("noatalk", "canoatlngt", "numberatlength"));
                }));
        problems.add(
                ProblemKind.DATA_READ_AS,
                source,
                "",
                "DATRAS, with " + of("HH").size() + " HH, " + of("HL").size() + " HL and " + of("CA").size()
                        + " CA records; species " + codes
                        + ". Effort is in hours, and a valid haul with no row is a zero catch.");
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                source,
                "count",
                "Counts at length are raised to the whole haul, so they overstate the fish that were measured.");
        problems.addAt(
                ProblemKind.DATA_LEFT_OUT,
                source,
                "validity",
                "tow",
                of("HH").stream()
                        .filter(haul -> !isValid(haul))
                        .map(DatrasRecord::haul)
                        .toList(),
                "Hauls that are not valid keep their fish, but have no catch, so an index leaves them out.");
        problems.addAt(
                ProblemKind.DATA_SUSPECT,
                source,
                "",
                "row",
                lengths.stream()
                        .filter(fish -> fish.text("specval", "speciesvalidity").equals("0"))
                        .map(DatrasRecord::line)
                        .toList(),
                "HL records that are marked invalid for the species are kept.");
        return grids;
    }

    /** A category's total and weight repeat on each of its rows. */
    private static double total(List<DatrasRecord> caught, ToDoubleFunction<List<DatrasRecord>> ofCategory) {
        return caught.stream()
                .collect(Collectors.groupingBy(
                        fish -> List.of(
                                fish.speciesCode(),
                                fish.text("sex", "speciessex"),
                                fish.text("catidentifier", "speciescategory")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .mapToDouble(ofCategory)
                .sum();
    }

    private double number(List<DatrasRecord> category) {
        double measured = category.stream()
                .mapToDouble(this::raised)
                .filter(Double::isFinite)
                .sum();
        return measured > 0 ? measured : category.get(0).number("totalno", "totalnumber") * toHaul(category.get(0));
    }
}
