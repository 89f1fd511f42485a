package org.yearclass.stock.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.Observation;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.population.Census;
import org.yearclass.population.Fishery;
import org.yearclass.population.Parameter;
import org.yearclass.population.PopulationModel;
import org.yearclass.population.Prior;
import org.yearclass.population.Stock;
import org.yearclass.stock.StockStart;
import org.yearclass.stock.internal.tables.Compositions;
import org.yearclass.stock.internal.tables.IndexSeries;
import org.yearclass.stock.internal.tables.StockTables;
import org.yearclass.stock.internal.tables.Trait;
import tech.tablesaw.api.Table;

/** The assessment that a stock's tables and settings call for, and the choices behind it. */
public final class StockModel {
    public static final String B0 = "b0_t";
    public static final String EXTRA_CV = "extra_cv";
    public static final String INITIAL_F = "initial_f";

    /** After a fleet's name, it names the series that holds its catch before the records. */
    public static final String INITIAL_CATCH = " initial catch";

    /** A stock that gave this share of its largest catch from its first years was already being fished. */
    private static final double ALREADY_FISHED = 0.1;

    private static final int FIRST_YEARS = 3;

    /** The catch before the records is within a factor of about three of that in their first years. */
    private static final double INITIAL_CATCH_CV = 0.6;

    public final Choices choices = new Choices();
    final StockOptions options;
    final Prior b0Prior;
    private final StockTables tables;
    private final Life life;
    private final Fleets fleets;
    private final Selectivities selectivities;
    private final @Nullable LengthBinning binning;
    private final List<Observation> initialCatches = new ArrayList<>();
    private final PopulationModel model;

    public StockModel(StockOptions options) {
        this.options = options;
        tables = options.tables;
        Require.that(
                !tables.indices.isEmpty() || !tables.lengths.isEmpty() || !tables.ages.isEmpty(),
                "Catches alone do not show how large a stock is. Add a table of indices, length_compositions or age_compositions, or a folder of samples.");

        choices.add(
                "years", tables.firstYear + " to " + tables.lastYear, "Those of the catches.", "the table of catches");
        life = new Life(options, choices);
        fleets = new Fleets(options, choices);
        binning = life.hasCurve ? new LengthBinning(options, life, choices) : null;
        selectivities = new Selectivities(options, life, fleets, choices);
        double largestT = IntStream.rangeClosed(tables.firstYear, tables.lastYear)
                .mapToDouble(tables::catchT)
                .max()
                .orElseThrow();
        // At the upper bound, the largest catch is an F of M / 200, which no data can tell from none.
        double lowestT = largestT / 4;
        double highestT = 200 * largestT / life.mortality();
        b0Prior = Prior.logUniform(lowestT, highestT);
        choices.add(
                B0,
                "from " + Words.rounded(lowestT, 3) + " to " + Words.rounded(highestT, 3),
                "Estimated, and flat in logs between a quarter of the largest catch and 200 / M times it.",
                "fix or prior");
        model = withFisheries(
                population(Parameter.of(B0, Math.min(highestT, 6 * largestT / life.mortality()), lowestT, highestT)),
                largestT);
        describeErrors();
        for (StockOptions.Change change : options.changes) {
            choices.add(
                    change.label(),
                    change.prior() == null ? (Object) change.value() : "estimated, with the prior " + change.prior(),
                    Choices.GIVEN,
                    "fix or prior");
        }
        // Last, so that a reader meets the model's own doubts first.
        choices.warnings.addAll(tables.warnings);
    }

    private PopulationModel population(Parameter b0) {
        // Recruits of age 0 come from the spawners, so they cannot be among them.
        Census spawners = life.firstAge == 0 ? Census.before("recruitment") : Census.after("recruitment");
        Stock stock = Stock.of(options.name, b0, life.growth())
                .steepness(life.value(Trait.STEEPNESS))
                .biomass(spawners.selectivity(life.maturity()));
        PopulationModel unfished = PopulationModel.of(tables.firstYear, tables.lastYear, life.firstAge, life.plusAge)
                .naturalMortality(life.value(Trait.NATURAL_MORTALITY))
                .stock(withDeviations(stock));
        return binning == null ? unfished : unfished.lengthClassesCm(binning.modelStartsCm());
    }

    private Stock withDeviations(Stock stock) {
        double sigma = life.biology.get(Trait.SIGMA_R);
        if (sigma == 0) {
            choices.add("recruitment deviations", "none", "sigma_r is 0.", "the table of biology");
            return stock.sigmaR(0);
        }
        int oldest = (int) Math.min(life.plusAge, Math.max(life.firstAge + 1, 3 / life.mortality()));
        StockOptions.Years years = Objects.requireNonNullElse(
                options.deviations, new StockOptions.Years(tables.firstYear - oldest, tables.lastYear - life.firstAge));
        choices.add(
                "recruitment deviations",
                "year classes " + years.first() + " to " + years.last(),
                (options.deviations != null
                                ? Choices.GIVEN
                                : "Every class that is numerous at the start or enters later.")
                        + " Their bias adjustment follows the information in the data.",
                "deviationYears");
        return stock.estimateDeviations(years.first(), years.last(), sigma);
    }

    private PopulationModel withFisheries(PopulationModel unfished, double largestT) {
        ToDoubleFunction<double[]> early = catches -> StatUtils.mean(catches, 0, FIRST_YEARS);
        double earlyT = fleets.catchesT.values().stream().mapToDouble(early).sum();
        boolean fished =
                options.start == null ? earlyT >= ALREADY_FISHED * largestT : options.start == StockStart.FISHED;
        Require.that(
                !fished || earlyT > 0,
                "A fished start needs a catch in the first three years. Start the catches later, or start unfished.");
        choices.add(
                "start",
                fished ? "fished" : "unfished",
                (options.start != null
                                ? Choices.GIVEN
                                : "The first three years' catches average " + Words.percent(earlyT / largestT)
                                        + " of the largest, and 10% or more means fished.")
                        + (fished
                                ? " The initial F is estimated, with the catch before the records taken to be like theirs, within a factor of three."
                                : ""),
                "start");
        if (fished && options.start == null) {
            choices.warnings.note(
                    "start_assumed",
                    "The first catches are large, so the stock is taken to have been fished before " + tables.firstYear
                            + ". If fishing began then, set start to unfished.");
        }
        PopulationModel all = unfished;
        for (Map.Entry<String, double[]> catches : fleets.catchesT.entrySet()) {
            String fleet = catches.getKey();
            Fishery fishery =
                    Fishery.of(fleet, tables.firstYear, catches.getValue()).selectivity(selectivities.of(fleet));
            double ownT = early.applyAsDouble(catches.getValue());
            if (fished && ownT > 0) {
                double usual = life.mortality() * ownT / earlyT;
                fishery = fishery.initialRate(Parameter.of(INITIAL_F, usual / 5, usual * 1e-4, Math.min(3, 10 * usual))
                        .prior(Prior.lognormalWithMedian(usual / 2, 2))
                        .in(fleet));
                initialCatches.add(Observation.initialCatch(
                        fleet + INITIAL_CATCH,
                        new Rows("initial catch")
                                .integer("year")
                                .number("catch_t", "cv")
                                .add(tables.firstYear, ownT, INITIAL_CATCH_CV)
                                .toTable(),
                        fleet));
            }
            all = all.fishery(fishery);
        }
        return all;
    }

    private void describeErrors() {
        if (!tables.indices.isEmpty()) {
            choices.add(
                    "error of the indices",
                    "lognormal, with an extra c.v.",
                    "Sampling is seldom the only error, so each index has an extra_cv, with a half-normal prior of scale 0.2.",
                    "fix or prior");
        }
        if (!tables.lengths.isEmpty() || !tables.ages.isEmpty()) {
            choices.add(
                    "error of the compositions",
                    "multinomial" + (options.francis ? ", with Francis weights" : ""),
                    options.francis
                            ? "Sample sizes are lowered until mean ages and lengths fit as well as they claim, and are never raised."
                            : Choices.GIVEN,
                    "francisWeighting");
            choices.add(
                    "share of outliers",
                    options.outlierShare,
                    "So that one misread fish cannot drive the fit.",
                    "outlierShare");
        }
        choices.add(
                "estimator",
                Words.of(options.estimator),
                "The posterior allows best for what the data leave in doubt.",
                "estimator");
        choices.add(
                "target and limit",
                Words.percent(options.target) + " and " + Words.percent(options.limit) + " of B0",
                "By default, those of New Zealand's harvest strategy standard.",
                "depletionTarget and depletionLimit");
    }

    /** No series' samples are worth more than {@code mostMeanSize} on average. */
    public Assessment assessment(double mostMeanSize) {
        List<Observation> series = new ArrayList<>();
        tables.indices.forEach(index -> series.add(index(index)));
        for (Compositions lengths : tables.lengths) {
            Table table =
                    Objects.requireNonNull(binning).table(lengths, Math.min(1, mostMeanSize / lengths.meanSize()));
            series.add(Observation.proportionsAtLength(nameOf(lengths, "lengths"), table, census(lengths))
                    .outlierShare(options.outlierShare));
        }
        for (Compositions ages : tables.ages) {
            Observation read = Observation.proportionsAtAge(
                            nameOf(ages, "ages"),
                            ageTable(ages, Math.min(1, mostMeanSize / ages.meanSize())),
                            census(ages))
                    .outlierShare(options.outlierShare);
            series.add(tables.ageingError == null ? read : read.ageingError(tables.ageingError.toTable()));
        }
        series.addAll(initialCatches);
        Assessment assessment = Assessment.of(model)
                .named(options.name)
                .observe(series.toArray(Observation[]::new))
                .carrying(choices.warnings.findings("", Rows.settings()));
        for (StockOptions.Change change : options.changes) {
            assessment = change.prior() == null
                    ? assessment.fix(change.label(), change.value())
                    : assessment.prior(change.label(), change.prior());
        }
        return assessment;
    }

    private String nameOf(Compositions one, String kind) {
        return (one.fleet().isEmpty() ? fleets.of(one) : one.fleet()) + " " + kind;
    }

    private Census survey(String fleet, double time) {
        return Census.during("year", time).sizeAtAgePlus(time).selectivity(selectivities.of(fleet));
    }

    private Census census(Compositions one) {
        String fleet = fleets.of(one);
        return fleets.catchesT.containsKey(fleet) ? Census.caughtBy(fleet) : survey(fleet, fleets.timeOf(fleet));
    }

    private Observation index(IndexSeries index) {
        Rows rows = new Rows("indices").integer("year").number("value", "cv");
        index.years().forEach((year, point) -> rows.add(year, point.value(), point.cv()));
        Census census = survey(fleets.of(index), index.time());
        return (index.inNumbers()
                        ? Observation.indexOfNumbers(index.name(), rows.toTable(), census)
                        : Observation.index(index.name(), rows.toTable(), census))
                .processCv(Parameter.of(EXTRA_CV, 0.1, 0, 1)
                        .prior(Prior.normal(0, 0.2))
                        .in(index.name()));
    }

    /** From the series' youngest age in the model, to each year's plus group or else the series' oldest age. */
    private Table ageTable(Compositions ages, double sizeFactor) {
        int first = (int) Math.max(life.firstAge, ages.positions().first());
        if (ages.shareBelow(first) > 0) {
            choices.warnings.note(
                    "fish_left_out",
                    "Left out, as under the model's first age: " + Words.percent(ages.shareBelow(first)) + " of the "
                            + nameOf(ages, "ages") + ".");
        }
        Rows rows = new Rows("ages").integer("year", "age").flag("plus_group").number("proportion", "effective_n");
        ages.years().forEach((year, sample) -> {
            int last = (int) Math.min(
                    life.plusAge,
                    sample.plus() ? sample.shares().lastKey() : ages.positions().last());
            double[] shares = new double[Math.max(1, last - first + 1)];
            sample.shares()
                    .tailMap((double) first)
                    .forEach((age, share) -> shares[(int) Math.min(last, age) - first] += share);
            double kept = Dense.sum(shares);
            Require.that(
                    last > first && kept > 0,
                    "The " + nameOf(ages, "ages") + " in " + year + " need two ages or more within the model's, "
                            + life.firstAge + " to " + life.plusAge + ".");
            IntStream.range(0, shares.length)
                    .forEach(a -> rows.add(
                            year, first + a, first + a == last, shares[a] / kept, sample.size() * kept * sizeFactor));
        });
        return rows.toTable();
    }

    boolean canBeReweighted() {
        return options.francis
                && Stream.concat(tables.lengths.stream(), tables.ages.stream())
                        .anyMatch(one -> one.years().size() >= 3);
    }
}
