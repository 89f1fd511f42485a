package org.yearclass.assessment.internal.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.population.internal.values.ParameterSpec;

/** The scale on which every free parameter runs from 0 to 1 between its bounds, in logs if those are far apart. */
public final class UnitScale {
    private final double[] lowest;
    private final double[] highest;
    private final double[] range;
    private final boolean[] logged;

    public UnitScale(List<ParameterSpec> free) {
        lowest = free.stream().mapToDouble(ParameterSpec::lower).toArray();
        highest = free.stream().mapToDouble(ParameterSpec::upper).toArray();
        range = free.stream()
                .mapToDouble(one -> one.isLogged() ? Math.log(one.upper() / one.lower()) : one.upper() - one.lower())
                .toArray();
        logged = new boolean[free.size()];
        IntStream.range(0, logged.length).forEach(i -> logged[i] = free.get(i).isLogged());
    }

    static boolean isOnBound(double unit) {
        return unit < 1e-9 || unit > 1 - 1e-9;
    }

    public int size() {
        return range.length;
    }

    double natural(int i, double unit) {
        // Rounding must not take a parameter past its bound.
        if (unit == 1) {
            return highest[i];
        }
        return logged[i] ? lowest[i] * Math.exp(unit * range[i]) : lowest[i] + unit * range[i];
    }

    /** The change in a parameter at this value, for a change on the unit scale. */
    double stretch(int i, double value) {
        return logged[i] ? value * range[i] : range[i];
    }

    /** The slope of ln(stretch) on the unit scale. */
    public double logStretchSlope(int i) {
        return logged[i] ? range[i] : 0;
    }

    double unit(int i, double value) {
        double inside = Math.max(lowest[i], Math.min(highest[i], value));
        return (logged[i] ? Math.log(inside / lowest[i]) : inside - lowest[i]) / range[i];
    }

    public double[] natural(double[] unit) {
        return IntStream.range(0, size()).mapToDouble(i -> natural(i, unit[i])).toArray();
    }

    public double[] unit(double[] values) {
        return IntStream.range(0, size()).mapToDouble(i -> unit(i, values[i])).toArray();
    }
}
