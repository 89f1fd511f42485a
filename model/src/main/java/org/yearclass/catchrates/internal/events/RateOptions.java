package org.yearclass.catchrates.internal.events;

import java.io.Serializable;
import java.util.List;
import org.yearclass.catchrates.CatchRateFamily;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Options;
import org.yearclass.internal.Warning;

/** The settings of a standardisation. An empty column name is to be found from the headers. */
public final class RateOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** A factor has the degree 0. */
    public record Variable(String column, int degree) implements Serializable {}

    public final Frame table;
    public final List<Warning> warnings;
    public String yearColumn = "";
    public String catchColumn = "";
    public String effortColumn = "";
    public boolean perEvent;
    public List<Variable> variables = List.of();
    public CatchRateFamily family = CatchRateFamily.DELTA_GAMMA;
    public double tweediePower = Double.NaN;
    public boolean steps = true;
    public long seed = 1;

    public RateOptions(Frame table, List<Warning> warnings) {
        this.table = table;
        this.warnings = warnings;
    }
}
