package org.yearclass.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.yearclass.advice.HarvestPolicy;
import org.yearclass.advice.Miael;
import org.yearclass.advice.MiaelEstimates;
import org.yearclass.advice.Yields;
import org.yearclass.assessment.Assessment;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.Sensitivity;
import org.yearclass.internal.Require;
import org.yearclass.population.Census;
import org.yearclass.population.Fish;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import tech.tablesaw.api.Table;

/** The 1994 and 1998 assessments of New Zealand hoki, from their published tables. Each model is a reconstruction. */
public final class Hoki {
    private Hoki() {}

    /** The two-stock model of 1998, at the starts of its 167 parameters. {@link Hoki1998} has its options. */
    public static Assessment twoStock1998(HokiDataSet dataSet) {
        return Hoki1998.of(dataSet).assessment();
    }

    /** The MIAEL step of 1998 for a fit of that model, at the report's size. */
    public static Miael miael1998(AssessmentFit fit) {
        return Miael.of(fit, "b0_t", "year_class_strength")
                .alsoEstimating(
                        fit.parameters().stringColumn("name").contains("q")
                                ? new String[] {"trawl_vulnerability", "q"}
                                : new String[] {"trawl_vulnerability"})
                .tie("year_class_strength[eastern, 1995]", "year_class_strength[western, 1995]")
                .upperBoundAtLeast("year_class_strength", 0.25)
                .minimaxExploitation(0.1, "cook_strait", "west_coast")
                .startBiomass("eastern", homeAtStart("chatham_rise"))
                .startBiomass("western", homeAtStart("sub_antarctic"));
    }

    private static Census homeAtStart(String ground) {
        return Census.before("first half").of(Fish.in(ground));
    }

    /** The yields of 1998, with the report's shares of the catch, and CAY from the MIAEL starting biomasses. */
    public static Yields yields1998(AssessmentFit fit, MiaelEstimates miael) {
        return Yields.of(fit)
                .fisheries("eastern", Map.of("chatham_rise", 25, "cook_strait", 26))
                .fisheries("western", Map.of("sub_antarctic", 10, "west_coast", 39))
                .startingFrom("eastern", homeAtStart("chatham_rise"), miael.estimate("eastern", "start_biomass_1999_t"))
                .startingFrom(
                        "western", homeAtStart("sub_antarctic"), miael.estimate("western", "start_biomass_1999_t"));
    }

    /** The Bayesian assessment of 1994. Its parameters are b0_t, m, steepness, sigma_r, k (fixed), q and recruitment_deviate. */
    public static Assessment assessment1994(HokiStock stock) {
        return assessment1994(stock, Value.of(1));
    }

    /** With the share of spawners in the area open to fishing, by year. It scales the CPUE, and lowers the cap on the spawning fishery. */
    public static Assessment assessment1994(HokiStock stock, Value openShare) {
        return Bayesian1994.single(stock, openShare);
    }

    /** Both 1994 stocks in one model. Each value gives the share of a stock's recruited fish that is in the west, by stock and, if you wish, by age. */
    public static Assessment mixing1994(Value westBeforeSpawning, Value westDuringSpawning) {
        return Bayesian1994.mixing(westBeforeSpawning, westDuringSpawning);
    }

    /** The posterior of a 1994 assessment, as "base", with five of the report's other priors under the names that its bundled results use. */
    public static Sensitivity sensitivity1994(Assessment assessment, HokiStock stock, int draws, long seed) {
        return Variants1994.otherPriors(assessment, stock, draws, seed);
    }

    /**
     * Every run of Table 8 of 1994 that the surviving data allow: other priors, other values of k, constants in place of
     * priors, and for the western stock, each index alone and a trawl index of ages 6 and over.
     *
     * @param stock western or eastern
     * @param draws the proposals of each run; 300,000 gives mean B0 to about 0.2%
     * @param seed of the proposals
     * @return the posteriors, with "base" first
     */
    public static Sensitivity allVariants1994(HokiStock stock, int draws, long seed) {
        return Variants1994.all(stock, draws, seed);
    }

    /**
     * Tables 11 and 12 of 1994: the least and the most aggressive policy under each variant.
     *
     * @param variants from {@link #allVariants1994} or {@link #sensitivity1994}
     * @param stock the one that they are of
     * @param seed of the projections
     * @return a decision table's columns, after one that names the variant
     */
    public static Table decisionsByVariant1994(Sensitivity variants, HokiStock stock, long seed) {
        return Variants1994.decisions(variants, stock, seed);
    }

    /** A stock's part in the seven policies of 1994, with any increase split between the seasons as the catch was. */
    public static List<HarvestPolicy> policies1994(HokiStock stock) {
        return policies1994(stock, Double.NaN);
    }

    public static List<HarvestPolicy> policies1994(HokiStock stock, double spawningShareOfIncrease) {
        return Bayesian1994.policies(stock, spawningShareOfIncrease);
    }

    /** The acoustic q of 1994 as a product of its uncertain factors, for {@link Prior#of(Value)}. */
    public static Value acousticQ1994() {
        return Bayesian1994.acousticQ();
    }

    /** The bundled tables. For 1998: catches, biomass-indices, survey-numbers-at-age, catch-at-age, sample-sizes, parameters, reported-parameters, reported-estimates, reported-rates and reported-year-class-strengths. For 1994: catches, indices, recruitment and reported-results. */
    public static Table table(int assessmentYear, String name) {
        try (InputStream file = name.matches("[a-z-]+")
                ? Hoki.class.getResourceAsStream("hoki-" + assessmentYear + "-" + name + ".csv")
                : null) {
            Require.that(
                    file != null,
                    "No table '" + name + "' is bundled for " + assessmentYear
                            + ". Both 1994 and 1998 have 'catches'.");
            return Table.read().csv(file, name);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Table where(Table table, String column, String value) {
        return table.where(table.stringColumn(column).isEqualTo(value));
    }
}
