package org.yearclass.data.internal.columns;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.data.internal.Problems;
import org.yearclass.data.internal.Remedy;
import org.yearclass.internal.Words;

/** Reads the codes and words for a fish's sex. */
public final class SexCells {
    private static final Pattern MALE = Pattern.compile("m|males?|machos?|maschio|1");
    private static final Pattern FEMALE = Pattern.compile("f|fem|females?|hembras?|femelles?|femeas?|femmina|2");
    private static final Pattern UNSEXED = Pattern.compile(
            "u|un|unk|unkn|unsexed|unknown|undetermined|unidentified|undifferentiated|hermaphrodites?|intersex|transitional|indiscernible|indistinguishable|not .*|unobserved|unrecorded|i|ind|indet|indeterminate|indeterminado|imm|immature|j|juv|juveniles?|n|nd|-9+|9{1,3}|0|3");

    private SexCells() {}

    private static String code(String cell) {
        return Normalizer.normalize(cell, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0?(\\d)([.,]0+)?$", "$1");
    }

    public static Optional<Sex> of(String cell) {
        String code = code(cell);
        if (NumberCells.isMissing(code) || UNSEXED.matcher(code).matches()) {
            return Optional.of(Sex.UNSEXED);
        } else if (MALE.matcher(code).matches()) {
            return Optional.of(Sex.MALE);
        }
        return FEMALE.matcher(code).matches() ? Optional.of(Sex.FEMALE) : Optional.empty();
    }

    /** H is a female in Spanish, and may be a hermaphrodite in English. */
    static boolean isKnown(String cell) {
        return of(cell).isPresent() || cell.equalsIgnoreCase("h");
    }

    public static String[] read(TextGrid grid, int c, Map<String, Sex> given, Problems problems) {
        String header = grid.headers().get(c);
        List<String> cells = List.of(grid.cells(c));
        Set<String> written = new LinkedHashSet<>(cells);
        Set<String> codes = written.stream().map(SexCells::code).collect(Collectors.toSet());
        // Where there are only 0 and 1, either may be the female.
        boolean binary = codes.containsAll(List.of("0", "1")) && !codes.contains("2");
        Map<String, String> sexes = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        boolean numbered = false;
        for (String cell : written) {
            String code = code(cell);
            Sex sex = given.getOrDefault(cell.toLowerCase(Locale.ROOT), given.get(code));
            if (sex == null
                    && code.equals("h")
                    && StandardColumn.simplify(header).equals("sexo")) {
                sex = Sex.FEMALE;
            } else if (sex == null && !(binary && code.equals("0"))) {
                sex = of(cell).orElse(null);
                numbered |= code.matches("[12]");
            }
            if (sex == null) {
                unknown.add(cell);
            } else {
                sexes.put(cell, Words.of(sex));
            }
        }
        if (!unknown.isEmpty()) {
            throw grid.badCell(
                    c,
                    cells.indexOf(unknown.get(0)),
                    "is not a known sex"
                            + (unknown.size() > 1 ? ", nor are " + Words.some(unknown.subList(1, unknown.size())) : "")
                            + ". Write M, F or U, or say whether each is male, female or unsexed."
                            + (codes.contains("false") ? " Tablesaw and R read a column of F as false." : ""),
                    unknown.stream()
                            .limit(20)
                            .map(code -> Remedy.sexCode(code, "unsexed"))
                            .reduce(Remedy::and)
                            .orElseThrow());
        }
        if (numbered) {
            problems.add(
                    ProblemKind.DATA_READING_ASSUMED,
                    grid.source(),
                    header,
                    "Sex 1 is read as male, 2 as female, and 0 and 3 as unsexed. If that is wrong, "
                            + Remedy.sexCode("1", "female")
                                    .and(Remedy.sexCode("2", "male"))
                                    .hint() + ".");
        }
        return cells.stream().map(sexes::get).toArray(String[]::new);
    }
}
