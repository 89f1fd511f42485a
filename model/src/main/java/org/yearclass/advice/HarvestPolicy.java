package org.yearclass.advice;

import java.util.Map;
import org.yearclass.advice.internal.projection.PolicySpec;
import org.yearclass.internal.Require;
import org.yearclass.internal.Spec;

/** What each fishery is to do in the years ahead. One that a policy does not name takes nothing. A rate is F per year, or the share taken in an instantaneous step. */
public final class HarvestPolicy extends Spec<PolicySpec> {
    private static final long serialVersionUID = 1L;

    private HarvestPolicy(PolicySpec spec) {
        super(spec);
    }

    /** Tonnes a year, by fishery. */
    public static HarvestPolicy constantCatch(String name, Map<String, ? extends Number> catchesT) {
        return new HarvestPolicy(new PolicySpec(name, false, catchesT, 1));
    }

    /** Every fishery's last catch times this. */
    public static HarvestPolicy lastCatchTimes(String name, double factor) {
        return new HarvestPolicy(new PolicySpec(name, false, Map.of(), factor));
    }

    public static HarvestPolicy statusQuo() {
        return lastCatchTimes("status quo", 1);
    }

    public static HarvestPolicy constantRate(String name, Map<String, ? extends Number> rates) {
        return new HarvestPolicy(new PolicySpec(name, true, rates, 1));
    }

    /** Every fishery's last rate, in each draw, times this. */
    public static HarvestPolicy lastRateTimes(String name, double factor) {
        return new HarvestPolicy(new PolicySpec(name, true, Map.of(), factor));
    }

    /** Makes it a harvest control rule: in full while last year's depletion of the stock is over the trigger, and falling in a straight line to nothing at the limit. */
    public HarvestPolicy reducedBelow(String stock, double trigger, double limit) {
        Require.that(
                limit >= 0 && limit < trigger && Double.isFinite(trigger),
                "A control rule's limit must be zero or more, and below its trigger.");
        return new HarvestPolicy(changed(o -> {
            o.stock = stock;
            o.trigger = trigger;
            o.limit = limit;
        }));
    }

    /** The rule sees depletion with a lognormal error of this c.v., independent between years. Default: 0. */
    public HarvestPolicy assessmentCv(double cv) {
        Require.that(!options().stock.isEmpty(), "Only a control rule uses an assessment. Call reducedBelow first.");
        return new HarvestPolicy(changed(o -> o.assessmentCv = Require.between("The assessment's c.v.", cv, 0, 2)));
    }

    @Override
    public String toString() {
        return options().name + ": " + options();
    }
}
