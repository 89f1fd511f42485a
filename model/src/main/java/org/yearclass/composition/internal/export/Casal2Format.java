package org.yearclass.composition.internal.export;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.internal.Require;

/**
 * The labels of a Casal2 {@code @observation} block, and the writing of ages into one.
 *
 * @param fishery the lines that name a fishery's removals; empty for a survey
 * @param categories empty for the usual ones
 * @param ageingError empty for none
 * @param binsCm empty for the frequencies' own classes
 */
public record Casal2Format(
        String label,
        String timeStep,
        String fishery,
        List<String> selectivities,
        List<String> categories,
        String ageingError,
        List<Double> binsCm)
        implements Serializable {
    public Casal2Format {
        ModelText.label(label);
        ModelText.label(timeStep);
    }

    public static Casal2Format fishery(String label, String timeStep, String mortalityProcess, String method) {
        String removals =
                line("mortality_process", List.of(mortalityProcess)) + line("method_of_removal", List.of(method));
        return new Casal2Format(label, timeStep, removals, List.of(), List.of(), "", List.of());
    }

    public static Casal2Format survey(String label, String timeStep, List<String> selectivities) {
        line("selectivities", selectivities);
        return new Casal2Format(label, timeStep, "", List.copyOf(selectivities), List.of(), "", List.of());
    }

    public Casal2Format withCategories(List<String> labels) {
        return new Casal2Format(label, timeStep, fishery, selectivities, List.copyOf(labels), ageingError, binsCm);
    }

    public Casal2Format withAgeingError(String error) {
        return new Casal2Format(label, timeStep, fishery, selectivities, categories, ModelText.label(error), binsCm);
    }

    public Casal2Format withBins(double[] edgesCm) {
        return new Casal2Format(
                label, timeStep, fishery, selectivities, categories, ageingError, LengthExport.checked(edgesCm));
    }

    /** The block's first three lines. */
    public String start(String type) {
        return line("@observation", List.of(label))
                + line("type", List.of(type))
                + line("time_step", List.of(timeStep));
    }

    public static String line(String key, List<String> labels) {
        Require.that(!labels.isEmpty(), "Give at least one label for " + key + ".");
        return key + " " + labels.stream().map(ModelText::label).collect(Collectors.joining(" ")) + "\n";
    }

    /** Casal2 leaves fish under {@code min_age} out of what it expects, so they are left out of what was seen. */
    public String text(AgeComposition ages) {
        AgeExport export = AgeExport.of(ages);
        AgeLayout layout = export.layout();
        double[] shares = layout.proportions(export.withoutYounger());
        // Casal2 rejects a fishery's ages unless they name an ageing error.
        boolean ownError = ageingError.isEmpty() && !fishery.isEmpty();
        String error = ownError ? label + "_no_ageing_error" : ageingError;
        return export.commentsWithoutYounger()
                + head("age", layout.sexes().size())
                + line("years", layout.years().stream().map(String::valueOf).toList())
                + "min_age " + layout.firstAge() + "\nmax_age " + layout.lastAge() + "\n"
                + (error.isEmpty() ? "" : line("ageing_error", List.of(error)))
                + tables(
                        export.eachYear(year -> ModelText.numbers(Arrays.copyOfRange(
                                shares, year * layout.sizeOfYear(), (year + 1) * layout.sizeOfYear()))),
                        export.eachYear(
                                year -> ModelText.numbers(export.tables().effectiveSize(year))))
                + (ownError ? "\n@ageing_error " + error + "\ntype none\n" : "");
    }

    /** Likewise for fish below the first bin. */
    public String text(LengthFrequencies frequencies) {
        LengthExport export = LengthExport.of(frequencies, binsCm, false);
        return export.comments() + head("length", export.sexed() ? 2 : 1)
                + "years " + ModelText.numbers(export.years()) + "\nlength_bins " + ModelText.numbers(export.bins())
                + "\n"
                + tables(
                        export.eachYear(year -> ModelText.numbers(export.shares()[year])),
                        export.eachYear(year -> ModelText.numbers(export.sizes()[year])));
    }

    private String head(String by, int sexes) {
        List<String> usual = sexes == 2 ? List.of("male", "female") : List.of("stock");
        List<String> names = categories.isEmpty() ? usual : categories;
        Require.that(
                names.size() == sexes,
                "Give one category for each of " + (sexes == 2 ? usual + ", or use pooled()." : "[pooled]."));
        return (fishery.isEmpty()
                        ? start("proportions_at_" + by) + line("selectivities", selectivities)
                        : start("process_removals_by_" + by) + fishery)
                + line("categories", names);
    }

    private static String tables(String observed, String sizes) {
        return "plus_group true\nlikelihood multinomial\ntable obs\n" + observed + "end_table\ntable error_values\n"
                + sizes + "end_table\n";
    }
}
