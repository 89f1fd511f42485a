package org.yearclass.growth;

import java.io.Serializable;
import org.yearclass.growth.internal.Fitted;
import org.yearclass.growth.internal.ResidualTables;
import tech.tablesaw.api.Table;

/** How far the data lie from a {@link LengthFit}. A positive residual means that the model predicts too little. */
public final class LengthResiduals implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Fitted fit;

    LengthResiduals(Fitted fit) {
        this.fit = fit;
    }

    /** A row for each sample, sex and class: the {@code observed} and {@code fitted} proportions, and {@code standardised}. */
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
