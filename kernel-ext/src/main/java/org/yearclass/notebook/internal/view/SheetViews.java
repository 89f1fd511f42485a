package org.yearclass.notebook.internal.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.yearclass.Result;
import org.yearclass.advice.AdviceSheet;
import org.yearclass.internal.Field;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.notebook.internal.figures.advice.SheetFigures;
import org.yearclass.stock.AssessedStock;
import tech.tablesaw.api.Table;

/** The advice sheet, whose reader knows no column names. */
final class SheetViews {
    private static final int MOST_ROWS = 60;

    /** Kinds of warning about single records, of which a survey's samples give a page. */
    private static final Set<String> OF_RECORDS = Set.of(
            "data_suspect",
            "outliers",
            "fish_left_out",
            "tows_left_out",
            "catch_assumed",
            "ages_borrowed",
            "replicates_adjusted",
            "method_chosen");

    static final List<Entry<?>> ENTRIES = List.of(new Entry<>(
            AdviceSheet.class,
            (sheet, view) -> view.figure(SheetFigures.history(sheet))
                    .figure(SheetFigures.kobe(sheet))
                    .heading("Catch options")
                    .wholeTable(readable(Frame.of(sheet.catchOptions()), "advised"), MOST_ROWS)
                    .heading("Reference points")
                    .wholeTable(referencePoints(sheet), MOST_ROWS)));

    private SheetViews() {}

    /** Any result's warnings. On a sheet, those about records are folded unless serious, so that the doubts about the advice stand out. */
    static Html warnings(Result result, Html view) {
        boolean sheet = result instanceof AdviceSheet || result instanceof AssessedStock;
        List<Warning> all = new Warnings().from(result).toList();
        List<Warning> folded = all.stream()
                .filter(one -> sheet && one.severity() != Warning.Severity.SERIOUS && OF_RECORDS.contains(one.kind()))
                .toList();
        return view.warnings(all.stream().filter(one -> !folded.contains(one)).toList())
                .folded(Words.count(folded.size(), "more warning") + " about the samples", Warning.table(folded));
    }

    private static Table referencePoints(AdviceSheet sheet) {
        Frame points = Frame.of(sheet.referencePoints());
        String[] names = points.labels("label");
        String[] quantities = points.labels("quantity");
        Arrays.setAll(names, row -> names[row].isEmpty() ? quantities[row] : names[row]);
        String[] roles = Arrays.stream(points.labels("role"))
                .map(role -> role.replaceFirst(".*_", ""))
                .toArray(String[]::new);
        return readable(points.with(Field.text("quantity", names)).with(Field.text("role", roles)), "label");
    }

    /** With headers in words and numbers to three significant digits, which is all that an assessment can give. */
    private static Table readable(Frame frame, String hidden) {
        List<Field> fields = frame.fields().stream()
                .filter(field -> !field.name().equals(hidden) && !field.name().equals("interval_level"))
                .map(field -> rounded(field).named(header(field.name())))
                .toList();
        return ResultViews.withoutBlankColumns(new Frame(frame.name(), fields).toTable());
    }

    private static Field rounded(Field field) {
        if (field.kind() != Field.Kind.NUMBER) {
            return field;
        }
        if (field.name().startsWith("chance_") || field.name().startsWith("depletion")) {
            return Field.text(
                    field.name(),
                    Arrays.stream(field.numbers()).mapToObj(SheetViews::percent).toArray(String[]::new));
        }
        double[] numbers = Arrays.stream(field.numbers())
                .map(value ->
                        Double.isFinite(value) ? Double.parseDouble(String.format(Locale.ROOT, "%.2e", value)) : value)
                .toArray();
        return Field.of(field.name(), field.kind(), numbers);
    }

    /** A few thousand draws cannot tell a small chance from none. */
    private static String percent(double share) {
        if (!Double.isFinite(share)) {
            return "";
        }
        return share < 0.01 ? "under 1%" : String.format(Locale.ROOT, "%.0f%%", 100 * share);
    }

    /** "biomass_t_lower" becomes "Biomass (t), lower". */
    private static String header(String column) {
        String words = column.replaceFirst("_(lower|upper)$", ", $1")
                .replaceFirst("_t(?=,|$)", " (t)")
                .replace('_', ' ');
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
