package org.yearclass.survey;

import java.io.Serializable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.yearclass.composition.AgeComposition;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Replicates;
import org.yearclass.survey.internal.ages.MortalityOptions;
import org.yearclass.survey.internal.ages.MortalityTables;
import org.yearclass.survey.internal.ages.Variation;

/** Settings for total mortality Z from each year's age frequency, with the sexes added together. */
public final class TotalMortality implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AgeComposition ages;
    private final MortalityOptions options;

    private TotalMortality(AgeComposition ages, MortalityOptions options) {
        this.ages = ages;
        this.options = options;
    }

    /** An interval needs a sample size: from a bootstrap, from {@code withEffectiveSize}, or from numbers that are counts of fish. */
    public static TotalMortality of(AgeComposition ages) {
        return new TotalMortality(ages, new MortalityOptions());
    }

    private TotalMortality with(Consumer<MortalityOptions> change) {
        return new TotalMortality(ages, Options.changed(options, change));
    }

    /** An estimate for each of these ages of full recruitment. Default: the commonest age over all years, and the next three. */
    public TotalMortality recruitmentAges(int first, int last) {
        Require.between("The first recruitment age", first, 0, 500);
        Require.between("The last recruitment age", last, first, first + 50);
        return with(o ->
                o.recruitmentAges = IntStream.rangeClosed(first, last).boxed().toList());
    }

    public TotalMortality recruitmentAge(int age) {
        return recruitmentAges(age, age);
    }

    /** Leaves older fish out. The default estimator and the regressions allow for that. Default: none are left out. */
    public TotalMortality lastAge(int age) {
        return with(o -> o.lastAge = Require.between("The last age", age, 1, 500));
    }

    /** Default: maximum likelihood. */
    public TotalMortality estimator(MortalityEstimator estimator) {
        return with(o -> o.estimator = estimator);
    }

    /** Default: medium. */
    public TotalMortality uncertainty(Uncertainty level) {
        return with(o -> o.variation = Variation.of(level));
    }

    /** A level of your own. Three zeros leave sampling error alone. */
    public TotalMortality uncertainty(double ageingCv, double mortalityCv, double sigmaR) {
        Variation own = new Variation(
                "given",
                Require.between("The ageing c.v.", ageingCv, 0, 0.5),
                Require.between("The c.v. of Z", mortalityCv, 0, 0.5),
                Require.between("The recruitment sigma", sigmaR, 0, 3));
        return with(o -> o.variation = own);
    }

    /** Also finds the intervals at all three levels, for {@link MortalityEstimates#byLevel()}. */
    public TotalMortality allLevels() {
        return with(o -> o.allLevels = true);
    }

    /** For each interval. Default: 1000. */
    public TotalMortality simulations(int count) {
        return with(o -> o.simulations = Replicates.checked(count));
    }

    /** Default: 1. */
    public TotalMortality seed(long seed) {
        return with(o -> o.seed = seed);
    }

    public MortalityEstimates estimate() {
        MortalityTables tables = new MortalityTables(ages, options);
        return new MortalityEstimates(tables.findings(), tables.estimates(), tables.byLevel(), tables.curves());
    }
}
