package org.yearclass.data.internal.formats;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    public static boolean startsFile(String text) {
        return text.substring(0, Math.min(40, text.length())).matches("(?is)\\s*\"?record(type|header)\"?[,;\t].*");
    }

    /** By type: HH, HL and CA. */
    static void readAll(Document document, Map<String, List<DatrasRecord>> records) {
        Map<String, Integer> positions = Map.of();
        Map<String, String> shared = new HashMap<>();
        String header = document.text()
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        char separator = header.contains(";") ? ';' : header.contains("\t") ? '\t' : ',';
        int line = 0;
        try (CSVParser parser = DelimitedFile.parser(document.text(), separator)) {
            for (CSVRecord record : parser) {
                Runner.stopIfInterrupted();
                line++;
                String[] cells = record.stream()
                        .map(cell -> shared.computeIfAbsent(cell, raw -> plain(raw.strip(), separator)))
                        .toArray(String[]::new);
                if (cells[0].matches("(?i)record(type|header)")) {
                    positions = IntStream.range(0, cells.length)
                            .boxed()
                            .collect(Collectors.toMap(
                                    c -> StandardColumn.simplify(cells[c]), c -> c, (first, later) -> first));
                } else if (!String.join("", cells).isEmpty()) {
                    if (!cells[0].matches("HH|HL|CA") || cells.length < positions.size()) {
                        throw new InputException(document.source() + ", row " + line
                                + " is not a whole HH, HL or CA record. The download may have been cut short.");
                    }
                    records.computeIfAbsent(cells[0], unused -> new ArrayList<>())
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
                return cells[position];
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
        String sex = text("sex", "speciessex", "individualsex");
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
