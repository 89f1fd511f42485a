package org.yearclass.catchrates.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.catchrates.internal.glm.Design;
import org.yearclass.catchrates.internal.glm.Term;

/**
 * Fishing events that can be fitted.
 *
 * @param rates catch over effort
 * @param terms the year first
 * @param sourceRows each event's place in the user's table, from 0
 */
public record Events(double[] rates, List<Term> terms, int[] sourceRows) {
    public Term.Factor years() {
        return (Term.Factor) terms.get(0);
    }

    public int size() {
        return rates.length;
    }

    public Design design() {
        return new Design(terms, size());
    }

    public Events at(int[] rows) {
        return rows.length == size()
                ? this
                : new Events(
                        Arrays.stream(rows).mapToDouble(row -> rates[row]).toArray(),
                        terms.stream().map(term -> term.at(rows)).toList(),
                        Arrays.stream(rows).map(row -> sourceRows[row]).toArray());
    }

    public Events withCatch() {
        return at(IntStream.range(0, size()).filter(row -> rates[row] > 0).toArray());
    }

    public Events withFirstTerms(int count) {
        return new Events(rates, terms.subList(0, count), sourceRows);
    }

    public Events withoutUnusedLevels() {
        return new Events(
                rates,
                terms.stream()
                        .map(term -> term instanceof Term.Factor factor ? factor.withoutUnusedLevels() : term)
                        .toList(),
                sourceRows);
    }
}
