package org.yearclass.population.internal.spec;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;

/** A choice of cells. An empty list, or a null, chooses all. */
public final class FishSpec extends Options {
    private static final long serialVersionUID = 1L;

    public List<String> areas = List.of();
    public List<String> stocks = List.of();
    public @Nullable Boolean mature;

    public boolean holds(PartitionCell cell) {
        return (areas.isEmpty() || areas.contains(cell.area()))
                && (stocks.isEmpty() || stocks.contains(cell.stock()))
                && (mature == null || mature.equals(cell.mature()));
    }

    @Override
    public String toString() {
        return (mature == null ? "" : mature ? "mature " : "immature ")
                + (stocks.isEmpty() ? "" : String.join(" and ", stocks) + " ") + "fish"
                + (areas.isEmpty() ? "" : " in " + String.join(" and ", areas));
    }
}
