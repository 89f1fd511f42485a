package org.yearclass.lengthadvice.internal.catchcurve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;

/** One sample's numbers against relative age, with the line through its fully selected classes. */
final class ConvertedCurve {
    private static final int FEWEST_CLASSES = 3;
    /** Nearer to Linf, a length says more of how a fish grew than of its age. */
    private static final double LAST_SHARE_OF_LINF = 0.9;

    private static final double TAIL_SHARE = 0.05;

    private final LengthSample sample;
    private final Traits traits;
    private final int[] used;
    private final SimpleRegression line = new SimpleRegression();
    /** The log odds of escaping the gear, against age, in the classes before the line. */
    private final SimpleRegression escape = new SimpleRegression();

    private ConvertedCurve(LengthSample sample, Traits traits, double firstCm, double lastCm) {
        this.sample = sample;
        this.traits = traits;
        used = Double.isNaN(firstCm) ? usualClasses() : classesBetween(firstCm, lastCm);
        Arrays.stream(used).forEach(i -> line.addData(age(i), logRate(i)));
        for (int i = 0; used.length > 0 && i < used[0]; i++) {
            double selected = Math.exp(logRate(i) - fitted(i));
            if (selected < 1) {
                escape.addData(age(i), Math.log(1 / selected - 1));
            }
        }
    }

    /** With a first length of NaN, the classes are chosen. Empty if there are fewer than three. */
    static Optional<ConvertedCurve> of(LengthSample sample, Traits traits, double firstCm, double lastCm) {
        return Optional.of(new ConvertedCurve(sample, traits, firstCm, lastCm))
                .filter(curve -> curve.used.length >= FEWEST_CLASSES);
    }

    private int[] classesBetween(double firstCm, double lastCm) {
        return IntStream.range(0, sample.counts().length)
                .filter(i -> sample.centreCm(i) >= firstCm && sample.centreCm(i) <= lastCm)
                .filter(i -> !Double.isNaN(logRate(i)))
                .toArray();
    }

    /** When Z is below K, fish pile up near Linf, and the commonest class is too late to start from. */
    private int[] usualClasses() {
        int[] afterMode = classesAfter(sample.mode());
        return afterMode.length >= FEWEST_CLASSES
                ? afterMode
                : classesAfter(IntStream.range(0, sample.counts().length)
                        .filter(i -> !Double.isNaN(logRate(i)))
                        .boxed()
                        .max(Comparator.comparingDouble(this::logRate))
                        .orElse(sample.mode()));
    }

    /**
     * The line ends at the first empty class in the tail. Beyond that only lucky classes have fish, and they would
     * flatten it. An empty class with many fish beyond it is a gap between year classes, and is passed over.
     */
    private int[] classesAfter(int peak) {
        int end = sample.counts().length;
        double tail = TAIL_SHARE * Dense.sum(sample.counts(), peak + 1, end);
        return IntStream.range(peak + 1, end)
                .takeWhile(i -> sample.edgeCm(i + 1) <= LAST_SHARE_OF_LINF * traits.linfCm())
                .takeWhile(i -> sample.count(i) > 0 || Dense.sum(sample.counts(), i, end) > tail)
                .filter(i -> sample.count(i) > 0)
                .toArray();
    }

    Traits traits() {
        return traits;
    }

    /** Years since length zero; NaN from Linf up. */
    private double ageAt(double lengthCm) {
        return lengthCm < traits.linfCm() ? -Math.log1p(-lengthCm / traits.linfCm()) / traits.k() : Double.NaN;
    }

    double age(int index) {
        return ageAt(sample.centreCm(index));
    }

    /** ln(number / years spent in the class); NaN if it has no fish, or reaches Linf. */
    double logRate(int index) {
        double years = ageAt(sample.edgeCm(index + 1)) - ageAt(sample.edgeCm(index));
        return sample.count(index) > 0 ? Math.log(sample.count(index) / years) : Double.NaN;
    }

    double fitted(int index) {
        return line.predict(age(index));
    }

    boolean uses(int index) {
        return Arrays.binarySearch(used, index) >= 0;
    }

    int classes() {
        return used.length;
    }

    double firstCm() {
        return sample.centreCm(used[0]);
    }

    double lastCm() {
        return sample.centreCm(used[used.length - 1]);
    }

    double z() {
        return -line.getSlope();
    }

    double f() {
        return z() - traits.m();
    }

    double zSe() {
        return line.getSlopeStdErr();
    }

    /** Half of the 95% interval of Z, by Student's t. */
    double zReach() {
        return Replicates.t95(used.length - 2) * zSe();
    }

    double rSquared() {
        return line.getRSquare();
    }

    /** The length at which this share is selected; NaN unless the small classes rise towards the line. */
    double selectionCm(double share) {
        double age = (Math.log(1 / share - 1) - escape.getIntercept()) / escape.getSlope();
        double half = -escape.getIntercept() / escape.getSlope();
        boolean rises = escape.getSlope() < 0 && half > 0 && half < age(used[used.length - 1]);
        return rises ? traits.linfCm() * -Math.expm1(-traits.k() * age) : Double.NaN;
    }

    /** Recruits are counted at the shortest class. */
    PerRecruit perRecruit() {
        return new PerRecruit(traits, Math.min(captureCm(), sample.edgeCm(sample.classAt(0))), captureCm());
    }

    /** Capture begins at SL50, or failing that where the line does. */
    double captureCm() {
        return Double.isNaN(selectionCm(0.5)) ? sample.edgeCm(used[0]) : selectionCm(0.5);
    }

    /** The Z that a line through the same classes would give for these other counts. */
    double zOf(double[] counts) {
        SimpleRegression other = new SimpleRegression();
        Arrays.stream(used).forEach(i -> other.addData(age(i), logRate(i) + Math.log(counts[i] / sample.count(i))));
        return -other.getSlope();
    }

    /** Whether a parabola through the same points bends down by more than chance, at the 0.5% level as many years may be tried. */
    boolean bendsDown() {
        if (used.length < 5) {
            return false;
        }
        OLSMultipleLinearRegression parabola = new OLSMultipleLinearRegression();
        parabola.newSampleData(
                Arrays.stream(used).mapToDouble(this::logRate).toArray(),
                Arrays.stream(used)
                        .mapToObj(i -> new double[] {age(i), age(i) * age(i)})
                        .toArray(double[][]::new));
        double t =
                parabola.estimateRegressionParameters()[2] / parabola.estimateRegressionParametersStandardErrors()[2];
        return new TDistribution(null, used.length - 3).cumulativeProbability(t) < 0.005;
    }
}
