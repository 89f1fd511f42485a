package org.yearclass.statespace.internal.stock;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A matrix with years down and ages across, in which NaN is missing. {@code source} names it in messages. */
public record YearsByAge(String source, int firstYear, int firstAge, int ages, double[][] values)
        implements Serializable {
    /** The value of one cell. */
    public interface Cells {
        double at(int year, int age);
    }

    public static YearsByAge of(String source, int firstYear, int lastYear, int firstAge, int lastAge, Cells cells) {
        return new YearsByAge(
                source,
                firstYear,
                firstAge,
                lastAge - firstAge + 1,
                IntStream.rangeClosed(firstYear, lastYear)
                        .mapToObj(year -> IntStream.rangeClosed(firstAge, lastAge)
                                .mapToDouble(age -> cells.at(year, age))
                                .toArray())
                        .toArray(double[][]::new));
    }

    public int lastYear() {
        return firstYear + values.length - 1;
    }

    public int lastAge() {
        return firstAge + ages - 1;
    }

    public boolean hasYear(int year) {
        return year >= firstYear && year <= lastYear();
    }

    public boolean hasAge(int age) {
        return age >= firstAge && age <= lastAge();
    }

    /** NaN outside the matrix. */
    public double at(int year, int age) {
        return hasYear(year) && hasAge(age) ? values[year - firstYear][age - firstAge] : Double.NaN;
    }

    public YearsByAge with(Cells cells) {
        return of(source, firstYear, lastYear(), firstAge, lastAge(), cells);
    }

    public YearsByAge years(int first, int last) {
        return of(source, first, last, firstAge, lastAge(), this::at);
    }

    /** The values at one age that are not missing. */
    public double[] known(int age) {
        return IntStream.rangeClosed(firstYear, lastYear())
                .mapToDouble(year -> at(year, age))
                .filter(Double::isFinite)
                .toArray();
    }

    public int countKnown() {
        return (int) Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .count();
    }

    /** The mean at each age over some years. */
    public double[] means(int first, int last) {
        return IntStream.rangeClosed(firstAge, lastAge())
                .mapToDouble(age -> IntStream.rangeClosed(Math.max(first, firstYear), last)
                        .mapToDouble(year -> at(year, age))
                        .average()
                        .orElse(Double.NaN))
                .toArray();
    }
}
