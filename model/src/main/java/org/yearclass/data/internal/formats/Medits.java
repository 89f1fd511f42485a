package org.yearclass.data.internal.formats;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.columns.CellReader;
import org.yearclass.data.internal.columns.ImportOptions;
import org.yearclass.data.internal.columns.NumberCells;
import org.yearclass.data.internal.columns.Role;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.columns.TextGrid;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The files of the Mediterranean trawl survey MEDITS: hauls (TA), catches (TB), lengths (TC) and single fish (TE). */
public final class Medits {
    private static final String COUNT = "numberofindividualsinthelengthclassandmaturitystage";
    private static final Map<String, String> TYPE_OF_HEADER =
            Map.of("shootinglatitude", "TA", "totalweightinthehaul", "TB", COUNT, "TC", "individualweight", "TE");

    /** One file, whose columns are found by their simplified headers. */
    private record Records(TextGrid grid, NumberCells numbers) {
        String text(String name, int row) {
            int c = grid.headers().indexOf(name);
            return c < 0 || NumberCells.isMissing(grid.cells(c)[row]) || grid.cells(c)[row].equals("NR")
                    ? ""
                    : grid.cells(c)[row];
        }

        double number(String name, int row) {
            String text = text(name, row);
            if (text.isEmpty()) {
                return Double.NaN;
            }
            int c = grid.headers().indexOf(name);
            return Double.parseDouble(numbers.plain(text)
                    .orElseThrow(() -> NumberCells.isNumber(text)
                            ? CellReader.twoWays(grid, c, row)
                            : grid.badCell(c, row, "is not a number. Correct it, or set it aside.")));
        }

        /** The files are joined by such codes, and one may write 10 where another has 010 or 10.0. */
        String code(String name, int row) {
            String text = text(name, row);
            return numbers.plain(text)
                    .map(Double::parseDouble)
                    .filter(Double::isFinite)
                    .map(Medits::cell)
                    .orElse(text.toUpperCase(Locale.ROOT));
        }

        String trip(int row) {
            return Stream.of("country", "area", "vessel", "year")
                    .map(name -> code(name, row))
                    .collect(Collectors.joining(":"));
        }

        String haul(int row) {
            return trip(row) + ":" + code("haulnumber", row);
        }

        /** As the rows say; or if none does, as a header that only one type of file has. */
        String type() {
            return IntStream.range(0, grid.size())
                    .mapToObj(row ->
                            StandardColumn.simplify(text("typeoffile", row)).toUpperCase(Locale.ROOT))
                    .filter(type -> type.matches("T[A-Z]"))
                    .findFirst()
                    .or(() -> grid.headers().stream()
                            .filter(header -> grid.size() > 0 && TYPE_OF_HEADER.containsKey(header))
                            .map(TYPE_OF_HEADER::get)
                            .findFirst())
                    .orElse("");
        }

        String species(int row) {
            return text("genus", row) + text("species", row);
        }

        /** Degrees and minutes are written together, as 4030.00, and their signs as a quadrant. */
        String degrees(String name, String negativeQuadrants, int row) {
            double packed = number(name, row);
            double degrees = Math.floor(packed / 100) + packed % 100 / 60;
            return cell(code("shootingquadrant", row).matches(negativeQuadrants) ? -degrees : degrees);
        }

        TextGrid as(String headers, IntFunction<List<String>> cells) {
            List<String> names = List.of(headers.split(" "));
            List<List<String>> rows =
                    IntStream.range(0, grid.size()).mapToObj(cells).toList();
            return new TextGrid(
                    grid.source(),
                    names,
                    IntStream.range(0, names.size())
                            .mapToObj(c -> rows.stream().map(row -> row.get(c)).toArray(String[]::new))
                            .toList(),
                    grid.rowNumbers(),
                    TextGrid.FROM_TABLE);
        }
    }

    private Medits() {}

    private static boolean isKnown(String header) {
        return StandardColumn.simplify(header).matches("typeoffile|haulnumber");
    }

    public static boolean holds(Document document) {
        return DelimitedFile.headers(document, Medits::isKnown).stream()
                        .filter(Medits::isKnown)
                        .count()
                == 2;
    }

    private static String cell(double value) {
        return Double.isNaN(value) ? "" : Words.rounded(value, 14);
    }

    public static Map<Role, TextGrid> grids(List<Document> documents, ImportOptions options, Problems problems) {
        Map<Role, TextGrid> grids = new EnumMap<>(Role.class);
        for (Document document : documents) {
            TextGrid all =
                    DelimitedFile.read(document, Medits::isKnown, problems).withMissing(options.missingCodes);
            // A row of dashes would be a haul that caught nothing.
            TextGrid grid =
                    all.where(row -> all.columns().stream().anyMatch(cells -> !NumberCells.isMissing(cells[row])));
            Records file = new Records(
                    grid.with(
                            grid.headers().stream()
                                    .map(StandardColumn::simplify)
                                    .toList(),
                            grid.columns()),
                    NumberCells.of(grid, grid.columns(), options.decimalMark));
            String type = file.type();
            Role role = Map.of("TA", Role.TOWS, "TB", Role.CATCHES, "TC", Role.LENGTHS, "TE", Role.AGES)
                    .get(type);
            if (role == null) {
                problems.add(
                        type.isEmpty() ? ProblemKind.DATA_LEFT_OUT : ProblemKind.DATA_READ_AS,
                        grid.source(),
                        "",
                        "Not read: it has no MEDITS rows of type TA, TB, TC or TE.");
            } else {
                Require.that(
                        grids.put(role, standard(file, role, problems)) == null,
                        "There are two MEDITS files of type " + type + ". Put their rows in one.");
            }
        }
        return grids;
    }

    /** Weights are in g, lengths in mm, durations in minutes, and the wings' opening in dm. */
    private static TextGrid standard(Records file, Role role, Problems problems) {
        String source = file.grid().source();
        if (role == Role.TOWS) {
            IntPredicate invalid = row -> !file.text("validity", row).matches("(?i)V?");
            problems.addAt(
                    ProblemKind.DATA_LEFT_OUT,
                    source,
                    "validity",
                    "tow",
                    IntStream.range(0, file.grid().size())
                            .filter(invalid)
                            .mapToObj(file::haul)
                            .toList(),
                    "Hauls that are not valid have no effort, so an index leaves them out.");
            return file.as(
                    "tow trip date time latitude longitude depth_m effort swept_area_km2 stratum validity",
                    row -> List.of(
                            file.haul(row),
                            file.trip(row),
                            file.code("day", row).isEmpty()
                                    ? ""
                                    : String.join(
                                            "-",
                                            file.code("year", row),
                                            file.code("month", row),
                                            file.code("day", row)),
                            file.text("shootingtime", row)
                                    .replaceFirst("(?<=^\\d{1,4})[.,]0$", "")
                                    .replace("2400", "0"),
                            file.degrees("shootinglatitude", "[35]", row),
                            file.degrees("shootinglongitude", "[57]", row),
                            cell(file.number("shootingdepth", row)),
                            invalid.test(row) ? "" : cell(file.number("haulduration", row) / 60),
                            invalid.test(row)
                                    ? ""
                                    : cell(file.number("distance", row) * file.number("wingopening", row) / 1e7),
                            file.code("numberofthestratum", row),
                            file.text("validity", row)));
        } else if (role == Role.CATCHES) {
            return file.as(
                    "tow species catch_kg catch_number",
                    row -> List.of(
                            file.haul(row),
                            file.species(row),
                            cell(file.number("totalweightinthehaul", row) / 1000),
                            cell(file.number("totalnumberinthehaul", row))));
        } else if (role == Role.AGES) {
            return file.as(
                    "tow year species sex length_mm weight_g age",
                    row -> List.of(
                            file.haul(row),
                            file.code("year", row),
                            file.species(row),
                            file.text("sex", row),
                            cell(file.number("lengthclass", row)),
                            file.text("individualweight", row).equals("ND")
                                    ? ""
                                    : cell(file.number("individualweight", row)),
                            file.text("age", row).equals("UR") ? "" : cell(file.number("age", row))));
        }
        problems.add(
                ProblemKind.DATA_READING_ASSUMED,
                source,
                "length_cm",
                "MEDITS gives each class's lower edge, so mean lengths are half a class short.");
        return file.as(
                "tow year species sex length_mm count raising_factor",
                row -> List.of(
                        file.haul(row),
                        file.code("year", row),
                        file.species(row),
                        file.text("sex", row),
                        cell(file.number("lengthclass", row)),
                        cell(file.number(COUNT, row)),
                        file.number("weightofthesamplemeasured", row) > 0
                                ? cell(file.number("weightofthefraction", row)
                                        / file.number("weightofthesamplemeasured", row))
                                : ""));
    }
}
