package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.value;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.composition.CatchAtAge;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.exchange.Casal2Writer;
import org.yearclass.survey.CatchRates;
import tech.tablesaw.api.Table;

/** Each expected number is worked out from the file by arithmetic, and not by the product. */
class SampleCasesTest {
    private static SampleImport from(String name) {
        return Samples.importing().from(Cases.path(name));
    }

    private static Samples read(String name) {
        return from(name).read();
    }

    private static SampleImport datras(String name, String species) {
        return from("datras-" + name + ".csv").species(species).strata(Cases.path("strata.csv"));
    }

    private static double mean(Table fish, String column) {
        double[] value = numbers(fish, column);
        double[] count = numbers(fish, "count");
        return IntStream.range(0, value.length)
                        .mapToDouble(row -> value[row] * count[row])
                        .sum()
                / sum(fish, "count");
    }

    private static double[] byYear(Table fish, String column) {
        return Stream.of(labels(fish, column))
                .distinct()
                .sorted()
                .mapToDouble(label -> IntStream.range(0, fish.rowCount())
                        .filter(row -> labels(fish, column)[row].equals(label))
                        .mapToDouble(row -> numbers(fish, "count")[row])
                        .sum())
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "count-header-unknown.csv, 100, 26.55, 0",
        "counts-by-sex.csv, 32, 11.28125, 0",
        "matrix-underscore-dates.csv, 50, 6.18, 0",
        "raising-factor.csv, 95, 22.63158, 2",
        "matrix-year-day-month.csv, 40, 11.175, 0",
        "matrix-mean-length.csv, 30, 16.86667, 0",
        "matrix-class-ranges.csv, 21, 12.38095, 0",
        "matrix-months.csv, 30, 11.36667, 0",
        "raw-lengths-under-years.csv, 8, 56.625, 0",
        "length-inches.csv, 2, 33.655, 0",
        "units-row.csv, 2, 12.75, 0",
        "tow-numbers-by-year.csv, 4, 33, 4",
        "headers-spanish.csv, 2, 14.75, 1",
        "set-is-the-tow.csv, 3, 55.33333, 2",
        "age-minus-one.csv, 3, 35, 0",
        "medits, 23, 17.30435, 3",
        "datras-from-r, 30, 40, 2",
        "datras-invalid-haul-lengths.csv, 30, 40, 3"
    })
    void theFishAndTowsAreAllThere(String file, double fish, double meanCm, int tows) {
        Samples samples = read(file);
        assertThat(sum(samples.lengths(), "count")).isEqualTo(fish);
        assertThat(mean(samples.lengths(), "length_cm")).isCloseTo(meanCm, within(1e-5));
        assertThat(samples.tows().rowCount()).isEqualTo(tows);
    }

    @Test
    void matricesKeepTheirDatesSexesAndAges() {
        assertThat(byYear(read("counts-by-sex.csv").lengths(), "sex")).containsExactly(11, 10, 11);
        assertThat(byYear(read("matrix-underscore-dates.csv").lengths(), "date"))
                .containsExactly(16, 16, 18);
        assertThat(labels(read("matrix-year-day-month.csv").lengths(), "date"))
                .startsWith("2016-01-31", "2016-05-18", "2016-08-09");
        assertThat(labels(read("matrix-months.csv").lengths(), "date"))
                .startsWith("2020-01-15", "2020-02-15", "2020-03-15");
        assertThat(byYear(read("raw-lengths-under-years.csv").lengths(), "year"))
                .containsExactly(3, 3, 2);
        assertThat(byYear(read("matrix-ages-down.csv").ages(), "year")).containsExactly(75, 74, 86);
        assertThat(byYear(read("matrix-age-length-key.csv").ages(), "age")).containsExactly(5, 7, 6);
        assertThat(byYear(read("ages-across.csv").ages(), "age")).containsExactly(16, 130, 980, 630, 256);
    }

    @Test
    void cellsAreReadAsPeopleWriteThem() {
        assertThat(labels(read("sex-codes.csv").lengths(), "sex"))
                .containsExactly("male", "female", "unsexed", "unsexed", "unsexed");
        assertThat(labels(read("headers-spanish.csv").lengths(), "sex")).containsExactly("female", "male");
        assertThat(labels(read("headers-spanish.csv").tows(), "date")).containsExactly("2020-07-25");
        assertThat(labels(read("year-month-day.csv").lengths(), "date"))
                .containsExactly("2020-01-15", "2020-01-15", "2020-06-20", "2020-06-20");
        assertThat(numbers(read("units-row.csv").weights(), "weight_kg")).containsExactly(0.02, 0.028);
        assertThat(numbers(read("weight-no-unit.csv").weights(), "weight_kg")).containsExactly(0.25, 0.42, 0.64);
        assertThat(value(read("positions-minutes.csv").tows(), "longitude", "latitude", -42.5))
                .isEqualTo(170.25);
        assertThat(numbers(read("age-fractions.csv").ages(), "age")).containsExactly(0, 1, 2, 3);
        assertThat(numbers(read("age-fractions.csv").ages(), "exact_age")).containsExactly(0.5, 1.5, 2.5, 3.5);
        assertThat(numbers(read("age-minus-one.csv").ages(), "age")).containsExactly(2, 4);
        assertThat(labels(read("xlsx-merged-sex.xlsx").lengths(), "sex"))
                .containsExactly("female", "female", "female", "male", "male");
        assertThat(labels(read("xlsx-elapsed-time.xlsx").tows(), "time")).containsExactly("12:00");
        assertThat(numbers(read("medits").tows(), "catch_kg")).containsExactly(0.6, 0, 0.4);
        assertThat(numbers(read("medits").tows(), "latitude")).startsWith(40.5);
        assertThat(numbers(
                        CatchAtAge.byKey(CatchAtLength.unscaled(read("ages-by-trip")))
                                .estimate()
                                .table(),
                        "number"))
                .containsExactly(5, 2.5, 2.5);
    }

    @ParameterizedTest
    @CsvSource({
        "age-code-99.csv, An age of 99, 1 row: 3", "length-mixed-units.csv, ten times, 1 tow: 4",
                "mixed-class-widths.csv, wider classes, 2020 in steps of 5 cm",
        "effort-minutes-in-hours, minutes, 1 tow: 3", "weight-with-count-zero, no fish, 1 with 12 kg",
                "two-length-types.csv, fork_length_cm, length_cm*1.0",
        "datras-one-plus-group.csv, by 1 fish, plus_group==false",
                "datras-two-quarters.csv, quarters 1 and 3, quarter==1",
                "datras-swept-area.csv, lower edge, half a class",
        "datras-weight-repeated-by-sex.csv, counted once, GOV:1:1"
    })
    void whatLooksWrongIsNamed(String file, String what, String where) {
        assertThat(read(file).warnings()).anyMatch(warning -> warning.contains(what) && warning.contains(where));
    }

    @Test
    void theSettingsThatWarningsNameWork() {
        assertRefused(() -> read("length-mm-no-unit.csv"), "-p length_unit mm", ".lengthUnit(LengthUnit.MM).read()");
        assertThat(numbers(
                        from("length-mm-no-unit.csv")
                                .lengthUnit(LengthUnit.MM)
                                .read()
                                .lengths(),
                        "length_cm"))
                .containsExactly(8.4, 11.2, 13.9, 16.3);
        assertThat(numbers(from("age-code-99.csv").missingCode("99").read().ages(), "age"))
                .containsExactly(2, 4);
        assertThat(numbers(
                        from("two-length-types.csv")
                                .column("fork_length_cm", "length_cm*1.1")
                                .read()
                                .lengths(),
                        "length_cm"))
                .containsExactly(44, 46.2, 45, 47);
        assertThat(numbers(
                        from("datras-one-plus-group.csv")
                                .only("plus_group", "false")
                                .read()
                                .ages(),
                        "age"))
                .containsExactly(2, 4, 8);
        assertThat(sum(
                        from("datras-invalid-haul-lengths.csv")
                                .only("validity", "V")
                                .only("validity", "I")
                                .read()
                                .lengths(),
                        "count"))
                .isEqualTo(930);
        assertThat(numbers(
                        datras("swept-area", "cod")
                                .column("swept_by_doors_km2", "swept_area_km2")
                                .read()
                                .tows(),
                        "swept_area_km2"))
                .containsOnly(0.32);
        assertThat(numbers(
                        datras("swept-area", "cod")
                                .column("swept_by_wings_km2", "swept_area_km2")
                                .read()
                                .tows(),
                        "swept_area_km2"))
                .containsOnly(0.08);
        assertRefused(() -> read("stray-cell.xlsx"), "E1048576", "Clear it");
        assertRefused(() -> read("old-workbook.xls"), ".xlsx");
    }

    private static double index(CatchRates rates) {
        return value(rates.estimate().table(), "mean");
    }

    @Test
    void surveysGiveTheirRightIndices() {
        assertThat(index(CatchRates.of(read("datras-weight-zero")))).isEqualTo(6);
        assertThat(index(CatchRates.of(read("weight-with-count-zero")).numbers()))
                .isEqualTo(2);
        assertThat(index(CatchRates.of(read("tow-duration")))).isEqualTo(40);
        assertThat(value(CatchRates.of(read("strata-area-nm2")).estimate().table(), "biomass_t"))
                .isCloseTo(428.7, within(0.05));
        assertThat(index(CatchRates.of(datras("weight-repeated-by-sex", "cod").read())))
                .isEqualTo(20);
        assertThat(index(CatchRates.of(datras("species-not-recorded", "herring").read())
                        .numbers()))
                .isEqualTo(300);
        assertThat(index(CatchRates.of(datras("no-oxygen", "cod").read()).numbers()))
                .isEqualTo(60);
        assertThat(index(CatchRates.of(datras("invalid-species-record", "cod").read())
                        .numbers()))
                .isEqualTo(30);
        assertThat(index(CatchRates.of(datras("two-quarters", "cod")
                                .only("quarter", "3")
                                .read())
                        .numbers()))
                .isEqualTo(300);
        assertThat(Casal2Writer.survey("a", "b", "c")
                        .catchability("q")
                        .text(CatchRates.of(datras("swept-area", "cod").read())
                                .numbers()
                                .estimate()))
                .contains("type abundance\n");
    }
}
