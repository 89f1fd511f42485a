package org.yearclass.lengthadvice.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warning.Severity;
import org.yearclass.internal.Warnings;

/** One method's warnings. Each is said once, with all the years that it holds in. */
public final class YearWarnings {
    private static final int FEW_FISH = 100;
    private static final int ENOUGH_FISH = 300;

    /** A subject is what a warning is about, such as a method. */
    private record Flag(String subject, Warning warning) {}

    private final String method;
    private final List<Warning> ofAllYears;
    private final Map<Flag, List<LengthSample>> flags = new LinkedHashMap<>();

    /** Starts with the warnings of the input, and of its small samples. */
    public YearWarnings(String method, AdviceInput input) {
        this.method = method;
        this.ofAllYears = new ArrayList<>(input.warnings());
        for (LengthSample sample : input.years()) {
            boolean few = sample.fish() < FEW_FISH;
            if (sample.fish() < ENOUGH_FISH) {
                String message = "fewer than " + (few ? FEW_FISH : ENOUGH_FISH) + " fish were measured, so the large"
                        + " fish that show the effect of fishing are seen largely by chance. Measure more, or add"
                        + " years together with pooled(); in a report, -p pool_years true.";
                add("Lengths", sample, new Warning(few ? Severity.SERIOUS : Severity.WARNING, "few_fish", message));
            }
        }
    }

    private void add(String subject, LengthSample sample, Warning warning) {
        flags.computeIfAbsent(new Flag(subject, warning), unused -> new ArrayList<>())
                .add(sample);
    }

    public void add(LengthSample sample, Severity severity, String kind, String message) {
        add(method, sample, new Warning(severity, kind, message));
    }

    /** One that holds in every year. */
    public void add(Severity severity, String kind, String message) {
        ofAllYears.add(new Warning(severity, kind, message));
    }

    /** An interval leaves out the draws of the life history that gave no fit, so it is too narrow if they are many. */
    public void checkDraws(LengthSample sample, List<? extends Optional<?>> draws) {
        long failed = draws.stream().filter(Optional::isEmpty).count();
        if (failed > 0) {
            boolean many = failed > draws.size() / 4;
            add(
                    sample,
                    many ? Severity.SERIOUS : failed > draws.size() / 40 ? Severity.WARNING : Severity.NOTE,
                    "draws_left_out",
                    (many ? "over a quarter" : "some") + " of the life history's draws give no estimate, as when Linf"
                            + " is drawn below the fish or their maturity. The intervals leave those draws out.");
        }
    }

    private Stream<Warning> of(LengthSample sample) {
        return flags.entrySet().stream()
                .filter(flag -> flag.getValue().contains(sample))
                .map(flag -> flag.getKey().warning());
    }

    /** The kinds of this year's own warnings, for a table. */
    public String kinds(LengthSample sample) {
        return of(sample)
                .filter(warning -> warning.severity() != Severity.NOTE)
                .map(Warning::kind)
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Whether no serious warning holds in this year, or in all. */
    public boolean isUsable(LengthSample sample) {
        return Stream.concat(ofAllYears.stream(), of(sample))
                .noneMatch(warning -> warning.severity() == Severity.SERIOUS);
    }

    public Warnings all() {
        Warnings all = new Warnings().addAll(ofAllYears);
        flags.forEach((flag, samples) -> all.add(new Warning(
                flag.warning().severity(),
                flag.warning().kind(),
                flag.subject() + during(samples) + ": " + flag.warning().message())));
        return all;
    }

    /** " in 2003, 2005 to 2007", or nothing for a lone sample with no year. */
    public static String during(List<LengthSample> samples) {
        if (samples.size() == 1 && Double.isNaN(samples.get(0).year())) {
            return "";
        }
        List<String> runs = new ArrayList<>();
        for (int first = 0, last = 0; first < samples.size(); first = ++last) {
            while (last + 1 < samples.size()
                    && samples.get(last + 1).year() == samples.get(last).year() + 1) {
                last++;
            }
            String label = Double.isNaN(samples.get(first).year())
                    ? "all years together"
                    : samples.get(first).label();
            runs.add(last == first ? label : label + " to " + samples.get(last).label());
        }
        return " in " + String.join(", ", runs);
    }
}
