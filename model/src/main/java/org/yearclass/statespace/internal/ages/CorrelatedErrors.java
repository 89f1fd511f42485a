package org.yearclass.statespace.internal.ages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.laplace.ScalarGraph;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.internal.stock.Fleet;

/**
 * One fleet's errors in one year, each age given the younger ones. That product is their joint normal density, and a
 * missing age is simply passed over.
 */
final class CorrelatedErrors {
    private final Dynamics model;
    private final ScalarGraph graph;
    private final int fleet;
    private final Fleet own;
    private final FleetKeys keys;
    private final List<Integer> ages = new ArrayList<>();
    /** Under AR1, each error over its s.d. If unstructured, the independent normals that make those errors. */
    private final List<Scalar> standard = new ArrayList<>();
    /** The rows of the Cholesky factor of the unstructured correlations of the ages so far. */
    private final List<Scalar[]> factor = new ArrayList<>();

    CorrelatedErrors(Dynamics model, int fleet) {
        this.model = model;
        this.fleet = fleet;
        graph = model.graph;
        own = model.spec.data.fleets().get(fleet);
        keys = model.spec.fleets.get(fleet);
    }

    void next(Observations.Cell cell, Observations.Visitor visitor) {
        if (keys.correlation == AgeCorrelation.INDEPENDENT || !own.hasAges()) {
            visitor.visit(cell, cell.predicted(), cell.logSd());
            return;
        }
        boolean ar1 = keys.correlation == AgeCorrelation.AR1;
        Scalar[] row = ar1 ? fromLastAge(cell.age()) : fromAllAges(cell.age());
        Scalar expected = graph.sum(IntStream.range(0, ages.size())
                .mapToObj(j -> row[j].times(standard.get(j)))
                .toList());
        Scalar mean = cell.predicted().plus(expected.times(cell.logSd().exp()));
        Scalar logSd = cell.logSd().plus(row[ages.size()].log());
        Scalar observed = visitor.visit(cell, mean, logSd);
        standard.add(
                ar1
                        ? observed.minus(cell.predicted())
                                .times(cell.logSd().negated().exp())
                        : observed.minus(mean).times(logSd.negated().exp()));
        ages.add(cell.age());
        factor.add(row);
    }

    /** The weight of each earlier value, followed by the s.d. that is left. */
    private Scalar[] withRemainder(List<Scalar> weights) {
        List<Scalar> row = new ArrayList<>(weights);
        row.add(graph.sum(weights.stream().map(Scalar::squared).toList())
                .complement()
                .sqrt());
        return row.toArray(Scalar[]::new);
    }

    private Scalar[] fromLastAge(int age) {
        List<Scalar> weights = new ArrayList<>();
        ages.forEach(unused -> weights.add(graph.constant(0)));
        if (!ages.isEmpty()) {
            Scalar distance = graph.sum(IntStream.range(ages.get(ages.size() - 1), age)
                    .filter(from -> keys.distance[model.spec.column(from)] >= 0)
                    .mapToObj(from -> model.parameters
                            .get(
                                    ParameterKind.LOG_AR_DISTANCE,
                                    keys.distance[model.spec.column(from)],
                                    own.name() + " from age",
                                    from)
                            .exp())
                    .toList());
            weights.set(ages.size() - 1, distance.times(Math.log(0.5)).exp());
        }
        return withRemainder(weights);
    }

    private Scalar[] fromAllAges(int age) {
        List<Scalar> weights = new ArrayList<>();
        for (int j = 0; j < ages.size(); j++) {
            int other = ages.get(j);
            Scalar left = product(age, other)
                    .over(product(age, age).times(product(other, other)).sqrt());
            for (int k = 0; k < j; k++) {
                left = left.minus(weights.get(k).times(factor.get(j)[k]));
            }
            weights.add(left.over(factor.get(j)[j]));
        }
        return withRemainder(weights);
    }

    /** An entry of T T', where T is a lower triangle of parameters with ones on its diagonal. */
    private Scalar product(int older, int younger) {
        return graph.sum(IntStream.rangeClosed(own.values().firstAge(), younger)
                .mapToObj(column -> entry(older, column).times(entry(younger, column)))
                .toList());
    }

    private Scalar entry(int rowAge, int columnAge) {
        if (rowAge == columnAge) {
            return graph.constant(1);
        }
        int earlierFleets = IntStream.range(0, fleet)
                .filter(other -> model.spec.fleets.get(other).correlation == AgeCorrelation.UNSTRUCTURED)
                .map(other -> pairs(model.spec.data.fleets().get(other).values().ages()))
                .sum();
        int firstAge = own.values().firstAge();
        return model.parameters.get(
                ParameterKind.CORRELATION_FACTOR,
                earlierFleets + pairs(rowAge - firstAge) + columnAge - firstAge,
                own.name() + " between age " + columnAge + " and",
                rowAge);
    }

    private static int pairs(int count) {
        return count * (count - 1) / 2;
    }
}
