package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One invented haul, whose three files are each saved in other ways. */
class MeditsTest {
    private static final String KEYS = "TYPE_OF_FILE;COUNTRY;AREA;VESSEL;YEAR;MONTH;DAY;HAUL_NUMBER;";
    private static final String HAUL = ";ITA;10;ABC;2012;8;11;7;";

    @TempDir
    Path folder;

    private SampleImport survey(String changed, String from, String to) throws IOException {
        String[][] files = {
            {"TA", "SHOOTING_TIME;SHOOTING_QUADRANT;SHOOTING_LATITUDE;SHOOTING_LONGITUDE", "948;7;3630.00;315.00"},
            {"TB", "GENUS;SPECIES;TOTAL_WEIGHT_IN_THE_HAUL;TOTAL_NUMBER_IN_THE_HAUL", "MERL;MER;12500;45"},
            {
                "TC",
                "GENUS;SPECIES;WEIGHT_OF_THE_FRACTION;WEIGHT_OF_THE_SAMPLE_MEASURED;SEX;LENGTH_CLASS;"
                        + "NUMBER_OF_INDIVIDUALS_IN_THE_LENGTH_CLASS_AND_MATURITY_STAGE",
                "MERL;MER;12500;2500;F;340;9"
            }
        };
        for (String[] file : files) {
            String row = file[0] + HAUL + file[2];
            Files.writeString(
                    folder.resolve(file[0] + ".csv"),
                    KEYS + file[1] + "\n" + (file[0].equals(changed) ? row.replaceAll(from, to) : row) + "\n");
        }
        return Samples.importing().from(folder.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "TA, ;(\\d+)(?=;), ;$1.0",
        "TB, ;(\\d+)(?=;), ;$1.0",
        "TC, ;7;, ;007;",
        "TB, ABC, abc",
        "TA, ^, ';;-;;-;-;-;-;-;-;-;-\n'",
        "TB, 12500, 12 500",
        "TB, ^TB, tb.",
        "TC, ^TC, ''"
    })
    void aFileSavedAnotherWayStillJoinsItsHaul(String file, String from, String to) throws IOException {
        Samples samples = survey(file, from, to).read();
        assertThat(labels(samples.tows(), "tow")).containsExactly("ITA:10:ABC:2012:7");
        assertThat(labels(samples.lengths(), "tow")).containsExactly("ITA:10:ABC:2012:7");
        assertThat(numbers(samples.tows(), "longitude")).containsExactly(-3.25);
        assertThat(numbers(samples.tows(), "catch_kg")).containsExactly(12.5);
        assertThat(numbers(samples.lengths(), "count")).containsExactly(45);
    }

    @ParameterizedTest
    @CsvSource({"'12,500', POINT", "12.500, COMMA"})
    void aThousandsMarkIsNotTakenForADecimalOne(String grams, DecimalMark mark) throws IOException {
        SampleImport source = survey("TB", "12500", grams);
        assertRefused(source::read, "decimal mark or a thousands mark");
        assertThat(numbers(source.decimalMark(mark).read().tows(), "catch_kg")).containsExactly(12.5);
    }

    @Test
    void aFileWithNoRowsGetsAWarning() throws IOException {
        assertThat(survey("TC", ".+", "").read().warnings()).anyMatch(warning -> warning.contains("no MEDITS rows"));
    }
}
