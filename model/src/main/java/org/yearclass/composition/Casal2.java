package org.yearclass.composition;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.composition.internal.AgeExport;
import org.yearclass.composition.internal.AgeLayout;
import org.yearclass.internal.ModelText;
import org.yearclass.internal.Require;

/** Age compositions as Casal2 {@code @observation} blocks. The labels are those of your Casal2 model. */
public final class Casal2 implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String head;
    private final List<String> categories;

    private Casal2(String head, List<String> categories) {
        this.head = head;
        this.categories = categories;
    }

    public static Casal2 fishery(String label, String timeStep, String mortalityProcess, String method) {
        return new Casal2(
                start(label, "process_removals_by_age", timeStep)
                        + line("mortality_process", mortalityProcess)
                        + line("method_of_removal", method),
                List.of());
    }

    /** Give one selectivity for each category. */
    public static Casal2 survey(String label, String timeStep, String... selectivities) {
        return new Casal2(
                start(label, "proportions_at_age", timeStep) + line("selectivities", selectivities), List.of());
    }

    /** Males first. Default: {@code male female}, or {@code stock} for pooled sexes. */
    public Casal2 categories(String... labels) {
        return new Casal2(head, List.of(labels));
    }

    private static String start(String label, String type, String timeStep) {
        return line("@observation", label) + line("type", type) + line("time_step", timeStep);
    }

    private static String line(String key, String... labels) {
        Require.that(labels.length > 0, "Give at least one label for " + key + ".");
        return key + " " + Stream.of(labels).map(ModelText::label).collect(Collectors.joining(" ")) + "\n";
    }

    public String text(AgeComposition ages) {
        AgeExport export = AgeExport.of(ages);
        AgeLayout layout = export.layout();
        List<String> names = !categories.isEmpty() ? categories : export.isSexed() ? layout.sexes() : List.of("stock");
        Require.that(
                names.size() == layout.sexes().size(),
                "Give one category for each of " + layout.sexes() + ", or use pooled().");
        return export.comments() + head
                + line("categories", names.toArray(String[]::new))
                + line("years", layout.years().stream().map(String::valueOf).toArray(String[]::new))
                + "min_age " + layout.firstAge() + "\nmax_age " + layout.lastAge()
                + "\nplus_group true\nlikelihood multinomial\ntable obs\n"
                + export.eachYear(year -> ModelText.numbers(export.tables().proportionsIn(year)))
                + "end_table\ntable error_values\n"
                + export.eachYear(year -> ModelText.numbers(export.tables().effectiveSize(year)))
                + "end_table\n";
    }
}
