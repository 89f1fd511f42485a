package org.yearclass.statespace;

import java.util.stream.Collectors;
import org.yearclass.BaseResult;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.forecast.PerRecruit;
import tech.tablesaw.api.Table;

/**
 * The landings and spawning biomass, in kg, that one recruit gives at a steady Fbar. Spawning biomass is here at the
 * start of the year.
 */
public final class StateSpacePerRecruit extends BaseResult {
    private static final long serialVersionUID = 1L;

    private final Frame points;
    private final Frame curves;
    private final Frame inputs;

    private StateSpacePerRecruit(AgeFit fit, PerRecruit model) {
        super(fit.warnings()
                .findings(
                        "Per recruit, " + fit.spec().name + ": "
                                + model.points().entrySet().stream()
                                        .map(point -> point.getKey() + " is "
                                                + (point.getValue().isNaN()
                                                        ? "above 2"
                                                        : Words.rounded(point.getValue(), 2)))
                                        .collect(Collectors.joining(", ")),
                        fit.spec().settings().add("years averaged", PerRecruit.YEARS)));
        points = model.pointTable();
        curves = model.curves();
        inputs = model.inputs();
    }

    static StateSpacePerRecruit of(AgeFit fit) {
        return new StateSpacePerRecruit(fit, new PerRecruit(fit));
    }

    /**
     * Fmax gives the most yield, at F0.1 the yield rises a tenth as fast as at first, and F35% leaves 35% of the
     * unfished spawning biomass.
     *
     * @return each {@code point} with its {@code fbar}, {@code yield_per_recruit} and {@code ssb_per_recruit}, which
     *     are blank if it is above 2
     */
    public Table table() {
        return points.toTable();
    }

    /**
     * The curves.
     *
     * @return {@code yield_per_recruit} and {@code ssb_per_recruit} at each {@code fbar} from 0 to 2
     */
    public Table curves() {
        return curves.toTable();
    }

    /**
     * The means that were used.
     *
     * @return by {@code age}, the {@code selectivity} (F over Fbar), {@code m}, weights, maturity and landed fraction
     */
    public Table inputs() {
        return inputs.toTable();
    }
}
