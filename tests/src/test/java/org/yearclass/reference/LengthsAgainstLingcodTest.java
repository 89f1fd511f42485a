package org.yearclass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.yearclass.reference.Reference.number;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Unmeasured;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.Table;

class LengthsAgainstLingcodTest {
    @Test
    void scaledFrequenciesEqualNwfscSurveys() {
        Table ours = CatchAtLength.survey(Reference.lingcod())
                .binWidthCm(2)
                .unmeasured(Unmeasured.COUNT_AS_ZERO)
                .estimate()
                .table();
        Map<String, Double> found = new HashMap<>();
        for (Row row : ours.where(ours.doubleColumn("number").isGreaterThan(0))) {
            String sex = row.getString("sex").substring(0, 1).toUpperCase(Locale.ROOT);
            found.put(row.getString("period") + " " + (int) row.getDouble("length_cm") + sex, row.getDouble("number"));
        }
        Map<String, Double> expected = new HashMap<>();
        for (Row row : Reference.text("real/lingcod/expected/scaled_length_frequency.csv")) {
            for (String sex : List.of("F", "M", "U")) {
                if (number(row, sex) > 0) {
                    expected.put(row.getString("Year") + " " + row.getString("lcat") + sex, number(row, sex));
                }
            }
        }
        assertThat(found.keySet()).isEqualTo(expected.keySet());
        double worst = expected.keySet().stream()
                .mapToDouble(key -> Math.abs(found.get(key) / expected.get(key) - 1))
                .max()
                .orElseThrow();
        System.out.println(expected.size() + " scaled frequencies: largest relative difference " + worst);
        assertThat(worst).isLessThan(1e-8);
    }
}
