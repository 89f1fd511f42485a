package org.yearclass.assessment;

import org.yearclass.internal.Tables;
import tech.tablesaw.api.Table;

/** The objective along one parameter, with all others refitted. */
public final class Profile extends Tables {
    private static final long serialVersionUID = 1L;

    Profile(Tables tables) {
        super(tables);
    }

    /** For each {@code value} of the {@code parameter} and each {@code term}: its {@code objective}, and its {@code change} from its own least. */
    public Table table() {
        return named("profile");
    }
}
