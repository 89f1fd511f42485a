package org.yearclass.internal.math;

/** Nesterov's dual averaging, which tunes a step size to a mean acceptance (Hoffman and Gelman 2014). */
public final class StepSizes {
    private final double wanted;
    private final double centre;
    private double current;
    private double logAverage;
    private double shortfall;
    private int count;

    public StepSizes(double first, double wantedAcceptance) {
        wanted = wantedAcceptance;
        centre = Math.log(2 * first);
        current = first;
        logAverage = Math.log(first);
    }

    public double current() {
        return current;
    }

    public double settled() {
        return Math.exp(logAverage);
    }

    public void learn(double acceptance) {
        count++;
        shortfall += (wanted - acceptance - shortfall) / (count + 10);
        double log = centre - Math.sqrt(count) / 0.1 * shortfall;
        logAverage += Math.pow(count, -0.75) * (log - logAverage);
        current = Math.exp(log);
    }
}
