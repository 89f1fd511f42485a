package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.composition.CatchAtLength;

class LengthUnitTest {
    @TempDir
    Path folder;

    private SampleImport file(String text) throws IOException {
        return Samples.importing()
                .from(Files.writeString(folder.resolve("data.csv"), text).toString());
    }

    @ParameterizedTest
    @CsvSource({"CM, 12.5, 14", "MM, 1.25, 1.4", "IN, 31.75, 35.56"})
    void aHeaderWithNoUnitTakesTheGivenOne(LengthUnit unit, double first, double second) throws IOException {
        Samples samples = file("year,Length,age\n2020,12.5,3\n2020,14,4\n")
                .lengthUnit(unit)
                .read();
        assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(first, second);
        assertThat(numbers(samples.ages(), "length_cm")).containsExactly(first, second);
        assertThat(samples.problems().stringColumn("message").asList()).noneMatch(text -> text.contains("no unit"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Length (in)", "length_in", "TL inches", "Fork length (inch)", "Length in inches"})
    void headersThatNameInchesAreRead(String header) throws IOException {
        Samples samples = file("year," + header + "\n2020,12.5\n2020,14\n").read();
        assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(31.75, 35.56);
    }

    @Test
    void aHeaderThatNamesAnotherUnitKeepsItAndWarns() throws IOException {
        Samples samples =
                file("year,length_mm\n2020,125\n").lengthUnit(LengthUnit.IN).read();
        assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(12.5);
        assertThat(samples.warnings()).singleElement().asString().contains("names its own unit");
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "cm, 10", "in, 25.4", "' inches', 25.4"})
    void classesAcrossAMatrixKeepTheirOwnUnit(String unit, double shortest) throws IOException {
        Samples samples = file("year,10_,11_,12_\n2020,1,2,3\n".replace("_", unit))
                .lengthUnit(LengthUnit.MM)
                .read();
        assertThat(numbers(samples.lengths(), "length_cm")).startsWith(shortest);
    }

    @Test
    void classesInTwoUnitsAreRefused() throws IOException {
        assertRefused(file("year,10cm,11in,12in\n2020,1,2,3\n")::read, "Use one unit");
    }

    @Test
    void wholeInchesMakeClassesOfAnInch() throws IOException {
        Samples samples = file("length_in\n10\n11\n12\n14\n").read();
        assertThat(numbers(CatchAtLength.unscaled(samples).estimate().table(), "number"))
                .containsExactly(1, 1, 1, 0, 1);
    }
}
