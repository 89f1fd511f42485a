package org.yearclass.data.internal.formats;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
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

    private static final double STANDARD_MINUTES = 30;

    /** The standard species of a haul that recorded only pelagic fish (code 2), and only roundfish (code 3). */
    private static final Map<String, Set<String>> RECORDED = Map.of(
            "2", Set.of("126417", "126425", "127023", "161722", "161789", "172414"),
            "3",
                    Set.of(
                            "126436", "126437", "126438", "126441", "126444", "164712", "164744", "164758", "164727",
                            "164756"));

    private final Map<String, List<DatrasRecord>> records = new HashMap<>();
    private final Map<String, DatrasRecord> hauls = new LinkedHashMap<>();
    private final String source;
    private final Problems problems;
    private final Set<String> codes;
    private final boolean withInvalidHauls;

    public Datras(List<Document> documents, String species, boolean withInvalidHauls, Problems problems) {
        this.withInvalidHauls = withInvalidHauls;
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
        if (Collections.disjoint(wanted, present)) {
            throw Remedy.text("species", present.isEmpty() ? "" : present.get(0))
                    .refusing(source + " holds " + Words.count(present.size(), "species", "species")
                            + (species.isEmpty() ? "" : ", but not '" + species + "'") + ". The commonest are "
                            + Words.some(present.stream()
                                    .map(code -> code
                                            + COMMON.stream()
                                                    .filter(names -> names.contains(code))
                                                    .map(names -> " (" + names.get(0) + ")")
                                                    .findFirst()
                                                    .orElse(""))
                                    .toList())
                            + ". Choose one by its code.");
        }
        return wanted;
    }

    private List<DatrasRecord> ofSpecies(String type) {
        return of(type).stream()
                .filter(one -> codes.contains(one.species()) || codes.contains(one.speciesCode()))
                .toList();
    }

    /** A station with no oxygen is often not towed. Its catch rate is zero over any time, so it is given the usual one. */
    private static double hours(DatrasRecord haul) {
        double minutes = haul.number("hauldur", "haulduration");
        return (haul.validity().equals("N") && !(minutes > 0) ? STANDARD_MINUTES : minutes) / 60;
    }

    private static boolean isValid(DatrasRecord haul) {
        return haul.validity().matches("[VN]");
    }

    /** With no row for the species, a haul caught none only if it was being recorded. */
    private boolean wasRecorded(DatrasRecord haul) {
        String code = haul.text("stdspecreccode", "standardspeciescode");
        return !code.matches("[0234]")
                || haul.validity().equals("N")
                || !Collections.disjoint(codes, RECORDED.getOrDefault(code, Set.of()));
    }

    private boolean hasKnownCatch(DatrasRecord haul, List<DatrasRecord> caught) {
        return isValid(haul)
                && (caught.isEmpty()
                        ? wasRecorded(haul)
                        : caught.stream().noneMatch(DatrasRecord::isInvalidForSpecies));
    }

    private boolean isUsed(DatrasRecord fish) {
        DatrasRecord haul = hauls.get(fish.haul());
        return haul != null && haul.validity().equals("I") ? withInvalidHauls : !fish.isInvalidForSpecies();
    }

    /** Data of type C are numbers an hour. */
    private double toHaul(DatrasRecord fish) {
        DatrasRecord haul = hauls.get(fish.haul());
        return haul != null && haul.text("datatype").equalsIgnoreCase("C") ? hours(haul) : 1;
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
                        "tow trip date time latitude longitude depth_m effort catch_number catch_kg stratum quarter country ship gear rectangle validity distance_m door_spread_m wing_spread_m swept_by_doors_km2 swept_by_wings_km2",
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
                                    hasKnownCatch(haul, caught) ? cell(total(caught, this::number)) : "",
                                    hasKnownCatch(haul, caught) ? cell(weightKg(caught)) : "",
                                    haul.text("stratum", "depthstratum"),
                                    haul.text("quarter"),
                                    haul.text("country"),
                                    haul.text("ship", "platform"),
                                    haul.text("gear"),
                                    haul.text("statrec", "statisticalrectangle"),
                                    haul.validity(),
                                    haul.text("distance"),
                                    haul.text("doorspread"),
                                    haul.text("wingspread"),
                                    cell(haul.number("distance") * haul.number("doorspread") / 1e6),
                                    cell(haul.number("distance") * haul.number("wingspread") / 1e6));
                        }));
        grids.put(
                Role.LENGTHS,
                grid(
                        source + " (HL)",
                        "tow sex length_cm count",
                        lengths.stream()
                                .filter(fish -> !Double.isNaN(fish.lengthCm()) && isUsed(fish))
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
        report(byHaul);
        return grids;
    }

    private void report(Map<String, List<DatrasRecord>> byHaul) {
        Function<DatrasRecord, List<DatrasRecord>> caught = haul -> byHaul.getOrDefault(haul.haul(), List.of());
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                source,
                "length_cm",
                "DATRAS gives each class's lower edge, so mean lengths are half a class short.");
        if (of("HH").stream().anyMatch(haul -> haul.number("distance") > 0)) {
            problems.add(
                    ProblemKind.DATA_READ_AS,
                    source,
                    "swept_by_doors_km2",
                    "For catches by the area swept between the doors (or wings), "
                            + Remedy.column("swept_by_doors_km2", "swept_area_km2")
                                    .hint() + ".");
        }
        nameHauls(
                ProblemKind.DATA_LEFT_OUT,
                haul -> !isValid(haul),
                "Hauls that are not valid have no catch, so an index leaves them out."
                        + (withInvalidHauls
                                ? ""
                                : " The lengths of those marked I are left out too; to keep them, "
                                        + Remedy.only("validity", "V")
                                                .and(Remedy.only("validity", "I"))
                                                .hint() + "."));
        nameHauls(
                ProblemKind.DATA_READ_AS,
                haul -> haul.validity().equals("N"),
                "Stations with no oxygen are zero catches unless fish are listed.");
        nameHauls(
                ProblemKind.DATA_MISSING,
                haul -> isValid(haul) && caught.apply(haul).isEmpty() && !wasRecorded(haul),
                "The catch is unknown, and not zero, where the species may not have been recorded.");
        nameHauls(
                ProblemKind.DATA_LEFT_OUT,
                haul -> caught.apply(haul).stream().anyMatch(DatrasRecord::isInvalidForSpecies),
                "Records that are marked invalid for the species are left out, and the catch is unknown.");
        nameHauls(
                ProblemKind.DATA_MISSING,
                haul -> hasKnownCatch(haul, caught.apply(haul))
                        && caught.apply(haul).stream().anyMatch(fish -> grams(fish) == 0)
                        && Double.isNaN(weightKg(caught.apply(haul))),
                "Fish that weigh 0 g were not weighed, so the catch's weight is unknown.");
        nameHauls(
                ProblemKind.DATA_READING_ASSUMED,
                haul -> categories(caught.apply(haul)).stream()
                        .anyMatch(rows -> rows.stream()
                                        .filter(fish -> grams(fish) > 0)
                                        .map(fish -> List.of(fish.sex(), grams(fish)))
                                        .distinct()
                                        .count()
                                > rows.stream()
                                        .mapToDouble(Datras::grams)
                                        .filter(weight -> weight > 0)
                                        .distinct()
                                        .count()),
                "One weight that is repeated for each sex of a category is counted once.");
        of("HH").stream()
                .collect(Collectors.groupingBy(
                        haul -> haul.text("year"),
                        TreeMap::new,
                        Collectors.mapping(haul -> haul.text("quarter"), Collectors.toCollection(TreeSet::new))))
                .entrySet()
                .stream()
                .filter(year -> year.getValue().size() > 1)
                .limit(1)
                .forEach(year -> problems.add(
                        ProblemKind.DATA_SUSPECT,
                        source,
                        "quarter",
                        "The file's hauls of " + year.getKey() + " are from quarters "
                                + String.join(" and ", year.getValue())
                                + ", which are separate surveys. To choose one, "
                                + Remedy.only("quarter", year.getValue().first())
                                        .hint() + "."));
    }

    private void nameHauls(ProblemKind kind, Predicate<DatrasRecord> test, String message) {
        problems.addAt(
                kind,
                source,
                "validity",
                "tow",
                of("HH").stream().filter(test).map(DatrasRecord::haul).toList(),
                message);
    }

    private static double grams(DatrasRecord fish) {
        return fish.number("catcatchwgt", "speciescategoryweight");
    }

    private static Collection<List<DatrasRecord>> categories(List<DatrasRecord> caught) {
        return caught.stream()
                .collect(Collectors.groupingBy(
                        fish -> List.of(fish.speciesCode(), fish.text("catidentifier", "speciescategory")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    /** Each different weight of a category counts once, whether or not its sexes were weighed apart. */
    private double weightKg(List<DatrasRecord> caught) {
        double kg = categories(caught).stream()
                .mapToDouble(rows -> rows.stream()
                                .collect(Collectors.toMap(DatrasRecord::sex, Datras::grams, (first, later) -> first))
                                .values()
                                .stream()
                                .mapToDouble(grams -> grams)
                                .distinct()
                                .sum()
                        / 1000
                        * toHaul(rows.get(0)))
                .sum();
        return kg == 0 && total(caught, this::number) > 0 ? Double.NaN : kg;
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
