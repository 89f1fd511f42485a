package org.yearclass.growth.internal.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.run.internal.Runner;

/** Searches from many starts, because the objective has a minimum for each way of giving ages to the modes. */
public final class MultiStart {
    /** The best few optima are refined; the rest are known only roughly. */
    private static final int REFINED = 4;
    /** Two curves are the same optimum if they are this close, in years of growth, at every age. */
    private static final double SAME = 0.1;

    /** A distinct minimum and how many starts led to it. */
    public record Optimum(Estimate estimate, int starts) implements Serializable {}

    private MultiStart() {}

    /** Best first. */
    static List<Optimum> search(Model model) {
        ModelOptions options = model.options();
        Starts starts = new Starts(model);
        List<Optimum> rough = distinct(Runner.map(
                "Fitting from " + options.starts + " starts",
                options.starts,
                index -> new Optimum(descend(model, starts.at(index)), 1)));
        List<Optimum> refined = new ArrayList<>(Runner.map(
                "Refining the best fits",
                Math.min(REFINED, rough.size()),
                index -> new Optimum(
                        rough.get(index).estimate().refit(model, Estimate.FINE),
                        rough.get(index).starts())));
        refined.addAll(rough.subList(refined.size(), rough.size()));
        return distinct(refined);
    }

    private static Estimate descend(Model model, double[] start) {
        if (model.options().likelihood != LengthLikelihood.ROBUST_NORMAL) {
            return Objective.minimise(model, start, new double[0][], Estimate.ROUGH);
        }
        // Far from the answer every class is an outlier to the robust normal, which then has no slope to follow.
        return descend(model.with(LengthLikelihood.MULTINOMIAL), start).refit(model, Estimate.ROUGH);
    }

    /** Best first. */
    private static List<Optimum> distinct(List<Optimum> found) {
        List<Optimum> optima = new ArrayList<>();
        for (Optimum next : found.stream()
                .sorted(Comparator.comparingDouble(optimum -> optimum.estimate().objective()))
                .toList()) {
            int same = 0;
            while (same < optima.size() && yearsApart(optima.get(same).estimate(), next.estimate()) >= SAME) {
                same++;
            }
            if (same == optima.size()) {
                optima.add(next);
            } else {
                optima.set(
                        same,
                        new Optimum(
                                optima.get(same).estimate(), optima.get(same).starts() + next.starts()));
            }
        }
        return List.copyOf(optima);
    }

    /**
     * The largest gap between two fits' mean lengths at the four youngest ages, in years of the first's growth. Near 1,
     * they give the same mode different ages. Older ages grow too little for that measure to mean anything.
     */
    public static double yearsApart(Estimate one, Estimate other) {
        Model model = one.model();
        GrowthEquation growth = new GrowthEquation(model);
        int firstAge = model.options().firstAge;
        int cohort = GrowthEquation.NO_COHORT;
        double largest = 0;
        for (int stock = 0; stock < model.data().stocks().size(); stock++) {
            for (int sex = 0; sex < model.data().sexes().size(); sex++) {
                for (int age = firstAge; age < Math.min(firstAge + 4, model.options().plusAge); age++) {
                    double gap = growth.length(one.x(), stock, sex, cohort, age + 0.5)
                            - growth.length(other.x(), stock, sex, cohort, age + 0.5);
                    double year = growth.length(one.x(), stock, sex, cohort, age + 1)
                            - growth.length(one.x(), stock, sex, cohort, age);
                    largest = Math.max(largest, Math.abs(gap) / Math.max(year, model.longestCm() / 50));
                }
            }
        }
        return largest;
    }
}
