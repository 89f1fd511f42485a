package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** Fits from scattered starts. */
public final class Jitter extends Tables {
    private static final long serialVersionUID = 1L;

    Jitter(Tables tables) {
        super(tables);
    }

    /** For each run and stock: the {@code objective}, its {@code change} from the fit's, B0 and the last depletion. */
    public Table table() {
        return named("jitter");
    }

    /** The parameters of the best run, for {@link Assessment#startAt(Table)}. */
    public Table bestParameters() {
        return named("parameters");
    }
}
