package org.yearclass.composition.internal.ages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.composition.AgeComposition;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Reads a user's table of numbers at age. */
public final class GivenAges {
    private GivenAges() {}

    public static AgeComposition read(Table given) {
        Frame table = Frame.of(given);
        String amount = Stream.of("number", "count", "proportion")
                .filter(table::has)
                .findFirst()
                .orElse("number");
        double[] number = table.numbers(table.field(amount).name());
        double[] age = table.numbers(table.field("age").name());
        int[] year = AgedRows.years(table.numbers("year"));
        List<String> sex = Arrays.stream(table.labels("sex"))
                .map(label -> label.isEmpty() ? Words.of(Sex.POOLED) : label.toLowerCase(Locale.ROOT))
                .toList();
        List<String> known = Arrays.stream(Sex.values()).map(Words::of).toList();
        Require.that(table.size() > 0, "The table of numbers at age has no rows.");
        for (int row = 0; row < table.size(); row++) {
            String place = table.name() + ", row " + (row + 1) + ": ";
            Require.that(
                    age[row] == Math.rint(age[row]) && Math.abs(age[row]) <= 500,
                    place + "the age must be in whole years, and not over 500.");
            Require.notNegative(place + "the " + amount, number[row]);
            Require.that(known.contains(sex.get(row)), place + "the sex must be one of " + known + ".");
        }
        List<String> sexes = known.stream().filter(sex::contains).toList();
        Require.that(
                sexes.size() == 1 || !sexes.contains(Words.of(Sex.POOLED)), "Give a sex in every row, or in none.");
        int first = (int) StatUtils.min(age);
        double[] plus = table.numbers("plus_group");
        int[] plusRows = table.rowsWhere(row -> plus[row] > 0);
        int last =
                (int) Arrays.stream(plusRows).mapToDouble(row -> age[row]).min().orElse(StatUtils.max(age));
        double offset = year[0] - age[0] - table.numbers("year_class")[0];
        AgeLayout layout = new AgeLayout(
                Arrays.stream(year).distinct().sorted().boxed().toList(),
                sexes,
                first,
                last - first + 1,
                plusRows.length > 0,
                Double.isNaN(offset) ? 0 : (int) offset);
        double[] numbers = new double[layout.size()];
        for (int row = 0; row < table.size(); row++) {
            numbers[
                            layout.index(
                                    layout.years().indexOf(year[row]), sexes.indexOf(sex.get(row)), Math.min(last, (int)
                                            age[row]))] +=
                    number[row];
        }
        Require.that(
                Arrays.stream(layout.proportions(numbers)).allMatch(Double::isFinite),
                "A year of the table has no fish.");
        return new AgeResult(new AgeNumbers(
                "Ages (" + table.name() + ")",
                layout,
                numbers,
                List.of(),
                new Warnings().from(given),
                Rows.settings().add("given as", amount)));
    }
}
