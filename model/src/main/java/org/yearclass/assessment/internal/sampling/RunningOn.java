package org.yearclass.assessment.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.assessment.internal.objective.AssessmentSpec;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Jobs;
import org.yearclass.run.internal.Seed;

/** Runs chains on until every R-hat and effective size passes, or the work allowed is spent. */
final class RunningOn {
    /** Steps allowed, as a multiple of those behind the first draws. */
    private static final int MOST_WORK = 16;
    /** Chains that need more draws than this for each effective one are worth tuning again. */
    private static final double SLOW = 16;

    private static final int LONGEST_MULTIPLE = 8;

    private record Worst(double rHat, double size) {
        boolean passes() {
            return rHat <= ChainDiagnostics.HIGHEST_R_HAT && size >= ChainDiagnostics.FEWEST_EFFECTIVE;
        }
    }

    private RunningOn() {}

    static List<Chain> untilMixed(List<Chain> first, AssessmentSpec spec, NutsOptions options, Seed seed) {
        Worst worst = worst(first);
        double drawsForOne = options.chains * options.draws / worst.size;
        List<Chain> chains = first;
        if (!worst.passes() && drawsForOne > SLOW) {
            chains = retuned(first, drawsForOne, spec, options, seed);
            worst = worst(chains);
        }
        for (int round = 2; !worst.passes() && steps(chains) < MOST_WORK * steps(first); round++) {
            List<Chain> before = chains;
            int count = before.get(0).draws().length / 2;
            if (!Replicates.hasRoom(3 * count * options.chains, before.get(0).draws()[0].length)) {
                break;
            }
            long streams = (long) round * options.chains;
            chains = Jobs.run(
                    "Chains, running on",
                    options.chains,
                    () -> index -> before.get(index)
                            .longerBy(
                                    count, new ObjectiveGraph(spec), options, new Draws(seed.stream(streams + index))));
            worst = worst(chains);
        }
        return chains;
    }

    /**
     * A path turns back when most directions have, long before it has crossed a curved ridge. Along the ridge the chain
     * is then a random walk, which paths k times as long cross in up to k^2 times fewer draws.
     */
    private static List<Chain> retuned(
            List<Chain> chains, double drawsForOne, AssessmentSpec spec, NutsOptions options, Seed seed) {
        LogitPosterior target = new LogitPosterior(new ObjectiveGraph(spec));
        Chain.State state = chains.get(0).state();
        List<double[]> logits = rows(chains, Chain::draws).map(target::logits).toList();
        double[][] factor = new Whitened(target, state.logits(), state.factor())
                .refinedAt(logits)
                .factor();
        double path = (double) steps(chains) / logits.size() * Math.min(LONGEST_MULTIPLE, Math.sqrt(drawsForOne) / 2);
        int doublings = Math.min(options.depth - 1, (int) (Math.log(path + 1) / Math.log(2)));
        return Jobs.run(
                "Chains, with longer paths",
                options.chains,
                () -> index -> chains.get(index)
                        .retuned(
                                factor,
                                doublings,
                                new ObjectiveGraph(spec),
                                options,
                                new Draws(seed.stream((long) options.chains + index))));
    }

    static Stream<double[]> rows(List<Chain> chains, Function<Chain, double[][]> part) {
        return chains.stream().flatMap(chain -> Arrays.stream(part.apply(chain)));
    }

    static long steps(List<Chain> chains) {
        return chains.stream().mapToLong(Chain::steps).sum();
    }

    private static Worst worst(List<Chain> chains) {
        List<double[]> draws = rows(chains, Chain::draws).toList();
        List<double[]> headline = rows(chains, Chain::headline).toList();
        List<ChainDiagnostics> all = Stream.concat(
                        columns(draws, draws.get(0).length), columns(headline, headline.get(0).length - 1))
                .filter(values -> Replicates.sd(values) > 0)
                .map(values -> ChainDiagnostics.of(values, chains.size()))
                .toList();
        return new Worst(
                all.stream()
                        .mapToDouble(ChainDiagnostics::rHat)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1),
                all.stream()
                        .flatMapToDouble(one -> Arrays.stream(new double[] {one.bulkSize(), one.tailSize()}))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY));
    }

    static Stream<double[]> columns(List<double[]> rows, int count) {
        return IntStream.range(0, count)
                .mapToObj(
                        column -> rows.stream().mapToDouble(row -> row[column]).toArray());
    }
}
