package org.yearclass;

import java.io.Serializable;
import java.util.List;
import org.yearclass.internal.Warning;
import tech.tablesaw.api.Table;

/** An immutable answer. Every table it gives is a fresh copy. Only Yearclass implements this interface. */
public interface Result extends Serializable {
    /** What was left out, assumed or is in doubt. Read these before using the numbers. */
    List<String> warnings();

    /**
     * The same warnings for a program to read, the gravest first.
     *
     * @return the columns {@code severity} (serious, warning or note), {@code kind} (a fixed word such as
     *     {@code ages_not_determined}, or {@code general}) and {@code message}
     */
    default Table warningTable() {
        return Warning.table(
                warnings().stream().map(Warning::general).distinct().toList());
    }

    /** The settings and seed that made this result, as columns {@code setting} and {@code value}. */
    Table settings();
}
