package org.yearclass.data.internal.formats;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.yearclass.data.Sex;
import org.yearclass.data.internal.columns.DateCells;
import org.yearclass.data.internal.columns.SexCells;
import org.yearclass.data.internal.columns.ValueClues;
import org.yearclass.internal.Words;

/**
 * What the header of one column of a matrix says, such as "Females 2004", "f01", "age 5+" or "100-109 mm".
 *
 * @param sex male, female or unsexed; empty if it names none
 * @param value the year, date or class as a cell would hold it; empty if it names only a sex
 * @param unit cm, mm or in; empty if it names none
 */
record HeaderLabel(Kind kind, String sex, String value, String unit) {
    enum Kind {
        SEX,
        YEAR,
        DATE,
        SAMPLE,
        AGE,
        LENGTH,
        NUMBER
    }

    /** The last age of a matrix from the Lowestoft programs. It is one more than the age before. */
    static final String PLUS_GROUP = "+";

    private static final String SEX_WORDS =
            "females?|males?|unsexed|unknown|undetermined|indeterminate|juveniles?|machos?|hembras?|fem|[fmu]";
    private static final String GAP = "[ _.:-]*";
    private static final Pattern SEX_FIRST = Pattern.compile(
            "(?i)(?:(?:n|no|num|number|count|freq)" + GAP + ")?(" + SEX_WORDS + ")(?![a-z]{2})" + GAP + "(.*)");
    private static final Pattern SEX_LAST =
            Pattern.compile("(?i)(.*\\d\\+?|.*[a-z](?=[ _.]))" + GAP + "(" + SEX_WORDS + ")");
    private static final Pattern YEAR = Pattern.compile("(?i)(?:(?:x|y|yr|years?|n|catch|count|freq)" + GAP
            + ")?(\\d{4}(?:[-/_.]\\d\\d(?:\\d\\d)?)?)|(?:yr|year)" + GAP + "(\\d\\d)");
    private static final Pattern SAMPLE =
            Pattern.compile("(?i)(d|s|t|n|date|sample|tow|haul|catch|numbers?)[ _.]?\\d+");
    private static final Pattern CLASS = Pattern.compile(
            "(?i)(?:x|(?:(?:n|numbers?|catch|prop|proportions?)" + GAP + "(?:at" + GAP
                    + ")?)?(?:(?<age>a|ages?|edad)|(?<length>l|lc|len|lengths?|size|bin|[tf]l))(?:" + GAP
                    + "(?:class(?:es)?|groups?))?(?:" + GAP + "\\(?(?<before>cm|mm|in|years?|yrs?)\\)?)?)?[ _.:-]*"
                    + "(?<number>\\d{1,4}(?:[.,]\\d+)?)(?: ?[-\u2013] ?\\d+(?:[.,]\\d+)?)?(?<plus> ?\\+|\\.|[ _.]?plus|p)? ?(?<after>cm|mm|in)?(?:(?<=in)ch(?:es)?)?(?<old>[ _.-]?(?:yrs?|years?)(?:[ _.-]?olds?)?)?");

    static Optional<HeaderLabel> of(String header) {
        Optional<HeaderLabel> plain = unsexed(header, "");
        Matcher first = SEX_FIRST.matcher(header);
        Matcher last = SEX_LAST.matcher(header);
        if (plain.isEmpty() && first.matches()) {
            plain = unsexed(first.group(2), sexOf(first.group(1)));
        }
        return plain.isEmpty() && last.matches() ? unsexed(last.group(1), sexOf(last.group(2))) : plain;
    }

    private static String sexOf(String word) {
        return Words.of(SexCells.of(word).orElse(Sex.UNSEXED));
    }

    private static Optional<HeaderLabel> unsexed(String text, String sex) {
        if (text.matches("(?i)|n|no|num|number|count|freq|frequency")) {
            return sex.isEmpty() ? Optional.empty() : Optional.of(new HeaderLabel(Kind.SEX, sex, "", ""));
        } else if (text.matches("(?i)\\+ ?gp|x?\\.gp|plus[ _.]?(gp|group)?")) {
            return Optional.of(new HeaderLabel(Kind.AGE, sex, PLUS_GROUP, ""));
        }
        Matcher year = YEAR.matcher(text);
        if (year.matches()) {
            String short2 = year.group(2);
            String value = short2 == null
                    ? year.group(1).replace('.', '/')
                    : (short2.compareTo("50") < 0 ? "20" : "19") + short2;
            if (ValueClues.year(value) > 0) {
                return Optional.of(new HeaderLabel(Kind.YEAR, sex, value, ""));
            }
        }
        String date = text.replaceFirst("^X(?=\\d)", "");
        if (DateCells.isDate(date) || DateCells.isDate(withDayLast(date))) {
            return Optional.of(new HeaderLabel(Kind.DATE, sex, date, ""));
        } else if (SAMPLE.matcher(text).matches()) {
            return Optional.of(new HeaderLabel(Kind.SAMPLE, sex, text, ""));
        }
        Matcher parts = CLASS.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String unit = Stream.of(parts.group("before"), parts.group("after"))
                .filter(word -> word != null && word.matches("(?i)cm|mm|in"))
                .findFirst()
                .orElse("")
                .toLowerCase(Locale.ROOT);
        Kind kind = parts.group("age") != null || parts.group("old") != null
                ? Kind.AGE
                : parts.group("length") != null || !unit.isEmpty() ? Kind.LENGTH : Kind.NUMBER;
        return Optional.of(new HeaderLabel(
                kind,
                sex,
                parts.group("number").replaceFirst("^0+(?=\\d)", "") + (parts.group("plus") == null ? "" : "+"),
                unit));
    }

    /** 2016-31-01 becomes 2016-01-31. */
    static String withDayLast(String date) {
        return date.replaceFirst("^(\\d{4})\\D(\\d\\d?)\\D(\\d\\d?)$", "$1-$3-$2");
    }

    boolean isClass() {
        return kind == Kind.AGE || kind == Kind.LENGTH || kind == Kind.NUMBER;
    }

    boolean isTime() {
        return kind == Kind.YEAR || kind == Kind.DATE;
    }
}
