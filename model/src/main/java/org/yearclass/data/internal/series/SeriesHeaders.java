package org.yearclass.data.internal.series;

import java.math.BigDecimal;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.internal.Field;

/** The headers of an assessment's tables, and the standard columns that they mean. */
public final class SeriesHeaders {
    /** These headers are replaced by the first of their line. */
    private static final Map<String, String> USUAL = Stream.of(
                    "year yr fishingyear",
                    "catch_t catchtonnes catchtons catchmt landingst landingstonnes",
                    "value index abundanceindex",
                    "cv",
                    "biomass_t",
                    "series survey",
                    "fishery fleet",
                    "sex",
                    "age",
                    "plus_group",
                    "proportion prop",
                    "number numbers",
                    "effective_n neff effectivesamplesize",
                    "true_age",
                    "observed_age",
                    "probability",
                    "name",
                    "group",
                    "stock_or_ground",
                    "age_or_year",
                    "stock")
            .map(line -> line.split(" ", -1))
            .flatMap(words -> Stream.of(words).map(word -> Map.entry(StandardColumn.simplify(word), words[0])))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** The tonnes in each unit. */
    private static final Map<String, Double> TONNES = Map.of(
            "t|mt|tonnes?|tons?|metrictons|metrictonnes|toneladas", 1.0,
            "kgs?|kilos|kilograms", 0.001,
            "lbs?|pounds", 0.00045359237,
            "kt|(1?000|thousands?)s?(t|mt|(metric)?tonnes|(metric)?tons)", 1000.0);

    private static final String UNIT = "(?:in)?(?<unit>" + String.join("|", new TreeSet<>(TONNES.keySet())) + ")";
    private static final Pattern CATCH = Pattern.compile(
            "(total|tot|annual|commercial|reported|obs|observed|official)*(catch|catches|landings?|landed|retained|yield|harvest|removals|ct|capturas?|captures?|desembarques?)(total|obs|weight|wt|biomass)*(?:"
                    + UNIT + ")?");
    private static final Pattern BARE_UNIT = Pattern.compile("(total|weight|wt|whole|round)*" + UNIT);
    private static final Pattern JUST_UNIT = Pattern.compile(UNIT);

    /** The likeliest first. */
    private static final List<String> INDEX = List.of(
            "(std|standardi[sz]ed|rel|relative|survey|abundance|biomass|mean|cpue)*(cpue|lpue|index|indice|obs|observation|observed)(std|value|mean|est|(kg|t|n|no|fish)(per)?(h|hr|hour|day|tow|trip|set|km2|\\d*hooks?))?",
            "(total|rel|relative|survey)?(estimate|est|abundance|biomass|bt)("
                    + String.join("|", new TreeSet<>(TONNES.keySet())) + ")?");

    static final String LOG_ERROR =
            "(se|sd|stderr|stderror|sigma)(of|for)?(log|ln)(index|obs|cpue|b|estimate)?|(log|ln)(se|sd|stderr|sigma)|sigma";
    static final String ERROR =
            "(index|cpue|obs|biomass)?(se|sd|stderr|stderror|standarderror|stdev)(of|for)?(index|cpue|obs|biomass|estimate)?";
    static final String CV =
            "(index|cpue|obs|biomass|survey)?cv(index|cpue|obs|biomass|survey)?(pct|percent|perc)?|re|rel(ative)?error";
    static final String EFFECTIVE_SIZE = "effectiven|neff|effn|ess|effectivesamplesize|nsamps?|inputn";
    static final String PART_OF_YEAR = "month|mon|mois|mes|quarter|qtr|season|seas|week|date|semester|half";

    private SeriesHeaders() {}

    /** Empty if the header is not a usual one. */
    static String usual(String header) {
        return USUAL.getOrDefault(StandardColumn.simplify(header), "");
    }

    public static boolean isKnown(String header) {
        String simplified = StandardColumn.simplify(header);
        return USUAL.containsKey(simplified)
                || catchRank(header) >= 0
                || indexRank(header) >= 0
                || simplified.matches(LOG_ERROR + "|" + ERROR + "|" + CV);
    }

    /** From 0 for the whole catch; -1 if the header is not of a catch. */
    static int catchRank(String header) {
        String simplified = StandardColumn.simplify(header);
        if (CATCH.matcher(simplified).matches()) {
            return (simplified.matches(".*(land|retained|desembarque).*") ? 2 : 0)
                    + (simplified.contains("tot") ? 0 : 1);
        }
        return simplified.length() > 1 && BARE_UNIT.matcher(simplified).matches() ? 4 : -1;
    }

    static int indexRank(String header) {
        return IntStream.range(0, INDEX.size())
                .filter(rank -> StandardColumn.simplify(header).matches(INDEX.get(rank)))
                .findFirst()
                .orElse(-1);
    }

    /** The tonnes in the unit of a catch's header, or in a unit alone; NaN if it names none. */
    static double tonnes(String header) {
        String simplified = StandardColumn.simplify(header);
        String unit = Stream.of(JUST_UNIT, CATCH, BARE_UNIT)
                .map(pattern -> pattern.matcher(simplified))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> found.group("unit"))
                .orElse("");
        return TONNES.entrySet().stream()
                .filter(entry -> unit.matches(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** In decimal, so that 54,889 kg is exactly 54.889 t. */
    static Field times(Field field, double factor, String name) {
        return Field.of(
                name,
                Field.Kind.NUMBER,
                DoubleStream.of(field.numbers())
                        .map(value -> times(value, factor))
                        .toArray());
    }

    static double times(double value, double factor) {
        return Double.isFinite(value * factor)
                ? BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue()
                : value * factor;
    }

    static boolean isMonth(String header) {
        return header.length() >= 3
                && Stream.of(Month.values())
                        .anyMatch(month -> month.name().startsWith(header.toUpperCase(Locale.ROOT)));
    }
}
