package org.yearclass.data.internal.columns;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;
import org.yearclass.InputException;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.data.internal.columns.ColumnMatcher.Match;
import org.yearclass.internal.Words;

/** Settles the units of length and weight where the headers name none: by each other, by the notes, or by size. */
final class FishUnits {
    /** Hardly any fish that is sampled in numbers reaches this many cm. */
    private static final double BEYOND_CM = 500;

    /** Nor this many kg, which is about the most that a bluefin tuna weighs. */
    private static final double BEYOND_KG = 650;

    /** Larger lengths are as often those of small fish in mm as of large ones in cm. */
    private static final double USUAL_MEDIAN_CM = 85;

    private static final double USUAL_LONG_CM = 135;

    /** Few samples in mm have a median below this, so only larger ones are open to doubt. */
    private static final double SMALLEST_MEDIAN_MM = 25;

    /** The same for animals that are measured with callipers or under a microscope. */
    private static final double SMALLEST_SHELLFISH_MM = 3;

    /** The headers tl, fl and sl are a habit of fresh water, where fish are small and measured in mm. */
    private static final double USUAL_ABBREVIATED_CM = 45;

    /** Shellfish and young fish are measured in mm by custom. */
    private static final Pattern MEASURED_IN_MM = Pattern.compile(
            "(?i)krill|neph|crab|shrimp|prawn|lobster|crayfish|scallop|mussel|oyster|abalone|carapace|larva|smolt|alevin|fingerling|glass.?eel|(?<![a-z])(clams?|elvers?|fry|yoy|parr|cl)(?![a-z])");

    /** Only the fastest growers are this long, in cm, by their second birthday. */
    private static final double USUAL_YEARLING_CM = 60;

    /** Fish of this age have mostly outgrown the lengths that could be either unit. */
    private static final double OLD_FOR_MM = 5;

    /** Fulton's condition, 100 g / cm^3, runs from an eel's to a bream's. */
    private static final double THINNEST = 0.08;

    private static final double STOUTEST = 5;

    private static final int FEWEST_FOR_PRECISION = 20;

    private static final Pattern IN_NOTES =
            Pattern.compile("(?im)(?:^|\\b(?:lengths?|sizes?|[tfs]l)\\b[^\\n]{0,30}?)\\b(cm|mm|inches)\\b");

    private final TextGrid grid;
    private final Map<StandardColumn, Match> chosen;
    private final Problems problems;
    private final double[] length;
    private final double[] weight;

    FishUnits(TextGrid grid, Map<StandardColumn, Match> chosen, Problems problems) {
        this.grid = grid;
        this.chosen = chosen;
        this.problems = problems;
        length = values(StandardColumn.LENGTH_CM);
        weight = values(StandardColumn.WEIGHT_KG);
    }

    private double[] values(StandardColumn column) {
        Match match = chosen.get(column);
        return match == null
                ? DoubleStream.generate(() -> Double.NaN).limit(grid.size()).toArray()
                : ValueClues.numbers(grid.cells(match.index()));
    }

    void settle(@Nullable LengthUnit given) {
        chosen.computeIfPresent(StandardColumn.LENGTH_CM, (column, match) -> length(match, given));
        chosen.computeIfPresent(StandardColumn.WEIGHT_KG, (column, match) -> weight(match));
    }

    /** The centimetres in one unit, as text so that it is applied in decimal. */
    private static String factorOf(LengthUnit unit) {
        return switch (unit) {
            case CM -> "1";
            case MM -> "0.1";
            case IN -> "2.54";
        };
    }

    private Match length(Match match, @Nullable LengthUnit given) {
        if (match.synonym().assumedUnit().isEmpty()) {
            if (given != null && !match.synonym().factor().equals(factorOf(given))) {
                report(
                        ProblemKind.DATA_READING_ASSUMED,
                        match,
                        "names its own unit, so the length unit " + Words.of(given) + " is not applied to it.");
            }
            return match;
        }
        return match.inUnit(factorOf(given != null ? given : inferred(match)));
    }

    private LengthUnit inferred(Match match) {
        double[] fish =
                chosen.containsKey(StandardColumn.COUNT) ? values(StandardColumn.COUNT) : ValueClues.ones(grid.size());
        double median = ValueClues.quantile(length, fish, 0.5);
        double longer = ValueClues.quantile(length, fish, 0.99);
        List<String> noted = IN_NOTES.matcher(grid.notes())
                .results()
                .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        if (Double.isNaN(median)) {
            return LengthUnit.CM;
        } else if (noted.size() == 1) {
            LengthUnit unit = LengthUnit.valueOf(noted.get(0).substring(0, 2).toUpperCase(Locale.ROOT));
            return said(ProblemKind.DATA_READ_AS, match, unit, "as the text around the table says");
        }
        boolean weighed = !Double.isNaN(condition());
        boolean asCm = suitsWeights(1);
        boolean asMm = suitsWeights(0.1);
        if (weighed && asCm != asMm) {
            return said(
                    ProblemKind.DATA_READ_AS,
                    match,
                    asCm ? LengthUnit.CM : LengthUnit.MM,
                    "as only that suits the weights");
        } else if (weighed && asMm && ValueClues.quantile(weight, fish, 0.99) > BEYOND_KG) {
            return said(
                    ProblemKind.DATA_READING_ASSUMED,
                    match,
                    LengthUnit.MM,
                    "as in cm the weights would be kg, and the fish too heavy");
        } else if (longer > BEYOND_CM || median > 0.6 * BEYOND_CM) {
            return said(ProblemKind.DATA_READING_ASSUMED, match, LengthUnit.MM, "as the fish would be too long in cm");
        }
        double[] age = values(StandardColumn.AGE);
        double yearlings = ValueClues.quantile(
                length,
                IntStream.range(0, age.length)
                        .mapToDouble(row -> age[row] < 2 ? fish[row] : 0)
                        .toArray(),
                0.5);
        String range = "Half are over " + Words.rounded(median, 3) + ", and one in a hundred is over "
                + Words.rounded(longer, 3) + ". ";
        if (weighed && !asCm) {
            throw asking(
                    match, range + "Their weights suit neither cm nor mm, unless these are not fish.", LengthUnit.IN);
        } else if (median > USUAL_MEDIAN_CM
                || longer > USUAL_LONG_CM
                || yearlings > USUAL_YEARLING_CM
                || (weighed && median > USUAL_YEARLING_CM)
                || (median > USUAL_ABBREVIATED_CM && match.header().matches("(?i)[tfs]l"))
                || (median > SMALLEST_MEDIAN_MM && match.synonym().isGuess())
                || (median > SMALLEST_SHELLFISH_MM && (areMeasuredInMm(match) || areInHundredths()))) {
            boolean old = ValueClues.quantile(age, fish, 0.5) >= OLD_FOR_MM
                    && median < USUAL_LONG_CM
                    && !areMeasuredInMm(match);
            throw asking(
                    match,
                    range + "They could be small fish in mm or large ones in cm.",
                    old ? LengthUnit.CM : LengthUnit.MM);
        }
        return said(
                ProblemKind.DATA_READING_ASSUMED,
                match,
                LengthUnit.CM,
                "which makes half the fish over " + Words.rounded(median, 3) + " cm long");
    }

    /** Callipers give hundredths of a mm, and no board gives hundredths of a cm. Class midpoints end in a 5. */
    private boolean areInHundredths() {
        double[] hundredths = DoubleStream.of(length)
                .filter(value -> value > 0)
                .map(value -> value * 100)
                .toArray();
        return DoubleStream.of(hundredths)
                        .filter(value -> Math.abs(value - Math.rint(value)) < 1e-6 && Math.round(value) % 5 != 0)
                        .count()
                > 0.6 * Math.max(FEWEST_FOR_PRECISION, hundredths.length);
    }

    /** By what the file says of its fish: in its name, its notes, its first row, or a column of species or stages. */
    private boolean areMeasuredInMm(Match match) {
        String first = grid.columns().stream().map(cells -> cells[0]).collect(Collectors.joining(" "));
        return MEASURED_IN_MM.matcher(match.header() + " " + first).find()
                || ValueClues.speaksOf(grid, MEASURED_IN_MM, 0.5);
    }

    private InputException asking(Match match, String reason, LengthUnit likeliest) {
        return Remedy.option(likeliest)
                .refusing(grid.source() + ": the lengths in '" + match.header() + "' have no unit. " + reason
                        + " Say which with length_unit: cm, mm or in.");
    }

    private LengthUnit said(ProblemKind kind, Match match, LengthUnit unit, String reason) {
        report(
                kind,
                match,
                "gives no unit and is read as " + Words.of(unit) + ", " + reason + ". If that is wrong, "
                        + Remedy.option(unit == LengthUnit.CM ? LengthUnit.MM : LengthUnit.CM)
                                .hint() + ".");
        return unit;
    }

    private void report(ProblemKind kind, Match match, String message) {
        problems.add(kind, grid.source(), match.header(), "'" + match.header() + "' " + message);
    }

    /** The median condition if the numbers were cm and kg; NaN unless the weights rise with length as one fish's do. */
    private double condition() {
        SimpleRegression logs = new SimpleRegression();
        double[] each = new double[length.length];
        for (int row = 0; row < each.length; row++) {
            if (length[row] > 0 && weight[row] > 0) {
                logs.addData(Math.log(length[row]), Math.log(weight[row]));
                each[row] = 1e5 * weight[row] / Math.pow(length[row], 3);
            }
        }
        return logs.getSlope() < 1.5 || logs.getR() < 0.5 ? Double.NaN : ValueClues.median(each);
    }

    private boolean suitsWeights(double cm) {
        Match weighed = chosen.get(StandardColumn.WEIGHT_KG);
        DoubleStream units = weighed == null || !weighed.synonym().assumedUnit().isEmpty()
                ? DoubleStream.of(1, 0.001)
                : DoubleStream.of(Double.parseDouble(weighed.synonym().factor()));
        return units.anyMatch(kg -> suits(cm, kg));
    }

    private boolean suits(double cm, double kg) {
        double condition = condition() * kg / Math.pow(cm, 3);
        return condition >= THINNEST && condition <= STOUTEST;
    }

    private @Nullable Match weight(Match match) {
        if (match.synonym().assumedUnit().isEmpty()) {
            return match;
        }
        Match measured = chosen.get(StandardColumn.LENGTH_CM);
        double cm = measured == null
                ? Double.NaN
                : Double.parseDouble(measured.synonym().factor());
        boolean grams = suits(cm, 0.001);
        // Beside inches, pounds are as likely as kilograms, and fit as well.
        if (!grams && (!suits(cm, 1) || cm > 1)) {
            report(
                    ProblemKind.DATA_LEFT_OUT,
                    match,
                    "gives no unit, and the lengths do not show one, so no weights are read. If it is each fish's weight in grams, "
                            + Remedy.column(match.header(), "weight_g").hint() + ".");
            return null;
        }
        report(
                ProblemKind.DATA_READ_AS,
                match,
                "gives no unit and is read as " + (grams ? "g" : "kg") + ", as only that suits the lengths.");
        return match.inUnit(grams ? "0.001" : "1");
    }
}
