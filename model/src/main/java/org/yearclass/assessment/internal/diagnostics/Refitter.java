package org.yearclass.assessment.internal.diagnostics;

import java.io.Serializable;
import org.yearclass.assessment.internal.fit.Hessian;
import org.yearclass.assessment.internal.fit.ScaledObjective;
import org.yearclass.assessment.internal.fit.UnitScale;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.Simulator;
import org.yearclass.internal.math.BoxBfgs;
import org.yearclass.run.internal.Draws;

/** Simulates data from any true parameters and refits them, from one start and its inverse Hessian. For one thread. */
public final class Refitter {
    /** Where every refit starts, on the unit scale. */
    public record Start(double[] unit, double[][] inverseHessian) implements Serializable {
        public static Start of(ObjectiveGraph problem) {
            double[] unit = new UnitScale(problem.parameters.free).unit(problem.parameters.starts());
            return new Start(unit, new Hessian(problem, unit).guess());
        }
    }

    private final Simulator simulator;
    private final ScaledObjective search;
    private final Start start;

    public Refitter(ObjectiveGraph problem, Start start) {
        simulator = new Simulator(problem);
        search = new ScaledObjective(problem);
        this.start = start;
    }

    public double[] simulate(double[] truth, Draws draws) {
        return simulator.draw(truth, draws);
    }

    /** The minimum's parameters are on their own scale. */
    public BoxBfgs.Minimum refit(double[] data) {
        BoxBfgs.Minimum found = search.withData(data).minimise(start.unit, start.inverseHessian, Refits.TOLERANCE);
        return new BoxBfgs.Minimum(
                search.scale.natural(found.x()), found.value(), found.evaluations(), found.converged());
    }
}
