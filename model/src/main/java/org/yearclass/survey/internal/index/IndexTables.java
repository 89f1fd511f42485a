package org.yearclass.survey.internal.index;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.composition.internal.sampling.Cell;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import org.yearclass.survey.IndexVariance;

/** Works out a survey index, and lays it out as tables. */
public final class IndexTables {
    private static final int MOST_SITES = 100_000;
    private final IndexOptions options;
    private final SurveyCatches catches;
    private final List<String> periods;
    private final List<SurveyMean> years;
    private final List<Map<IndexVariance, SurveyMean.Variances>> variances;

    public IndexTables(IndexOptions options) {
        this.options = options;
        catches = new SurveyCatches(options.measure());
        periods = catches.design.periods();
        years = periods.stream()
                .map(period -> new SurveyMean(
                        catches.cellsOf(period).stream().map(this::stratum).toList()))
                .toList();
        requireChosenMethod();
        Seed seed = Seed.of("survey index", options.seed());
        variances = Runner.map("Surveys", years.size(), year -> {
            UniformRandomProvider random = seed.stream(periods.get(year).hashCode());
            Map<IndexVariance, SurveyMean.Variances> byMethod = new EnumMap<>(IndexVariance.class);
            for (IndexVariance method : IndexVariance.values()) {
                byMethod.put(method, years.get(year).variances(method, options.replicates(), random));
            }
            return byMethod;
        });
    }

    private StratumCatch stratum(Cell cell) {
        Frame strata = SampleFrames.of(options.measure().samples()).strata();
        double sites = strata.numbers("potential_sites")[
                List.of(strata.labels("stratum")).indexOf(cell.stratum())];
        Require.that(
                Double.isNaN(sites) || (sites == Math.rint(sites) && sites <= MOST_SITES),
                "The potential_sites of stratum " + cell.stratum() + " must be a whole number up to 100,000.");
        return new StratumCatch(
                cell,
                catches.design.area(cell),
                sites,
                catches.setsOf(cell).stream().map(catches::ratesOf).toArray(double[][]::new));
    }

    private List<Cell> cellsWhere(Predicate<StratumCatch> test) {
        return years.stream()
                .flatMap(year -> year.strata.stream())
                .filter(test)
                .map(StratumCatch::cell)
                .toList();
    }

    private void requireChosenMethod() {
        boolean finite = options.variance() == IndexVariance.FINITE_BOOTSTRAP;
        Require.that(
                options.replicates() > 0 || !(finite || options.variance() == IndexVariance.BOOTSTRAP),
                "A bootstrap needs replicates.");
        List<Cell> lacking = cellsWhere(stratum -> !(stratum.potentialSites() >= stratum.sets()));
        Require.that(
                !finite || lacking.isEmpty(),
                "The finite bootstrap needs potential_sites in the strata table, at least as many as the sets. See stratum "
                        + Words.some(lacking) + ".");
    }

    private SurveyMean.Variances variancesIn(int year, IndexVariance method) {
        return Objects.requireNonNull(variances.get(year).get(method));
    }

    public String units() {
        return catches.units();
    }

    public Frame index() {
        Rows rows = new Rows("index")
                .integer("year")
                .number("mean", "se", "cv", "lower", "upper", "biomass_t")
                .integer("sets", "tows")
                .number("area_share");
        double whole = catches.design.areas().values().stream()
                .mapToDouble(area -> area)
                .sum();
        for (int y = 0; y < years.size(); y++) {
            SurveyMean year = years.get(y);
            double se = Math.sqrt(variancesIn(y, options.variance()).ofMean());
            Require.that(
                    !Double.isInfinite(se + year.mean),
                    "The index of " + periods.get(y)
                            + " is too large to be a number. Look for a mistyped catch or effort.");
            double cv = se / year.mean;
            double spread = Math.exp(1.959964 * Math.sqrt(Math.log1p(cv * cv)));
            rows.add(
                    SurveyCatches.year(periods.get(y)),
                    year.mean,
                    se,
                    cv,
                    year.mean / spread,
                    year.mean * spread,
                    catches.givesBiomass() ? year.mean * year.area / 1000 : Double.NaN,
                    year.strata.stream().mapToInt(StratumCatch::sets).sum(),
                    year.strata.stream().mapToInt(StratumCatch::pots).sum(),
                    year.area / whole);
        }
        return rows.toFrame();
    }

    public Frame cvs() {
        Rows rows = new Rows("cvs").integer("year").number("pot_based", "set_based", "bootstrap", "finite_bootstrap");
        for (int y = 0; y < years.size(); y++) {
            int year = y;
            ToDoubleFunction<IndexVariance> cv =
                    method -> Math.sqrt(variancesIn(year, method).ofMean()) / years.get(year).mean;
            rows.add(
                    SurveyCatches.year(periods.get(y)),
                    cv.applyAsDouble(IndexVariance.POT_BASED),
                    cv.applyAsDouble(IndexVariance.SET_BASED),
                    cv.applyAsDouble(IndexVariance.BOOTSTRAP),
                    cv.applyAsDouble(IndexVariance.FINITE_BOOTSTRAP));
        }
        return rows.toFrame();
    }

    public Frame byStratum() {
        Rows rows = new Rows("index_by_stratum")
                .integer("year")
                .text("stratum")
                .number("area")
                .integer("sets", "tows")
                .number("mean", "se", "cv", "biomass_t");
        for (int y = 0; y < years.size(); y++) {
            double[] ofStrata = variancesIn(y, options.variance()).ofStrata();
            for (int t = 0; t < ofStrata.length; t++) {
                StratumCatch stratum = years.get(y).strata.get(t);
                rows.add(
                        SurveyCatches.year(periods.get(y)),
                        stratum.cell().stratum(),
                        stratum.area(),
                        stratum.sets(),
                        stratum.pots(),
                        stratum.mean(),
                        Math.sqrt(ofStrata[t]),
                        stratum.mean() > 0 ? Math.sqrt(ofStrata[t]) / stratum.mean() : Double.NaN,
                        catches.givesBiomass() ? stratum.mean() * stratum.area() / 1000 : Double.NaN);
            }
        }
        return rows.toFrame();
    }

    public Frame bySet() {
        Rows rows = new Rows("index_by_set")
                .integer("year")
                .text("stratum", "set")
                .integer("tows")
                .number("mean");
        for (Cell cell : cellsWhere(stratum -> true)) {
            for (int[] set : catches.setsOf(cell)) {
                rows.add(
                        SurveyCatches.year(cell.period()),
                        cell.stratum(),
                        catches.nameOf(set),
                        set.length,
                        StatUtils.mean(catches.ratesOf(set)));
            }
        }
        return rows.toFrame();
    }

    public Findings findings() {
        Warnings warnings = new Warnings().addAll(catches.sampled.warnings.toList());
        List<Cell> lone = cellsWhere(stratum -> stratum.sets() == 1);
        if (!lone.isEmpty()) {
            warnings.warn(
                    "variance_borrowed",
                    "With only one set, stratum " + Words.some(lone)
                            + " takes its variance from the c.v. between sets in that year's other strata. If they have none, there is no standard error.");
        }
        if (!catches.design.emptyCells().isEmpty() && years.size() > 1) {
            IndexChecks.warnOfCoverage(index(), warnings);
        }
        IndexChecks.warnOfDominantTows(catches, warnings);
        List<Cell> crowded = cellsWhere(stratum -> stratum.potentialSites() < stratum.sets());
        if (!crowded.isEmpty()) {
            warnings.note(
                    "no_interval",
                    "Stratum " + Words.some(crowded)
                            + " has more sets than potential_sites, so there is no finite bootstrap.");
        }
        if (options.variance() == IndexVariance.POT_BASED
                && !cellsWhere(stratum -> stratum.pots() > stratum.sets()).isEmpty()) {
            warnings.warn(
                    "errors_too_low",
                    "Pot-based errors are too small when the pots of a set are alike. Compare them in cvs().");
        }
        CatchMeasure measure = options.measure();
        Rows settings = Rows.settings()
                .add("data", measure.samples().name())
                .add("column", measure.column())
                .add("units", units())
                .add("shortest fish (cm)", measure.shortestCm())
                .add("length-weight", Objects.requireNonNullElse(measure.lengthWeight(), "none"))
                .add("variance", Words.of(options.variance()))
                .add("replicates", options.replicates())
                .add("seed", options.seed());
        return warnings.findings(
                "Survey index (" + measure.samples().name() + "): " + units()
                        + (measure.shortestCm() > 0 ? " of fish from " + Words.exact(measure.shortestCm()) + " cm" : "")
                        + ", " + Words.count(years.size(), "survey"),
                settings);
    }
}
