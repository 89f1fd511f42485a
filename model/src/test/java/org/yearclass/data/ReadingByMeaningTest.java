package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Seeded random tables, written in many ways, must all give back the numbers that went in. */
class ReadingByMeaningTest {
    @TempDir
    Path folder;

    private SampleImport file(String text) throws IOException {
        return Samples.importing()
                .from(Files.writeString(folder.resolve("data.csv"), text.replace(" / ", "\n"))
                        .toString());
    }

    @Test
    void aFishWithARowForEachRingCountsOnce() throws IOException {
        String rings = "30,3,1 / 30,3,2 / 30,3,3 / 30,3,1 / 30,3,2 / 30,3,3 / 22,2,1 / 22,2,2 / 9,0,0";
        SampleImport source = file("length_cm,age,annulus / " + rings);
        assertThat(numbers(source.read().lengths(), "length_cm")).containsExactly(30, 30, 22, 9);
        assertThat(source.read().warnings()).anyMatch(warning -> warning.contains("counts the rings"));
        assertThat(source.covariate("annulus").read().lengths().rowCount()).isEqualTo(9);
    }

    @Test
    void theCountsOfAMostlyEmptyTallyAreNotLost() throws IOException {
        String rows = IntStream.rangeClosed(1, 60)
                .mapToObj(cm -> cm + (cm / 3 == 10 ? "," + cm + ",1" + cm % 3 : ",0,0"))
                .collect(Collectors.joining(" / "));
        assertThat(sum(file("length_cm,Catch_1,Catch_2 / " + rows).read().lengths(), "count"))
                .isEqualTo(93 + 33);
        SampleImport unnamed = file("length_cm,pots,nets / " + rows);
        assertRefused(unnamed::read, "pots=count; nets=count");
    }

    @Test
    void aColumnHeadedFishThatRepeatsNamesHoldsSpecies() throws IOException {
        SampleImport source = file("fish,length_cm" + " / creek chub,9".repeat(8) + " / walleye,40".repeat(4));
        assertRefused(source::read, "2 species", "creek chub");
        assertThat(numbers(source.species("walleye").read().lengths(), "length_cm"))
                .containsOnly(40);
    }

    @Test
    void theKindOfLengthIsTheOneTakenForTheSpecies() throws IOException {
        SampleImport source = file("species,forkLength,totalLength" + " / salmon,80,".repeat(5) + " / salmon,,90"
                        + " / sucker,,50".repeat(9))
                .lengthUnit(LengthUnit.MM);
        Samples salmon = source.species("salmon").read();
        assertThat(numbers(salmon.lengths(), "length_cm")).containsExactly(8, 8, 8, 8, 8);
        assertThat(salmon.warnings()).anyMatch(warning -> warning.contains("totalLength=length_mm*1.0"));
        assertThat(sum(source.species("sucker").read().lengths(), "count")).isEqualTo(9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "length_mm,age / mm,years / 205,1 / 310,2",
                "length,age / 205 mm,1 / 310mm,2",
                "length_cm,age / 20.5 cm,1 / 31 cm,2",
                "length_cm,age / \uFF12\uFF10\uFF0E\uFF15,1 / 31,2"
            })
    void aUnitMayBeInARowOrInEachCell(String text) throws IOException {
        assertThat(numbers(file(text).read().lengths(), "length_cm")).containsExactly(20.5, 31);
    }

    @Test
    void aLengthUnderAnUnknownHeaderIsNamed() throws IOException {
        assertThat(file("age,TagFL / 1,20 / 1,22 / 2,31").read().warnings())
                .anyMatch(warning -> warning.contains("TagFL=length"));
    }

    @Test
    void aLoneFileNamedCatchMayListFish() throws IOException {
        Path file = Files.writeString(folder.resolve("catch.csv"), "trap,length_mm,count\nA,80,2\nA,90,1\n");
        assertThat(sum(Samples.read(file.toString()).lengths(), "count")).isEqualTo(3);
    }

    @Test
    void lengthsInHundredthsMayBeFromCallipers() throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(i -> 18 + i % 7 + "." + (11 + 3 * i % 80))
                .collect(Collectors.joining(" / "));
        assertRefused(file("length / " + rows)::read, "length_unit");
    }

    @Test
    void aSpreadsheetsDayNumbersAreDates() throws IOException {
        Samples samples = file("date,length_cm / 43831,20 / 43891,21").read();
        assertThat(samples.lengths().dateColumn("date").asList())
                .map(String::valueOf)
                .containsExactly("2020-01-01", "2020-03-01");
        assertThat(samples.warnings()).anyMatch(warning -> warning.contains("day numbers"));
    }

    @Test
    void weightsBeyondAnyFishInKilogramsShowMillimetres() throws IOException {
        assertThat(numbers(file("tl,w / 200,80 / 300,270 / 420,740").read().lengths(), "length_cm"))
                .containsExactly(20, 30, 42);
        SampleImport tuna = file("tl,w / 150,34 / 200,80 / 300,270");
        assertRefused(tuna::read, "length_unit");
    }

    private static String saved(List<List<String>> rows, Random random) {
        String separator = List.of(",", ";", "\t", "|").get(random.nextInt(4));
        String end = random.nextBoolean() ? "\n" : "\r\n";
        String text = rows.stream().map(row -> String.join(separator, row)).collect(Collectors.joining(end));
        return (random.nextBoolean() ? "Harbour samples" + end + end : "")
                + (random.nextBoolean() ? text.toUpperCase(Locale.ROOT) : text)
                + (random.nextBoolean() ? end + end + "Note: measured on the quay, by eye" : "")
                + end;
    }

    private static List<List<String>> matrix(
            String corner, List<String> across, List<String> down, BinaryOperator<Integer> cell) {
        List<List<String>> rows = new ArrayList<>(List.of(Lists.join(List.of(corner), across)));
        for (int r = 0; r < down.size(); r++) {
            int row = r;
            rows.add(Lists.join(
                    List.of(down.get(r)),
                    IntStream.range(0, across.size())
                            .mapToObj(c -> String.valueOf(cell.apply(row, c)))
                            .toList()));
        }
        return rows;
    }

    @Test
    void aMatrixIsTheSameEitherWayUpHoweverItIsSaved() throws IOException {
        Random random = new Random(14);
        for (int trial = 0; trial < 60; trial++) {
            boolean ages = trial % 2 == 0;
            int[][] counts = Stream.generate(() -> random.ints(6, 0, 40).toArray())
                    .limit(3 + random.nextInt(4))
                    .toArray(int[][]::new);
            List<String> years = IntStream.range(0, counts.length)
                    .mapToObj(y -> String.valueOf(2001 + y))
                    .toList();
            List<String> classes = IntStream.range(0, 6)
                    .mapToObj(c -> String.valueOf(ages ? 1 + c : 10 + 2 * c))
                    .toList();
            String text = saved(
                    random.nextBoolean()
                            ? matrix("year", classes, years, (y, c) -> counts[y][c])
                            : matrix(ages ? "age" : "length", years, classes, (c, y) -> counts[y][c]),
                    random);
            Samples samples = file(text).read();
            int[] expected = Stream.of(counts).flatMapToInt(IntStream::of).toArray();
            List<Table> tables = ages
                    ? List.of(
                            samples.ages().sortOn("year", "age"),
                            DataFile.readByAge(folder.resolve("data.csv").toString())
                                    .table()
                                    .sortOn("year", "age"))
                    : List.of(samples.lengths().sortOn("year", "length_cm"));
            for (Table read : tables) {
                assertThat(numbers(read, read.containsColumn("count") ? "count" : "value"))
                        .as(text)
                        .containsExactly(IntStream.of(expected).asDoubleStream().toArray());
            }
        }
    }

    @Test
    void weightsSettleTheUnitOfLengthOrTheImportAsks() throws IOException {
        Random random = new Random(15);
        for (int trial = 0; trial < 40; trial++) {
            double usual = 8 + 100 * random.nextDouble();
            double condition = 0.4 + 1.6 * random.nextDouble();
            int perCm = random.nextBoolean() ? 1 : 10;
            double[] cm =
                    random.doubles(12, 0.6 * usual, 1.4 * usual).map(Math::rint).toArray();
            String text = DoubleStream.of(cm)
                    .mapToObj(length ->
                            Words.exact(perCm * length) + "," + Words.rounded(condition * Math.pow(length, 3) / 100, 4))
                    .collect(Collectors.joining("\n", "Length,Weight (g)\n", ""));
            assertThat(numbers(file(text).read().lengths(), "length_cm"))
                    .as(text)
                    .containsExactly(cm);
        }
        assertRefused(file("length,weight / 90,9.3 / 128,32.5 / 112,19")::read, "length_unit");
        assertRefused(file("species,length / snow crab,60 / snow crab,71")::read, "length_unit");
        assertThat(numbers(file("length / 520 / 640").read().lengths(), "length_cm"))
                .containsExactly(52, 64);
        assertThat(file("length / 32 / 41").read().warnings())
                .singleElement()
                .asString()
                .contains("read as cm");
        assertThat(numbers(file("length,length_unit / 32,cm / 410,mm").read().lengths(), "length_cm"))
                .containsExactly(32, 41);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Length (cm),Males,,Females, / ,2001,2002,2001,2002 / 10,1,2,3,4 / 11,5,6,7,8",
                ",2001,,2002, / Length (cm),M,F,M,F / 10,1,3,2,4 / 11,5,7,6,8 / Total,6,10,8,12",
                "year,length_cm,n_male,n_female,total / 2001,10,1,3,4 / 2001,11,5,7,12 / 2002,10,2,4,6 / 2002,11,6,8,14"
            })
    void sexesAndYearsMayShareTheHeader(String text) throws IOException {
        assertThat(numbers(file(text).read().lengths().sortOn("length_cm", "sex", "year"), "count"))
                .containsExactly(3, 4, 1, 2, 7, 8, 5, 6);
    }

    @Test
    void aNumberGivenToAFishIsNoCountAndATallyIsNotSingleFish() throws IOException {
        Samples numbered =
                file("Number,length_cm / 1,30 / 2,41 / 3,30 / 4,35 / 5,33").read();
        assertThat(sum(numbered.lengths(), "count")).isEqualTo(5);
        assertThat(numbered.warnings()).singleElement().asString().contains("numbers the fish");
        SampleImport tally = file("length_cm,piscis / 10,4 / 11,9 / 12,2 / 13,1");
        assertRefused(tally::read, "-p columns piscis=count");
        assertThat(sum(tally.column("piscis", "count").read().lengths(), "count"))
                .isEqualTo(16);
    }

    @Test
    void slipsOfTheHandAreListedWithTheirRows() throws IOException {
        String tows = IntStream.range(0, 8)
                .mapToObj(i -> "t" + i + "," + (i == 2 ? 1014 : 2014) + "," + (i == 5 ? 99999 : 100 + i) + ",80,30,"
                        + (i == 6 ? 300 : 0.3))
                .collect(Collectors.joining(" / ", "tow,year,catch_kg,catch_number,length_cm,weight_kg / ", ""));
        assertThat(String.join("\n", file(tows).read().warnings()))
                .contains(
                        "the others: 1014. (1 row: 4)",
                        "as heavy as is usual. (1 tow: t5)",
                        "Check both, and their units. (1 row: 8)");
    }

    @Test
    void theLineToPasteKeepsEarlierSettingsAndTextStaysText() throws IOException {
        SampleImport source = file("species,length_cm / \"a\"\");exit($x\\\",30 / \"a\"\");exit($x\\\",31 / b,40")
                .dateOrder(DateOrder.DMY);
        assertThatThrownBy(source::read)
                .hasMessageContaining("-p species 'a\");exit($x\\'")
                .hasMessageEndingWith(".dateOrder(DateOrder.DMY).species(\"a\\\");exit($x\\\\\").read()");
        Table columns = file("Size,length_cm / 1,30").read().columns();
        assertThat(labels(where(columns, "header", "length_cm"), "unit")).containsExactly("cm");
        assertThat(labels(where(columns, "header", "length_cm"), "to_change"))
                .containsExactly("column(\"length_cm\", \"length_mm\")");
    }
}
