package org.yearclass.assessment;

import java.io.Serializable;
import org.yearclass.InputException;
import org.yearclass.assessment.internal.diagnostics.Refits;
import org.yearclass.internal.Require;
import org.yearclass.internal.math.Replicates;

/**
 * Settings for refits to data simulated from a fit, which show the estimates' bias and spread if the model is right.
 * {@link AssessmentFit#simulateAndRefit(int)} is the short form.
 */
public final class SimulationTesting implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AssessmentFit fit;
    private final int simulations;
    private final long seed;

    private SimulationTesting(AssessmentFit fit, int simulations, long seed) {
        this.fit = fit;
        this.simulations = simulations;
        this.seed = seed;
    }

    /**
     * Starts from the defaults.
     *
     * @param fit the fit to check
     * @return the settings
     */
    public static SimulationTesting of(AssessmentFit fit) {
        return new SimulationTesting(fit, 100, 1);
    }

    /**
     * How many data sets to simulate and refit.
     *
     * @param simulations by default 100
     * @return a copy with this number
     * @throws InputException if it is not from 2 to 100,000
     */
    public SimulationTesting simulations(int simulations) {
        return new SimulationTesting(
                fit, Require.between("The number of simulations", simulations, 2, Replicates.MOST), seed);
    }

    /**
     * Fixes the random numbers. One seed gives the same result on any number of threads.
     *
     * @param seed by default 1
     * @return a copy with this seed
     */
    public SimulationTesting seed(long seed) {
        return new SimulationTesting(fit, simulations, seed);
    }

    /**
     * Runs the refits, each from the true values.
     *
     * @return the estimates of those that converged
     */
    public SimulatedRefits estimate() {
        return new SimulatedRefits(Refits.simulated(fit.report.forRefits(), simulations, seed));
    }
}
