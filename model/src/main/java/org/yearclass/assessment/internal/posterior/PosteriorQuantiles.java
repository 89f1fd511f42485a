package org.yearclass.assessment.internal.posterior;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.assessment.internal.PosteriorDraws;
import org.yearclass.assessment.internal.objective.ObjectiveGraph;
import org.yearclass.assessment.internal.objective.Simulator;
import org.yearclass.assessment.internal.observation.KeyColumn;
import org.yearclass.assessment.internal.observation.SeriesData;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Replicates;
import org.yearclass.internal.tape.Node;
import org.yearclass.internal.tape.Tape;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;
import tech.tablesaw.api.Table;

/** Quantiles over a posterior's draws, of biomass and of data that the model would give. They use up to 2,000 draws, evenly spaced. */
public final class PosteriorQuantiles {
    private static final int MOST_DRAWS = 2000;
    private static final double[] SHARES = {0.05, 0.25, 0.5, 0.75, 0.95};

    private PosteriorQuantiles() {}

    public static Rows columns(Rows rows) {
        return rows.number("mean", "q05", "q25", "q50", "q75", "q95");
    }

    /** The labels, then the mean and quantiles of the values. */
    public static Object[] row(double[] values, Object... labels) {
        return Stream.of(
                        Stream.of(labels),
                        Stream.of(StatUtils.mean(values)),
                        Arrays.stream(SHARES).mapToObj(share -> Replicates.quantile(values, share)))
                .flatMap(cells -> cells)
                .toArray();
    }

    private static List<double[]> over(PosteriorDraws sample, UnaryOperator<double[]> ofDraw) {
        int count = Math.min(MOST_DRAWS, sample.draws.length);
        return IntStream.range(0, count)
                .mapToObj(k -> {
                    Runner.stopIfInterrupted();
                    return ofDraw.apply(sample.draws[(int) ((long) k * sample.draws.length / count)]);
                })
                .toList();
    }

    public static Table biomass(PosteriorDraws sample) {
        ObjectiveGraph problem = new ObjectiveGraph(sample.spec);
        ModelSpec model = sample.spec.model;
        Tape tape = problem.tape(problem.graph.join(model.stocks.stream()
                .flatMap(stock -> {
                    Node biomass = problem.population.byYear(year -> year.biomassT(stock));
                    return Stream.of(biomass, biomass.over(problem.population.b0T(stock)));
                })
                .toList()));
        List<double[]> values = over(sample, draw -> tape.forward(draw).clone());
        Rows rows = columns(new Rows("biomass").text("stock", "quantity").integer("year"));
        for (int e = 0; e < values.get(0).length; e++) {
            int series = e / model.years();
            rows.add(row(
                    Replicates.column(values, e),
                    model.stockNames().get(series / 2),
                    series % 2 == 0 ? "biomass_t" : "depletion",
                    model.firstYear + e % model.years()));
        }
        return rows.toTable();
    }

    public static Table predictions(PosteriorDraws sample) {
        Simulator simulator = new Simulator(new ObjectiveGraph(sample.spec));
        Draws random = new Draws(Seed.of("posterior predictions", sample.candidates.seed()).stream(0));
        List<double[]> values = over(sample, draw -> simulator.draw(draw, random));
        List<KeyColumn> keys = KeyColumn.of(sample.spec.data(), KeyColumn.YEAR, KeyColumn.SEX, KeyColumn.AGE);
        Rows rows = new Rows("predictions").text("series", "kind");
        keys.forEach(key -> key.declare(rows));
        columns(rows.number("observed"));
        int element = 0;
        for (SeriesData data : sample.spec.data()) {
            double[] observed = data.observed();
            for (int row = 0; row < observed.length; row++) {
                List<Object> labels =
                        new ArrayList<>(List.of(data.name(), data.prediction().kind()));
                labels.addAll(data.keys(keys, row));
                labels.add(observed[row]);
                rows.add(row(Replicates.column(values, element++), labels.toArray()));
            }
        }
        return rows.toTable();
    }
}
