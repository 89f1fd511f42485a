package org.yearclass.growth.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.growth.EffectCriterion;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Runner;

/** Adds the best effect, one at a time, until none is good enough. Each step's candidates are fitted in parallel. */
final class Stepwise {
    /** Enough to rank candidates whose gains matter at the level of 1%. */
    private static final double SCREENING = 1e-4;

    private static final int MOST_STEPS = 50;

    private final ModelOptions options;
    private final EffectCriterion criterion;
    private final int tried;
    final Rows trail = emptyTrail();
    Estimate best;

    private Stepwise(Estimate start, EffectCriterion criterion) {
        this.options = start.model().options();
        this.criterion = criterion;
        best = start;
        tried = Math.max(1, candidates().size());
    }

    static Rows emptyTrail() {
        return new Rows("steps")
                .integer("step")
                .text("effect")
                .integer("parameters")
                .number("objective", "gain", "needed")
                .flag("chosen");
    }

    static Stepwise from(Estimate start, EffectCriterion criterion) {
        Stepwise search = new Stepwise(start, criterion);
        search.trail.add(0, "none", free(start.model()), start.objective(), Double.NaN, Double.NaN, true);
        List<Effect> left = new ArrayList<>(search.candidates());
        int step = 1;
        while (step <= MOST_STEPS && !left.isEmpty() && search.step(step, left)) {
            step++;
        }
        return search;
    }

    /** A forward search never looks back, so an early effect may only have stood in for later ones. */
    List<Warning> warnings() {
        List<Effect> added = best.model().options().effects.stream()
                .filter(effect -> !options.effects.contains(effect))
                .toList();
        EffectThreshold hurdle = EffectThreshold.at(best, criterion, tried);
        List<Boolean> idle = Runner.map("Checking the effects", added.size(), index -> {
            Estimate smaller = best.refit(best.model().without(added.get(index)), SCREENING);
            return smaller.objective() - best.objective() <= needed(smaller, best, hurdle);
        });
        List<Effect> redundant = IntStream.range(0, added.size())
                .filter(idle::get)
                .mapToObj(added::get)
                .toList();
        Warnings warnings = new Warnings();
        if (!redundant.isEmpty()) {
            warnings.warn(
                    "effects_redundant",
                    "Given the other effects, the search would no longer keep: " + Words.some(redundant)
                            + ". Consider naming the rest in effects(...).");
        }
        if (added.size() == MOST_STEPS) {
            warnings.warn("search_cut_short", "The search stopped at its limit of " + MOST_STEPS + " effects.");
        }
        return warnings.toList();
    }

    private static double needed(Estimate smaller, Estimate larger, EffectThreshold hurdle) {
        return hurdle.needed(smaller.objective(), free(larger.model()) - free(smaller.model()));
    }

    private static int free(Model model) {
        return (int) model.parameters().all.stream()
                .filter(Parameters.Parameter::isFree)
                .count();
    }

    /** Year classes that are only ever in the plus group get no effects of their own. */
    private List<Effect> candidates() {
        ModelData data = best.model().data();
        List<Effect> all = new ArrayList<>(options.candidates);
        if (all.isEmpty()) {
            for (int year = data.firstCohort() + 1; year <= data.lastYear(); year++) {
                if (year <= data.lastCohort()) {
                    all.add(new Effect(Effect.Kind.COHORT, year, ""));
                    all.add(new Effect(Effect.Kind.CV, year, ""));
                }
                all.add(new Effect(Effect.Kind.YEAR, year, ""));
            }
            all.add(new Effect(Effect.Kind.SEASON, 0, ""));
            all.add(new Effect(Effect.Kind.CV_TREND, 0, ""));
        }
        all.removeIf(candidate -> options.effects.stream().anyMatch(candidate::clashesWith));
        return all;
    }

    private boolean step(int step, List<Effect> left) {
        Estimate current = best;
        List<Estimate> trials = Runner.map(
                "Step " + step + ": trying effects",
                left.size(),
                index -> current.refit(current.model().with(left.get(index)), SCREENING));
        EffectThreshold hurdle = EffectThreshold.at(current, criterion, tried);
        ToDoubleFunction<Estimate> needed = trial -> needed(current, trial, hurdle);
        List<Integer> order = IntStream.range(0, left.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        index -> trials.get(index).objective() + needed.applyAsDouble(trials.get(index))))
                .toList();
        Estimate winner =
                trials.get(order.get(0)).refit(trials.get(order.get(0)).model(), Estimate.FINE);
        boolean kept = current.objective() - winner.objective() > needed.applyAsDouble(winner);
        for (int rank = 0; rank < order.size(); rank++) {
            Estimate trial = rank == 0 ? winner : trials.get(order.get(rank));
            trail.add(
                    step,
                    left.get(order.get(rank)),
                    free(trial.model()),
                    trial.objective(),
                    current.objective() - trial.objective(),
                    needed.applyAsDouble(trial),
                    kept && rank == 0);
        }
        if (kept) {
            best = winner;
            left.removeIf(left.get(order.get(0))::clashesWith);
        }
        return kept;
    }
}
