package org.yearclass.growth;

import java.io.Serializable;
import java.util.List;
import org.yearclass.data.Sex;
import org.yearclass.growth.internal.report.Curves;
import org.yearclass.internal.Require;
import tech.tablesaw.api.Table;

/** Mean length at age from a {@link LengthFit}. Age is in years from the birthday at age 0. */
public final class GrowthCurves implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Curves curves;
    private final int yearClass;
    private final List<String> stocks;

    GrowthCurves(Curves curves, int yearClass, List<String> stocks) {
        this.curves = curves;
        this.yearClass = yearClass;
        this.stocks = stocks;
    }

    /** The curves of one year class, with its cohort effect and the year effects that it lived through. */
    public GrowthCurves ofYearClass(int year) {
        return new GrowthCurves(curves, Require.between("The year class", year, 0, 9999), stocks);
    }

    public GrowthCurves inStock(String stock) {
        Require.that(
                curves.stocks().contains(stock),
                "There is no stock '" + stock + "'. The stocks are " + curves.stocks() + ".");
        return new GrowthCurves(curves, yearClass, List.of(stock));
    }

    private String onlyStock() {
        Require.that(stocks.size() == 1, "This fit has the stocks " + stocks + ". Choose one with inStock(name).");
        return stocks.get(0);
    }

    public double lengthCm(Sex sex, double age) {
        return curves.lengthCm(onlyStock(), sex, yearClass, age);
    }

    /** The C of ELEFAN's seasonal curve: 0 for even growth, and 1 if growth stops once a year. */
    public double seasonalAmplitude(Sex sex) {
        return curves.seasonalAmplitude(onlyStock(), sex);
    }

    /** A row for each stock, sex and tenth of a year. {@code se_cm} is the mean's standard error, and {@code sd_cm} the spread of fish about it. */
    public Table table() {
        Table all = curves.table(yearClass);
        return all.where(all.stringColumn("stock").isIn(stocks));
    }

    @Override
    public String toString() {
        return (yearClass == Curves.COMMON ? "Growth curves" : "Growth of year class " + yearClass)
                + (curves.stocks().size() == 1 ? "" : " in " + String.join(" and ", stocks));
    }
}
