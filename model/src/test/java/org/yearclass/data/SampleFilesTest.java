package org.yearclass.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class SampleFilesTest {
    @TempDir
    Path folder;

    private SampleImport files(String... namesAndTexts) throws IOException {
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            Files.writeString(folder.resolve(namesAndTexts[i]), namesAndTexts[i + 1].replace(" / ", "\n"));
        }
        return Samples.importing().from(folder.toString());
    }

    @Test
    void labelsStayAsTyped() throws IOException {
        Samples samples = files(
                        "tows.csv",
                                "tow,stratum,rectangle,area,block / 007,1D,37E9,NA,1.1 / 07,1F,37E8,SA,1.10 / 7,NA,37E9,NA,1.1",
                        "lengths.csv", "tow,sex,length_cm / 007,F,30 / 7,F,31")
                .read();
        assertThat(labels(samples.tows(), "tow")).containsExactly("007", "07", "7");
        assertThat(labels(samples.tows(), "stratum")).containsExactly("1D", "1F", "NA");
        assertThat(labels(samples.tows(), "rectangle")).containsExactly("37E9", "37E8", "37E9");
        assertThat(labels(samples.tows(), "area")).containsExactly("NA", "SA", "NA");
        assertThat(labels(samples.tows(), "block")).containsExactly("1.1", "1.10", "1.1");
        assertThat(labels(samples.lengths(), "sex")).containsOnly("female");
    }

    @Test
    void aSemicolonFileMayHaveDecimalCommas() throws IOException {
        assertThat(numbers(files("tows.csv", "tow;catch_kg / a;1,5").read().tows(), "catch_kg"))
                .containsExactly(1.5);
        SampleImport ambiguous = files("tows.csv", "tow;catch_kg / a;1,234");
        assertRefused(ambiguous::read, "row 2", "'1,234'", "decimal");
        assertThat(numbers(ambiguous.decimalMark(DecimalMark.POINT).read().tows(), "catch_kg"))
                .containsExactly(1234);
    }

    @Test
    void aLateDecimalIsRead() throws IOException {
        Samples samples = files("lengths.csv", "length_cm,count" + " / 30,2".repeat(20_000) + " / 30,0.5")
                .read();
        assertThat(sum(samples.lengths(), "count")).isEqualTo(40_000.5);
    }

    @Test
    void theOrderOfADateIsShownOrAskedFor() throws IOException {
        assertThat(labels(
                        files("tows.csv", "tow,date / a,03/04/1999 / b,25/04/1999")
                                .read()
                                .tows(),
                        "date"))
                .startsWith("1999-04-03");
        SampleImport ambiguous = files("tows.csv", "tow,date / a,03/04/1999");
        assertRefused(ambiguous::read, "tows.csv, row 2", "03/04/1999", "date_order");
        assertThat(labels(ambiguous.dateOrder(DateOrder.MDY).read().tows(), "date"))
                .containsExactly("1999-03-04");
    }

    @Test
    void aTowWithNoCatchRowIsAZeroButABlankIsUnknown() throws IOException {
        Table tows = files("tows.csv", "tow / a / b / c", "catch.csv", "tow,catch_kg,count / a,30, / b,60,4")
                .read()
                .tows();
        assertThat(numbers(tows, "catch_kg")).containsExactly(30, 60, 0);
        assertThat(numbers(tows, "catch_number")).containsExactly(Double.NaN, 4, 0);
    }

    @Test
    void missingCodesAreMissingButMinusNineIsALongitude() throws IOException {
        Samples samples = files(
                        "tows.csv", "tow,lon,depth_m / a,-9,. / b,0,NA / 0,0,0",
                        "lengths.csv", "tow,length_cm,count / a,30,4 / a,31,-9 / a,32,6")
                .read();
        assertThat(numbers(samples.tows(), "longitude")).containsExactly(-9, 0, 0);
        assertThat(numbers(samples.tows(), "depth_m")).containsExactly(Double.NaN, Double.NaN, 0);
        assertThat(sum(samples.lengths(), "count")).isEqualTo(10);
        assertThat(samples.warnings())
                .anyMatch(warning -> warning.contains("no count") && warning.contains("1 row: 3"));
    }

    @Test
    void aBlankLengthIsReported() throws IOException {
        Samples samples = files("fish.csv", "sex,length_cm / M,30 / M, / M,31").read();
        assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(30, 31);
        assertThat(samples.warnings()).singleElement().asString().contains("no length", "1 row: 3");
    }

    @Test
    void aTowsValuesMayBeOnAnyOfItsRows() throws IOException {
        Table tows = files("fish.csv", "tow,depth_m,catch_kg,length_cm / a,,,30 / a,500,12,31")
                .read()
                .tows();
        assertThat(List.of(sum(tows, "depth_m"), sum(tows, "catch_kg"))).containsExactly(500.0, 12.0);
    }

    @Test
    void aStrayByteInUtf8IsNamed() throws IOException {
        byte[] bytes = "tow,site\na,Ōtākou\nb,x".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        Path file = Files.write(folder.resolve("tows.csv"), bytes);
        assertRefused(() -> Samples.read(file), "row 3", "not UTF-8");
    }

    @Test
    void aPlusGroupIsMarked() throws IOException {
        Table ages = files("ages.csv", "length_cm,age / 50,9 / 60,10+").read().ages();
        assertThat(numbers(ages, "age")).containsExactly(9, 10);
        assertThat(labels(ages, "plus_group")).containsExactly("false", "true");
    }

    @Test
    void slipsAreRefusedWithTheirPlace() throws IOException {
        assertRefused(files("tows.csv", "tow,depth_m / a,1 / a,2")::read, "row 3", "also in row 2");
        assertRefused(files("tows.csv", "tow,depth_m / a,deep")::read, "row 2", "'depth_m'", "'deep'");
        assertRefused(files("tows.csv", "tow,depth_m / a,1,2")::read, "row 2", "3 cells");
        assertRefused(files("tows.csv", "")::read, "empty");
        assertRefused(() -> Samples.read(folder.resolve("absent")), "no file or folder");
    }

    @Test
    void oneSpeciesIsChosenAndTheOthersTowsAreZeros() throws IOException {
        SampleImport source =
                files("fish.csv", "haul,species,catch_kg,length_cm / 1,cod,5,30 / 1,cod,5,31 / 2,ling,9,70");
        assertRefused(source::read, "2 species");
        assertThat(numbers(source.species("COD").read().tows(), "catch_kg")).containsExactly(5, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void aSpreadsheetsDressingChangesNothing(String encoding) throws IOException {
        String text = "Survey of 1999;;\r\n\r\nHaul ;Site;Length (mm)\r\n1;Bodø;299\r\n;;\r\n2;Bodø; 310 \r\n";
        Files.writeString(folder.resolve("sheet.csv"), text, Charset.forName(encoding));
        Samples samples = Samples.read(folder.resolve("sheet.csv"));
        assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(29.9, 31);
        assertThat(labels(samples.tows(), "site")).containsOnly("Bodø");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void filesAreTheSameInEveryLocaleAndReadBackUnchanged(String tag) throws IOException {
        SampleImport source =
                files("tows.csv", "TRIP,TOW,DATE,LATITUDE,CATCH_KG / I,=1+1,3 APRIL 1999,-43.25,12345.678");
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            Csv.write(source.read().tows(), folder.resolve("tows.csv").toString());
        } finally {
            Locale.setDefault(before);
        }
        assertThat(Files.readString(folder.resolve("tows.csv")))
                .isEqualTo("tow,trip,date,latitude,catch_kg,year\n'=1+1,I,1999-04-03,-43.25,12345.678,1999\n");
        assertThat(labels(source.read().tows(), "tow")).containsExactly("=1+1");
    }

    @Test
    void aFishingYearIsNamedByItsEnd() {
        Samples samples =
                Samples.of(table("tow,date / a,2000-09-30 / b,2000-10-01"), table("tow,length_cm / a,30 / b,40"));
        assertThat(numbers(
                        samples.withFishingYearStart(Month.OCTOBER).inYear(2001).lengths(), "length_cm"))
                .containsExactly(40);
        samples.tows().clear();
        assertThat(samples.tows().rowCount()).isEqualTo(2);
    }
}
