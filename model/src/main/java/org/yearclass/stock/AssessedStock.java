package org.yearclass.stock;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.yearclass.BaseResult;
import org.yearclass.Result;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.assessment.AssessmentFit;
import org.yearclass.assessment.FrancisWeighting;
import org.yearclass.assessment.HindcastSkill;
import org.yearclass.assessment.Jitter;
import org.yearclass.assessment.Posterior;
import org.yearclass.assessment.Profile;
import org.yearclass.assessment.Retrospective;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warnings;
import org.yearclass.stock.internal.checks.Diagnosis;
import org.yearclass.stock.internal.model.StockFit;
import tech.tablesaw.api.Table;

/** A stock's advice, with the fit and the checks behind it. Its {@code toString} is the stock's status. */
public final class AssessedStock extends BaseResult {
    private static final long serialVersionUID = 1L;
    private final AdviceSheet advice;
    private final AssessmentFit fit;
    private final Frame choices;
    private final Frame checks;

    /** The posterior and the checks' results, whichever there are. */
    private final List<Result> parts;

    AssessedStock(
            Result findings,
            AdviceSheet advice,
            StockFit found,
            Optional<Posterior> posterior,
            Optional<Diagnosis> diagnosis,
            Frame choices,
            Frame checks) {
        super(findings);
        this.advice = advice;
        this.fit = found.fit();
        this.choices = choices;
        this.checks = checks;
        parts = Stream.<Optional<? extends Result>>of(
                        posterior,
                        found.weighting(),
                        found.jitter(),
                        diagnosis.flatMap(done -> done.retrospective),
                        diagnosis.flatMap(done -> done.profile),
                        diagnosis.flatMap(done -> done.hindcast))
                .<Result>flatMap(Optional::stream)
                .toList();
    }

    private <T> Optional<T> part(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /**
     * The page for a manager.
     *
     * @return status, history, reference points and catch options, with every warning
     */
    public AdviceSheet advice() {
        return advice;
    }

    /**
     * Spawning biomass at the start of each year, from the chosen estimator.
     *
     * @return for each {@code year}: {@code spawning_biomass_t} with {@code lower} and {@code upper}, whose {@code
     *     interval_level} is 0.95; {@code depletion} with its own; and the {@code fishing_mortality} per year of the most fished age
     */
    public Table biomass() {
        Frame history = Frame.of(advice.history())
                .alsoAs("biomass_t", "spawning_biomass_t")
                .alsoAs("biomass_t_lower", "lower")
                .alsoAs("biomass_t_upper", "upper");
        return new Warnings()
                .from(this)
                .attachedTo(history.select(List.of(
                                "year",
                                "spawning_biomass_t",
                                "lower",
                                "upper",
                                "depletion",
                                "fishing_mortality",
                                "depletion_lower",
                                "depletion_upper",
                                "interval_level"))
                        .named("biomass")
                        .toTable());
    }

    /**
     * What was assumed.
     *
     * @return the table of {@link StockAssessment#choices()}
     */
    public Table choices() {
        return choices.toTable();
    }

    /**
     * What the checks found. Each that failed is also a warning.
     *
     * @return each {@code check}, its {@code verdict} (passed, failed or not done) and its {@code finding} in words
     */
    public Table checks() {
        return checks.toTable();
    }

    /**
     * The best fit, with the weighted data.
     *
     * @return the fit that the checks are of
     */
    public AssessmentFit fit() {
        return fit;
    }

    /**
     * The posterior that the advice is from.
     *
     * @return empty if the estimator is the best fit
     */
    public Optional<Posterior> posterior() {
        return part(Posterior.class);
    }

    /**
     * How the compositions were weighted.
     *
     * @return empty if they were not
     */
    public Optional<FrancisWeighting> weighting() {
        return part(FrancisWeighting.class);
    }

    /**
     * Ten searches from scattered starts.
     *
     * @return empty if the checks were not run
     */
    public Optional<Jitter> jitter() {
        return part(Jitter.class);
    }

    /**
     * Fits without each of the last five years.
     *
     * @return empty if it was not done; {@link #checks()} says why
     */
    public Optional<Retrospective> retrospective() {
        return part(Retrospective.class);
    }

    /**
     * The fit to each source of data as B0 changes.
     *
     * @return empty if it was not done; {@link #checks()} says why
     */
    public Optional<Profile> profile() {
        return part(Profile.class);
    }

    /**
     * Predictions of the last five index values.
     *
     * @return empty if it was not done; {@link #checks()} says why
     */
    public Optional<HindcastSkill> hindcast() {
        return part(HindcastSkill.class);
    }
}
