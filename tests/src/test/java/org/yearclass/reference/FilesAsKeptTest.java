package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.data.DataFile;
import org.yearclass.data.LengthUnit;
import org.yearclass.data.SampleImport;
import org.yearclass.data.Samples;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** Public files as their owners keep them. The totals are those of {@code real/as-kept/files.tsv}. */
class FilesAsKeptTest {
    private static String path(String name) {
        return Reference.path("real/as-kept/" + name).toString();
    }

    private static double sum(Table table, String column) {
        return table.numberColumn(column).sum();
    }

    @ParameterizedTest
    @CsvSource({
        "FrequencyMeasure.csv, '', '', 2268, 29.1243",
        "LRaw_MultiYrHead.csv, '', '', 3661, 63.6411",
        "Bonito.csv, '', '', 251, 42.3207",
        "medits, species, MERLMER, 13520, 11.7066",
        "RuffeSLRH92.csv, length_unit, mm, 736, 10.108",
        "Herman.csv, species, bbh, 5202, NaN",
        "Herman.csv, species, yep, 270, NaN",
        "Herman.csv, species, bkc, 268, NaN",
        "Herman.csv, species, wae, 191, NaN"
    })
    void lengthsNeedAtMostTheSettingThatIsNamed(String file, String setting, String value, double fish, double meanCm) {
        SampleImport source = Samples.importing().from(path(file));
        if (!setting.isEmpty()) {
            assertThatThrownBy(source::read).hasMessageContaining("-p " + setting);
            source = setting.equals("species") ? source.species(value) : source.lengthUnit(LengthUnit.MM);
        }
        Table lengths = source.read().lengths();
        assertThat(sum(lengths, "count")).isEqualTo(fish);
        if (!Double.isNaN(meanCm)) {
            assertThat(lengths.doubleColumn("length_cm")
                                    .multiply(lengths.doubleColumn("count"))
                                    .sum()
                            / fish)
                    .isCloseTo(meanCm, within(5e-4));
        }
    }

    @ParameterizedTest
    @CsvSource({"hake_us-cp-age-raw.csv, 24283", "FHCatfish.csv, 519", "Bonito.csv, 251"})
    void agesAreCounted(String file, double fish) {
        assertThat(sum(Samples.read(path(file)).ages(), "count")).isEqualTo(fish);
    }

    @ParameterizedTest
    @CsvSource({
        "hake_us-cp-age-raw.csv, 270, 24283",
        "GarfishAgeData.csv, 96, 5855.542",
        "caa_pma.csv, 120, 18537.543",
        "awatea.csv, 640, 8"
    })
    void matricesByAge(String file, int cells, double total) {
        Table table = DataFile.readByAge(path(file)).table();
        assertThat(table.rowCount()).isEqualTo(cells);
        assertThat(sum(table, "value")).isCloseTo(total, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({
        "EBcod_catch_by_Quarter.csv, 27, 2014811",
        "CatchSWO_SA.csv, 66, 503490.245",
        "GarfishCatchData.csv, 16, 669.4381",
        "hake_us-cp-catch-by-month.csv, 18, 1644911.229"
    })
    void catchesReachAFishery(String file, int years, double tonnes) {
        InputRows rows = InputRows.named(DataFile.read(path(file)).table(), "fishery", "all");
        assertThat(rows.size()).isEqualTo(years);
        assertThat(IntStream.range(0, years)
                        .mapToDouble(row -> rows.number("catch_t", row))
                        .sum())
                .isCloseTo(tonnes, within(1e-3));
    }

    @Test
    void eachIndexOfAWideTableIsASeries() {
        Table table = DataFile.read(path("cpueSWO_SA.csv")).table();
        assertThat(table.columnNames().stream()
                        .skip(1)
                        .mapToInt(name -> InputRows.named(table, "series", name).size()))
                .hasSize(8)
                .satisfies(sizes ->
                        assertThat(sizes.stream().mapToInt(size -> size).sum()).isEqualTo(112));
    }
}
