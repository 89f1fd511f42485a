package org.yearclass.stock.internal.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.data.LengthWeight;
import org.yearclass.internal.Require;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.Growth;
import org.yearclass.population.Ogive;
import org.yearclass.population.Parameter;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.stock.internal.tables.AtAge;
import org.yearclass.stock.internal.tables.Biology;
import org.yearclass.stock.internal.tables.StockTables;
import org.yearclass.stock.internal.tables.Trait;

/** A stock's ages, growth, maturity and mortality as values of a model. Each number of its biology is a parameter, fixed unless it has a c.v. */
final class Life {
    /** The share of a fleet's lengths that must be small enough to be of age 0, for the model to start there. */
    private static final double SOME_FRY = 0.005;

    /** An animal's grams over the cube of its length in cm. Most fish have about 0.01, and a cube of water has 1. */
    private static final double THINNEST = 1e-4;

    private static final double STOUTEST = 2;

    private static final double MANY_OLD = 0.05;
    private static final double NEARLY_GROWN = 0.95;

    final Biology biology;
    final boolean hasCurve;
    final int firstAge;
    final int plusAge;
    private final StockTables tables;

    Life(StockOptions options, Choices choices) {
        tables = options.tables;
        hasCurve = tables.biology.has(Trait.LINF_CM, Trait.K);
        requireEnough();
        biology = completed(choices.warnings);
        plusAge = (int) biology.get(Trait.PLUS_AGE);
        Require.that(
                plusAge == biology.get(Trait.PLUS_AGE), "The plus_age in the table of biology must be a whole number.");
        warnOfGrowthInPlusGroup(choices.warnings);
        firstAge = options.firstAge != null ? options.firstAge : youngestSeen();
        choices.add(
                "first age",
                firstAge,
                options.firstAge != null
                        ? Choices.GIVEN
                        : "It is 0 if the samples have fish that young, and otherwise 1.",
                "firstAge");
        Require.that(
                tables.weights == null || tables.weights.firstAge() <= firstAge,
                "The weights at age must start at the model's first age, " + firstAge
                        + ". Add the younger ages, or give firstAge.");
        Stream.of(Trait.values()).filter(biology::has).forEach(trait -> {
            Biology.Known known = biology.known(trait);
            choices.add(
                    trait.label(),
                    known.value(),
                    (known.cv() > 0
                                    ? "Estimated, under a prior with c.v. " + Words.exact(known.cv()) + ", "
                                    : "Fixed, ")
                            + known.source() + ".",
                    trait.canBeEstimated() ? "the table of biology, fix or prior" : "the table of biology");
        });
        choices.add(
                "weights",
                tables.weights == null ? "from lengths" : "from their table",
                "The unfished stock has the first year's, and advice the mean of the last five years'.",
                "the table of weights at age");
        choices.add(
                "spawning biomass",
                "mature fish of both sexes",
                "At the start of the year, with maturity by " + (tables.maturity == null ? "length." : "age."),
                "the table of maturity at age");
    }

    private void requireEnough() {
        Biology given = tables.biology;
        Require.that(
                given.has(Trait.NATURAL_MORTALITY),
                "The table of biology needs a row for natural_mortality. NaturalMortality estimates it from longevity or growth.");
        Require.that(
                tables.maturity != null || given.has(Trait.MATURITY_L50_CM),
                "The table of biology needs a row for maturity_l50_cm, or else give a table of maturity_at_age.");
        Require.that(
                tables.weights != null || given.has(Trait.WEIGHT_A, Trait.WEIGHT_B),
                "The table of biology needs rows for weight_a and weight_b, or else give a table of weights_at_age.");
        Require.that(
                hasCurve || (tables.weights != null && tables.maturity != null && tables.lengths.isEmpty()),
                "The table of biology needs rows for linf_cm and k, or else give samples with aged fish.");
    }

    private Biology completed(Warnings warnings) {
        Biology given = tables.biology;
        Map<Trait, Double> usual = new EnumMap<>(Map.of(Trait.STEEPNESS, 0.75, Trait.SIGMA_R, 0.6));
        if (hasCurve) {
            usual.putAll(Map.of(Trait.T0, 0.0, Trait.LENGTH_CV, 0.1));
        }
        if (tables.maturity == null) {
            usual.put(Trait.MATURITY_L95_CM, 1.15 * given.get(Trait.MATURITY_L50_CM));
        }
        usual.keySet().removeIf(given::has);
        Biology all = given;
        for (Map.Entry<Trait, Double> guess : usual.entrySet()) {
            all = all.orElse(guess.getKey(), guess.getValue(), "at a usual value, as none was given");
        }
        if (!usual.isEmpty()) {
            warnings.warn(
                    "biology_assumed",
                    "The biology does not give these, so usual values are assumed: "
                            + usual.entrySet().stream()
                                    .map(guess -> guess.getKey().label() + " " + Words.rounded(guess.getValue(), 3))
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        if (hasCurve && tables.weights == null) {
            double linfCm = all.get(Trait.LINF_CM);
            double weightKg = all.get(Trait.WEIGHT_A) * Math.pow(linfCm, all.get(Trait.WEIGHT_B));
            double ofCube = weightKg * 1000 / Math.pow(linfCm, 3);
            Require.that(
                    ofCube > THINNEST && ofCube < STOUTEST,
                    "With this weight_a and weight_b, a fish of " + Words.rounded(linfCm, 3) + " cm weighs "
                            + Words.rounded(weightKg, 3)
                            + " kg. They must give kg from cm; if they give grams, divide weight_a by 1,000.");
        }
        if (tables.maturity == null) {
            Require.that(
                    all.get(Trait.MATURITY_L95_CM) > all.get(Trait.MATURITY_L50_CM),
                    "In the table of biology, maturity_l95_cm must be above maturity_l50_cm.");
            Require.that(
                    all.get(Trait.MATURITY_L50_CM) < all.get(Trait.LINF_CM),
                    "In the table of biology, maturity_l50_cm is above linf_cm, so few fish would ever spawn. Check that both are in cm.");
        }
        return all.orElse(
                Trait.PLUS_AGE,
                Math.max(4, Math.min(60, Math.ceil(Math.log(100) / given.get(Trait.NATURAL_MORTALITY)))),
                "at the age that 1% of unfished recruits reach, up to 60");
    }

    /** The plus group has the size of its first age, which is wrong if many fish reach it while they still grow. */
    private void warnOfGrowthInPlusGroup(Warnings warnings) {
        double reaching = Math.exp(-mortality() * plusAge);
        if (hasCurve
                && (tables.weights == null || !tables.lengths.isEmpty())
                && reaching > MANY_OLD
                && biology.lengthCm(plusAge) < NEARLY_GROWN * biology.get(Trait.LINF_CM)) {
            warnings.warn(
                    "plus_group_too_young",
                    "Unfished, " + Words.percent(reaching) + " of recruits reach the plus_age of " + plusAge
                            + " while they still grow, but the model stops their growth there. Raise it, or leave it out; the data may have a younger plus group than the model.");
        }
    }

    private int youngestSeen() {
        boolean aged = tables.ages.stream().anyMatch(one -> one.shareBelow(1) > 0);
        boolean measured = tables.lengths.stream()
                .anyMatch(one -> one.shareBelow((biology.lengthCm(0.5) + biology.lengthCm(1.5)) / 2) > SOME_FRY);
        return aged
                        || (measured
                                && biology.lengthCm(0.5) > 0
                                && (tables.weights == null || tables.weights.firstAge() == 0))
                ? 0
                : 1;
    }

    double mortality() {
        return biology.get(Trait.NATURAL_MORTALITY);
    }

    Value value(Trait trait) {
        Biology.Known known = biology.known(trait);
        double value = known.value();
        if (known.cv() == 0) {
            return Parameter.of(trait.label(), value, value, value);
        }
        Prior prior =
                switch (trait) {
                    case T0 ->
                        Prior.normal(
                                value,
                                Require.positive("The size of a t0 that has a cv", Math.abs(value)) * known.cv());
                    case STEEPNESS -> Prior.betaWithMean(value, value * known.cv(), trait.lowest, trait.highest);
                    default -> Prior.lognormalWithMedian(value, known.cv());
                };
        return Parameter.of(
                        trait.label(),
                        value,
                        Math.max(trait.lowest, prior.quantile(1e-6)),
                        Math.min(trait.highest, prior.quantile(1 - 1e-6)))
                .prior(prior);
    }

    Growth growth() {
        AtAge weights = tables.weights;
        if (!hasCurve) {
            return Growth.weightsKg(Objects.requireNonNull(weights).toValue(tables.lastYear));
        }
        // Measured weights replace the relation, so any will do.
        LengthWeight relation = weights == null
                ? LengthWeight.ofKg(biology.get(Trait.WEIGHT_A), biology.get(Trait.WEIGHT_B))
                : LengthWeight.ofGrams(0.01, 3);
        Growth curve = Growth.vonBertalanffy(value(Trait.LINF_CM), value(Trait.K), value(Trait.T0), relation)
                .lengthCv(value(Trait.LENGTH_CV));
        return weights == null ? curve : curve.withWeightsKg(weights.toValue(tables.lastYear));
    }

    Value maturity() {
        return tables.maturity != null
                ? tables.maturity.toValue(tables.lastYear)
                : Ogive.logistic(
                                value(Trait.MATURITY_L50_CM),
                                value(Trait.MATURITY_L95_CM)
                                        .minus(value(Trait.MATURITY_L50_CM))
                                        .atLeast(0.01))
                        .overLengths();
    }
}
