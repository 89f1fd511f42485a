package org.yearclass.data.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.yearclass.InputException;
import org.yearclass.data.internal.columns.StandardColumn;
import org.yearclass.data.internal.files.DelimitedFile;
import org.yearclass.data.internal.files.Document;
import org.yearclass.run.internal.Runner;

/** One line of an ICES DATRAS exchange file. Its fields are found by any of their old or new names. */
public record DatrasRecord(String source, int line, Map<String, Integer> positions, String[] cells) {
    private static final Pattern MISSING = Pattern.compile("-9(\\.0*)?|NA");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d{1,15}\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d+");

    private static final Pattern HEADER =
            Pattern.compile("(?im)^(?:\"?\\w*\"?[,;\t|])?\\h*\"?record[ _]?(?:type|header)\"?\\h*([,;\t|])");

    /** The header may come after a title, and after the column of row names that R writes. */
    private static Matcher header(String text) {
        return HEADER.matcher(text).region(0, Math.min(2000, text.length()));
    }

    public static boolean startsFile(String text) {
        return header(text).find();
    }

    /** By type: HH, HL and CA. */
    static void readAll(Document document, Map<String, List<DatrasRecord>> records) {
        Map<String, Integer> positions = Map.of();
        Map<String, String> shared = new HashMap<>();
        Matcher header = header(document.text());
        char separator = header.find() ? header.group(1).charAt(0) : ',';
        int type = 0;
        int width = 0;
        int line = 0;
        try (CSVParser parser = DelimitedFile.parser(document.text(), separator)) {
            for (CSVRecord record : parser) {
                Runner.stopIfInterrupted();
                line++;
                String[] cells = record.stream()
                        .map(cell -> shared.computeIfAbsent(cell, raw -> plain(raw.strip(), separator)))
                        .toArray(String[]::new);
                int named = IntStream.range(0, Math.min(2, cells.length))
                        .filter(c -> cells[c].matches("(?i)record[ _]?(type|header)"))
                        .findFirst()
                        .orElse(-1);
                if (named >= 0) {
                    type = named;
                    width = cells.length;
                    while (cells[width - 1].isEmpty()) {
                        width--;
                    }
                    positions = IntStream.range(0, cells.length)
                            .boxed()
                            .collect(Collectors.toMap(
                                    c -> StandardColumn.simplify(cells[c]), c -> c, (first, later) -> first));
                } else if (!positions.isEmpty() && !String.join("", cells).isEmpty() && !cells[0].startsWith("#")) {
                    if (cells.length < width || !cells[type].matches("(?i)HH|HL|CA")) {
                        throw new InputException(document.source() + ", row " + line
                                + " is not a whole HH, HL or CA record. The download may have been cut short.");
                    }
                    records.computeIfAbsent(cells[type].toUpperCase(Locale.ROOT), unused -> new ArrayList<>())
                            .add(new DatrasRecord(document.source(), line, positions, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    document.source() + ", row " + (line + 1) + ": a quotation mark is not closed.", e);
        }
    }

    /** A spreadsheet that saves with semicolons also writes decimal commas. */
    private static String plain(String cell, char separator) {
        String pointed = separator == ';' && DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell;
        return MISSING.matcher(pointed).matches() ? "" : pointed;
    }

    /** Empty if it is missing, or if the file has no such field. */
    String text(String... names) {
        for (String name : names) {
            Integer position = positions.get(name);
            if (position != null) {
                return position < cells.length ? cells[position] : "";
            }
        }
        return "";
    }

    double number(String... names) {
        String text = text(names);
        if (!text.isEmpty() && !NUMBER.matcher(text).matches()) {
            throw new InputException(
                    source + ", row " + line + ", column '" + names[0] + "': '" + text + "' is not a number.");
        }
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    /** V is valid, I invalid, and N a station with no oxygen, where nothing lives. */
    String validity() {
        return text("haulval", "haulvalidity").toUpperCase(Locale.ROOT);
    }

    /** ICES does not use such a record in its own products. */
    boolean isInvalidForSpecies() {
        return text("specval", "speciesvalidity").equals("0");
    }

    String trip() {
        return String.join(":", text("year"), text("quarter"), text("country"), text("ship", "platform"));
    }

    String haul() {
        return String.join(":", trip(), text("gear"), text("stno", "stationname"), text("haulno", "haulnumber"));
    }

    String speciesCode() {
        return text("speccode", "speciescode");
    }

    /** The accepted WoRMS code if the file gives it, or else the code as recorded. */
    String species() {
        String accepted = text("validaphiaid", "validaphia", "aphiaid");
        return accepted.isEmpty() ? speciesCode() : accepted;
    }

    String sex() {
        String sex = text("sex", "speciessex", "individualsex").toUpperCase(Locale.ROOT);
        return sex.matches("[MF]") ? sex : "U";
    }

    /** The lower edge of the class. */
    double lengthCm() {
        String code = text("lngtcode", "lengthcode").replaceFirst("(?<=\\d)\\.0+$", "");
        double length = number("lngtclass", "lngtclas", "lengthclass");
        if (!Double.isNaN(length) && !code.matches("[.0125]")) {
            throw new InputException(source + ", row " + line + ": the length code '" + code
                    + "' does not say whether lengths are in mm or cm.");
        }
        return code.matches("[.0]") ? length / 10 : length;
    }
}
