package org.yearclass.growth.internal.sampler;

import java.util.Arrays;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.sampler.Modes.Mode;
import org.yearclass.internal.math.Dense;
import org.yearclass.run.internal.Draws;

/**
 * Metropolis-Hastings moves across the valleys that a Hamiltonian path cannot climb. They leave the posterior unchanged,
 * so a chain spends time in each mode in proportion to its true mass. For one thread.
 */
final class Jumps {
    private final CohortDensity density;
    private final Modes modes;
    private final Draws draws;
    private final double[] chances;
    private final double[] unused;

    Jumps(CohortDensity density, Modes modes, Draws draws) {
        this.density = density;
        this.modes = modes;
        this.draws = draws;
        // Laplace's masses are rough, so light modes are tried more often than they seem to deserve.
        chances = modes.weights(0.3);
        unused = new double[density.layout().size];
    }

    /** Proposes that every fish is a year older, or a year younger. */
    double[] shiftAges(double[] x) {
        return density.set(x)
                .aged(x, draws.uniform() < 0.5 ? 1 : -1)
                .map(moved -> accepted(x, moved.x(), moved.logJacobian()))
                .orElse(x);
    }

    /** Proposes the point that lies in another mode as x lies in its own (after Pompe, Holmes and Łatuszyński 2020). */
    double[] changeMode(double[] x) {
        if (modes.count() == 1) {
            return x;
        }
        double[] here = memberships(x);
        int from = draws.weighted(here);
        double[] others = chances.clone();
        others[from] = 0;
        int to = draws.weighted(others);
        Mode source = modes.all.get(from);
        Mode target = modes.all.get(to);
        double[] proposed = target.unwhitened(source.whitened(x));
        double all = Dense.sum(chances);
        double forward = here[from] * chances[to] / (all - chances[from]);
        double back = memberships(proposed)[to] * chances[from] / (all - chances[to]);
        return accepted(
                x,
                proposed,
                Math.log(back / forward)
                        + source.factor().logDeterminant()
                        - target.factor().logDeterminant());
    }

    /** The chance that x belongs to each mode, by their normal approximations. */
    private double[] memberships(double[] x) {
        double[] logs = modes.all.stream()
                .mapToDouble(mode -> {
                    double[] y = mode.whitened(x);
                    return mode.logMass() + mode.factor().logDeterminant() - Dense.dot(y, y) / 2;
                })
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        double[] shares =
                Arrays.stream(logs).map(log -> Math.exp(log - largest)).toArray();
        return Dense.plus(new double[shares.length], 1 / Dense.sum(shares), shares);
    }

    private double[] accepted(double[] x, double[] proposed, double logProposalRatio) {
        double logRatio = density.at(x, unused) - density.at(proposed, unused) + logProposalRatio;
        return Math.log(draws.uniform()) < logRatio ? proposed : x;
    }
}
