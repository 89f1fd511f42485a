package org.yearclass.strata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.strata.internal.fit.Allocation;
import tech.tablesaw.api.Table;

/** Strata read from a column, or a single stratum if there is no column. */
final class ColumnStrata implements Strata {
    private static final long serialVersionUID = 1L;

    private final String dataName;
    private final Frame tows;
    private final @Nullable String column;
    private final List<String> names;
    private final List<Warning> ofSamples;

    ColumnStrata(Samples samples, @Nullable String column) {
        this.dataName = samples.name();
        this.tows = Frame.of(samples.tows());
        this.column = column;
        this.ofSamples = new Warnings().from(samples).toList();
        List<String> all = new ArrayList<>(Arrays.asList(labels(tows, column)));
        Frame commercial = Frame.of(samples.commercial());
        if (column == null || commercial.has(column)) {
            all.addAll(Arrays.asList(labels(commercial, column)));
        }
        this.names = NaturalOrder.distinct(all);
        Require.that(!names.isEmpty(), "There are no tows with a stratum.");
    }

    private static String[] labels(Frame frame, @Nullable String column) {
        if (column != null) {
            return frame.field(column).asText();
        }
        String[] all = new String[frame.size()];
        Arrays.fill(all, "all");
        return all;
    }

    private long towsIn(String stratum) {
        return Arrays.stream(labels(tows, column)).filter(stratum::equals).count();
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Table table() {
        Rows rows = new Rows("strata").text("stratum", "rule").integer("tows");
        names.forEach(name -> rows.add(name, column == null ? "every tow" : column + " is " + name, towsIn(name)));
        return rows.toTable();
    }

    @Override
    public Table tows() {
        return allocate(tows.toTable());
    }

    @Override
    public Table allocate(Table table) {
        String[] strata = labels(Frame.of(table), column);
        return new Allocation(strata, new boolean[strata.length]).addedTo(table);
    }

    private Warnings carried() {
        Warnings warnings = new Warnings();
        long outside = towsIn("");
        if (outside > 0) {
            warnings.warn("tows_left_out", "In no stratum: " + Words.count((double) outside, "tow") + ".");
        }
        return warnings.addAll(ofSamples);
    }

    @Override
    public List<String> warnings() {
        return carried().messages();
    }

    @Override
    public Table warningTable() {
        return carried().toTable();
    }

    @Override
    public Table settings() {
        return Rows.settings()
                .add("data", dataName)
                .add("strata", column == null ? "none" : "column " + column)
                .toTable();
    }

    @Override
    public String toString() {
        return "Strata (" + dataName + "): " + Words.some(names);
    }
}
