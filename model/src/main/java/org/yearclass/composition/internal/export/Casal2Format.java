package org.yearclass.composition.internal.export;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.internal.ages.AgeLayout;
import org.yearclass.internal.Require;

/**
 * The labels of a Casal2 {@code @observation} block, and the writing of ages into one.
 *
 * @param fishery the lines that name a fishery's removals; empty for a survey
 * @param categories empty for the usual ones
 */
public record Casal2Format(
        String label, String timeStep, String fishery, List<String> selectivities, List<String> categories)
        implements Serializable {
    public Casal2Format {
        ModelText.label(label);
        ModelText.label(timeStep);
    }

    public static Casal2Format fishery(String label, String timeStep, String mortalityProcess, String method) {
        String removals =
                line("mortality_process", List.of(mortalityProcess)) + line("method_of_removal", List.of(method));
        return new Casal2Format(label, timeStep, removals, List.of(), List.of());
    }

    public static Casal2Format survey(String label, String timeStep, List<String> selectivities) {
        line("selectivities", selectivities);
        return new Casal2Format(label, timeStep, "", List.copyOf(selectivities), List.of());
    }

    public Casal2Format withCategories(List<String> labels) {
        return new Casal2Format(label, timeStep, fishery, selectivities, List.copyOf(labels));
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

    public String text(AgeComposition ages) {
        AgeExport export = AgeExport.of(ages);
        AgeLayout layout = export.layout();
        List<String> usual = export.isSexed() ? layout.sexes() : List.of("stock");
        List<String> names = categories.isEmpty() ? usual : categories;
        Require.that(
                names.size() == layout.sexes().size(),
                "Give one category for each of " + layout.sexes() + ", or use pooled().");
        String head = fishery.isEmpty()
                ? start("proportions_at_age") + line("selectivities", selectivities)
                : start("process_removals_by_age") + fishery;
        return export.comments() + head
                + line("categories", names)
                + line("years", layout.years().stream().map(String::valueOf).toList())
                + "min_age " + layout.firstAge() + "\nmax_age " + layout.lastAge()
                + "\nplus_group true\nlikelihood multinomial\ntable obs\n"
                + export.eachYear(year -> ModelText.numbers(export.tables().proportionsIn(year)))
                + "end_table\ntable error_values\n"
                + export.eachYear(year -> ModelText.numbers(export.tables().effectiveSize(year)))
                + "end_table\n";
    }
}
