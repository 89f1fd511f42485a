package org.yearclass.advice.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.advice.internal.sheet.SheetTables.Estimate;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Words;

/** A stock's status and its catch advice, in sentences that claim no more than the intervals allow. */
public final class StatusWords {
    private StatusWords() {}

    public static String of(String stock, String biomassName, SheetTables tables, List<Warning> warnings) {
        List<String> sentences = new ArrayList<>();
        int serious = (int) warnings.stream()
                .filter(warning -> warning.severity() == Warning.Severity.SERIOUS)
                .count();
        if (serious > 0) {
            sentences.add(
                    "Do not use this advice as it stands: it has " + Words.count(serious, "serious warning") + ".");
        }
        Estimate biomass = tables.latest("biomass_t").orElseThrow();
        sentences.add("In " + biomass.year() + " the " + biomassName + " of " + stock + " was "
                + withInterval(biomass, " t")
                + tables.latest("depletion")
                        .map(share -> ", or " + Words.percent(share.value()) + " of its unfished level")
                        .orElse("")
                + ".");
        comparisons(tables, "biomass_t", "biomass").ifPresent(words -> sentences.add("That is " + words + "."));
        tables.latest("fishing_mortality")
                .ifPresent(rate -> sentences.add("Fishing mortality in " + rate.year() + " was "
                        + withInterval(rate, " a year")
                        + comparisons(tables, "fishing_mortality", "f")
                                .map(words -> ", which is " + words)
                                .orElse("")
                        + "."));
        advised(tables.catchOptions()).ifPresent(sentences::add);
        return String.join(" ", sentences);
    }

    private static Optional<String> comparisons(SheetTables tables, String column, String prefix) {
        String words = Stream.of("target", "limit")
                .flatMap(kind -> tables.relative(column, prefix + "_" + kind).stream()
                        .map(ratio -> side(ratio) + " the " + kind + " ("
                                + tables.reference(prefix + "_" + kind)
                                        .orElseThrow()
                                        .label() + ")" + doubt(ratio)))
                .collect(Collectors.joining(", and "));
        return words.isEmpty() ? Optional.empty() : Optional.of(words);
    }

    private static String side(Estimate ratio) {
        return ratio.value() >= 1 ? "above" : "below";
    }

    private static String doubt(Estimate ratio) {
        return ratio.lower() < 1 && ratio.upper() > 1 ? " but not clearly so" : "";
    }

    private static Optional<String> advised(Frame options) {
        double[] flags = options.numbers("advised");
        Frame chosen = options.where(row -> flags[row] > 0);
        return chosen.size() == 0
                ? Optional.empty()
                : Optional.of("The option '" + chosen.labels("option")[0] + "' gives a catch of "
                        + number(chosen.numbers("catch_t")[0]) + " t"
                        + (chosen.hasValues("year") ? " in " + chosen.labels("year")[0] : "") + ".");
    }

    private static String withInterval(Estimate estimate, String unit) {
        return number(estimate.value())
                + unit
                + (Double.isFinite(estimate.lower() + estimate.upper())
                        ? " (95% interval " + number(estimate.lower()) + " to " + number(estimate.upper()) + ")"
                        : "");
    }

    /** Three significant digits, with commas between the thousands. */
    private static String number(double value) {
        if (!(value >= 1000) || Double.isInfinite(value)) {
            return Words.rounded(value, value < 1 ? 2 : 3);
        }
        double step = Math.pow(10, Math.floor(Math.log10(value)) - 2);
        return String.format(Locale.ROOT, "%,.0f", Math.rint(value / step) * step);
    }
}
