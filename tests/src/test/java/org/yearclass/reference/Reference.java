package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Assumptions;
import org.yearclass.data.Samples;
import tech.tablesaw.api.ColumnType;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;
import tech.tablesaw.io.csv.CsvReadOptions;

/** Other people's data and other programs' answers, which are kept outside the repository. */
final class Reference {
    private static final Map<String, Samples> READ = new ConcurrentHashMap<>();

    private Reference() {}

    static Path path(String relative) {
        // Maven runs these tests in the module's folder.
        Path root = Path.of("..").resolve(System.getenv().getOrDefault("YEARCLASS_REFERENCE_DATA", "../shared"));
        boolean present = Files.isDirectory(root.resolve("real"));
        String message =
                "No reference data in " + root.toAbsolutePath().normalize() + ". Set YEARCLASS_REFERENCE_DATA.";
        if ("true".equals(System.getenv("CI"))) {
            assertThat(present).as(message).isTrue();
        }
        Assumptions.assumeTrue(present, message);
        return root.resolve(relative);
    }

    static Samples samples(String relative) {
        return READ.computeIfAbsent(path(relative).toString(), Samples::read);
    }

    static Samples lingcod() {
        return samples("real/lingcod");
    }

    /** Every column as text, so that nothing is guessed. */
    static Table text(String relative) {
        return Table.read()
                .usingOptions(CsvReadOptions.builder(path(relative).toFile()).columnTypes(name -> ColumnType.STRING));
    }

    static double number(Row row, String column) {
        String cell = row.getString(column);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    static int whole(Row row, String column) {
        return Integer.parseInt(row.getString(column));
    }

    static void assertRelative(double actual, double expected, double tolerance, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(tolerance * Math.abs(expected)));
    }
}
