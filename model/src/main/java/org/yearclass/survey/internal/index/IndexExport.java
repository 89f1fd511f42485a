package org.yearclass.survey.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.yearclass.Result;
import org.yearclass.composition.internal.export.Casal2Format;
import org.yearclass.composition.internal.export.ModelText;
import org.yearclass.composition.internal.export.StockSynthesisFormat;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/**
 * A survey index as an assessment takes it, here or in another program.
 *
 * @param years for each, its year, value, c.v. and share of the area; the value is biomass in tonnes if that is known
 */
public record IndexExport(List<double[]> years, boolean inNumbers, String comments) {
    public static IndexExport of(Result result, Table table) {
        Frame index = Frame.of(table);
        Require.that(index.hasValues("year"), "An index for an assessment needs years, and these tows have none.");
        double[] values = index.numbers(index.hasValues("biomass_t") ? "biomass_t" : "mean");
        List<double[]> years = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            double year = index.numbers("year")[row];
            double cv = index.numbers("cv")[row];
            Require.that(
                    values[row] > 0 && cv > 0 && Double.isFinite(values[row] + cv),
                    "The index in " + Words.exact(year)
                            + " lacks a catch or a finite c.v., so an assessment cannot fit it. Leave that year's tows out.");
            years.add(new double[] {year, values[row], cv, index.numbers("area_share")[row]});
        }
        Frame settings = Frame.of(result.settings());
        String units =
                settings.labels("value")[List.of(settings.labels("setting")).indexOf("units")];
        return new IndexExport(
                years, units.startsWith("fish per") || units.equals("catch_number"), ModelText.comments(result));
    }

    public Table table(String series) {
        Rows rows = new Rows("indices").text("series").integer("year").number("value", "cv", "area_share");
        years.forEach(row -> rows.add(series, row[0], row[1], row[2], row[3]));
        return rows.toTable();
    }

    public String text(Casal2Format format, String catchability) {
        Require.that(
                format.fishery().isEmpty(),
                "An index is of a survey. Start from survey(label, timeStep, selectivities).");
        List<String> categories = format.categories().isEmpty() ? List.of("stock") : format.categories();
        Require.that(categories.size() == format.selectivities().size(), "Give one selectivity for each category.");
        return comments + format.start(inNumbers ? "abundance" : "biomass")
                + Casal2Format.line("catchability", List.of(catchability))
                + "categories " + categories.stream().map(ModelText::label).collect(Collectors.joining("+")) + "\n"
                + Casal2Format.line("selectivities", format.selectivities())
                + "likelihood lognormal\nyears "
                + ModelText.numbers(years.stream().mapToDouble(row -> row[0]).toArray())
                + "\ntable obs\n" + lines(row -> ModelText.numbers(row[0], row[1], row[2])) + "end_table\n";
    }

    /** Its error is the s.d. of the log, sqrt(ln(1 + c.v.²)). */
    public String text(StockSynthesisFormat format) {
        return comments + "# year month fleet index se_log\n"
                + lines(row -> ModelText.numbers(row[0]) + " " + format.monthAndFleet() + " "
                        + ModelText.numbers(row[1], Math.sqrt(Math.log1p(row[2] * row[2]))));
    }

    private String lines(Function<double[], String> ofYear) {
        return years.stream().map(row -> ofYear.apply(row) + "\n").collect(Collectors.joining());
    }
}
