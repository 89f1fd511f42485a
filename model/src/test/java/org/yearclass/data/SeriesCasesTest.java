package org.yearclass.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.labels;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Observation;
import org.yearclass.composition.AgeComposition;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Stock;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** Catches, indices and compositions go into a model as they are kept. */
class SeriesCasesTest {
    @TempDir
    Path folder;

    private static Table read(String name) {
        return DataFile.read(Cases.path(name + ".csv")).table();
    }

    private static DataFile byAge(String name) {
        return DataFile.readByAge(Cases.path("by-age-" + name + ".csv"));
    }

    private DataImport file(String text) throws IOException {
        return DataFile.importing()
                .from(Files.writeString(folder.resolve("data.csv"), text.replace(" / ", "\n"))
                        .toString());
    }

    private static Assessment assessment(Table catches, Table index) {
        Growth growth = Growth.vonBertalanffy(46, 0.16, -1, LengthWeight.ofGrams(0.012, 3.07));
        Stock cod = Stock.of("cod", Parameter.of("b0_t", 900, 50, 9000), growth)
                .steepness(0.75)
                .maturity(Ogive.logistic(5, 2));
        return Assessment.of(PopulationModel.of(2001, 2006, 1, 20)
                        .naturalMortality(0.17)
                        .stock(cod)
                        .fishery(Fishery.of("pots", catches)))
                .observe(Observation.index("survey", index, Census.usual()));
    }

    /** Each year and its number, as a model would take them. */
    private static String taken(Table table, String by, String name, String column) {
        InputRows rows = InputRows.named(table, by, name);
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.text("year", row) + ":" + rows.text(column, row))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "good-catches, good-index",
        "catch-plain-header, good-index",
        "catch-fleets-across, good-index",
        "catch-label-case, good-index",
        "good-catches, index-column-is-fleet"
    })
    void theSameNumbersGiveTheSameFitHoweverTheyAreKept(String catches, String index) {
        assertThat(assessment(read(catches), read(index)).fit().value("b0_t")).isCloseTo(626.16, within(0.01));
    }

    @Test
    void unitsYearsAndErrorsAreConverted() {
        assertThat(taken(read("catch-fishing-year-kg"), "fishery", "pots", "catch_t"))
                .isEqualTo("2001:40 2002:60 2003:80");
        assertThat(taken(read("catch-by-month"), "fishery", "pots", "catch_t")).isEqualTo("2001:100 2002:80");
        assertThat(numbers(read("index-se-log"), "cv")[0]).isCloseTo(0.10025, within(1e-5));
        assertThat(numbers(read("index-na-year"), "year")).containsExactly(2001, 2002, 2003, 2005, 2006);
        assertThat(sum(read("header-without-year"), "TOT")).isEqualTo(240);
        assertThat(numbers(read("header-without-year"), "year")).containsExactly(2001, 2002, 2003);
        assertThat(DataFile.read(Cases.path("index-cv-percent.csv")).warnings())
                .singleElement()
                .asString()
                .contains("percentages");
        assertThat(numbers(
                        DataFile.importing()
                                .from(Cases.path("index-cv-percent.csv"))
                                .column("cv", "cv_percent")
                                .read()
                                .table(),
                        "cv"))
                .containsOnly(0.1);
        assertRefused(() -> assessment(read("good-catches"), read("index-two-fleets")), "'survey', only for 1, 2");
        assertThat(taken(read("index-two-fleets"), "series", "2", "value")).isEqualTo("2004:700 2005:660 2006:650");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "year,pots (kg),lines (kg) / 2001,40000,1 / 2002,NA,2 / 2003,80000,3",
                "Fleet,2001,2002,2003 / Pots,40,,80 / Lines,1,2,3 / Total,41,2,83",
                "Landings in kg / Year;Catch / 2001;40000 / 2003;80000 / Mean;60000 /  / Source: the harbour office, 2004",
                "Category,Year,F,F,Catch / Primary,,Y,N,Y / Unit,,Rate,Rate,Thousand Metric Tons / ,2001,0.1,0.2,0.04 / ,2003,0.3,0.4,0.08",
                "year,catch / 2001,40 / 2003,80 /  / BIOLOGY, / 0.2,natural mortality / 2004,5",
                "Year,Catch,Units / 2001,40000,Kilograms / 2003,80,Tonnes - live weight",
                "year,weight_type,weight / 2001,Live kg,40000 / 2003,Live kg,80000",
                "Fleet,Unit,2001,2002,2003 / Pots,kg,40000,,80000 / Lines,t,1,2,3",
                "Landings (kg) / Year,Jan,Feb,Mar,Apr,May,Jun / 2001,10000,,5000,5000,0,20000 / 2003,0,0,0,0,79000,1000",
                "year,catch,cpue / 2001,40,1.2 / 2002,-999,1.1 / 2003,80,NA",
                "date,fleet,landings_t / 2001-03-01,pots,15 / 2001-09-01,pots,25 / 2001-09-01,lines,7 / 2003-03-01,pots,80"
            })
    void catchesAreFoundWideOrLong(String text) throws IOException {
        assertThat(taken(file(text).read().table(), "fishery", "pots", "catch_t"))
                .isEqualTo("2001:40 2003:80");
    }

    @Test
    void meanLengthsAreReadAsSamplesAre() throws IOException {
        Table table = file("Date;Sex;Age;Mean length (mm) / 25/03/2001;M;1;281,5 / 02/04/2001;F;2;430")
                .readMeanLengths()
                .table();
        assertThat(numbers(table, "length_cm")).containsExactly(28.15, 43);
        assertThat(table.dateColumn("date").get(1)).hasToString("2001-04-02");
        assertThat(table.stringColumn("sex").asList()).containsExactly("male", "female");
        DataImport both = file("date,sex,age,mean_length_cm,length_cm / 2001-03-25,pooled,1,27,28");
        assertThat(numbers(both.readMeanLengths().table(), "length_cm")).containsExactly(28);
        assertRefused(file("age,length_cm / 1,28")::readMeanLengths, "no date column");
    }

    @Test
    void numbersBesideAMatrixAreNamed() throws IOException {
        assertThat(file("year,recruits,2,3,4 / 2001,9,5,3,1 / 2002,8,5,3,1 / 2003,7,5,3,1")
                        .readByAge()
                        .warnings())
                .anyMatch(warning -> warning.contains("not read") && warning.contains("recruits"));
    }

    @Test
    void anImpossibleAgeAndAnEmptyTableAreNamed() throws IOException {
        Table ages = file("year,age,number / 2001,1,5 / 2001,999,2").read().table();
        assertRefused(() -> AgeComposition.of(ages), "500");
        assertRefused(() -> Fishery.of("pots", Table.create()), "no rows", "pots");
    }

    @Test
    void aCatchInNumbersIsNotTakenForTonnes() throws IOException {
        DataFile read = file("year,catch,unit / 2001,40,t / 2002,5000,Number").read();
        assertThat(numbers(read.table(), "catch_t")).containsExactly(40, Double.NaN);
        assertThat(read.warnings()).anyMatch(warning -> warning.contains("'Number'"));
    }

    @Test
    void anIndexFromVastHasItsYearsAndCvs() throws IOException {
        Table table = file("Category,Time,Estimate,Std. Error for Estimate,Std. Error for ln(Estimate)"
                        + " / 1,1998,450,45,0.1 / 1,2003,300,30,0.1 / 2,1998,9,3,0.3")
                .only("Category", "1")
                .read()
                .table();
        assertThat(taken(table, "series", "survey", "value")).isEqualTo("1998:450 2003:300");
        assertThat(numbers(table, "cv")[0]).isCloseTo(0.10025, within(1e-5));
    }

    @Test
    void aWideIndexBringsItsOwnCvAndAnUnknownNameIsRefused() throws IOException {
        Table wide = file("Year,trawl,trawl_cv,acoustic,acoustic_cv / 2001,5,0.1,, / 2002,6,0.2,70,0.3")
                .read()
                .table();
        assertThat(taken(wide, "series", "acoustic", "cv")).isEqualTo("2002:0.3");
        assertRefused(() -> InputRows.named(wide, "series", "egg"), "'egg'", ".column(\"trawl\", \"value\").read()");
        Table species = file("year,month,species,catch_t / 2001,1,cod,4 / 2001,1,ling,5")
                .read()
                .table();
        assertRefused(() -> Fishery.of("pots", species), "two catches in 2001");
    }

    @Test
    void aLongTableIsDividedByAnyColumnOfLabels() throws IOException {
        DataImport source = file(
                "area,gear,year,catch_kg / N,pot,2001,100 / N,net,2001,200 / S,pot,2001,4000 / S,pot,2002,NA / N,pot,2002,300");
        Table all = source.read().table();
        assertThat(taken(all, "fishery", "net", "catch_t")).isEqualTo("2001:0.2");
        assertRefused(
                () -> Fishery.of("all", all), "differ in 'gear'", "sumCatches()", ".only(\"gear\", \"pot\").read()");
        assertThat(taken(source.only("Area", "n").only("gear", "pot").read().table(), "fishery", "all", "catch_t"))
                .isEqualTo("2001:0.1 2002:0.3");
        DataFile summed = source.sumCatches().read();
        assertThat(taken(summed.table(), "fishery", "all", "catch_t")).isEqualTo("2001:4.3 2002:0.3");
        assertThat(summed.warnings()).anyMatch(warning -> warning.contains("add nothing") && warning.contains("2002"));
        assertRefused(() -> source.only("area", "W").read(), "Its values are N, S");
        DataImport withTotals = file("year,area,catch_t / 2001,N,1 / 2001,S,2 / 2001,All areas,3");
        assertRefused(() -> withTotals.sumCatches().read(), "twice", "only(\"area\", \"All areas\")");
        Table sources =
                file("year,catch_t,source / 2001,5,pots / 2002,6,guess").read().table();
        assertThat(taken(sources, "fishery", "pots", "catch_t")).isEqualTo("2001:5 2002:6");
    }

    @Test
    void theLineThatThePreviewGivesChangesTheUnit() throws IOException {
        DataImport source = file("year,catch_t / 2001,40000");
        assertThat(labels(source.read().columns(), "to_change")).contains("column(\"catch_t\", \"catch_kg\")");
        assertThat(numbers(source.column("catch_t", "catch_kg").read().table(), "catch_t"))
                .containsExactly(40);
    }

    @Test
    void stockSynthesisNumbersItsFemalesFirst() throws IOException {
        DataImport source = file("Year,Fleet,Sex,Nsamps,1,2,3 / 2001,1,1,9,1,2,3 / 2001,1,2,9,10,20,30");
        assertThat(sum(source.readByAge().table(), "value", "sex", "female", "effective_n", 9))
                .isEqualTo(6);
        assertThat(sum(
                        source.sexCode("1", Sex.MALE)
                                .sexCode("2", Sex.FEMALE)
                                .readByAge()
                                .table(),
                        "value",
                        "sex",
                        "female"))
                .isEqualTo(60);
    }

    @Test
    void matricesByAgeLoseNothing() {
        assertThat(sum(byAge("plus-gp").table(), "value", "age", 4, "plus_group", true))
                .isEqualTo(55);
        assertThat(sum(AgeComposition.of(byAge("plus-gp").table()).table(), "number"))
                .isEqualTo(119);
        assertThat(sum(byAge("sex-column").table(), "value", "sex", "female")).isEqualTo(35);
        assertThat(sum(byAge("sexes-across").table(), "value", "sex", "male")).isEqualTo(12);
        assertThat(sum(byAge("missing-code").table(), "value")).isEqualTo(47);
        assertThat(sum(byAge("years-across").table(), "value")).isEqualTo(794);
        assertThat(sum(byAge("years-across").table(), "proportion")).isCloseTo(3, within(1e-12));
        assertThat(byAge("unmarked-plus").warnings().get(0)).contains("5+");
        assertThat(assessment(read("good-catches"), read("good-index"))
                        .observe(Observation.catchAtAge(
                                "by-age-na-cell", byAge("na-cell").table(), "pots"))
                        .fit()
                        .warnings())
                .anyMatch(warning -> warning.contains("2001 at age 1"));
        for (String name : List.of("lowestoft-cn.dat", "lowestoft-survey.dat")) {
            assertRefused(() -> DataFile.readByAge(Cases.path(name)), "Lowestoft", "state-space");
        }
    }

    @Test
    void compositionsMayBeLongOrByFleetOrByLength() throws IOException {
        Table ages = file("year,sex,age,plus_group,proportion / 2001,pooled,1,false,0.4 / 2001,pooled,2,true,0.6")
                .readByAge()
                .table();
        assertThat(value(ages, "proportion", "plus_group", true, "sex", "pooled"))
                .isEqualTo(0.6);
        Table fleets = file("fleet,year,1,2,3 / pots,2001,1,2,1 / lines,2001,5,0,5")
                .readByAge()
                .table();
        assertThat(numbers(where(fleets, "series", "lines"), "proportion")).containsExactly(0.5, 0, 0.5);
        Table lengths = file("Year,Fleet,Nsamp,100mm,120mm,140mm / 2001,pots,30,1,2,3")
                .readByLength()
                .table();
        assertThat(value(lengths, "count", "length_cm", 12, "fishery", "pots", "effective_n", 30))
                .isEqualTo(2);
    }

    @Test
    void aPlainTableKeepsItsHeadersAndNumbers() throws IOException {
        Table plain = file("Yr;Fleet;Catch;Boat / 2001;a;1,50;007 / 2001;b;1,5;07 / 2002;a;2,0;7")
                .readPlain()
                .table();
        assertThat(plain.columnNames()).containsExactly("Yr", "Fleet", "Catch", "Boat");
        assertThat(numbers(plain, "Catch")).containsExactly(1.5, 1.5, 2);
        assertThat(labels(plain, "Boat")).containsExactly("007", "07", "7");
    }
}
