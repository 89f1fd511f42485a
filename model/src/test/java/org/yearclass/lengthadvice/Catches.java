package org.yearclass.lengthadvice;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.yearclass.Fixtures;
import org.yearclass.Result;
import org.yearclass.datasets.SteadyStock;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** Lengths for these tests, and ways to read warnings. */
final class Catches {
    static final LifeHistory LIFE = SteadyStock.lifeHistory();

    private Catches() {}

    /** One year of the simulated stock at F = M. */
    static Table steady(int fish) {
        return SteadyStock.simulate(fish, 1, 1).lengths();
    }

    /** With each count multiplied by a function of its length. */
    static Table weighted(Table lengths, DoubleUnaryOperator weight) {
        Table changed = lengths.copy();
        changed.forEach(row -> row.setDouble(
                "count", Math.rint(row.getDouble("count") * weight.applyAsDouble(row.getDouble("length_cm")))));
        return changed;
    }

    /** Classes of 1 cm from zero, with counts as a function of their midpoints. */
    static Table classes(int count, DoubleUnaryOperator fish) {
        Rows rows = new Rows("lengths").number("length_cm", "count");
        for (int i = 0; i < count; i++) {
            rows.add(i + 0.5, fish.applyAsDouble(i + 0.5));
        }
        return rows.toTable();
    }

    static List<String> kinds(Result result, String severity) {
        return List.of(Fixtures.labels(Fixtures.where(result.warningTable(), "severity", severity), "kind"));
    }
}
