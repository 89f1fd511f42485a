package org.yearclass.stock.internal.tables;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.InputException;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Require;
import org.yearclass.population.internal.spec.InputRows;
import tech.tablesaw.api.Table;

/** What is known of a stock's growth, mortality, maturity and recruitment. */
public record Biology(Map<Trait, Known> traits) implements Serializable {
    /** With a {@code cv} above zero, it is a prior's centre. {@code source} is in words. */
    public record Known(double value, double cv, String source) implements Serializable {}

    static Biology read(Table table) {
        InputRows rows = InputRows.of(table);
        rows.firstOf("parameter");
        Map<Trait, Known> traits = new EnumMap<>(Trait.class);
        for (int row = 0; row < rows.size(); row++) {
            Trait trait = named(rows.text("parameter", row), rows.place(row));
            String what = rows.place(row) + ": " + trait.label();
            double cv = Require.between(what + "'s cv", rows.numberOr("cv", row, 0), 0, 1);
            Require.that(cv == 0 || trait.canBeEstimated(), what + " cannot be estimated, so leave its cv empty.");
            Known known = new Known(
                    Require.between(what, rows.number("value", row), trait.lowest, trait.highest),
                    cv,
                    "from the table of biology");
            Require.that(traits.put(trait, known) == null, what + " is given a second time. Keep one row.");
        }
        return new Biology(traits);
    }

    private static Trait named(String name, String place) {
        return Stream.of(Trait.values())
                .filter(trait -> trait.label().equalsIgnoreCase(name.replaceAll("[ .-]", "_")))
                .findFirst()
                .orElseThrow(() -> new InputException(place + ": there is no parameter '" + name + "'. Use one of "
                        + Stream.of(Trait.values()).map(Trait::label).collect(Collectors.joining(", ")) + "."));
    }

    public boolean has(Trait... wanted) {
        return traits.keySet().containsAll(List.of(wanted));
    }

    public Known known(Trait trait) {
        Known known = traits.get(trait);
        if (known == null) {
            throw new InputException("The table of biology needs a row for " + trait.label() + ".");
        }
        return known;
    }

    public double get(Trait trait) {
        return known(trait).value;
    }

    /** A value that is already there stays. */
    public Biology orElse(Trait trait, double value, String source) {
        return has(trait) ? this : new Biology(Lists.with(traits, trait, new Known(value, 0, source)));
    }

    public double lengthCm(double age) {
        return get(Trait.LINF_CM) * (1 - Math.exp(-get(Trait.K) * (age - get(Trait.T0))));
    }
}
