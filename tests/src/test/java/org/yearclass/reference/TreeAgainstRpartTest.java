package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.reference.Reference.number;
import static org.yearclass.reference.Reference.whole;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.data.Samples;
import org.yearclass.data.TowColumns;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;
import org.yearclass.strata.VarianceComponents;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class TreeAgainstRpartTest {
    private static final Map<String, String> VARIABLES =
            Map.of("lat", "latitude", "lon", "longitude", "depth", "depth_m", "day", "fishing_day", "leaf", "");

    /** The survey's own files, with the reference's folds added to the tows. */
    private static TreeStrata fit(String folder) {
        Table input = Reference.text(folder + "input.csv");
        Map<String, String> folds = new HashMap<>();
        input.forEach(row -> folds.put(row.getString("Trawl_id"), row.getString("fold")));
        Samples all = Reference.lingcod();
        Table tows = all.tows().where(all.tows().stringColumn("tow").isIn(folds.keySet()));
        tows.addColumns(tows.stringColumn("tow").map(folds::get).setName("fold"));
        return Stratify.byTree(Samples.of(tows, all.inTows(tows).lengths()))
                .on(TowColumns.LATITUDE, TowColumns.LONGITUDE, TowColumns.DEPTH, TowColumns.DAY)
                .varianceRatio(0.5)
                .foldsBy("fold")
                .fit();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tree_2014", "tree_all_years"})
    void splitsLeavesAndPruningEqualRparts(String name) {
        String folder = "real/lingcod/expected/" + name + "/";
        TreeStrata chosen = fit(folder);
        TreeStrata full = chosen.withStrata(1000);
        assertSameNodes(chosen, Reference.text(folder + "nodes_1se.csv"));
        assertSameNodes(full, Reference.text(folder + "nodes_full.csv"));
        assertSameLeaves(chosen, Reference.text(folder + "leaves.csv"), "leaf_1se");
        assertSameLeaves(full, Reference.text(folder + "leaves.csv"), "leaf_full");

        Table ours = chosen.crossValidation().table();
        Table theirs = Reference.text(folder + "cptable.csv");
        assertThat(ours.rowCount()).isEqualTo(theirs.rowCount());
        double worst = 0;
        for (Row expected : theirs) {
            Row row = ours.row(expected.getRowNumber());
            assertThat(row.getInt("strata")).isEqualTo(whole(expected, "nsplit") + 1);
            assertThat(row.getBoolean("is_minimum")).isEqualTo(Boolean.valueOf(expected.getString("is_min")));
            assertThat(row.getBoolean("is_one_se")).isEqualTo(Boolean.valueOf(expected.getString("is_1se")));
            for (var pair : Map.of("cp", "CP", "relative_error", "rel_error", "cv_error", "xerror", "cv_se", "xstd")
                    .entrySet()) {
                worst = Math.max(worst, Math.abs(row.getDouble(pair.getKey()) - number(expected, pair.getValue())));
            }
        }
        System.out.println(name + ": largest difference in the cp table " + worst);
        assertThat(worst).isLessThan(1e-8);
    }

    private static void assertSameNodes(TreeStrata tree, Table theirs) {
        Table ours = tree.nodes();
        assertThat(ours.rowCount()).isEqualTo(theirs.rowCount());
        for (Row expected : theirs) {
            Row row = ours.row(ours.intColumn("node").indexOf(whole(expected, "node")));
            assertThat(row.getString("variable")).isEqualTo(VARIABLES.get(expected.getString("var")));
            assertThat(row.getInt("tows")).isEqualTo(whole(expected, "n_tows"));
            Reference.assertRelative(row.getDouble("mean_length_cm"), number(expected, "mean"), 1e-8, "mean");
            if (!row.getString("variable").isEmpty()) {
                Reference.assertRelative(row.getDouble("cut"), number(expected, "cut"), 1e-8, "cut");
            }
        }
    }

    private static void assertSameLeaves(TreeStrata tree, Table theirs, String column) {
        Map<String, Integer> nodeOfStratum = new HashMap<>();
        tree.table().forEach(row -> nodeOfStratum.put(row.getString("stratum"), row.getInt("node")));
        Map<String, Integer> ours = new HashMap<>();
        tree.tows().forEach(row -> ours.put(row.getString("tow"), nodeOfStratum.get(row.getString("stratum"))));
        Map<String, Integer> expected = new HashMap<>();
        theirs.forEach(row -> expected.put(row.getString("Trawl_id"), whole(row, column)));
        assertThat(ours).isEqualTo(expected);
    }

    @Test
    void varianceComponentsEqualLme4s() {
        Table expected = Reference.text("real/lingcod/expected/variance_components.csv");
        double worst = 0;
        for (Row row : expected) {
            Samples samples = row.getString("subset").equals("all")
                    ? Reference.lingcod()
                    : Reference.lingcod().inYear(whole(row, "subset"));
            VarianceComponents ours = VarianceComponents.of(samples);
            worst = Math.max(worst, Math.abs(ours.betweenTows() / number(row, "var_between") - 1));
            worst = Math.max(worst, Math.abs(ours.withinTows() / number(row, "var_within") - 1));
        }
        System.out.println("Variance components: largest relative difference " + worst);
        assertThat(expected.rowCount()).isEqualTo(18);
        assertThat(worst).isLessThan(1e-4);
    }
}
