package org.yearclass.stock.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.stock.internal.tables.Compositions;
import org.yearclass.stock.internal.tables.IndexSeries;
import org.yearclass.stock.internal.tables.StockTables;

/** Matches each index and composition to the fishery or survey whose fish it is of. Names match in any letter case. */
final class Fleets {
    private static final String UNNAMED = "fishery";
    private static final Pattern OF_THE_CATCH =
            Pattern.compile("|.*(fish|catch|commerc|landing).*", Pattern.CASE_INSENSITIVE);

    /** In tonnes, for every year. */
    final Map<String, double[]> catchesT = new LinkedHashMap<>();

    private final StockTables tables;
    private final Warnings warnings;
    private final Map<String, String> ofCompositions = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> ofIndices = new HashMap<>();

    Fleets(StockOptions options, Choices choices) {
        tables = options.tables;
        warnings = choices.warnings;
        tables.catches.forEach((given, years) -> {
            String fleet = given.isEmpty() ? UNNAMED : given;
            double[] catches = IntStream.rangeClosed(tables.firstYear, tables.lastYear)
                    .mapToDouble(year -> years.getOrDefault(year, 0.0))
                    .toArray();
            catchesT.put(fleet, catches);
            List<Integer> gaps = IntStream.rangeClosed(years.firstKey(), tables.lastYear)
                    .filter(year -> !years.containsKey(year))
                    .boxed()
                    .toList();
            if (!gaps.isEmpty()) {
                warnings.warn(
                        "catch_years_missing",
                        "Fleet " + fleet + " has no row for " + Words.some(gaps)
                                + ", and is taken to have caught nothing.");
            }
        });
        Set<String> sampled = Stream.concat(tables.lengths.stream(), tables.ages.stream())
                .map(Compositions::fleet)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
        sampled.forEach(name -> exactly(name).ifPresent(fleet -> ofCompositions.put(name, fleet)));
        matchTheRest(sampled.stream()
                .filter(name -> !ofCompositions.containsKey(name))
                .toList());
        tables.indices.stream()
                .filter(index -> options.selectivities.containsKey(index.name()))
                .forEach(index -> ofIndices.put(index.name(), index.name()));
        tables.indices.forEach(index -> ofIndices.computeIfAbsent(index.name(), unused -> fleetOf(index)));
        tables.indices.forEach(index -> choices.add(
                "index " + index.name(),
                "selected as by " + of(index) + ", at " + Words.rounded(index.time(), 2) + " of the year",
                "By its fleet or its name, and else as the largest fishery. Its catchability is constant.",
                "the columns fleet and time"));
    }

    private Optional<String> fishery(String name) {
        return catchesT.keySet().stream().filter(name::equalsIgnoreCase).findFirst();
    }

    private Optional<String> exactly(String name) {
        return fishery(name)
                .or(() -> tables.indices.stream()
                        .filter(index -> name.equalsIgnoreCase(index.fleet().isEmpty() ? index.name() : index.fleet()))
                        .map(index -> name)
                        .findFirst()
                        .filter(found -> !found.isEmpty()));
    }

    /** A name that matches nothing may still be plain: the only fishery's, or that of the only survey that lacks samples. */
    private void matchTheRest(List<String> names) {
        List<String> left = new ArrayList<>(names);
        String largest = largestFishery();
        for (String name : names) {
            Require.that(
                    !name.isEmpty() || catchesT.size() == 1,
                    "There are several fleets, so say whose the compositions are, in a column 'fleet': "
                            + Words.some(catchesT.keySet()) + ".");
            Optional<IndexSeries> namesake = tables.indices.stream()
                    .filter(index -> index.name().equalsIgnoreCase(name))
                    .findFirst();
            if (namesake.isPresent()) {
                match(name, fishery(namesake.get().fleet()).orElse(name), left);
            } else if (catchesT.size() == 1
                    && OF_THE_CATCH.matcher(name).matches()
                    && !name.toLowerCase(Locale.ROOT).contains("survey")) {
                match(name, largest, left);
            }
        }
        List<IndexSeries> unsampled = tables.indices.stream()
                .filter(index -> index.fleet().isEmpty()
                        && !ofCompositions.containsKey(index.name())
                        && fishery(index.name()).isEmpty())
                .toList();
        for (String name : List.copyOf(left)) {
            boolean survey = name.toLowerCase(Locale.ROOT).contains("survey");
            if (left.size() == 1
                    && !survey
                    && tables.catches.containsKey("")
                    && !ofCompositions.containsValue(largest)) {
                ofCompositions.put(name, largest);
                warnings.warn(
                        "fleet_assumed",
                        "The compositions of " + name
                                + " are taken to be of the catch, whose table names no fleet. If they are a survey's, give its index that name.");
            } else if (left.size() == 1 && survey && unsampled.size() == 1) {
                ofCompositions.put(name, name);
                ofIndices.put(unsampled.get(0).name(), name);
                warnings.warn(
                        "fleet_assumed",
                        "The compositions of " + name + " are taken to go with the index "
                                + unsampled.get(0).name() + ". Give that index a fleet to say otherwise.");
            } else {
                ofCompositions.put(name, name);
                warnings.warn(
                        "fleet_assumed",
                        "The compositions of " + name + " match no fleet (" + Words.some(catchesT.keySet())
                                + ") and no index, so they are taken as a survey's. If they are of the catch, make the names agree.");
            }
        }
    }

    private void match(String name, String fleet, List<String> left) {
        ofCompositions.put(name, fleet);
        left.remove(name);
    }

    private String fleetOf(IndexSeries index) {
        Optional<String> found = Stream.of(index.fleet(), index.name())
                .filter(name -> !name.isEmpty())
                .flatMap(name -> fishery(name).or(() -> Optional.ofNullable(ofCompositions.get(name))).stream())
                .findFirst();
        if (found.isEmpty()) {
            warnings.warn(
                    "selectivity_assumed",
                    "Index " + index.name()
                            + " matches no fleet with catches or compositions, so it is taken to follow the fish that "
                            + largestFishery() + " selects. Name its fleet, or give selectivity(\"" + index.name()
                            + "\", ...).");
        }
        return found.orElse(largestFishery());
    }

    String largestFishery() {
        return Collections.max(catchesT.entrySet(), Comparator.comparingDouble(fleet -> Dense.sum(fleet.getValue())))
                .getKey();
    }

    String of(Compositions compositions) {
        return Objects.requireNonNull(ofCompositions.get(compositions.fleet()));
    }

    String of(IndexSeries index) {
        return Objects.requireNonNull(ofIndices.get(index.name()));
    }

    /** The fisheries, then the surveys. */
    List<String> all() {
        return Stream.of(catchesT.keySet(), ofCompositions.values(), new TreeSet<>(ofIndices.values()))
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    /** When a survey is taken: with its index, or else at mid-year. */
    double timeOf(String fleet) {
        return tables.indices.stream()
                .filter(index -> of(index).equals(fleet))
                .mapToDouble(IndexSeries::time)
                .findFirst()
                .orElse(IndexSeries.MID_YEAR);
    }
}
