package org.yearclass.statespace.internal.forecast;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;
import org.yearclass.statespace.internal.ages.AgeFit;
import org.yearclass.statespace.internal.ages.AgeModelSpec;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;

/** Runs draws of the last year's states forward, by the model's own equations and noise. */
final class Projection {
    static final int BIOLOGY_YEARS = 3;
    static final int RECRUITMENT_YEARS = 10;
    static final double HIGHEST_F = 5;

    /** The stock at the start of a year, and its F at each age. */
    record State(int year, double[] numbers, double[] f) {}

    /** One draw in the year of the advice. Every option meets the same luck in the year after. */
    record Future(State state, double[] luck) {}

    final int adviceYear;
    private final AgeFit fit;
    private final AgeModelSpec spec;
    private final AgeData data;
    private final Map<Biology, double[]> recent = new EnumMap<>(Biology.class);
    private final double[][] rootOfStates;
    private final double[][] rootOfSteps;
    private final double[] recruits;

    Projection(AgeFit fit) {
        this.fit = fit;
        spec = fit.spec();
        data = spec.data;
        int lastCatch = data.catches().lastYear();
        adviceYear = Math.max(lastCatch + 2, data.lastYear() + 1);
        for (Biology quantity : Biology.values()) {
            int last = quantity.isOfCatch() ? lastCatch : data.lastYear();
            recent.put(quantity, data.of(quantity).means(last - BIOLOGY_YEARS + 1, last));
        }
        rootOfStates = root(fit.noise().lastStates());
        rootOfSteps = root(fit.noise().stepsInF());
        recruits = IntStream.rangeClosed(Math.max(data.firstYear(), lastCatch - RECRUITMENT_YEARS + 1), lastCatch)
                .mapToDouble(year -> Math.exp(fit.values().logN(year)[0]))
                .toArray();
    }

    private static double[][] root(double[][] covariance) {
        double[][] lower = Stream.of(covariance).map(double[]::clone).toArray(double[][]::new);
        Dense.cholesky(lower, lower.length, lower.length);
        return lower;
    }

    private static double[] correlated(double[][] root, Draws draws) {
        double[] normals =
                DoubleStream.generate(draws::normal).limit(root.length).toArray();
        return IntStream.range(0, root.length)
                .mapToDouble(i -> Dense.dot(root[i], normals, 0, i + 1))
                .toArray();
    }

    /** Baranov's equation. */
    static double shareCaught(double f, double m) {
        return f == 0 ? 0 : -Math.expm1(-f - m) * f / (f + m);
    }

    private double[] of(Biology quantity, int year) {
        int lastKnown = quantity.isOfCatch() ? data.catches().lastYear() : data.lastYear();
        return year > lastKnown
                ? Objects.requireNonNull(recent.get(quantity))
                : data.of(quantity).values()[year - data.of(quantity).firstYear()];
    }

    /** @param interimCatchT taken in the year before the advice; NaN lets F go on with its random walk */
    Future draw(double interimCatchT, Draws draws) {
        int ages = data.ages();
        double[] errors = correlated(rootOfStates, draws);
        double[] logN = Dense.plus(fit.values().logN(data.lastYear()), 1, errors);
        double[] logF =
                Dense.plus(fit.values().logF(data.lastYear()), 1, Arrays.copyOfRange(errors, ages, errors.length));
        State state =
                new State(data.lastYear(), Arrays.stream(logN).map(Math::exp).toArray(), spec.fAtAge(logF));
        while (state.year < adviceYear) {
            if (state.year == adviceYear - 1 && !Double.isNaN(interimCatchT)) {
                state = taking(state, interimCatchT);
            }
            logF = Dense.plus(logF, 1, correlated(rootOfSteps, draws));
            state = new State(state.year + 1, next(state, luck(draws)).numbers, spec.fAtAge(logF));
        }
        return new Future(state, luck(draws));
    }

    /** The recruits, then the factor by which process error changes each older age. */
    private double[] luck(Draws draws) {
        return IntStream.range(0, data.ages())
                .mapToDouble(a -> a == 0
                        ? recruits[draws.index(recruits.length)]
                        : Math.exp(fit.noise().sdN()[a] * draws.normal()))
                .toArray();
    }

    /** A year on, at the same F. */
    State next(State state, double[] luck) {
        double[] m = of(Biology.NATURAL_MORTALITY, state.year);
        int oldest = m.length - 1;
        double[] numbers = new double[m.length];
        numbers[0] = luck[0];
        for (int a = 0; a < (spec.fleets.get(0).plusGroup ? m.length : oldest); a++) {
            int to = Math.min(a + 1, oldest);
            numbers[to] += state.numbers[a] * Math.exp(-state.f[a] - m[a]) * luck[to];
        }
        return new State(state.year + 1, numbers, state.f);
    }

    State atFbar(State state, double fbar) {
        double factor = fbar / spec.fbar(state.f);
        return new State(
                state.year,
                state.numbers,
                Arrays.stream(state.f).map(f -> f * factor).toArray());
    }

    /** The catch is concave in F, so steps of F x wanted / caught rise to the answer from below. It stops at the highest F. */
    State taking(State state, double wantedT) {
        double fbar = wantedT == 0 ? 0 : 1e-6;
        for (int step = 0; step < 200 && fbar > 0 && fbar < HIGHEST_F; step++) {
            double ratio = wantedT / catchT(atFbar(state, fbar));
            fbar = Math.min(HIGHEST_F, fbar * ratio);
            if (Math.abs(ratio - 1) < 1e-7) {
                break;
            }
        }
        return atFbar(state, fbar);
    }

    double catchT(State state) {
        double[] m = of(Biology.NATURAL_MORTALITY, state.year);
        double[] weight = of(Biology.CATCH_WEIGHT_KG, state.year);
        double sum = 0;
        for (int a = 0; a < m.length; a++) {
            sum += state.numbers[a] * shareCaught(state.f[a], m[a]) * weight[a];
        }
        return sum;
    }

    double ssbT(State state) {
        int year = state.year;
        double[] m = of(Biology.NATURAL_MORTALITY, year);
        double[] fBefore = of(Biology.F_BEFORE_SPAWNING, year);
        double[] mBefore = of(Biology.M_BEFORE_SPAWNING, year);
        double[] maturity = of(Biology.MATURITY, year);
        double[] weight = of(Biology.STOCK_WEIGHT_KG, year);
        double sum = 0;
        for (int a = 0; a < m.length; a++) {
            sum += state.numbers[a] * Math.exp(-fBefore[a] * state.f[a] - mBefore[a] * m[a]) * maturity[a] * weight[a];
        }
        return sum;
    }
}
