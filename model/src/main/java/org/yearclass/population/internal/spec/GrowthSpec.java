package org.yearclass.population.internal.spec;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.population.Value;

/** A von Bertalanffy curve with weight a L^b in kg, or given weights, or both. */
public final class GrowthSpec extends Options {
    private static final long serialVersionUID = 1L;

    public List<Value> curve = List.of();
    public Value a = Value.of(0);
    public Value b = Value.of(0);
    public @Nullable Value weightKg;
    public @Nullable Value lengthCv;

    public Value[] curve() {
        Require.that(!curve.isEmpty(), "Something depends on length, but growth is given as weights alone.");
        return curve.toArray(Value[]::new);
    }

    Stream<Value> values() {
        return Stream.of(curve.stream(), Stream.ofNullable(weightKg), Stream.ofNullable(lengthCv))
                .flatMap(values -> values);
    }
}
