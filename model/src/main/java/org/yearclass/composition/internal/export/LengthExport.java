package org.yearclass.composition.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.data.Sex;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/**
 * Length frequencies as another program takes them: one sex or two, a period in each year, and that model's bins.
 *
 * @param bins the lower edge of each, in cm; the last takes all longer fish
 * @param shares for each year, the males' proportions and then any females'
 */
record LengthExport(double[] years, double[] sizes, double[] bins, boolean sexed, double[][] shares, String comments) {
    private static final double TOLERANCE_CM = 1e-9;

    static List<Double> checked(double[] edgesCm) {
        Require.that(
                edgesCm.length > 1
                        && edgesCm[0] >= 0
                        && Double.isFinite(edgesCm[edgesCm.length - 1])
                        && IntStream.range(1, edgesCm.length).allMatch(i -> edgesCm[i] > edgesCm[i - 1]),
                "Give the lower edges of two or more length bins, in cm, from the shortest.");
        return Arrays.stream(edgesCm).boxed().toList();
    }

    /**
     * @param edges empty for the frequencies' own classes
     * @param shorterInFirstBin whether fish below the first edge join the first bin, or else are left out
     */
    static LengthExport of(LengthFrequencies frequencies, List<Double> edges, boolean shorterInFirstBin) {
        Frame table = Frame.of(frequencies.table());
        double[] years = Frame.of(frequencies.periods()).numbers("year");
        double[] sizes = Frame.of(frequencies.precision()).numbers("effective_n");
        Require.that(
                Arrays.stream(years).filter(Double::isFinite).distinct().count() == years.length,
                "An export needs one period in each year. Use Periods.years().");
        Require.that(
                Arrays.stream(sizes).allMatch(size -> size > 0),
                "An export needs an effective sample size. Estimate with bootstrap(1000).");
        double[] lower = table.numbers("lower_cm");
        double[] classes = Arrays.stream(lower).distinct().toArray();
        double[] bins = edges.isEmpty()
                ? classes
                : edges.stream().mapToDouble(edge -> edge).toArray();
        requireWholeClasses(classes, bins);
        List<String> sex = List.of(table.labels("sex"));
        boolean unsexed = sex.contains(Words.of(Sex.UNSEXED));
        boolean sexed = sex.contains(Words.of(Sex.MALE)) || sex.contains(Words.of(Sex.FEMALE));
        double[][] shares = new double[years.length][(sexed ? 2 : 1) * bins.length];
        double[] shorter = new double[years.length];
        double[] proportion = table.numbers("proportion");
        for (int row = 0; row < proportion.length; row++) {
            int year = row / (proportion.length / years.length);
            int found = Arrays.binarySearch(bins, lower[row] + TOLERANCE_CM);
            int bin = found >= 0 ? found : -found - 2;
            shorter[year] += bin < 0 ? proportion[row] : 0;
            if (bin >= 0 || shorterInFirstBin) {
                double male = sexed ? maleShare(sex.get(row)) : 1;
                shares[year][Math.max(0, bin)] += male * proportion[row];
                shares[year][shares[year].length - bins.length + Math.max(0, bin)] += (1 - male) * proportion[row];
            }
        }
        for (int year = 0; year < years.length; year++) {
            double[] ofYear = shares[year];
            double total = Arrays.stream(ofYear).sum();
            Require.that(
                    total > 0,
                    "In " + Words.exact(years[year])
                            + " no fish is as long as the first bin. Check that the bins are in cm.");
            Arrays.setAll(ofYear, i -> ofYear[i] / total);
        }
        double most = Arrays.stream(shorter).max().orElse(0);
        return new LengthExport(
                years,
                sizes,
                bins,
                sexed,
                shares,
                ModelText.comments(frequencies)
                        + (sexed && unsexed ? "# Unsexed fish are shared evenly between the sexes.\n" : "")
                        + (most > 0
                                ? "# Fish under " + Words.exact(bins[0]) + " cm (up to " + Words.percent(most)
                                        + " of a year's) are " + (shorterInFirstBin ? "in the first bin" : "left out")
                                        + ".\n"
                                : ""));
    }

    /** The fish of a class that an edge cuts could be on either side of it. */
    private static void requireWholeClasses(double[] classes, double[] bins) {
        double width = classes.length > 1 ? classes[1] - classes[0] : 0;
        for (double edge : bins) {
            Require.that(
                    Arrays.stream(classes)
                            .noneMatch(start -> edge > start + TOLERANCE_CM && edge < start + width - TOLERANCE_CM),
                    "The bin at " + Words.exact(edge) + " cm starts inside a class of the frequencies, which are "
                            + Words.rounded(width, 6)
                            + " cm wide. Estimate them with a binWidthCm that divides every edge.");
        }
    }

    /** The part of a row's fish that counts as male. */
    private static double maleShare(String sex) {
        if (sex.equals(Words.of(Sex.UNSEXED))) {
            return 0.5;
        }
        return sex.equals(Words.of(Sex.MALE)) ? 1 : 0;
    }

    String eachYear(IntFunction<String> rest) {
        return IntStream.range(0, years.length)
                .mapToObj(year -> Words.exact(years[year]) + " " + rest.apply(year) + "\n")
                .collect(Collectors.joining());
    }
}
