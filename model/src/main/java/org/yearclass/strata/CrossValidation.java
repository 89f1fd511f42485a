package org.yearclass.strata;

import java.io.Serializable;
import tech.tablesaw.api.Table;

/** How well trees of each size predict tows that they were not fitted to. Only Yearclass implements this interface. */
public interface CrossValidation extends Serializable {
    /**
     * A row for each size in the pruning sequence: {@code strata}, {@code cp}, {@code relative_error}, {@code cv_error},
     * {@code cv_se}, and the flags {@code is_minimum} and {@code is_one_se}. Errors are shares of the total sum of
     * squares.
     */
    Table table();

    /** The number of strata in use. */
    int chosenStrata();
}
