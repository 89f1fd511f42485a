package org.yearclass.growth;

import java.io.Serializable;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.report.ResidualTables;
import tech.tablesaw.api.Table;

/** How far the data lie from a {@link LengthFit}. A positive residual means that the model predicts too little. */
public final class LengthResiduals implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Fitted fit;

    LengthResiduals(Fitted fit) {
        this.fit = fit;
    }

    /**
     * The residuals of the length frequencies.
     *
     * @return a row for each sample, sex and class, with the {@code observed} and {@code predicted} proportions and
     *     their {@code standardised} difference; the predictions are also {@code fitted}
     */
    public Table table() {
        return new ResidualTables(fit).lengths();
    }

    /** A row for each mean length at age that was fitted. */
    public Table meanLengths() {
        return new ResidualTables(fit).meanLengths();
    }

    /** The standardised residuals of each source. An {@code sd} well above the others' means that its weight is too high. */
    public Table summary() {
        return new ResidualTables(fit).summary();
    }

    @Override
    public String toString() {
        return "Residuals. " + fit;
    }
}
