package org.yearclass.assessment.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.ParameterSpec;
import org.yearclass.population.internal.values.Values;

/** A fit's parameters with the status of each, and the warnings that those call for. */
final class ParameterTable {
    private enum Status {
        FIXED,
        START,
        ON_A_BOUND,
        UNDETERMINED,
        ESTIMATED
    }

    private final AssessmentSpec spec;
    private final boolean fitted;
    private final Map<Status, List<String>> labels = new EnumMap<>(Status.class);
    private final Rows rows = new Rows("parameters")
            .text("name", "group", "sex")
            .integer("age_or_year")
            .number("value", "se")
            .text("status")
            .number("lower_bound", "upper_bound", "gradient")
            .text("prior", "label")
            .number("estimate");

    /** The arrays are of the free parameters. */
    ParameterTable(AssessmentSpec spec, double[] values, double[] gradient, StandardErrors errors, boolean fitted) {
        this.spec = spec;
        this.fitted = fitted;
        double[] unit = new UnitScale(spec.free()).unit(values);
        int i = 0;
        for (ParameterSpec one : spec.parameters()) {
            if (one.isFree()) {
                add(one, values[i], errors.ofParameter(i), status(unit[i], errors.undetermined()[i]), gradient[i]);
                i++;
            } else {
                add(one, spec.startOf(one), Double.NaN, Status.FIXED, Double.NaN);
            }
        }
    }

    private Status status(double unit, boolean undetermined) {
        if (!fitted) {
            return Status.START;
        } else if (UnitScale.isOnBound(unit)) {
            return Status.ON_A_BOUND;
        }
        return undetermined ? Status.UNDETERMINED : Status.ESTIMATED;
    }

    private void add(ParameterSpec one, double value, double se, Status status, double gradient) {
        labels.computeIfAbsent(status, unused -> new ArrayList<>()).add(one.label());
        rows.add(
                one.name(),
                one.group(),
                one.sex(),
                one.index(),
                value,
                se,
                Words.of(status),
                one.lower(),
                one.upper(),
                gradient,
                Objects.requireNonNullElse(one.prior(), ""),
                one.label(),
                value);
    }

    boolean isUndetermined(String label) {
        return labels.getOrDefault(Status.UNDETERMINED, List.of()).contains(label);
    }

    Frame toFrame() {
        return rows.toFrame();
    }

    void warn(Warnings warnings) {
        List<String> bound = labels.getOrDefault(Status.ON_A_BOUND, List.of());
        if (!bound.isEmpty()) {
            warnings.add(new Warning(
                    severity(bound),
                    "on_a_bound",
                    Words.count(bound.size(), "parameter is", "parameters are") + " on a bound: "
                            + Words.some(b0First(bound)) + ". Standard errors take them as known."));
        }
        List<String> undetermined = labels.getOrDefault(Status.UNDETERMINED, List.of());
        if (!undetermined.isEmpty()) {
            warnings.add(
                    new Warning(
                            severity(undetermined),
                            "not_determined",
                            "The data do not determine " + Words.count(undetermined.size(), "parameter") + ": "
                                    + Words.some(b0First(undetermined))
                                    + ". Their errors would be wider than their bounds, so other errors depend on those bounds."));
        }
        warnOfSpreads(warnings);
        List<String> outside = spec.parameters().stream()
                .filter(this::startsOutside)
                .map(ParameterSpec::label)
                .toList();
        if (!outside.isEmpty()) {
            warnings.warn(
                    "start_outside_bounds",
                    "Given a value outside its bounds: " + Words.some(outside) + "."
                            + (fitted ? " The fit started from the nearest bound of those that are free." : ""));
        }
    }

    /** A larger s.d. lets smaller deviates give the same strengths, which their prior rewards whatever the data say. */
    private void warnOfSpreads(Warnings warnings) {
        List<ParameterSpec> ofStrengths =
                Values.parametersOf(spec.model.stocks.stream().flatMap(stock -> stock.strengths.values().stream()));
        List<String> spreads =
                Values.parametersOf(spec.model.stocks.stream().flatMap(stock -> Stream.ofNullable(stock.sigmaR)))
                        .stream()
                        .filter(ofStrengths::contains)
                        .map(one -> spec.standIn(one.label()))
                        .filter(label -> fitted
                                && !labels.getOrDefault(Status.FIXED, List.of()).contains(label))
                        .toList();
        if (!spreads.isEmpty()) {
            warnings.warn(
                    "spread_not_estimable",
                    "A best fit overstates " + Words.some(spreads)
                            + ", since that scales the year classes' deviates. Fix it, fit with RandomEffects, or sample the posterior.");
        }
    }

    private boolean startsOutside(ParameterSpec one) {
        double start = spec.startOf(one);
        return Math.max(one.lower() - start, start - one.upper()) > 1e-9 * Math.abs(start);
    }

    /** Every tonne of advice scales with B0, so an answer whose B0 is set by a bound should not be used. */
    private Warning.Severity severity(List<String> doubted) {
        return Collections.disjoint(doubted, ofB0()) ? Warning.Severity.WARNING : Warning.Severity.SERIOUS;
    }

    /** A message names only the first few. */
    private List<String> b0First(List<String> doubted) {
        List<String> ofB0 = ofB0();
        return doubted.stream()
                .sorted(Comparator.comparing(label -> !ofB0.contains(label)))
                .toList();
    }

    private List<String> ofB0() {
        return Values.parametersOf(spec.model.stocks.stream().map(stock -> stock.b0)).stream()
                .map(one -> spec.standIn(one.label()))
                .toList();
    }
}
