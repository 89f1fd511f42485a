package org.yearclass.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.yearclass.Fixtures.assertRefused;
import static org.yearclass.Fixtures.numbers;
import static org.yearclass.Fixtures.sum;
import static org.yearclass.Fixtures.table;
import static org.yearclass.Fixtures.value;
import static org.yearclass.Fixtures.where;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.yearclass.data.LengthWeight;
import tech.tablesaw.api.Table;

class PopulationModelTest {
    private static final Growth ONE_TONNE = Growth.weightsKg(Value.of(1000));

    private static Stock stock(String name, double b0) {
        return Stock.of(name, Value.of(b0), ONE_TONNE).steepness(1).biomass(Census.before("year"));
    }

    private static PopulationModel simple() {
        return PopulationModel.of(2001, 2003, 0, 2)
                .naturalMortality(0.2)
                .stock(stock("a", 1 / (1 - Math.exp(-0.2))).recruitmentLag(1));
    }

    @Test
    void oneRecruitGivesTheGeometricSeries() {
        Table numbers = simple().cycle(Step.baranov("year", 1), Step.age(), Step.recruit())
                .run()
                .numbers();
        for (int year = 2001; year <= 2003; year++) {
            assertThat(numbers(where(numbers, "year", year), "number"))
                    .containsExactly(new double[] {1, 0.818731, 3.697925}, within(1e-6));
        }
    }

    @Test
    void aCapLeavesAShortfallThatIsReported() {
        Trajectory run = PopulationModel.of(2001, 2001, 0, 2)
                .naturalMortality(0.2)
                .cycle(Step.instantaneous("year", 0), Step.baranov("rest", 1), Step.age(), Step.recruit())
                .stock(stock("a", 100).recruitmentLag(1))
                .fishery(Fishery.of("net", 2001, 150).during("year").maximumExploitation(0.9))
                .run();
        assertThat(value(run.fisheries(), "taken_t")).isCloseTo(90, within(1e-9));
        assertThat(run.warnings())
                .filteredOn(warning -> !warning.contains("recruitmentLag"))
                .singleElement()
                .asString()
                .contains("net could not take its catch in 2001", "60 t");
    }

    @Test
    void baranovFishingFollowsItsEquation() {
        double f = 0.7;
        double caught = 100 * f / (f + 0.2) * (1 - Math.exp(-f - 0.2));
        PopulationModel model =
                PopulationModel.of(2001, 2001, 1, 5).naturalMortality(0.2).stock(stock("a", 100));
        assertThat(value(model.fishery(Fishery.of("one", 2001, caught)).run().fisheries(), "rate"))
                .isCloseTo(f, within(1e-11));
        assertThat(numbers(
                        model.fishery(Fishery.of("one", 2001, 0.25 * caught))
                                .fishery(Fishery.of("two", 2001, 0.75 * caught))
                                .run()
                                .fisheries(),
                        "rate"))
                .containsExactly(new double[] {0.25 * f, 0.75 * f}, within(1e-11));
        assertThat(value(
                        model.fishery(Fishery.of("one", 2001, caught).maximumF(0.5))
                                .run()
                                .fisheries(),
                        "rate"))
                .isEqualTo(0.5);
    }

    @Test
    void anUnfishedStockStaysPutAndCatchesAreTakenExactly() {
        for (int seed = 0; seed < 30; seed++) {
            Trajectory unfished = new RandomModels(seed).model(0, false).run();
            assertThat(DoubleStream.of(numbers(unfished.biomass(), "depletion"))
                            .map(depletion -> Math.abs(depletion - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-12);
            assertThat(numbers(where(unfished.numbers(), "year", 2008), "number"))
                    .usingComparatorWithPrecision(1e-4)
                    .containsExactly(numbers(where(unfished.numbers(), "year", 2001), "number"));
            Table fished = new RandomModels(seed).model(700, true).run().fisheries();
            assertThat(numbers(fished, "taken_t"))
                    .as("seed " + seed)
                    .containsExactly(numbers(fished, "catch_t"), within(1e-7));
        }
    }

    @Test
    void movementConservesFish() {
        for (int seed = 0; seed < 20; seed++) {
            RandomModels random = new RandomModels(seed);
            PopulationModel still = PopulationModel.of(2001, 2004, 1, 6)
                    .naturalMortality(0.3)
                    .fishery(Fishery.of("net", 2001, 50, 90, 10, 70))
                    .stock(Stock.of(
                                    "a",
                                    Value.of(1000),
                                    Growth.vonBertalanffy(60, 0.3, 0, LengthWeight.ofGrams(0.01, 3)))
                            .steepness(0.7)
                            .maturity(Ogive.logistic(3, 1)));
            Table moving = still.cycle(
                            Step.age(),
                            Step.recruit(),
                            Step.move("north", Fish.all(), "north", random.ogive()),
                            Step.mature("ripen", Fish.all(), random.ogive()),
                            Step.baranov("year", 1).sizeAtAgePlus(0.5),
                            Step.move("south", Fish.in("north"), "south", random.ogive()))
                    .run()
                    .numbers();
            for (int age = 1; age <= 6; age++) {
                assertThat(sum(moving, "number", "year", 2004, "age", age))
                        .isCloseTo(
                                sum(still.run().numbers(), "number", "year", 2004, "age", age), withinPercentage(1e-9));
            }
        }
    }

    @Test
    void theOrderOfStocksAndAnEmptyAreaChangeNothing() {
        PopulationModel base = PopulationModel.of(2001, 2004, 1, 5)
                .naturalMortality(0.3)
                .fishery(Fishery.of("net", 2001, 50, 90, 10, 70));
        Stock a = stock("a", 400).steepness(0.6).swapping("b", Value.of(0.1));
        Stock b = stock("b", 900).steepness(0.8);
        double[] expected = numbers(where(base.stock(a).stock(b).run().biomass(), "stock", "a"), "biomass_t");
        Step[] withEmptyArea = {
            Step.age(), Step.recruit(), Step.move("nobody", Fish.all(), "empty", Value.of(0)), Step.baranov("year", 1)
        };
        assertThat(numbers(
                        where(base.stock(b).stock(a).cycle(withEmptyArea).run().biomass(), "stock", "a"), "biomass_t"))
                .containsExactly(expected, within(1e-9));
    }

    @Test
    void recruitmentAtAFifthOfB0IsTheSteepness() {
        Trajectory run = PopulationModel.of(2001, 2002, 1, 3)
                .naturalMortality(0.2)
                .cycle(Step.age(), Step.recruit(), Step.instantaneous("net", 0), Step.baranov("year", 1))
                .stock(stock("a", 100).steepness(0.7))
                .fishery(Fishery.of("net", 2001, 80, 0).during("net"))
                .run();
        assertThat(value(run.recruitment(), "recruits", "year", 2002)
                        / value(run.recruitment(), "recruits", "year", 2001))
                .isCloseTo(0.7, within(1e-12));
    }

    @Test
    void aWrongModelIsRefusedInTheUsersTerms() {
        assertRefused(
                () -> PopulationModel.of(2001, 2002, 0, 5)
                        .naturalMortality(0.2)
                        .stock(Stock.of(
                                        "a",
                                        Value.of(9),
                                        Growth.vonBertalanffy(50, 0.2, 1, LengthWeight.ofGrams(0.01, 3)))
                                .steepness(1)
                                .maturity(Value.of(1))
                                .recruitmentLag(1))
                        .run(),
                "length below zero at age 0");
        assertRefused(
                () -> simple().cycle(Step.age(), Step.recruit(), Step.baranov("year", 0.5))
                        .run(),
                "0.5 years");
        assertRefused(
                () -> simple().cycle(Step.recruit(), Step.baranov("year", 1)).run(), "Step.age()");
        assertRefused(
                () -> simple().fishery(Fishery.of("net", 2001, 1).taking(Fish.in("bay")))
                        .run(),
                "no area 'bay'",
                "sea");
        assertRefused(
                () -> simple().fishery(
                                Fishery.of("net", 2001, 1).taking(Fish.all().mature()))
                        .run(),
                "mature fish, but there are none");
        assertRefused(() -> simple().naturalMortality(Value.bySex(0.2, 0.3)).run(), "bySex(true)");
        assertRefused(
                () -> simple().naturalMortality(Parameter.of("m", 0.1, 0, 1).plus(Parameter.of("m", 0.2, 0, 1)))
                        .run(),
                "both called m");
        assertRefused(
                () -> simple().cycle(
                                Step.age(),
                                Step.recruit(),
                                Step.move("go", Fish.all(), "bay", Value.of(1.5)),
                                Step.baranov("year", 1))
                        .run(),
                "'go' is 1.5");
        assertRefused(
                () -> simple().stock(stock("b", 900).recruitmentLag(1).swapping("a", Value.of(0.5)))
                        .run(),
                "swapping");
        assertRefused(() -> Fishery.of("net", table("year,catch_t / 2001,5 / 2002,lots")), "row 2", "'lots'");
    }
}
