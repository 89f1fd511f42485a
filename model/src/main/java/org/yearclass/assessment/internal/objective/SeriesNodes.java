package org.yearclass.assessment.internal.objective;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.yearclass.InputException;
import org.yearclass.assessment.Likelihood;
import org.yearclass.assessment.internal.likelihood.LogQCoefficients;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.tape.Combination;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.ModelSpec;

/** One series in a graph: its predictions before q, and how badly they fit. */
public final class SeriesNodes {
    private static final double TINY = 1e-100;
    public final SeriesSpec spec;
    public final Node expected;
    /** The square of each observation's whole c.v. */
    public final Node cv2;

    public final LogQCoefficients misfit;
    private final Population population;
    private final Graph graph;
    private final ModelSpec model;

    SeriesNodes(Population population, SeriesSpec spec, Node observed) {
        this.population = population;
        this.spec = spec;
        graph = population.graph;
        model = population.cycle.model;
        Node counted = spec.kind == SeriesSpec.Kind.INDEX
                ? graph.join(spec.data.stream()
                        .map(datum -> population.year(datum.year()).biomassT(spec.census, ""))
                        .toList())
                : atAge(spec.census);
        double[] values = spec.observed();
        for (int row = 0; row < values.length; row++) {
            if (counted.isZero(row) && (values[row] > 0 || spec.likelihood != Likelihood.MULTINOMIAL)) {
                throw new InputException("The model can never have fish for " + spec.describe(row)
                        + ". Check its census, selectivity and ages, or take the row out.");
            }
        }
        expected = spec.kind == SeriesSpec.Kind.PROPORTIONS
                ? counted.over(yearTotals(counted).plus(TINY))
                : spec.whole != null ? counted.over(atAge(spec.whole).plus(TINY)) : counted;
        cv2 = graph.constant(spec.column(datum -> Double.isNaN(datum.cv()) ? 0 : datum.cv() * datum.cv()))
                .plus(population
                        .values
                        .number(spec.processCv, "The process c.v. of " + spec.name, "", model.lastYear)
                        .squared());
        misfit = misfit(observed).times(spec.weight);
    }

    /** Each row sums its sexes and ages, as they would be read. A reading outside the model's ages counts as the nearest. */
    private Node atAge(CensusSpec census) {
        double[][] readAs = new double[model.ages()][model.ages()];
        for (SeriesSpec.Misreading reading : spec.ageingError) {
            if (reading.trueAge() >= model.firstAge && reading.trueAge() <= model.plusAge) {
                readAs[reading.trueAge() - model.firstAge][
                                Math.max(0, Math.min(model.ages() - 1, reading.readAge() - model.firstAge))] +=
                        reading.chance();
            }
        }
        IntStream.range(0, readAs.length)
                .filter(age -> Dense.sum(readAs[age]) == 0)
                .forEach(age -> readAs[age][age] = 1);
        Map<Integer, Node> byYear = new HashMap<>();
        Combination rows = graph.combination(spec.data.size());
        for (int row = 0; row < spec.data.size(); row++) {
            SeriesSpec.Datum datum = spec.data.get(row);
            Node numbers = byYear.computeIfAbsent(
                    datum.year(), year -> population.year(year).numbers(census, !spec.hasQ()));
            int first = datum.age() - model.firstAge;
            for (int i = 0; i < model.size(); i++) {
                if (datum.sex().equals("pooled") || datum.sex().equals(model.sexAt(i))) {
                    rows.add(
                            row,
                            numbers,
                            i,
                            Dense.sum(readAs[i % model.ages()], first, datum.plus() ? model.ages() : first + 1));
                }
            }
        }
        return rows.build();
    }

    private Node yearTotals(Node counted) {
        int[] starts = spec.yearStarts();
        int[] yearOfRow = new int[counted.size()];
        Combination totals = graph.combination(starts.length - 1);
        for (int y = 0; y + 1 < starts.length; y++) {
            for (int row = starts[y]; row < starts[y + 1]; row++) {
                totals.add(y, counted, row, 1);
                yearOfRow[row] = y;
            }
        }
        return totals.build().at(yearOfRow);
    }

    private LogQCoefficients misfit(Node observed) {
        Node zero = graph.constant(0);
        Node logExpected = expected.plus(TINY).log();
        return switch (spec.likelihood) {
            case LEAST_SQUARES ->
                inLogs(observed.log().minus(logExpected), graph.constant(spec.leastSquaresWeights()), zero);
            case LOGNORMAL -> {
                Node s2 = cv2.plus(1).log();
                yield inLogs(
                        observed.log().minus(logExpected).plus(s2.times(0.5)),
                        graph.constant(0.5).over(s2),
                        s2.log().sum().times(0.5));
            }
            case NORMAL -> {
                Node ratio = observed.over(expected.plus(TINY));
                Node weights = graph.constant(0.5).over(cv2);
                yield new LogQCoefficients(
                        logExpected
                                .sum()
                                .plus(cv2.log().times(0.5).plus(weights).sum()),
                        graph.constant(observed.size()),
                        zero,
                        ratio.dot(weights).times(-2),
                        ratio.squared().dot(weights));
            }
            case MULTINOMIAL -> {
                Node counts = observed.times(graph.constant(spec.column(SeriesSpec.Datum::size)));
                double orderings = Arrays.stream(spec.yearStarts())
                        .skip(1)
                        .mapToDouble(
                                end -> Gamma.logGamma(spec.data.get(end - 1).size() + 1))
                        .sum();
                yield new LogQCoefficients(
                        counts.plus(1).logGamma().sum().plus(-orderings).minus(counts.dot(logExpected)),
                        zero,
                        zero,
                        zero,
                        zero);
            }
        };
    }

    /** The sum of weight x (residual - l)², plus a constant. */
    private LogQCoefficients inLogs(Node residuals, Node weights, Node constant) {
        Node weighted = residuals.times(weights);
        return new LogQCoefficients(
                weighted.dot(residuals).plus(constant),
                weighted.sum().times(-2),
                weights.sum(),
                graph.constant(0),
                graph.constant(0));
    }
}
