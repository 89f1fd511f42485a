package org.yearclass.growth.internal.fit;

import java.util.Arrays;
import java.util.List;
import org.yearclass.growth.GrowthPenalty;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.growth.internal.model.Parameters.Parameter;
import org.yearclass.growth.internal.model.Slopes;
import org.yearclass.internal.math.DampedNewton;
import org.yearclass.internal.math.DampedNewton.Minimum;
import org.yearclass.run.internal.Runner;

/** The objective in the growth parameters alone, each sample's proportions being at their best. For one thread. */
final class Objective implements DampedNewton.Problem, SquaredTerms.Sink {

    private final List<Sample> samples;
    private final SampleLoss[] losses;
    private final SampleSolver solver;
    private final SampleCurvature sampleCurvature;
    private final SquaredTerms squares;
    /** The proportions at the best point so far, from which each evaluation starts. */
    private double[][] accepted;

    private double[][] latest;
    private double value;
    private double[] gradient = new double[0];
    private double[][] curvature = new double[0][];

    /** Starts from even proportions if {@code proportions} has no rows. */
    Objective(Model model, double[][] proportions) {

        samples = model.data().samples();
        GrowthEquation growth = new GrowthEquation(model);
        losses = samples.stream().map(sample -> new SampleLoss(model, sample)).toArray(SampleLoss[]::new);
        solver = new SampleSolver(model, growth);
        sampleCurvature = new SampleCurvature(solver, model.parameters().size());
        squares = new SquaredTerms(model, growth);
        int ages = model.options().ages();
        latest = new double[samples.size()][ages];
        accepted = new double[samples.size()][ages];
        for (int s = 0; s < accepted.length; s++) {
            // An aged fish needs its cohort to start above zero.
            double even = proportions.length == 0 ? 1 : samples.get(s).aged().length > 0 ? 1e-3 : 0;
            for (int j = 0; j < ages; j++) {
                accepted[s][j] = even / ages + (even < 1 ? (1 - even) * proportions[s][j] : 0);
            }
        }
    }

    static Estimate minimise(Model model, double[] start, double[][] proportions, double tolerance) {
        Objective objective = new Objective(model, proportions);
        Parameters parameters = model.parameters();
        Minimum minimum = DampedNewton.minimise(
                objective, start, parameters.each(Parameter::lower), parameters.each(Parameter::upper), tolerance);
        return new Estimate(model, minimum.x(), objective.accepted, minimum.value(), minimum.converged());
    }

    @Override
    public double evaluate(double[] x, double[] gradientOut, double[][] curvatureOut) {
        gradient = gradientOut;
        curvature = curvatureOut;
        value = 0;
        Arrays.fill(gradient, 0);
        Arrays.stream(curvature).forEach(row -> Arrays.fill(row, 0));
        for (int s = 0; s < losses.length; s++) {
            Runner.stopIfInterrupted();
            System.arraycopy(accepted[s], 0, latest[s], 0, latest[s].length);
            value += solver.solve(x, samples.get(s), losses[s], latest[s]);
            solver.addGradient(samples.get(s), losses[s], latest[s], gradient);
            if (curvature.length > 0) {
                sampleCurvature.addTo(curvature, latest[s]);
            }
        }
        squares.meanLengths(x, this);
        for (GrowthPenalty penalty : GrowthPenalty.values()) {
            squares.penalty(penalty, x, this);
        }
        return value;
    }

    double[][] latestProportions() {
        return latest;
    }

    @Override
    public void add(double weight, double residual, Slopes slopes) {
        value += weight * residual * residual;
        slopes.addTo(gradient, 2 * weight * residual);
        if (curvature.length > 0) {
            slopes.addSquareTo(curvature, 2 * weight);
        }
    }

    @Override
    public void accept() {
        double[][] spare = accepted;
        accepted = latest;
        latest = spare;
    }
}
