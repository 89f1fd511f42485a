package org.yearclass.lengthadvice;

import java.io.Serializable;
import java.util.function.Consumer;
import org.yearclass.InputException;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Sex;
import org.yearclass.growth.LengthFit;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.lengthadvice.internal.input.FitDraws;
import org.yearclass.lengthadvice.internal.input.GrowthDraws;
import org.yearclass.lengthadvice.internal.input.LifeOptions;
import org.yearclass.lengthadvice.internal.input.MortalityFormula;
import org.yearclass.lengthadvice.internal.input.TraitDraws;
import org.yearclass.lengthadvice.internal.input.Traits;
import tech.tablesaw.api.Table;

/**
 * How a species grows, matures and dies, and how well that is known. Each option gives a new copy.
 *
 * <p>{@code LifeHistory.ofLinfCm(105).mOverK(1.5).maturityCm(57, 75)} is enough for a spawning potential ratio. Doubt
 * about growth and mortality reaches the standard errors and intervals of every result.
 */
public final class LifeHistory implements Serializable {
    private static final long serialVersionUID = 1L;

    final LifeOptions options;

    private LifeHistory(LifeOptions options) {
        this.options = options;
    }

    private LifeHistory with(Consumer<LifeOptions> change) {
        return new LifeHistory(Options.changed(options, change));
    }

    /**
     * Growth from a known Linf, which is taken as exact unless {@link #doubt} is given.
     *
     * @param linfCm the mean length that fish grow towards, in cm
     * @return a life history with nothing else known
     * @throws InputException unless the length is above zero
     */
    public static LifeHistory ofLinfCm(double linfCm) {
        return new LifeHistory(new LifeOptions(GrowthDraws.given(Require.positive("linf_cm", linfCm))));
    }

    /**
     * Growth from a length model's posterior: Linf, K and the c.v. of length, draw by draw.
     *
     * @param posterior whose warnings every result will carry
     * @return a life history with no mortality or maturity yet
     */
    public static LifeHistory of(LengthPosterior posterior) {
        return new LifeHistory(new LifeOptions(GrowthDraws.of(posterior)));
    }

    /**
     * Growth from a length model's best fit: Linf and K with their errors and correlation, and the c.v. of length.
     *
     * @param fit whose warnings every result will carry
     * @return a life history with no mortality or maturity yet
     */
    public static LifeHistory of(LengthFit fit) {
        return new LifeHistory(new LifeOptions(FitDraws.of(fit)));
    }

    /**
     * Growth from equally likely draws, such as a posterior's or a bootstrap's. Estimates are made at their medians.
     *
     * @param draws the column {@code linf_cm}, with any of {@code k}, {@code cv}, {@code sex} and {@code stock}
     * @return a life history with no mortality or maturity yet
     * @throws InputException if there is no {@code linf_cm}, or a value is missing or not above zero
     */
    public static LifeHistory of(Table draws) {
        return new LifeHistory(new LifeOptions(GrowthDraws.of(draws)));
    }

    /**
     * The von Bertalanffy growth rate, which a catch curve needs. It replaces a fitted one.
     *
     * @param perYear above zero
     * @return a copy with this K
     */
    public LifeHistory k(double perYear) {
        return with(o -> o.k = Require.positive("k", perYear));
    }

    /**
     * The spread of length among fish of one age. Default: the fitted one, or else 0.1.
     *
     * @param cv a fraction, from 0.01 to 0.3
     * @return a copy with this spread
     */
    public LifeHistory lengthCv(double cv) {
        return with(o -> o.lengthCv = Require.between("length_cv", cv, 0.01, Traits.LARGEST_CV));
    }

    /**
     * Natural mortality, in place of any {@link #mOverK}. It needs K.
     *
     * @param perYear above zero
     * @return a copy with this M
     */
    public LifeHistory naturalMortality(double perYear) {
        return with(o -> {
            o.naturalMortality = Require.positive("natural_mortality", perYear);
            o.mOverK = Double.NaN;
        });
    }

    /**
     * Natural mortality over the growth rate, in place of any {@link #naturalMortality}. Default: from
     * {@link #longevity} and K if both are known; otherwise 1.5, with a warning and wide doubt.
     *
     * @param ratio above zero
     * @return a copy with this M/K
     */
    public LifeHistory mOverK(double ratio) {
        return with(o -> {
            o.mOverK = Require.positive("m_over_k", ratio);
            o.naturalMortality = Double.NaN;
        });
    }

    /**
     * The greatest age that the species reaches when lightly fished, from which M can be estimated.
     *
     * @param years from 0.1 to 500
     * @return a copy with this longevity
     */
    public LifeHistory longevity(double years) {
        return with(o -> o.longevity = Require.between("longevity", years, 0.1, 500));
    }

    /**
     * The mean temperature of the stock's water, for Pauly's estimate of M.
     *
     * @param celsius from 1 to 40, as the formula takes its logarithm
     * @return a copy with this temperature
     */
    public LifeHistory temperatureC(double celsius) {
        return with(o -> o.temperatureC = Require.between("temperature_c", celsius, 1, 40));
    }

    /**
     * A logistic curve of maturity at length.
     *
     * @param l50Cm the length at which half of the fish are mature, in cm
     * @param l95Cm the length at which 95% are
     * @return a copy with this maturity
     * @throws InputException unless the second length is above the first
     */
    public LifeHistory maturityCm(double l50Cm, double l95Cm) {
        Require.that(
                Require.positive("maturity_l95_cm", l95Cm) > l50Cm,
                "maturity_l95_cm (" + Words.exact(l95Cm) + ") must be above maturity_l50_cm (" + Words.exact(l50Cm)
                        + ").");
        return maturityCm(l50Cm).with(o -> o.maturityL95Cm = l95Cm);
    }

    /**
     * The length at maturity alone. Where the length at 95% is needed, it is taken to be 15% more, with a warning.
     *
     * @param l50Cm the length at which half of the fish are mature, in cm
     * @return a copy with this maturity
     */
    public LifeHistory maturityCm(double l50Cm) {
        return with(o -> {
            o.maturityL50Cm = Require.positive("maturity_l50_cm", l50Cm);
            o.maturityL95Cm = Double.NaN;
        });
    }

    /**
     * Weight at length, for yield per recruit in kg and the length of greatest yield. Default: the cube of length.
     *
     * @param relation in kg and cm
     * @return a copy with these weights
     */
    public LifeHistory lengthWeight(LengthWeight relation) {
        return with(o -> o.lengthWeight = relation);
    }

    /**
     * Independent lognormal errors, on top of any that a fit gave. Each is a c.v. from 0 to 2. Default: none.
     *
     * @param linfCv of Linf
     * @param kCv of K
     * @param mortalityCv of M or M/K, whichever was given; an estimated or assumed one has its own error
     * @return a copy with this doubt
     */
    public LifeHistory doubt(double linfCv, double kCv, double mortalityCv) {
        return with(o -> {
            o.linfCv = Require.between("linf_cv", linfCv, 0, 2);
            o.kCv = Require.between("k_cv", kCv, 0, 2);
            o.mortalityCv = Require.between("mortality_cv", mortalityCv, 0, 2);
        });
    }

    /**
     * Whose life history this is, which chooses both the growth curve and the fish. Default: females if growth was
     * fitted by sex, and otherwise all fish.
     *
     * @param sex {@code POOLED} for all fish
     * @return a copy for this sex
     */
    public LifeHistory sex(Sex sex) {
        return with(o -> o.sex = sex);
    }

    /**
     * Chooses the growth curve, where several stocks were fitted.
     *
     * @param name as in the fit
     * @return a copy for this stock
     */
    public LifeHistory stock(String name) {
        return with(o -> o.stock = name);
    }

    /**
     * Natural mortality by each published formula that this life history allows.
     *
     * @return the estimates, each with its spread
     * @throws InputException if neither K nor longevity is known
     */
    public NaturalMortality empiricalMortality() {
        return new NaturalMortality(MortalityFormula.estimates(new TraitDraws(options)));
    }

    @Override
    public String toString() {
        return "Life history: " + options;
    }
}
