package org.yearclass;

import java.io.Serializable;
import java.util.List;
import tech.tablesaw.api.Table;

/** An immutable answer. Every table it gives is a fresh copy. Only Yearclass implements this interface. */
public interface Result extends Serializable {
    /** What was left out, assumed or is in doubt. Read these before using the numbers. */
    List<String> warnings();

    /** The settings and seed that made this result, as columns {@code setting} and {@code value}. */
    Table settings();
}
