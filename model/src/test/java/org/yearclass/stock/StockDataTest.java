package org.yearclass.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.table;
import static org.yearclass.stock.StockAssessmentTest.BIOLOGY;
import static org.yearclass.stock.StockAssessmentTest.CATCHES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A stock's tables as people keep them, and those that cannot be used. */
class StockDataTest {
    private static final String INDEX = "year,value,cv / 2002,100.5,0.1 / 2004,93,0.1 / 2008,50,0.2";
    private static final String LENGTHS =
            "year,length_cm,count / 2002,25,5 / 2002,35,9 / 2002,45,3 / 2003,25,2 / 2003,35,7 / 2003,45,4";
    private static final String AGES =
            "year,age,count / 2004,1,5 / 2004,2,9 / 2004,3,3 / 2005,1,2 / 2005,2,7 / 2005,3,4";
    private static final Map<String, String> FILES = Map.of(
            "catches",
            CATCHES,
            "biology",
            BIOLOGY,
            "indices",
            INDEX,
            "length_compositions",
            LENGTHS,
            "age_compositions",
            AGES);
    private static final StockData SMALL = StockData.of(table(CATCHES), table(BIOLOGY));

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name + ".csv"), text.replace(" / ", "\n") + "\n");
    }

    private void writeAll(UnaryOperator<String> saved) throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            write(file.getKey(), saved.apply(file.getValue()));
        }
    }

    private StockData read() {
        return StockData.read(folder.toString());
    }

    /** It depends on every number in the tables. */
    private static double objective(StockData data) {
        return StockAssessment.of(data).assessment().evaluate().objective();
    }

    @Test
    void filesSavedOtherWaysGiveTheSameModel() throws IOException {
        double clean =
                objective(SMALL.indices(table(INDEX)).lengths(table(LENGTHS)).ages(table(AGES)));
        Map<String, UnaryOperator<String>> ways = Map.of(
                "clean",
                text -> text,
                "semicolons",
                text -> text.replace(',', ';').replace('.', ','),
                "tabs",
                text -> text.replace(',', '\t'),
                "capitals",
                text -> text.toUpperCase(Locale.ROOT),
                "Windows",
                text -> "\uFEFF" + text.replace(" / ", "\r\n"),
                "empty rows",
                text -> text.replace(" / ", "\n\n"),
                "a title",
                text -> "Cod in the north\n" + text,
                "padded",
                text -> text.replace(",", " , "));
        for (Map.Entry<String, UnaryOperator<String>> way : ways.entrySet()) {
            writeAll(way.getValue());
            assertThat(objective(read())).as(way.getKey()).isEqualTo(clean);
        }
        write("length_compositions", "year,25,35,45 / 2002,5,9,3 / 2003,2,7,4");
        write("age_compositions", "year,1,2,3 / 2004,5,9,3 / 2005,2,7,4");
        // A matrix of ages is seldom of sampled fish, so its totals are not taken as sample sizes.
        assertThat(numbers(read().table(), "effective_n")).endsWith(17, 13, 100, 100);
        assertThat(labels(read().warningTable(), "kind")).contains("sample_size_assumed");
    }

    @Test
    void aMissingOrStrayTableIsNamed() throws IOException {
        assertRefused(() -> StockData.read(folder.resolve("absent").toString()), "no folder");
        write("landed", CATCHES);
        assertRefused(this::read, "no table called catches", "landed.csv");
        write("catches", CATCHES);
        assertRefused(this::read, "no table called biology");
        write("biology", BIOLOGY);
        assertThat(read().warnings()).singleElement().asString().contains("Not used: landed.csv");
        assertRefused(() -> StockAssessment.of(read()).estimate(), "Catches alone");
        write("catch", CATCHES);
        assertRefused(this::read, "two tables that mean catches");
    }

    @Test
    void yearsThatDoNotMeetAreRefusedOrReported() {
        assertRefused(() -> SMALL.indices(table(INDEX.replace("200", "190"))), "years do not meet", "2001 to 2008");
        assertRefused(() -> SMALL.lengths(table(LENGTHS.replace("200", "201"))), "years do not meet");
        assertRefused(() -> StockData.of(table(CATCHES.replace("2003,30 / ", "")), table(BIOLOGY)), "no row for 2003");
        assertThat(SMALL.indices(table(INDEX + " / 2009,40,0.1")).warnings())
                .singleElement()
                .asString()
                .contains("Left out", "2009");
    }

    private static void assertBiologyRefused(String old, String changed, String... words) {
        assertRefused(
                () -> objective(StockData.of(table(CATCHES), table(BIOLOGY.replace(old, changed)))
                        .lengths(table(LENGTHS))),
                words);
    }

    @Test
    void impossibleBiologyIsRefusedByName() {
        assertBiologyRefused("natural_mortality,0.3", "natural_mortality,30", "natural_mortality", "30");
        assertBiologyRefused("natural_mortality,0.3 / ", "", "needs a row for natural_mortality");
        assertBiologyRefused("steepness", "steepnes", "no parameter 'steepnes'");
        assertBiologyRefused("t0,0", "k,0.2", "second time");
        assertBiologyRefused("linf_cm,60", "linf_cm,600", "in cm");
        assertBiologyRefused("maturity_l95_cm,42", "maturity_l95_cm,7", "above maturity_l50_cm");
        assertBiologyRefused("weight_a,0.00001", "weight_a,0.01", "weight_a", "grams");
    }

    @Test
    void impossibleRowsAreRefused() {
        assertRefused(
                () -> StockData.of(table(CATCHES.replace("2003,30", "2003,-30")), table(BIOLOGY)), "catch_t", "-30");
        assertRefused(() -> SMALL.indices(table(INDEX + " / 2008,40,0.1")), "repeats the year");
        assertRefused(() -> SMALL.indices(table("year,value / 2002,1")), "cv");
        assertRefused(() -> SMALL.lengths(table(LENGTHS + " / 2003,45,1")), "repeats");
        assertRefused(() -> SMALL.maturityAtAge(table("age,proportion / 1,0 / 2,50")), "proportion", "50");
        assertRefused(() -> objective(SMALL.lengths(table(LENGTHS.replace("5,", "50,")))), "in cm");
    }

    @Test
    void aMistypedNameDoesNotTakeAYearFromAnIndexInSilence() {
        String index = "series,year,value,cv / survey,2002,9,0.1 / survey,2004,8,0.1 / survey.,2006,6,0.1";
        assertThat(SMALL.indices(table(index)).warnings())
                .anyMatch(text -> text.contains("'survey.' has only one year"));
        assertThat(SMALL.indices(table(index.replace("survey.", "survey"))).warnings())
                .isEmpty();
    }

    @Test
    void weightsMayBeHeadedInWords() throws IOException {
        writeAll(text -> text);
        String weights = " / 0,0.02 / 1,0.1 / 2,0.45 / 3,1.2";
        write("weights_at_age", "age,weight_kg" + weights);
        double plain = objective(read());
        write("weights_at_age", "Age,Mean weight (kg)" + weights);
        assertThat(objective(read())).isEqualTo(plain);
        write("weights_at_age", "Age,Mean weight (g)" + weights);
        assertRefused(this::read, "weight_kg");
    }

    @Test
    void whatIsAssumedIsSaid() {
        StockData data = StockData.of(table(CATCHES), table(BIOLOGY.replace(" / steepness,0.75", "")))
                .ages(table("year,age,proportion / 2004,1,0.4 / 2004,2,0.6"));
        assertThat(labels(StockAssessment.of(data).assessment().evaluate().warningTable(), "kind"))
                .contains("biology_assumed", "sample_size_assumed");
    }
}
