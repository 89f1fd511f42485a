package org.yearclass.growth.internal.sampler;

import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/**
 * The draws of four chains, laid end to end, with the worst diagnostics of any life-history parameter.
 *
 * @param divergentShare the share of the paths that were cut short by a numerical error
 */
public record ChainSet(List<double[]> draws, double rHat, double effectiveDraws, double divergentShare, int thinning) {
    public static final int CHAINS = 4;
    public static final double MOST_R_HAT = 1.02;
    public static final double LEAST_EFFECTIVE_DRAWS = 200;

    /** A mode with at least this share of the heaviest's mass gets a chain, so that R-hat shows a failure to cross. */
    private static final double WORTH_A_CHAIN = 0.05;

    /** Gradients times parameters, beyond which the chains are not doubled: about half a minute of one processor. */
    private static final double MOST_WORK = 1.5e8;

    private static final int MOST_THINNING = 16;

    /** Doubles the chains' length, keeping as many draws, until the diagnostics pass or the work runs out. */
    public static ChainSet of(CohortModel model, Modes modes, int drawsPerChain, Seed seed) {
        ParameterLayout at = new ParameterLayout(model);
        double[] weights = modes.weights(1);
        int starts = (int) IntStream.range(0, weights.length)
                .filter(mode -> weights[mode] >= WORTH_A_CHAIN)
                .count();
        List<Chain> chains = Runner.map(
                "Sampling",
                CHAINS,
                chain -> new Chain(model, modes, modes.all.get(chain % starts), new Draws(seed.stream(chain)))
                        .warmedUp()
                        .run(drawsPerChain, 1));
        ChainSet set = summary(chains, at, 1);
        while (!set.converged()
                && set.thinning < MOST_THINNING
                && chains.stream()
                                        .mapToDouble(chain -> (double) chain.gradients)
                                        .sum()
                                * at.size
                        < MOST_WORK) {
            int thinning = 2 * set.thinning;
            chains.forEach(Chain::thin);
            Runner.map("Sampling further", CHAINS, index -> {
                Chain chain = chains.get(index);
                return chain.run(drawsPerChain - chain.kept.size(), thinning);
            });
            set = summary(chains, at, thinning);
        }
        return set;
    }

    private static ChainSet summary(List<Chain> chains, ParameterLayout at, int thinning) {
        List<double[]> draws =
                chains.stream().flatMap(chain -> chain.kept.stream()).toList();
        List<ChainDiagnostics> checks = IntStream.range(at.lifeHistory, at.size)
                .mapToObj(i -> ChainDiagnostics.of(
                        draws.stream().mapToDouble(x -> x[i]).toArray(), CHAINS))
                .toList();
        return new ChainSet(
                draws,
                checks.stream().mapToDouble(ChainDiagnostics::rHat).max().orElseThrow(),
                checks.stream().mapToDouble(ChainDiagnostics::bulkSize).min().orElseThrow(),
                chains.stream()
                        .mapToDouble(chain -> (double) chain.divergences / chain.transitions)
                        .average()
                        .orElseThrow(),
                thinning);
    }

    public boolean converged() {
        return rHat < MOST_R_HAT && effectiveDraws > LEAST_EFFECTIVE_DRAWS;
    }
}
