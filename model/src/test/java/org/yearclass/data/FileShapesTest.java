package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tech.tablesaw.api.Table;

class FileShapesTest {
    private static final String HH = """
            RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,Month,Day,HaulDur,HaulVal,DataType
            HH,1,X,S,G,007,1,2009,2,3,30,V,C
            HH,1,X,S,G,8,2,2009,2,4,30,V,R
            HH,1,X,S,G,9,3,2009,2,5,30,I,R
            """;
    private static final String HL = """
            RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,SpecCode,Sex,TotalNo,CatIdentifier,SubFactor,CatCatchWgt,LngtCode,LngtClass,HLNoAtLngt,ValidAphiaID
            HL,1,X,S,G,007,1,2009,111,-9,24,1,2,3000,0,145,10,222
            HL,1,X,S,G,007,1,2009,111,-9,24,1,-9.0000,3000,1,20,4,222
            HL,1,X,S,G,8,2,2009,333,-9,5,1,1,900,1,30,5,333
            """;
    private static final String CA = """
            RecordType,Quarter,Country,Ship,Gear,StNo,HaulNo,Year,SpecCode,LngtCode,LngtClas,Sex,Age,NoAtALK,IndWgt
            CA,1,X,S,G,007,1,2009,222,.,201,F,2,3,80
            """;

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(" / ", "\n"))
                .toString();
    }

    private String zip(String entry, byte[] content, int times) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve("data.zip")))) {
            out.setLevel(1);
            out.putNextEntry(new ZipEntry(entry));
            for (int i = 0; i < times; i++) {
                out.write(content);
            }
        }
        return folder.resolve("data.zip").toString();
    }

    /** Each sheet's first row is its name. */
    private String workbook(Object[][]... sheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("book.xlsx"));
                var book = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
            for (Object[][] rows : sheets) {
                Worksheet sheet = book.newWorksheet((String) rows[0][0]);
                for (int r = 1; r < rows.length; r++) {
                    for (int c = 0; c < rows[r].length; c++) {
                        write(sheet, r - 1, c, rows[r][c]);
                    }
                }
            }
        }
        return folder.resolve("book.xlsx").toString();
    }

    private static void write(Worksheet sheet, int row, int column, Object cell) {
        if (cell instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("dd/mm/yy").set();
        } else if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else {
            sheet.value(row, column, (String) cell);
        }
    }

    @Test
    void aWorkbookGivesWhatItsCsvFilesGive() throws IOException {
        Samples book = Samples.read(workbook(
                new Object[][] {{"Notes"}, {"Collected in fair weather"}},
                new Object[][] {
                    {"Haul data"},
                    {"Survey of 1999"},
                    {},
                    {"Haul", "Date", "Catch (kg)"},
                    {"007", LocalDate.of(1999, 4, 3), 1.234},
                    {7, LocalDate.of(1999, 4, 5), "."}
                },
                new Object[][] {
                    {"Lengths"}, {"Haul", "Sex", "Length (mm)"}, {"007", "F", 299}, {}, {7, "F", 0.1 * 3 * 1000}
                }));
        Samples clean = Samples.of(
                table("tow,date,catch_kg / 007,1999-04-03,1.234 / 7,1999-04-05,"),
                table("tow,sex,length_cm / 007,F,29.9 / 7,F,30"));
        assertThat(book.tows().printAll()).isEqualTo(clean.tows().printAll());
        assertThat(book.lengths().printAll()).isEqualTo(clean.lengths().printAll());
    }

    @Test
    void rivalSheetsMustBeChosenAndABadCellNamesItsSheet() throws IOException {
        String book = workbook(
                new Object[][] {{"north"}, {"length_cm"}, {30}},
                new Object[][] {{"south"}, {}, {"length_cm"}, {31}, {}, {"big"}});
        assertRefused(() -> Samples.read(book), "sheet 'north'", "sheet 'south'", "-p sheet");
        assertThat(numbers(Samples.importing().from(book).sheet("north").read().lengths(), "length_cm"))
                .containsExactly(30);
        assertRefused(() -> Samples.importing().from(book).sheet("south").read(), "sheet 'south', row 5", "'big'");
    }

    @Test
    void sheetsForEachYearAreJoinedAndOthersOnlyIfAsked() throws IOException {
        Samples years = Samples.read(workbook(
                new Object[][] {{"2001"}, {"sex", "length_cm"}, {"F", 30}},
                new Object[][] {{"2002"}, {"Length (cm)", "Sex"}, {31, "M"}, {32, "M"}}));
        assertThat(numbers(years.lengths(), "year")).containsExactly(2001, 2002, 2002);
        assertThat(numbers(years.lengths(), "length_cm")).containsExactly(30, 31, 32);
        String areas = workbook(
                new Object[][] {{"north"}, {"length_cm"}, {30}}, new Object[][] {{"south"}, {"length_cm"}, {31}});
        assertThat(numbers(Samples.importing().from(areas).sheet("*").read().lengths(), "length_cm"))
                .containsExactly(30, 31);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Length,2001,2002,Total / 10,1,,1 / 11,2,3,5 / 12,0,4,4 / Total,3,7,10",
                "mm / ML;25.03.2001;01.04.2002 / 100;1;0 / 110;2;3 / 120;0;4",
                "year,X10,X11,X12 / 2001,1,2,0 / 2002,0,3,4",
                "Year\t100-109 mm\t110-119 mm\t120-129 mm / 2001\t1\t2\t0 / 2002\t0\t3\t4",
                "# by year / length   2001  2002 /  10  1 0 /  11  2 3 /  12  0 4"
            })
    void aMatrixIsReadEitherWayUp(String text) throws IOException {
        Table lengths = Samples.read(file("counts.txt", text)).lengths().sortOn("year", "length_cm");
        assertThat(numbers(lengths, "count")).containsExactly(1, 2, 0, 0, 3, 4);
        assertThat(numbers(lengths, "length_cm")).containsExactly(10, 11, 12, 10, 11, 12);
    }

    @Test
    void datrasIsRaisedToTheHaulInAnyOrderAndEitherLayout() throws IOException {
        String renamed = (HH + HL + CA)
                .replace("HaulDur", "HaulDuration")
                .replace("HaulVal", "HaulValidity")
                .replace("LngtCode", "LengthCode")
                .replaceAll("LngtClass?", "LengthClass")
                .replace("SubFactor", "SubsamplingFactor")
                .replace("HLNoAtLngt", "NumberAtLength");
        for (String path :
                List.of(file("old.csv", CA + HH + HL), zip("new.csv", renamed.getBytes(StandardCharsets.UTF_8), 1))) {
            Samples samples = Samples.importing().from(path).species("111").read();
            assertThat(numbers(samples.lengths(), "count")).containsExactly(10, 2);
            assertThat(numbers(samples.lengths(), "length_cm")).containsExactly(14.5, 20);
            assertThat(labels(samples.tows(), "catch_kg")).containsExactly("1.5", "0", "");
            assertThat(value(
                            samples.ages(), "count", "tow", "2009:1:X:S:G:007:1", "length_cm", 20.1, "weight_kg", 0.08))
                    .isEqualTo(3);
            assertRefused(() -> Samples.read(path), "2 species", "222");
        }
        String cut = file("cut.csv", HH + HL.substring(0, HL.length() - 20));
        assertRefused(() -> Samples.read(cut), "row 8", "cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"36974,36996", "Jan,Feb"})
    void aMatrixWithUnknownHeadersIsNotReadAsSingleFish(String headers) throws IOException {
        String matrix = file("wide.csv", "length_cm," + headers + "\n10,1,0\n11,12,3\n12,7,\n");
        assertThatThrownBy(() -> Samples.read(matrix)).hasMessageContaining("looks like a matrix");
    }

    @Test
    void datrasSavedAgainByASpreadsheetOrByRIsTheSame() throws IOException {
        Function<String, String> read = path -> {
            Samples samples = Samples.importing().from(path).species("222").read();
            return samples.tows().printAll() + samples.lengths().printAll();
        };
        String text = HH + HL;
        for (String saved : List.of(
                text.replace(',', '\t'),
                text.replace(',', ';').replace('.', ','),
                text.replace(",3000,0,", ",3e+03,0.0,"))) {
            assertThat(read.apply(file("saved.csv", saved))).isEqualTo(read.apply(file("original.csv", text)));
        }
    }

    @Test
    void aZipThatGrowsTooLargeOrIsDamagedIsRefused() throws IOException {
        String large = zip("filler.bin", new byte[1 << 20], 501);
        assertRefused(() -> Samples.read(large), "unzips to over");
        Path small = Path.of(zip("lengths.csv", "length_cm\n30\n".getBytes(StandardCharsets.UTF_8), 1));
        assertThat(Samples.read(small).lengths().rowCount()).isEqualTo(1);
        Files.write(small, Arrays.copyOf(Files.readAllBytes(small), 60));
        assertRefused(() -> Samples.read(small), "damaged");
    }

    @Test
    void slipsThatNoCellShowsAreFound() throws IOException {
        String fish = IntStream.range(0, 40)
                .mapToObj(i -> "a," + (30 + i % 5) + "," + (i == 7 ? 3 : 0.3) + ",3")
                .collect(Collectors.joining(" / "));
        file("fish.csv", "tow,length_cm,weight_kg,age / " + fish + " / a,60,2,3");
        file("tows.csv", "tow,date,latitude,longitude,catch_kg / a,2001-03-25,-44,175,5 / b,2001-03-25,-44,175,5");
        assertThat(String.join("\n", Samples.read(folder).warnings()))
                .contains("of that age. (1 row: 42)", "more than the catch. (1 tow: a)", "entered twice. (1 tow: b)")
                .containsPattern("of that length. \\(.*: 9");
    }

    @Test
    void assessmentInputsFollowTheSameRules() throws IOException {
        Table catches = DataFile.read(file(
                        "c.csv", "Landings / Fleet;Year;Catch (t) / 07;2001;1.250,5 /  / 07;2002;30 / Total;;1.280,5"))
                .table();
        assertThat(catches.columnNames()).containsExactly("fishery", "year", "catch_t");
        assertThat(numbers(where(catches, "fishery", "07"), "catch_t")).containsExactly(1250.5, 30);
        Table ages = DataFile.readByAge(workbook(new Object[][] {
                    {"s"},
                    {"", "Survey"},
                    {"Age", 1, 2, "3+"},
                    {2001, 0.125, 0.5, 0.375},
                    {},
                    {"Fishery"},
                    {"Year", "N eff", 2, 3, 4},
                    {2002, 40, 0.2, 0.3, 0.5}
                }))
                .table();
        assertThat(value(ages, "value", "series", "Survey", "plus_group", true)).isEqualTo(0.375);
        assertThat(value(ages, "effective_n", "series", "Fishery", "age", 4)).isEqualTo(40);
        String bad = file("bad.csv", "year,catch_t / 2001,lots");
        assertRefused(() -> DataFile.read(bad), "row 2", "'lots'");
        assertRefused(() -> DataFile.readByAge(bad), "Looked for");
    }
}
