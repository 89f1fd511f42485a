package org.yearclass.assessment;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Named variants of a posterior, beside the first. */
public final class Sensitivity extends Findings {
    private static final long serialVersionUID = 1L;

    private final Map<String, Posterior> variants;

    private Sensitivity(Map<String, Posterior> variants) {
        super(warnings(variants)
                .findings("Sensitivity: " + Words.count(variants.size(), "variant"), settings(variants)));
        this.variants = variants;
    }

    /** Each names its variant, unless they all carry it, as they do those of the data that they share. */
    private static Warnings warnings(Map<String, Posterior> variants) {
        Map<String, List<Warning>> byVariant = new LinkedHashMap<>();
        variants.forEach((name, variant) ->
                byVariant.put(name, new Warnings().from(variant).toList()));
        Warnings warnings = new Warnings();
        byVariant.forEach((name, own) -> own.forEach(warning -> warnings.add(
                byVariant.values().stream().allMatch(other -> other.contains(warning))
                        ? warning
                        : warning.about(name))));
        return warnings;
    }

    private static Rows settings(Map<String, Posterior> variants) {
        Rows rows = Rows.settings();
        variants.forEach(rows::add);
        return rows;
    }

    public static Sensitivity of(String baseName, Posterior base) {
        return new Sensitivity(Map.of(baseName, base));
    }

    public Sensitivity and(String name, Posterior variant) {
        Map<String, Posterior> more = new LinkedHashMap<>(variants);
        Require.that(more.put(name, variant) == null, "There is already a variant called '" + name + "'.");
        return new Sensitivity(more);
    }

    /** In the order given. */
    public Map<String, Posterior> variants() {
        return Collections.unmodifiableMap(variants);
    }

    /** Each variant's posterior of B0, biomass and depletion, with the {@code change} in the mean as a fraction of the base's. */
    public Table table() {
        Rows rows = new Rows("sensitivity")
                .text("variant", "stock", "quantity")
                .number("mean", "sd", "q05", "q95", "change", "mc_se");
        Map<List<String>, Double> base = new HashMap<>();
        variants.forEach((name, posterior) -> posterior
                .table()
                .forEach(row -> rows.add(
                        name,
                        row.getString("stock"),
                        row.getString("quantity"),
                        row.getDouble("mean"),
                        row.getDouble("sd"),
                        row.getDouble("q05"),
                        row.getDouble("q95"),
                        row.getDouble("mean")
                                        / base.computeIfAbsent(
                                                List.of(row.getString("stock"), row.getString("quantity")),
                                                unused -> row.getDouble("mean"))
                                - 1,
                        row.getDouble("mc_se"))));
        return rows.toTable();
    }
}
