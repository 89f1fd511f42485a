package org.yearclass.internal.math;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;

/** One chain of the No-U-Turn sampler with multinomial choice, for a target that is already scaled to about unit variance. */
public final class NoUTurn {
    private static final double DIVERGENT_ENERGY = 1000;

    /** A position and momentum, with minus the log density there and its gradient. */
    public record Point(double[] x, double[] momentum, double value, double[] gradient) {
        double energy() {
            return value + Dense.dot(momentum, momentum) / 2;
        }
    }

    /** A stretch of the path, from its first point in the direction of travel to its last. */
    private record Tree(Point first, Point last, Point chosen, double[] momenta, double logWeight) {}

    private final BoxBfgs.Function target;
    private final Draws draws;
    private final int leastDoublings;
    private final int mostDoublings;
    private double startEnergy;
    private double accepted;
    private int steps;
    private boolean diverged;

    public NoUTurn(BoxBfgs.Function target, Draws draws, int mostDoublings) {
        this(target, draws, 0, mostDoublings);
    }

    /** Stretches of under 2^leastDoublings points are not checked for a turn. That rule is the same from any start, so the target is unchanged. */
    public NoUTurn(BoxBfgs.Function target, Draws draws, int leastDoublings, int mostDoublings) {
        this.leastDoublings = leastDoublings;
        this.target = target;
        this.draws = draws;
        this.mostDoublings = mostDoublings;
    }

    public Point at(double[] x) {
        double[] gradient = new double[x.length];
        return new Point(x, new double[x.length], target.at(x, gradient), gradient);
    }

    /** These three describe the last transition. */
    public double acceptance() {
        return accepted / steps;
    }

    public int steps() {
        return steps;
    }

    public boolean diverged() {
        return diverged;
    }

    public Point next(Point from, double stepSize) {
        Point start = new Point(
                from.x,
                DoubleStream.generate(draws::normal).limit(from.x.length).toArray(),
                from.value,
                from.gradient);
        startEnergy = start.energy();
        accepted = 0;
        steps = 0;
        diverged = false;
        Tree whole = new Tree(start, start, start, start.momentum, 0);
        double step = stepSize;
        for (int depth = 0; depth < mostDoublings; depth++) {
            if (draws.uniform() < 0.5) {
                step = -step;
                whole = new Tree(
                        /* first= */ whole.last, /* last= */ whole.first, whole.chosen, whole.momenta, whole.logWeight);
            }
            Tree more = grow(whole.last, step, depth);
            if (more == null) {
                break;
            }
            boolean turned = depth + 1 >= leastDoublings && turns(whole, more);
            // Favouring the new half moves the chain further, and leaves the target unchanged.
            whole = join(whole, more, more.logWeight - whole.logWeight);
            if (turned) {
                break;
            }
        }
        return whole.chosen;
    }

    /** Null if the stretch diverges or turns back. */
    private @Nullable Tree grow(Point from, double step, int depth) {
        if (depth == 0) {
            Point point = leapfrog(from, step);
            double change = startEnergy - point.energy();
            steps++;
            diverged = !(change > -DIVERGENT_ENERGY);
            accepted += diverged ? 0 : Math.min(1, Math.exp(change));
            return diverged ? null : new Tree(point, point, point, point.momentum, change);
        }
        Tree near = grow(from, step, depth - 1);
        Tree far = near == null ? null : grow(near.last, step, depth - 1);
        return near == null || far == null || (depth >= leastDoublings && turns(near, far))
                ? null
                : join(near, far, far.logWeight - logSum(near.logWeight, far.logWeight));
    }

    private Point leapfrog(Point from, double step) {
        Runner.stopIfInterrupted();
        double[] momentum = Dense.plus(from.momentum, -step / 2, from.gradient);
        Point moved = at(Dense.plus(from.x, step, momentum));
        return new Point(moved.x, Dense.plus(momentum, -step / 2, moved.gradient), moved.value, moved.gradient);
    }

    private Tree join(Tree near, Tree far, double logChanceOfFar) {
        return new Tree(
                near.first,
                far.last,
                Math.log(draws.uniform()) < logChanceOfFar ? far.chosen : near.chosen,
                Dense.plus(near.momenta, 1, far.momenta),
                logSum(near.logWeight, far.logWeight));
    }

    /** Over both stretches, and over each with the nearest point of the other. */
    private static boolean turns(Tree near, Tree far) {
        return turns(near.first, far.last, Dense.plus(near.momenta, 1, far.momenta))
                || turns(near.first, far.first, Dense.plus(near.momenta, 1, far.first.momentum))
                || turns(near.last, far.last, Dense.plus(far.momenta, 1, near.last.momentum));
    }

    private static boolean turns(Point first, Point last, double[] momenta) {
        return Dense.dot(first.momentum, momenta) <= 0 || Dense.dot(last.momentum, momenta) <= 0;
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
    }
}
