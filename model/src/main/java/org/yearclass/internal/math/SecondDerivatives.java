package org.yearclass.internal.math;

import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.yearclass.run.Threads;
import org.yearclass.run.internal.Runner;

/**
 * Second derivatives from differences of exact gradients, on all threads. Where a gradient is not a number they are 0.
 *
 * @param function makes one thread's copy
 * @param lowest no variable is moved below this, nor above {@code highest}
 */
public record SecondDerivatives(
        Supplier<? extends BoxBfgs.Function> function, double step, double lowest, double highest) {
    /** By central differences, from two gradients for each variable. It is symmetric but for their error. */
    public DMatrixRMaj hessian(double[] at) {
        DMatrixRMaj hessian = new DMatrixRMaj(at.length, at.length);
        forEachVariable(at.length, (one, i) -> {
            double up = Math.min(highest, at[i] + step);
            double down = Math.max(lowest, at[i] - step);
            double[] above = gradient(one, at, i, up);
            double[] below = gradient(one, at, i, down);
            for (int j = 0; j < at.length; j++) {
                hessian.set(i, j, finite((above[j] - below[j]) / (up - down)));
            }
        });
        return hessian;
    }

    /** By one-sided differences, from one gradient for each variable. */
    public double[] diagonal(double[] at) {
        double[] here = gradient(function.get(), at, 0, at[0]);
        double[] diagonal = new double[at.length];
        forEachVariable(at.length, (one, i) -> {
            double move = at[i] + step <= highest ? step : -step;
            diagonal[i] = finite((gradient(one, at, i, at[i] + move)[i] - here[i]) / move);
        });
        return diagonal;
    }

    private void forEachVariable(int count, ObjIntConsumer<BoxBfgs.Function> work) {
        int threads = Math.min(count, Threads.count());
        Runner.map("Hessian", threads, thread -> {
            BoxBfgs.Function one = function.get();
            for (int i = thread; i < count; i += threads) {
                Runner.stopIfInterrupted();
                work.accept(one, i);
            }
            return thread;
        });
    }

    private static double[] gradient(BoxBfgs.Function function, double[] at, int variable, double value) {
        double[] moved = at.clone();
        moved[variable] = value;
        double[] gradient = new double[at.length];
        function.at(moved, gradient);
        return gradient;
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
