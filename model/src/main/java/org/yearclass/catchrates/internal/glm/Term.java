package org.yearclass.catchrates.internal.glm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** One explanatory variable, with a value for each row. */
public sealed interface Term {
    String name();

    /** The names of its columns in the design matrix. */
    List<String> columns();

    Term at(int[] rows);

    /** The first level is the reference, and has no column. */
    record Factor(String name, List<String> levels, int[] codes) implements Term {
        @Override
        public List<String> columns() {
            return levels.subList(1, levels.size());
        }

        @Override
        public Factor at(int[] rows) {
            return new Factor(
                    name, levels, Arrays.stream(rows).map(row -> codes[row]).toArray());
        }

        public Factor withoutUnusedLevels() {
            int[] counts = counts();
            int[] kept = IntStream.range(0, counts.length)
                    .filter(level -> counts[level] > 0)
                    .toArray();
            int[] newCode = new int[counts.length];
            IntStream.range(0, kept.length).forEach(i -> newCode[kept[i]] = i);
            return new Factor(
                    name,
                    Arrays.stream(kept).mapToObj(levels::get).toList(),
                    Arrays.stream(codes).map(code -> newCode[code]).toArray());
        }

        public int[] counts() {
            int[] counts = new int[levels.size()];
            for (int code : codes) {
                counts[code]++;
            }
            return counts;
        }

        /** The total of the values at each level. */
        public double[] totals(double[] values) {
            double[] totals = new double[levels.size()];
            for (int row = 0; row < codes.length; row++) {
                totals[codes[row]] += values[row];
            }
            return totals;
        }
    }

    /** Powers of z = (x - centre) / scale, which keep the normal equations well conditioned. */
    record Covariate(String name, int degree, double centre, double scale, double[] z) implements Term {
        public static Covariate of(String name, int degree, double[] x) {
            double centre = Arrays.stream(x).average().orElse(0);
            double sd = Math.sqrt(Arrays.stream(x)
                    .map(value -> (value - centre) * (value - centre))
                    .average()
                    .orElse(0));
            // What is left of a constant after taking off its mean is rounding.
            double scale = sd > 1e-12 * Math.abs(centre) ? sd : Double.POSITIVE_INFINITY;
            return new Covariate(
                    name,
                    degree,
                    centre,
                    scale,
                    Arrays.stream(x).map(value -> (value - centre) / scale).toArray());
        }

        @Override
        public List<String> columns() {
            return degree == 1
                    ? List.of("")
                    : IntStream.rangeClosed(1, degree)
                            .mapToObj(power -> "z^" + power)
                            .toList();
        }

        @Override
        public Covariate at(int[] rows) {
            return new Covariate(
                    name,
                    degree,
                    centre,
                    scale,
                    Arrays.stream(rows).mapToDouble(row -> z[row]).toArray());
        }
    }
}
