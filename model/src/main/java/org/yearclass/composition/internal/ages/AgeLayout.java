package org.yearclass.composition.internal.ages;

import java.io.Serializable;
import java.util.List;
import org.yearclass.internal.math.Dense;

/** How numbers at age lie in one array: by year, then sex, then age. Year class = year - offset - age. */
public record AgeLayout(List<Integer> years, List<String> sexes, int firstAge, int ages, boolean plusGroup, int offset)
        implements Serializable {
    /** The year of samples that give none. */
    public static final int NO_YEAR = 0;

    public int sizeOfYear() {
        return sexes.size() * ages;
    }

    public int size() {
        return years.size() * sizeOfYear();
    }

    /** The year and the sex are positions in their lists. */
    public int index(int year, int sex, int age) {
        return (year * sexes.size() + sex) * ages + age - firstAge;
    }

    public int yearAt(int index) {
        return years.get(index / sizeOfYear());
    }

    public String sexAt(int index) {
        return sexes.get(index / ages % sexes.size());
    }

    public int ageAt(int index) {
        return firstAge + index % ages;
    }

    public int lastAge() {
        return firstAge + ages - 1;
    }

    public static double shown(int year) {
        return year == NO_YEAR ? Double.NaN : year;
    }

    double yearClassAt(int index) {
        return shown(yearAt(index)) - offset - ageAt(index);
    }

    boolean isPlusAt(int index) {
        return plusGroup && ageAt(index) == lastAge();
    }

    AgeLayout withYears(List<Integer> others) {
        return new AgeLayout(others, sexes, firstAge, ages, plusGroup, offset);
    }

    AgeLayout withSexes(List<String> others) {
        return new AgeLayout(years, others, firstAge, ages, plusGroup, offset);
    }

    AgeLayout withAges(int first, int last, boolean plus) {
        return new AgeLayout(years, sexes, first, last - first + 1, plus, offset);
    }

    /** Adds numbers laid out like this into another layout. Ages beyond its range join its ends; years it lacks are left. */
    double[] addedTo(AgeLayout other, double[] numbers, double[] totals) {
        for (int index = 0; index < numbers.length; index++) {
            int year = other.years.indexOf(yearAt(index));
            int sex = other.sexes.size() == 1 ? 0 : other.sexes.indexOf(sexAt(index));
            if (year >= 0 && sex >= 0) {
                int age = Math.max(other.firstAge, Math.min(other.lastAge(), ageAt(index) + offset - other.offset));
                totals[other.index(year, sex, age)] += numbers[index];
            }
        }
        return totals;
    }

    /** Each year's numbers over their sum; NaN for a year with none. */
    public double[] proportions(double[] numbers) {
        double[] shares = new double[numbers.length];
        for (int from = 0; from < numbers.length; from += sizeOfYear()) {
            Dense.addScaled(
                    shares, 1 / Dense.sum(numbers, from, from + sizeOfYear()), numbers, from, from + sizeOfYear());
        }
        return shares;
    }
}
