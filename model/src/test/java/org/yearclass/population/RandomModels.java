package org.yearclass.population;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.yearclass.data.LengthWeight;

/** Seeded models of every shape, for property tests. */
public final class RandomModels {
    private final Random random;
    private int count;

    public RandomModels(long seed) {
        random = new Random(seed);
    }

    public Parameter between(double lower, double upper) {
        return Parameter.of("p" + count++, lower + (upper - lower) * (0.1 + 0.8 * random.nextDouble()), lower, upper);
    }

    public Value ogive() {
        return switch (random.nextInt(5)) {
            case 0 -> Ogive.logistic(between(1, 3), between(1, 3));
            case 1 ->
                Ogive.doubleNormal(between(30, 40), between(15, 25), between(20, 40))
                        .byLength();
            case 2 -> Ogive.free(between(0.3, 0.9), 1, 3);
            case 3 ->
                Ogive.through(new double[] {10, 50}, List.of(between(0.2, 0.5), between(0.6, 1)))
                        .byLength();
            default -> between(0.3, 0.9);
        };
    }

    /** Fish go from a nursery to a bank, and to a reef and back, so the plus groups are linked. Two fleets share the bank. */
    public PopulationModel model(double catchT, boolean withStrengths) {
        boolean sexed = random.nextBoolean();
        List<String> stocks = List.of("a", "b").subList(0, 1 + random.nextInt(2));
        double early = 0.2 + 0.6 * random.nextDouble();
        BiFunction<String, Double, Step> mortality =
                (name, years) -> random.nextBoolean() ? Step.baranov(name, years) : Step.instantaneous(name, years);
        List<Step> steps = new ArrayList<>(List.of(
                Step.recruit(Fish.all(), "nursery", Value.of(1)),
                Step.move("out", Fish.in("nursery"), "bank", ogive()),
                Step.mature("mature", Fish.in("bank"), ogive()),
                mortality.apply("early", early).sizeAtAgePlus(0.3),
                Step.move("there", Fish.in("bank"), "reef", ogive()),
                Step.move("back", Fish.in("reef"), "bank", between(0.2, 0.8)),
                mortality.apply("late", 1 - early)));
        steps.add(random.nextInt(steps.size() + 1), Step.age());
        PopulationModel model = PopulationModel.of(2001, 2008, 1, 4 + random.nextInt(6))
                .cycle(steps)
                .naturalMortality(
                        sexed
                                ? Value.bySex(between(0.2, 0.4), between(0.1, 0.3))
                                : Ogive.doubleExponential(
                                        1,
                                        between(0.5, 0.8),
                                        between(2.1, 2.9),
                                        between(0.1, 0.3),
                                        9,
                                        between(0.3, 0.6)));
        for (String name : stocks) {
            Stock stock = Stock.of(
                            name,
                            between(8000, 12_000),
                            Growth.vonBertalanffy(
                                    between(50, 70), between(0.2, 0.4), Value.of(-0.5), LengthWeight.ofGrams(0.01, 3)))
                    .steepness(between(0.6, 0.95))
                    .biomass(Census.during("late", 0.4).of(Fish.all().mature()))
                    .recruitmentLag(1 + (stocks.size() == 1 ? random.nextInt(2) : 0))
                    .sigmaR(Value.of(0.4));
            stock = withStrengths ? stock.estimateStrengths(1999, 2006, 0.6) : stock;
            model = model.stock(name.equals("b") ? stock.swapping("a", between(0, 0.1)) : stock);
        }
        Supplier<double[]> catches =
                () -> DoubleStream.generate(() -> random.nextInt(4) == 0 ? 0 : catchT * random.nextDouble())
                        .limit(8)
                        .toArray();
        return (sexed ? model.bySex(true) : model)
                .fishery(Fishery.of("trawl", 2001, catches.get())
                        .taking(Fish.in("bank", "reef"))
                        .during("early", "late")
                        .selectivity(ogive()))
                .fishery(Fishery.of("line", 2001, catches.get())
                        .taking(Fish.in("bank"))
                        .during("early")
                        .selectivity(ogive()));
    }
}
