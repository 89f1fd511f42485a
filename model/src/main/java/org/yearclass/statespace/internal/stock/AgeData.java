package org.yearclass.statespace.internal.stock;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.yearclass.InputException;
import org.yearclass.internal.Warning;

/**
 * All that the age model is fitted to. The first fleet is the catch. The biology covers every year and age of the model,
 * whose years are those of its fleets.
 */
public record AgeData(
        String name,
        int firstAge,
        int lastAge,
        List<Fleet> fleets,
        Map<Biology, YearsByAge> biology,
        List<Warning> warnings)
        implements Serializable {
    public YearsByAge catches() {
        return fleets.get(0).values();
    }

    public int ages() {
        return lastAge - firstAge + 1;
    }

    public int firstYear() {
        return fleets.stream()
                .filter(fleet -> fleet.values().values().length > 0)
                .mapToInt(fleet -> fleet.values().firstYear())
                .min()
                .orElseThrow();
    }

    public int lastYear() {
        return fleets.stream()
                .filter(fleet -> fleet.values().values().length > 0)
                .mapToInt(fleet -> fleet.values().lastYear())
                .max()
                .orElseThrow();
    }

    public YearsByAge of(Biology quantity) {
        return Objects.requireNonNull(biology.get(quantity));
    }

    public AgeData withFleets(List<Fleet> others) {
        return new AgeData(name, firstAge, lastAge, others, biology, warnings);
    }

    /** Without each fleet's own last years. */
    public AgeData peeled(int years) {
        return withFleets(fleets.stream()
                .map(fleet -> fleet.with(fleet.values()
                        .years(fleet.values().firstYear(), fleet.values().lastYear() - years)))
                .toList());
    }

    /** The fleet keeps its place, with no years. */
    public AgeData without(int position) {
        return withFleets(IntStream.range(0, fleets.size())
                .mapToObj(i -> i == position
                        ? fleets.get(i).with(fleets.get(i).values().years(1, 0))
                        : fleets.get(i))
                .toList());
    }

    public int position(String fleet) {
        return IntStream.range(0, fleets.size())
                .filter(i -> fleets.get(i).isNamed(fleet))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no fleet '" + fleet + "'. There are: "
                        + String.join(", ", fleets.stream().map(Fleet::name).toList()) + "."));
    }

    /** The positions of the surveys that have values. */
    public int[] surveys() {
        return IntStream.range(1, fleets.size())
                .filter(i -> fleets.get(i).values().countKnown() > 0)
                .toArray();
    }

    /** The weight caught, as reported. NaN in a year with no catches. */
    public double catchT(int year) {
        return IntStream.rangeClosed(firstAge, lastAge)
                .mapToDouble(age ->
                        catches().at(year, age) * of(Biology.CATCH_WEIGHT_KG).at(year, age))
                .filter(Double::isFinite)
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
