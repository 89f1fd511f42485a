package org.yearclass.survey.internal.sets;

import java.io.Serializable;
import java.util.List;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import tech.tablesaw.api.Table;

/** A user's table of sets, with the warnings of the result that gave it. */
public record SetRows(Frame frame, List<Warning> warnings) implements Serializable {
    public static SetRows of(Table sets) {
        return new SetRows(Frame.of(sets), new Warnings().from(sets).toList());
    }
}
