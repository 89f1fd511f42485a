package org.yearclass.datasets;

import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

/** The observations of the 1998 hoki assessment, in the model's units. */
final class Data1998 {
    /** The one size that survives for a home ground: the Chatham Rise in 1992, in Table A2-17. */
    private static final double HOME_GROUND_SAMPLE_SIZE = 199;

    record QBounds(double lower, double upper) {
        boolean hold(double q) {
            return q >= lower * (1 - 1e-9) && q <= upper * (1 + 1e-9);
        }
    }

    private Data1998() {}

    /** Table 4 and section 4.1. */
    static QBounds qBounds(String name) {
        if (name.endsWith("acoustic")) {
            return new QBounds(0.06, 2.03);
        }
        return new QBounds(name.endsWith("chatham_rise") ? 0.016 : 0.024, 0.76);
    }

    /** Acoustic indices are printed in thousands of tonnes. */
    static Table indices() {
        Table indices = Hoki.table(1998, "biomass-indices");
        indices.forEach(row -> row.setDouble(
                "index", row.getDouble("index") * (row.getString("series").endsWith("acoustic") ? 1000 : 1)));
        return indices;
    }

    /** They are printed in millions. */
    static Table surveyNumbers() {
        Table numbers = Hoki.table(1998, "survey-numbers-at-age");
        return numbers.addColumns(numbers.doubleColumn("millions").multiply(1e6).setName("number"));
    }

    /** A year whose printed size is lost takes the mean of its series' sizes that survive. */
    static Table withSampleSizes(Table catchAtAge, double multiple) {
        if (catchAtAge.containsColumn("effective_n")) {
            return catchAtAge.replaceColumn(
                    "effective_n",
                    catchAtAge.numberColumn("effective_n").multiply(multiple).setName("effective_n"));
        }
        Table printed = Hoki.table(1998, "sample-sizes");
        DoubleColumn sizes = DoubleColumn.create("effective_n");
        for (Row row : catchAtAge) {
            Table series = Hoki.where(printed, "series", row.getString("series"));
            Table year = series.where(series.intColumn("year").isEqualTo(row.getNumber("year")));
            Table known = year.isEmpty() ? series : year;
            sizes.append(multiple
                    * (known.isEmpty()
                            ? HOME_GROUND_SAMPLE_SIZE
                            : known.intColumn("effective_n").mean()));
        }
        return catchAtAge.addColumns(sizes);
    }
}
