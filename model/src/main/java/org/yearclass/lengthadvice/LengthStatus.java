package org.yearclass.lengthadvice;

import java.util.Optional;
import org.yearclass.BaseResult;
import org.yearclass.lengthadvice.internal.verdict.Verdict;
import tech.tablesaw.api.Table;

/** What the lengths say of a stock, by every method. Its {@code toString} is the verdict, and it has all their warnings. */
public final class LengthStatus extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Verdict verdict;

    LengthStatus(Verdict verdict) {
        super(verdict.outcome().findings());
        this.verdict = verdict;
    }

    /**
     * Each method's answer in words.
     *
     * @return the columns {@code method} and {@code finding}
     */
    public Table table() {
        return verdict.outcome().table("verdict");
    }

    /**
     * The spawning potential ratio.
     *
     * @return empty, with a warning, if it could not be estimated
     */
    public Optional<SpawningPotential> spawningPotential() {
        return Optional.ofNullable(verdict.spr()).map(SpawningPotential::new);
    }

    /**
     * The catch curve.
     *
     * @return empty, with a warning, if it could not be fitted
     */
    public Optional<LengthCatchCurve> catchCurve() {
        return Optional.ofNullable(verdict.catchCurve()).map(LengthCatchCurve::new);
    }

    /**
     * The length indicators.
     *
     * @return the result, which needs only Linf
     */
    public LengthIndicators indicators() {
        return new LengthIndicators(verdict.indicators());
    }
}
