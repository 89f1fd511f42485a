package org.yearclass.statespace.internal.forecast;

import java.util.List;
import org.yearclass.internal.Options;
import org.yearclass.internal.Warning;
import org.yearclass.statespace.internal.ages.AgeFit;

/** The settings of a forecast. NaN is not given. */
public final class AdviceOptions extends Options {
    private static final long serialVersionUID = 1L;

    public final AgeFit fit;
    public double fTarget = Double.NaN;
    public double limitT = Double.NaN;
    public double triggerT = Double.NaN;
    public double interimCatchT = Double.NaN;
    public double[] catchesT = {};
    public List<Warning> ofChecks = List.of();
    public int simulations = 2000;
    public long seed;

    public AdviceOptions(AgeFit fit) {
        this.fit = fit;
        seed = fit.spec().seed;
    }
}
