package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yearclass.data.internal.series.ModelSeries;
import org.yearclass.internal.Frame;

/** Columns that look like one thing and hold another are asked about, with a line that works. */
class DoubtfulColumnsTest {
    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("data.csv"), text.replace(" / ", "\n"))
                .toString();
    }

    private SampleImport aged(String species, String ages, int times) throws IOException {
        String rows = Stream.of(ages.split(" "))
                .map(age -> " / " + species + ",55," + age)
                .collect(Collectors.joining());
        return Samples.importing().from(file("species,length_cm,Age" + rows.repeat(times)));
    }

    @ParameterizedTest
    @CsvSource({
        "Sockeye, 42 32 53 1M, 1",
        "Chinook salmon, 03 04 13 2, 1",
        "Oncorhynchus nerka, 1.2 1.3 2.2, 1",
        "Coho, 32.0 43.0, 1",
        "420, 12 13 22 23, 5"
    })
    void salmonAgeCodesAreNotYears(String species, String ages, int times) throws IOException {
        SampleImport source = aged(species, ages, times);
        assertRefused(source::read, "salmon age codes", ".covariate(\"Age\")");
        Samples lengthsOnly = source.covariate("Age").read();
        assertThat(lengthsOnly.ages().rowCount()).isZero();
        assertThat(lengthsOnly.warnings()).noneMatch(warning -> warning.contains("Age_2"));
        assertThat(sum(lengthsOnly.lengths(), "count")).isEqualTo(ages.split(" ").length * times);
    }

    @ParameterizedTest
    @CsvSource({
        "Sockeye, 3 4 5, 10, 120",
        "Coho, 0.5 1.5 2.5, 10, 30",
        "Australian salmon, 9 10 11 12 17, 10, 590",
        "rockfish, 42 32 53, 1, 127",
        "rockfish, 42 32 53 47, 10, 1740",
        "cod, 11 12 13, 10, 360",
        "cod, 1.2 1.3 2.2, 10, 40"
    })
    void trueAgesAreNotTakenForCodes(String species, String ages, int times, double total) throws IOException {
        assertThat(sum(aged(species, ages, times).read().ages(), "age")).isEqualTo(total);
    }

    @Test
    void agesThatLookLikeCodesAreYearsIfTheUserSaysSo() throws IOException {
        assertThat(numbers(
                        aged("Sockeye", "11 12", 1).column("Age", "age").read().ages(), "age"))
                .containsExactly(11, 12);
    }

    @Test
    void numbersAtAgeInCodesAreRefusedToo() throws IOException {
        String path = file("species,year,age,number / chum,2020,31,5 / chum,2020,41,50 / chum,2020,51,9");
        assertRefused(() -> DataFile.readByAge(path), "salmon age codes");
    }

    @Test
    void youngFishAreNoticedBeyondTheFirstRow() throws IOException {
        String text = "stage,fork_length / not recorded,35 / fry,34 / yolk sac fry,31 / parr,52";
        assertRefused(Samples.importing().from(file(text))::read, "LengthUnit.MM");
        Samples adults = Samples.read(file(text.replaceAll("fry|parr", "adult")));
        assertThat(numbers(adults.lengths(), "length_cm")).containsExactly(35, 34, 31, 52);
    }

    @ParameterizedTest
    @CsvSource({"14, LengthUnit.CM", "1, LengthUnit.MM"})
    void theUnitOfferedSuitsTheAges(int age, String offered) throws IOException {
        String path = file("length,age / 88,_ / 95,_ / 91,_".replace("_", String.valueOf(age)));
        assertRefused(() -> Samples.read(path), ".lengthUnit(" + offered + ")");
    }

    @Test
    void catchesByTransectAreNotOfferedAsLengths() throws IOException {
        SampleImport source = Samples.importing()
                .from(file("year,reef,copper / 2020,a,0 / 2020,b,7 / 2020,c,0 / 2021,a,2 / 2021,b,31"));
        assertRefused(source::read, ".column(\"copper\", \"catch_number\")");
        Samples samples = source.column("copper", "catch_number").read();
        assertThat(numbers(samples.tows(), "catch_number")).containsExactly(0, 7, 0, 2, 31);
        assertThat(labels(samples.tows(), "tow")).containsExactly("2", "3", "4", "5", "6");
        assertThat(samples.warnings()).anyMatch(warning -> warning.contains("each row is taken to be one"));
    }

    @Test
    void numbersAtAgeUnderAnUnknownHeaderAreAskedFor() throws IOException {
        DataImport source =
                DataFile.importing().from(file("year,Age,low,high / 2020,1,5,6 / 2020,2,20,24 / 2020,3,9,11"));
        assertRefused(source::readByAge, "low, high", ".column(\"low\", \"count\")");
        assertThat(numbers(source.column("high", "count").readByAge().table(), "value"))
                .containsExactly(6, 24, 11);
    }

    @Test
    void theCatchOfferedIsOneWhoseHeaderSaysSo() throws IOException {
        Frame table = Frame.of(DataFile.readPlain(file("year,records,TotalCatch / 2020,3,50 / 2021,4,70"))
                .table());
        assertRefused(() -> ModelSeries.of(table, "fishery", "all"), ".column(\"TotalCatch\", \"catch_t\")");
    }
}
