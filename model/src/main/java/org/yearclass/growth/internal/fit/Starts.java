package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.growth.internal.model.Parameters.Parameter;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Seed;

/**
 * Starting curves spread evenly, by a randomly shifted Sobol sequence, over a young length (the target, if there is
 * one), the length of the plus group, K and the c.v.
 */
final class Starts {
    private static final int DIMENSIONS = 4;

    private final Model model;
    private final double[] shift = new double[DIMENSIONS];
    private final double smallCm;
    private final double medianCm;
    private final double largeCm;
    private final double timeOfYear;

    Starts(Model model) {
        this.model = model;
        UniformRandomProvider random = Seed.of("length model starts", model.options().seed).stream(0);
        Arrays.setAll(shift, unused -> random.nextDouble());
        smallCm = model.data().quantileCm(0.002);
        medianCm = model.data().quantileCm(0.4);
        largeCm = model.data().quantileCm(0.9);
        timeOfYear = model.data().samples().stream()
                .mapToDouble(sample -> sample.exactAge(0))
                .average()
                .orElseThrow();
        ModelOptions options = model.options();
        Require.that(
                !options.hasTarget() || options.targetLengthCm < 2 * model.longestCm(),
                "The target length, " + Words.exact(options.targetLengthCm) + " cm, is over twice the longest fish.");
    }

    double[] at(int index) {
        double[] u = new SobolSequenceGenerator(DIMENSIONS).skipTo(index);
        // The first start is the middle of every range.
        Arrays.setAll(u, d -> index == 0 ? 0.5 : (u[d] + shift[d]) % 1);
        ModelOptions options = model.options();
        double oldAge = options.plusAge + timeOfYear;
        double oldCm = largeCm + u[1] * (1.05 * model.longestCm() - largeCm);
        double youngAge = options.firstAge + timeOfYear;
        double youngCm = between(0.7 * smallCm, medianCm, u[0]);
        if (options.hasTarget() && options.targetAge > oldAge - 1) {
            oldAge = Math.max(options.targetAge, youngAge + 0.5);
            oldCm = options.targetLengthCm;
        } else if (options.hasTarget()) {
            youngAge = options.targetAge;
            youngCm = options.targetLengthCm;
        }
        oldCm = Math.max(oldCm, 1.1 * youngCm);
        double k = between(0.7, 5, u[2]) / (options.plusAge + timeOfYear);
        double remaining = Math.exp(-k * (oldAge - youngAge));
        double linf = (oldCm - youngCm * remaining) / (1 - remaining);

        Parameters parameters = model.parameters();
        double[] x = parameters.each(Parameter::neutral);
        for (int[] ofStock : parameters.curve) {
            for (int first : ofStock) {
                x[first] = linf;
                x[first + 1] = k;
                x[first + 2] = youngAge + Math.log1p(-youngCm / linf) / k;
            }
        }
        x[parameters.cv] = between(0.04, 0.14, u[3]);
        x[parameters.cv + 1] = x[parameters.cv];
        for (ModelOptions.Limit start : index == 0 ? options.startValues : List.<ModelOptions.Limit>of()) {
            Arrays.stream(parameters.matching(start)).forEach(i -> x[i] = start.lower());
        }
        return x;
    }

    private static double between(double low, double high, double u) {
        return low * Math.pow(high / low, u);
    }
}
