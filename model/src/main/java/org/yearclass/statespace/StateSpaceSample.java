package org.yearclass.statespace;

import org.yearclass.BaseResult;
import org.yearclass.statespace.internal.checks.Checked;
import tech.tablesaw.api.Table;

/** Draws by NUTS from the model of a {@link StateSpaceFit}, as a check on its Laplace approximation. */
public final class StateSpaceSample extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Checked checked;

    StateSpaceSample(Checked checked) {
        super(checked.findings());
        this.checked = checked;
    }

    /**
     * The logs of spawning biomass, Fbar and recruitment in the last year, and each parameter.
     *
     * @return by {@code label}, the {@code estimate} and {@code se} of the fit, the {@code posterior_mean} and {@code
     *     posterior_sd}, their difference as {@code shift_in_se}, {@code r_hat} and {@code effective_draws}
     */
    public Table table() {
        return checked.verdict().toTable();
    }

    /**
     * The draws, chain after chain.
     *
     * @return the {@code value} for each {@code draw} and {@code label}
     */
    public Table draws() {
        return checked.details().toTable();
    }
}
