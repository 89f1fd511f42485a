package org.yearclass.statespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.statespace.Cells.cell;
import static org.yearclass.statespace.Cells.column;
import static org.yearclass.statespace.Cells.messages;
import static org.yearclass.statespace.Cells.where;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yearclass.InputException;
import tech.tablesaw.api.Table;

/** Lowestoft files and configurations, as they are kept and as they go wrong. */
class LowestoftTest {
    private static final String CATCHES = """
            Made-up stock, catch in numbers
            1 2
            2001 2003
            1 4
            1
            100 200 50 10
            120 150 70 20
            90 180 60 15
            """;
    private static final String SURVEY = """
            Made-up stock, tuning series
            101
            Spring survey
            2001 2003
            1 1 0.2 0.3
            1 3
            1 10 20 5
            1 12 15 7
            2 18 36 12
            """;
    private static final String CONFIGURATION = """
            # saved by SAM
            $minAge
             1
            $keyLogFsta
             -1 0 1 1
             -1 -1 -1 -1
            $corFlag
             1
            $keyLogFpar
             -1 -1 -1 -1
             0 1 2 -1
            $obsCorStruct
             "ID" "AR"
            $keyCorObs
             NA NA NA
             0 1 -1
            $stockRecruitmentModelCode
             2
            $fbarRange
             2 3
            $fracMixF
             0
            $keyXtraSd
            """;

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String layout(int code, String rows) {
        return "title\n1 4\n2001 2003\n1 4\n" + code + "\n" + rows + "\n";
    }

    @BeforeEach
    void writeStock() throws IOException {
        write("cn.dat", CATCHES);
        write("survey.dat", SURVEY);
        write("sw.dat", layout(2, "0.1 0.5 1 2"));
        write("nm.dat", layout(5, "0.2\n0.3\n0.4"));
        write("mo.dat", layout(3, "1"));
    }

    private StockAtAge read() {
        return StockAtAge.read(folder.toString());
    }

    private void assertUsual(StockAtAge stock) {
        assertThat(stock.byAge().doubleColumn("catch_thousands").sum()).isEqualTo(1065);
        assertThat(stock.surveys().doubleColumn("value").sum()).isEqualTo(102);
        assertThat(stock.surveys().stringColumn("fleet").asList()).containsOnly("Spring survey");
    }

    @Test
    void everyLayoutIsReadAndIndicesAreDividedByEffort() {
        StockAtAge stock = read();
        assertUsual(stock);
        assertThat(stock.toString()).contains("2001 to 2003, ages 1 to 4, 1 survey");
        assertThat(column(stock.byAge(), "stock_weight_kg")).startsWith(0.1, 0.5, 1, 2, 0.1);
        assertThat(column(stock.byAge(), "natural_mortality"))
                .startsWith(0.2, 0.2, 0.2, 0.2, 0.3)
                .endsWith(0.4);
        assertThat(column(stock.surveys(), "time")).containsOnly(0.25);
        assertThat(stock.surveys().intColumn("age").asList()).containsOnly(1, 2, 3);
        assertThat(messages(stock, "warning", "data_reading_assumed"))
                .singleElement()
                .asString()
                .contains("cw.dat");
        assertThatThrownBy(() -> StateSpaceModel.of(stock).fit()).hasMessageContaining("at least 5 years");
    }

    @Test
    void filesAreReadAsTheyAreKept() throws IOException {
        for (String catches : List.of(
                CATCHES.replace("\n", "\t\t\r\n").replace(' ', '\t') + "\r\n\u001A",
                CATCHES.replace(' ', ',').replace("\n", ",,\n"),
                CATCHES.replace("100 200", "1e+02 2.0E2").replace(" 10\n", " 10 # 2001\n\n"),
                CATCHES.replace("Made-up stock, catch in numbers", "").replace("2003", "2003 years"))) {
            write("cn.dat", catches);
            assertUsual(read());
        }
        Files.write(folder.resolve("cn.dat"), CATCHES.getBytes(StandardCharsets.UTF_16));
        for (String name : List.of("cn", "sw", "nm", "mo", "survey")) {
            Files.move(folder.resolve(name + ".dat"), folder.resolve("COD7_" + name + ".DAT"));
        }
        assertUsual(read());
        Files.move(folder.resolve("COD7_cn.DAT"), folder.resolve("CANUM.txt"));
        Files.move(folder.resolve("COD7_survey.DAT"), folder.resolve("index.txt"));
        write("mo_raw.dat", "unused");
        assertUsual(read());
        assertThat(messages(read(), "note", "data_left_out"))
                .singleElement()
                .asString()
                .contains("mo_raw.dat");
    }

    private void assertRefused(String file, String text, String... words) throws IOException {
        String before = Files.readString(folder.resolve(file));
        write(file, text);
        assertThatThrownBy(this::read).isInstanceOf(InputException.class).hasMessageContainingAll(words);
        write(file, before);
    }

    @Test
    void aMalformedFileGetsItsNameAndLine() throws IOException {
        assertRefused("cn.dat", CATCHES.replace("150", "15O"), "cn.dat, line 7", "'15O'");
        assertRefused("cn.dat", CATCHES.replace("150", "150,5"), "cn.dat, line 7", "point");
        assertRefused("cn.dat", CATCHES.replace("150 ", ""), "cn.dat, line 7", "2002 has 3 values");
        assertRefused("cn.dat", CATCHES.replace("150 ", "1 500 "), "cn.dat, line 7", "5 values");
        assertRefused("cn.dat", CATCHES.replace("2003", "2004"), "cn.dat, line 8", "2004");
        assertRefused("cn.dat", CATCHES.replace("2003", "2002"), "cn.dat, line 8", "more follow");
        assertRefused("cn.dat", CATCHES.replace("\n100", "\n2001 100"), "cn.dat, line 6", "its year");
        assertRefused("cn.dat", CATCHES.replace("1 2\n", ""), "cn.dat, line 3", "first year");
        assertRefused("cn.dat", "", "cn.dat", "ends");
        assertRefused("cn.dat", CATCHES + "#' @weight\n#' 2\n", "cn.dat, line 9", "@weight");
        assertRefused("mo.dat", layout(2, "0 50 100 100"), "mo.dat, line 6", "percentage");
        assertRefused("mo.dat", layout(4, "1"), "mo.dat, line 5", "layout code");
        assertRefused("survey.dat", SURVEY.replace("0.2 0.3", "3 4"), "survey.dat, line 5", "shares of the year");
        assertRefused("survey.dat", SURVEY + "1 2 3 4\n", "survey.dat, line 10", "more rows than years");
        assertRefused("survey.dat", SURVEY.replace("2 18 36 12", "Autumn"), "survey.dat, line 9", "2003");
        write("other_cn.dat", CATCHES);
        assertThatThrownBy(this::read).hasMessageContainingAll("cn.dat, other_cn.dat", "Move");
        Files.delete(folder.resolve("other_cn.dat"));
        Files.delete(folder.resolve("nm.dat"));
        assertThatThrownBy(this::read).hasMessageContainingAll("natural mortality", "nm.dat");
    }

    @Test
    void whatDoesNotLineUpIsSaid() throws IOException {
        write(
                "survey.dat",
                SURVEY + "Wide\n2000 2004\n1 1 0 0\n3 5\n" + "1 1 2 3\n".repeat(4)
                        + "1 0 -1 3\nEggs\n2002 2003\n1 1 0 0\n-1 -1\n1 5\n1 NA\n");
        StockAtAge stock = read();
        assertThat(column(where(stock.surveys(), "fleet", "Wide"), "value"))
                .startsWith(1, 5)
                .endsWith(Double.NaN, Double.NaN)
                .hasSize(8);
        assertThat(where(stock.surveys(), "fleet", "Eggs").intColumn("age").countMissing())
                .isEqualTo(2);
        assertThat(column(stock.byAge(), "natural_mortality")).endsWith(0.4).hasSize(16);
        assertThat(String.join(" ", stock.warnings()))
                .contains(
                        "Wide starts in 2000",
                        "plus group",
                        "nm.dat lacks natural mortality in 2004",
                        "Wide: 2 of 8 values");
    }

    @Test
    void numbersTimesWeightsAreCheckedAgainstTheTotalCatch() throws IOException {
        // The sums of products are 180, 197 and 189.
        write("cw.dat", layout(2, "0.1 0.5 1 2"));
        write("CATON.txt", layout(5, "180\n200\n189"));
        assertThat(messages(read(), "warning", "catch_totals_differ")).isEmpty();
        write("CATON.txt", layout(5, "180\n394\n189"));
        assertThat(messages(read(), "warning", "catch_totals_differ"))
                .singleElement()
                .asString()
                .contains("in 2002,", "0.5 times");
    }

    @Test
    void samsNamesForFleetsAreKnown() throws IOException {
        write("survey.dat", SURVEY.replace("Spring survey", "Spring survey ".repeat(5)));
        Table keys = StateSpaceModel.of(read()).configuration();
        Table renamed = keys.copy();
        renamed.forEach(row -> row.setString(
                "fleet",
                row.getString("fleet").equals("catch")
                        ? "Residual catch"
                        : "Springsurvey".repeat(5).substring(0, 50)));
        assertThat(StateSpaceModel.of(read())
                        .configuration(renamed)
                        .configuration()
                        .printAll())
                .isEqualTo(keys.printAll());
    }

    private StateSpaceModel configured(String name, String text) throws IOException {
        write(name, text);
        return StateSpaceModel.of(read()).configuration(folder.resolve(name).toString());
    }

    @Test
    void samsConfigurationIsReadAndGoesRoundAsATable() throws IOException {
        Table keys = configured("model.cfg", CONFIGURATION).configuration();
        assertThat(column(where(keys, "fleet", "catch"), "f_state")).containsExactly(Double.NaN, 0, 1, 1);
        assertThat(column(where(keys, "fleet", "Spring survey"), "q")).containsExactly(0, 1, 2);
        assertThat(column(where(keys, "fleet", "Spring survey"), "ar_distance")).containsExactly(0, 1, Double.NaN);
        assertThat(configured("keys.csv", keys.write().toString("csv"))
                        .configuration()
                        .printAll())
                .isEqualTo(keys.printAll());
        assertThat(cell(StateSpaceModel.of(read()).configuration().last(1), "fleet", "Spring survey", "q"))
                .isCloseTo(1, within(0.0));
    }

    @Test
    void whatIsNotSupportedIsRefusedByName() throws IOException {
        for (List<String> change : List.of(
                List.of("$corFlag\n 1", "$corFlag\n 3", "line 8: corFlag is 3"),
                List.of("Code\n 2", "Code\n 66", "stockRecruitmentModelCode is 66"),
                List.of("MixF\n 0", "MixF\n 0.1", "fracMixF is 0.1"),
                List.of("$keyXtraSd", "$keyXtraSd\n2 2001 4 0", "keyXtraSd names a year or an age"),
                List.of("$keyXtraSd", "$keyXtraSd\n3 2001 1 0", "a fleet from 1 to 2"),
                List.of("$keyXtraSd", "$logNMeanAssumption\n1 0", "logNMeanAssumption"),
                List.of("$keyXtraSd", "$initState\n1", "initState"),
                List.of("$keyXtraSd", "$maxAgePlusGroup\n2", "maxAgePlusGroup is 2"),
                List.of(" 0 1 2 -1", " 0 1 2 -1 3", "keyLogFpar has keys past the 4"),
                List.of("$keyXtraSd", "$obsLikelihoodFlag\n\"LN\" \"ALN\"", "obsLikelihoodFlag"),
                List.of("$keyXtraSd", "$stockWeightModel\n1", "stockWeightModel"),
                List.of("$keyXtraSd", "$somethingNew\n0", "somethingNew"),
                List.of("1 1\n -1 -1", "1 1\n 2 2", "second catch fleet"),
                List.of("-1 0 1 1", "-1 0 2 2", "F state 1"),
                List.of(" 0 1 -1", " 0 -1 -1", "distance from Spring survey at age 2"),
                List.of("$keyXtraSd", "$noScaledYears\n1\n$keyScaledYears\n1999\n$keyParScaledYA\n0 0 0 0", "has 1999"),
                List.of("Age\n 1", "Age\n 0", "minAge is 0"))) {
            assertThatThrownBy(() -> configured("model.cfg", CONFIGURATION.replace(change.get(0), change.get(1))))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("model.cfg", change.get(2));
        }
        String keys = StateSpaceModel.of(read()).configuration().write().toString("csv");
        assertThatThrownBy(() -> configured("keys.csv", keys.replace("variance_link", "tag_loss")))
                .hasMessageContaining("'tag_loss'");
        assertThatThrownBy(() -> configured("keys.csv", keys.replaceAll("Spring survey,2.*\\R", "")))
                .hasMessageContaining("Spring survey at age 2");
        write("Settings.CSV", "setting,value\nrecruitment,shepherd\n");
        assertThatThrownBy(() -> configured("keys.csv", keys))
                .hasMessageContainingAll("Settings.CSV", "shepherd", "ricker");
    }
}
