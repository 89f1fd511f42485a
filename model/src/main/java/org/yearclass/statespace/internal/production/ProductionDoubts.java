package org.yearclass.statespace.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.laplace.Derived;
import org.yearclass.internal.laplace.MarginalFit;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.math.Dense;
import org.yearclass.statespace.ProductionShape;

/** Says when catches and indices cannot give a production model's answer, and what would help. */
final class ProductionDoubts {
    private static final String ADD_PRIOR =
            "Give r a prior from similar stocks, or add an index that covers both a fall and a rise.";

    /** A smoothed index whose highest value is under this multiple of its lowest has no contrast. */
    private static final double LEAST_CONTRAST = 1.3;

    /** The standard errors of a log at which its 95% interval spans a factor of 10, and of 100. */
    private static final double TENFOLD = Math.log(10) / (2 * 1.96);

    private static final double HUNDREDFOLD = 2 * TENFOLD;

    private ProductionDoubts() {}

    static Warnings of(
            ProductionReport.Solved best,
            List<ProductionReport.Solved> searches,
            Map<String, Scalar> logs,
            Derived derived) {
        Warnings warnings = new Warnings();
        ProductionSpec spec = best.problem().spec;
        if (!best.fit().converged()) {
            warnings.serious("not_converged", "The fit did not converge. " + ADD_PRIOR);
        }
        ofContrast(spec, warnings);
        ofParameters(best.fit(), warnings);
        ofPrecision(logs, derived, warnings);
        searches.stream()
                .filter(other -> other.fit().converged()
                        && other.fit().objective() < best.fit().objective() + 2
                        && Math.abs(Math.log(other.msy() / best.msy())) > 0.2)
                .findFirst()
                .ifPresent(other -> warnings.warn(
                        "rival_optima",
                        "Another fit is about as good, and has an MSY of " + Words.rounded(other.msy(), 3) + " t. "
                                + ADD_PRIOR));
        if (Stream.of(best.problem().x).anyMatch(x -> derived.value(x) < Math.log(2 * Surplus.REMNANT))) {
            warnings.serious(
                    "catch_not_taken",
                    "The estimated stock is too small for its catches. Check them, or use process error.");
        }
        ofAssumptions(spec, warnings);
        return warnings;
    }

    private static void ofContrast(ProductionSpec spec, Warnings warnings) {
        List<CatchAndIndices.Index> flat = spec.data.indices().stream()
                .filter(index -> contrast(index.known()) < LEAST_CONTRAST)
                .toList();
        String names = Words.some(flat.stream().map(CatchAndIndices.Index::name).toList());
        if (flat.size() == spec.data.indices().size()) {
            warnings.serious(
                    "no_contrast",
                    "The index has no contrast: smoothed over three years, " + names + " changes by under 30%. So the"
                            + " data cannot tell r from k, nor a large stock from a productive one. " + ADD_PRIOR);
        } else if (!flat.isEmpty()) {
            warnings.warn(
                    "no_contrast",
                    "Smoothed over three years, " + names
                            + " changes by under 30%, so r and k rest on the other indices.");
        }
    }

    private static double contrast(double[] values) {
        double[] logs = Arrays.stream(values).map(Math::log).toArray();
        double[] smooth = IntStream.rangeClosed(3, logs.length)
                .mapToDouble(end -> Dense.sum(logs, end - 3, end) / 3)
                .sorted()
                .toArray();
        return Math.exp(smooth[smooth.length - 1] - smooth[0]);
    }

    private static void ofParameters(MarginalFit fit, Warnings warnings) {
        for (int j = 0; j < fit.effects().size(); j++) {
            String name = fit.effects().get(j).label();
            double estimate = Math.exp(fit.estimates()[j]);
            MarginalFit.Status status = fit.status(j);
            if (status == MarginalFit.Status.ESTIMATED) {
                continue;
            }
            boolean spread = name.startsWith("sigma") || name.endsWith("_sd");
            if (spread && estimate < 0.02) {
                warnings.serious(
                        "variance_at_zero",
                        "The standard deviation " + name
                                + " is estimated as zero, so the intervals may be too narrow. Give it a prior"
                                + (name.startsWith("sigma") ? "." : ", or fit without process error."));
            } else if (status == MarginalFit.Status.NOT_A_MINIMUM) {
                warnings.serious(
                        "not_a_minimum",
                        "The Hessian is not positive: the objective curves downward along " + name + ". " + ADD_PRIOR);
            } else if (status == MarginalFit.Status.ON_A_BOUND) {
                warnings.serious("on_a_bound", "A bound, and not the data, sets " + name + ". " + ADD_PRIOR);
            } else {
                warnings.serious("not_determined", "The data do not determine " + name + ". " + ADD_PRIOR);
            }
        }
    }

    private static void ofPrecision(Map<String, Scalar> logs, Derived derived, Warnings warnings) {
        String remedy =
                logs.containsKey("shape") ? ADD_PRIOR + " Choosing a shape narrows it too, by assumption." : ADD_PRIOR;
        for (List<String> quantity : List.of(
                List.of("msy", "the maximum sustainable yield"),
                List.of("k", "the unfished biomass"),
                List.of("next_b_over_b_msy", "the biomass over that at MSY"),
                List.of("last_f_over_f_msy", "F over that at MSY"))) {
            String name = quantity.get(1) + " (" + quantity.get(0) + ")";
            Scalar log = Objects.requireNonNull(logs.get(quantity.get(0)));
            double error = Double.isFinite(derived.value(log)) ? derived.standardError(log) : 0;
            if (error > HUNDREDFOLD) {
                warnings.serious(
                        "not_determined", "The 95% interval of " + name + " spans a factor of over 100. " + remedy);
            } else if (error > TENFOLD) {
                warnings.warn("imprecise", "The 95% interval of " + name + " spans a factor of over 10. " + remedy);
            }
        }
    }

    private static void ofAssumptions(ProductionSpec spec, Warnings warnings) {
        CatchAndIndices data = spec.data;
        if (!spec.processError && !spec.priors.containsKey(ProductionProblem.START)) {
            String message = "The stock is taken to be unfished at the start of " + data.firstYear() + ".";
            if (data.catches()[0] > data.largestCatch() / 2) {
                warnings.warn(
                        "setting_assumed",
                        message + " That year's catch was already large, so give start_b_over_k a prior.");
            } else {
                warnings.note("setting_assumed", message);
            }
        }
        if (spec.processError) {
            warnings.note(
                    "default_priors",
                    "Unless you gave others, priors put the process error near 0.1 (log s.d. 0.5), the first biomass near"
                            + " 0.8 of k (log s.d. 1), each index's error near the process error, and the catch's error"
                            + " near the steps in F (log s.d. 2).");
        }
        if (spec.shape() == ProductionShape.FREE && !spec.priors.containsKey("shape")) {
            warnings.note("default_priors", "The shape has a wide prior about Schaefer's 2 (log s.d. 2).");
        }
        List<Integer> missing = IntStream.range(0, data.years())
                .filter(y -> Double.isNaN(data.catches()[y]))
                .mapToObj(y -> data.firstYear() + y)
                .toList();
        if (!missing.isEmpty()) {
            warnings.warn(
                    "data_missing", "The catch is missing in " + Words.some(missing) + ". The model estimates it.");
        }
        data.indices().stream()
                .filter(index -> spec.timeOf(index) > 0 && index.values()[data.years()] > 0)
                .forEach(index -> warnings.warn(
                        "data_left_out",
                        index.name() + " is left out in " + (data.lastYear() + 1) + ", which has no catch yet."));
    }
}
