package org.yearclass.statespace.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;
import org.yearclass.statespace.internal.stock.Fleet;

/** What the model predicts for the log of each catch and index, and how far an observation may lie from that. */
public final class Observations {
    /** One value. {@code fleet} is a position in the data. */
    public record Cell(int year, int fleet, int age, double logValue, Scalar predicted, Scalar logSd) {}

    /** Takes each observation's distribution, given the younger ages of its fleet and year. */
    public interface Visitor {
        /** Gives the log of the observation, on which the older ages then depend. */
        Scalar visit(Cell cell, Scalar mean, Scalar logSd);
    }

    private final Dynamics model;
    private final AgeModelSpec spec;
    private final AgeData data;

    public Observations(Dynamics model) {
        this.model = model;
        spec = model.spec;
        data = spec.data;
    }

    /** Adds the densities of all observations up to a year, and gives them in order of year, fleet and age. */
    public List<Cell> addTo(NormalTerms terms, int lastYear) {
        List<Cell> cells = new ArrayList<>();
        for (int year = model.firstYear; year <= lastYear; year++) {
            visit(year, true, (cell, mean, logSd) -> {
                boolean missing = Double.isNaN(cell.logValue);
                Scalar observed = missing ? model.graph.random(typicalLog(cell)) : model.graph.constant(cell.logValue);
                terms.add(observed.minus(mean), logSd);
                if (!missing) {
                    cells.add(cell);
                }
                return observed;
            });
        }
        return cells;
    }

    private double typicalLog(Cell cell) {
        return Arrays.stream(data.fleets().get(cell.fleet).values().known(cell.age))
                .map(Math::log)
                .average()
                .orElse(0);
    }

    /** Passes over missing values. */
    public void visit(int year, Visitor visitor) {
        visit(year, false, visitor);
    }

    /**
     * SAM makes every missing value a random effect. That is the same as passing over it, except where the variance
     * depends on the states, and the Laplace approximation of its integral is not quite 1. So there it is done here too.
     */
    private void visit(int year, boolean withLinkedMissing, Visitor visitor) {
        for (int fleet = 0; fleet < spec.fleets.size(); fleet++) {
            Fleet own = data.fleets().get(fleet);
            CorrelatedErrors errors = new CorrelatedErrors(model, fleet);
            for (int age = own.values().firstAge(); age <= own.values().lastAge(); age++) {
                double value = own.values().at(year, age);
                boolean linked = withLinkedMissing && own.values().hasYear(year) && isLinked(fleet, age);
                if ((value > 0 || linked) && (fleet > 0 || model.isFished(age))) {
                    Scalar predicted = fleet == 0 ? predictedCatch(year, age) : predictedIndex(year, fleet, age);
                    Cell cell =
                            new Cell(year, fleet, age, Math.log(value), predicted, logSd(year, fleet, age, predicted));
                    errors.next(cell, visitor);
                }
            }
        }
    }

    private Scalar parameter(ParameterKind kind, int[] keys, int fleet, int age) {
        Fleet own = data.fleets().get(fleet);
        int key = keys[spec.column(age)];
        return key < 0
                ? model.graph.constant(0)
                : model.parameters.get(kind, key, own.hasAges() ? own.name() + " at age" : own.name(), age);
    }

    private Scalar predictedCatch(int year, int age) {
        int[] scales = spec.catchScales.get(year);
        int key = scales == null ? -1 : scales[spec.column(age)];
        Scalar caught = model.logCatch(year, age);
        return key < 0
                ? caught
                : caught.minus(model.parameters.get(ParameterKind.LOG_CATCH_SCALE, key, "catch in", year));
    }

    /** ln q + power x ln(what the survey sees). */
    private Scalar predictedIndex(int year, int fleet, int age) {
        Fleet own = data.fleets().get(fleet);
        FleetKeys keys = spec.fleets.get(fleet);
        Scalar seen;
        if (!own.hasAges()) {
            seen = logMeasure(year, own.time(), keys.measure);
        } else if (keys.plusGroup && age == own.values().lastAge()) {
            seen = model.logSum(
                    age,
                    data.lastAge(),
                    older -> model.logAlive(year, older, own.time()).exp());
        } else {
            seen = model.logAlive(year, age, own.time());
        }
        return seen.times(parameter(ParameterKind.LOG_Q_POWER, keys.qPower, fleet, age)
                        .exp())
                .plus(parameter(ParameterKind.LOG_Q, keys.q, fleet, age));
    }

    private Scalar logMeasure(int year, double time, FleetKeys.Measure measure) {
        return switch (measure) {
            case SPAWNING_BIOMASS -> model.logSsb(year);
            case CATCH_WEIGHT -> model.logCatchWeight(year);
            case LANDED_WEIGHT -> model.logLandedWeight(year);
            case FISHABLE_BIOMASS -> model.logFishableBiomass(year);
            case FBAR -> model.logFbar(year);
            case TOTAL_BIOMASS, TOTAL_NUMBERS ->
                model.logSum(
                        data.firstAge(),
                        data.lastAge(),
                        age -> model.logAlive(year, age, time)
                                .exp()
                                .times(
                                        measure == FleetKeys.Measure.TOTAL_NUMBERS
                                                ? 1
                                                : data.of(Biology.STOCK_WEIGHT_KG)
                                                        .at(year, age)));
        };
    }

    private boolean isLinked(int fleet, int age) {
        return age != Fleet.NO_AGE && spec.fleets.get(fleet).varianceLink[spec.column(age)] >= 0;
    }

    /** With a link, the variance of the log is ln(1 + a m^(b - 1)) at a prediction m, where the "s.d." parameter is ln a. */
    private Scalar logSd(int year, int fleet, int age, Scalar predicted) {
        FleetKeys keys = spec.fleets.get(fleet);
        Scalar logSd = parameter(ParameterKind.LOG_SD_OBS, keys.sd, fleet, age);
        Integer extra = keys.extraSd.get(List.of(year, age));
        if (extra != null) {
            return logSd.plus(model.parameters.get(
                    ParameterKind.LOG_EXTRA_SD, extra, data.fleets().get(fleet).name() + " in", year));
        } else if (!isLinked(fleet, age)) {
            return logSd;
        }
        Scalar power = parameter(ParameterKind.LOG_VARIANCE_LINK, keys.varianceLink, fleet, age)
                .exp()
                .plus(-1);
        return logSd.plus(power.times(predicted)).exp().plus(1).log().log().times(0.5);
    }
}
