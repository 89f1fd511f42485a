package org.yearclass.growth.internal.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.growth.YearEffectOn;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.GrowthLabels;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.ModelOptions.Limit;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.internal.Require;
import org.yearclass.internal.Words;

/** The growth parameters of a model, and where each sits in the vector that is optimised. An absent one is at -1. */
public final class Parameters implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String ALL = "all";
    private static final List<String> MUST_BE_POSITIVE =
            List.of("linf_cm", "k", "cv", "plus_cv", "cohort_k", "cohort_cv", "bias_cv", "year_growth");

    /** {@code neutral} is the value at which an effect does nothing; {@code when} is a year, an age or "". */
    public record Parameter(
            String name,
            String sex,
            String stock,
            String source,
            String when,
            double neutral,
            double lower,
            double upper)
            implements Serializable {
        List<String> groups() {
            return GrowthLabels.groups(stock, sex, source, when);
        }

        public String label() {
            return Words.label(name, groups().stream());
        }

        public boolean isFree() {
            return upper > lower;
        }

        /** A group's own name may have a comma in it, at which a label is also split. */
        boolean isIn(List<String> wanted) {
            return groups().containsAll(wanted)
                    || GrowthLabels.limit(label(), lower, upper).groups().containsAll(wanted);
        }

        public boolean isOnBound(double value) {
            return isFree() && Math.min(value - lower, upper - value) < 1e-6 * (upper - lower);
        }

        Parameter within(double newLower, double newUpper) {
            return new Parameter(name, sex, stock, source, when, neutral, newLower, newUpper);
        }
    }

    public final List<Parameter> all = new ArrayList<>();
    /** [stock][sex]: L-infinity, followed by K and t0. */
    public final int[][] curve;
    /** The common c.v., followed by the plus group's. */
    public final int cv;
    /** [stock][cohort]: the shift of L-infinity, followed by the factor on K and the shift of t0. */
    public final int[][] cohort;
    /** [stock][cohort]: the factor on the c.v. */
    final int[][] cohortCv;
    /** [source][age]: the shift of mean length, followed for length frequencies by the factor on the c.v. */
    final int[][] bias;
    /** [source]: the first stock's share. */
    final int[] share;

    public final int[] effectYears;
    /** The first year effect; the others follow. */
    final int firstYearEffect;
    /** a cos b, followed by a sin b, of the seasonal term a sin(2 pi age + b). */
    public final int season;

    /** The power of (mean length / {@link #typicalCm}) that multiplies the c.v. */
    final int cvTrend;

    final double typicalCm;

    Parameters(ModelOptions options, ModelData data, double longestCm) {
        int stocks = data.stocks().size();
        curve = new int[stocks][data.sexes().size()];
        for (int stock = 0; stock < stocks; stock++) {
            for (int sex = 0; sex < data.sexes().size(); sex++) {
                String sexName = Words.of(data.sexes().get(sex));
                String stockName = data.stocks().get(stock);
                curve[stock][sex] =
                        add(new Parameter("linf_cm", sexName, stockName, "", "", 0, longestCm / 5, 4 * longestCm));
                add(new Parameter("k", sexName, stockName, "", "", 0, 0.01, 5));
                add(new Parameter("t0", sexName, stockName, "", "", 0, -10, options.firstAge + 1));
            }
        }
        cv = add("cv", ALL, "", 0, 0.01, 0.5);
        add("plus_cv", ALL, "", 0, 0.01, 0.5);
        bias = absent(options.sources.size(), options.plusAge + 1);
        share = absent(1, options.sources.size())[0];
        for (int source = 0; source < share.length; source++) {
            addMethod(options, source, longestCm);
        }
        cohort = absent(stocks, data.cohorts());
        cohortCv = absent(stocks, data.cohorts());
        options.effects.forEach(effect -> addCohortEffect(effect, data, longestCm));
        effectYears = options.effects.stream()
                .filter(effect -> effect.kind() == Effect.Kind.YEAR)
                .mapToInt(Effect::year)
                .sorted()
                .toArray();
        firstYearEffect = all.size();
        for (int year : effectYears) {
            Require.between("The year of a year effect", year, data.firstCohort(), data.lastYear());
            if (options.yearEffectsOn == YearEffectOn.ASYMPTOTE) {
                add("year_linf_cm", ALL, Integer.toString(year), 0, -longestCm / 5, longestCm / 5);
            } else {
                add("year_growth", ALL, Integer.toString(year), 1, 0.1, 3);
            }
        }
        boolean seasonal = options.effects.stream().anyMatch(effect -> effect.kind() == Effect.Kind.SEASON);
        season = seasonal ? add("season_sin", ALL, "", 0, -0.8, 0.8) : -1;
        if (seasonal) {
            add("season_cos", ALL, "", 0, -0.8, 0.8);
        }
        typicalCm = data.medianCm();
        cvTrend = options.effects.stream().anyMatch(effect -> effect.kind() == Effect.Kind.CV_TREND)
                ? add("cv_power", ALL, "about " + Words.rounded(typicalCm, 3) + " cm", 0, -1, 1)
                : -1;
        options.limits.forEach(this::apply);
    }

    private static int[][] absent(int rows, int columns) {
        int[][] indices = new int[rows][columns];
        Arrays.stream(indices).forEach(row -> Arrays.fill(row, -1));
        return indices;
    }

    private int add(Parameter parameter) {
        all.add(parameter);
        return all.size() - 1;
    }

    private int add(String name, String stock, String when, double neutral, double lower, double upper) {
        return add(new Parameter(name, ALL, stock, "", when, neutral, lower, upper));
    }

    private void addMethod(ModelOptions options, int index, double longestCm) {
        Source source = options.sources.get(index);
        Require.that(source.lastBiasAge() < options.plusAge, "A method's bias must end below the plus age.");
        for (int age = options.firstAge; age <= source.lastBiasAge(); age++) {
            String when = "age " + age;
            bias[index][age] =
                    add(new Parameter("bias_cm", ALL, ALL, source.name(), when, 0, -longestCm / 20, longestCm / 20));
            if (source.frequencies() != null) {
                add(new Parameter("bias_cv", ALL, ALL, source.name(), when, 1, 0.2, 5));
            }
        }
        if (source.shareEstimated()) {
            share[index] = add(new Parameter("share", ALL, source.stocks().get(0), source.name(), "", 0.5, 0, 1));
        }
    }

    private void addCohortEffect(Effect effect, ModelData data, double longestCm) {
        if (effect.kind() != Effect.Kind.COHORT && effect.kind() != Effect.Kind.CV) {
            return;
        }
        int index = Require.between("The year class of an effect", effect.year(), data.firstCohort(), data.lastCohort())
                - data.firstCohort();
        Require.that(
                effect.stock().isEmpty() || data.stocks().contains(effect.stock()),
                "There is no stock '" + effect.stock() + "'. The stocks are " + data.stocks() + ".");
        String year = Integer.toString(effect.year());
        int factor = effect.kind() == Effect.Kind.CV
                ? add("cohort_cv", effect.stock().isEmpty() ? ALL : effect.stock(), year, 1, 0.2, 5)
                : -1;
        for (int stock = 0; stock < data.stocks().size(); stock++) {
            String name = data.stocks().get(stock);
            if (effect.kind() == Effect.Kind.COHORT) {
                cohort[stock][index] = add("cohort_linf_cm", name, year, 0, -longestCm / 5, longestCm / 5);
                add("cohort_k", name, year, 1, 0.5, 2);
                add("cohort_t0", name, year, 0, -0.5, 0.5);
            } else if (effect.stock().isEmpty() || effect.stock().equals(name)) {
                Require.that(cohortCv[stock][index] < 0, "Year class " + year + " has two c.v. effects in one stock.");
                cohortCv[stock][index] = factor;
            }
        }
    }

    public int[] matching(Limit limit) {
        int[] chosen = IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equals(limit.parameter())
                        && all.get(i).isIn(limit.groups()))
                .toArray();
        Require.that(
                chosen.length > 0,
                "The model has no parameter " + Words.label(limit.parameter(), limit.groups().stream()) + ". It has "
                        + all.stream().map(Parameter::label).toList() + ".");
        return chosen;
    }

    private void apply(Limit limit) {
        if (MUST_BE_POSITIVE.contains(limit.parameter())) {
            Require.positive("The lower bound of " + limit.parameter(), limit.lower());
        }
        for (int i : matching(limit)) {
            all.set(i, all.get(i).within(limit.lower(), limit.upper()));
        }
    }

    public int size() {
        return all.size();
    }

    public double[] each(ToDoubleFunction<Parameter> property) {
        return all.stream().mapToDouble(property).toArray();
    }

    /** The values of a smaller model in this one's order, with new effects at their neutral values. */
    public double[] extend(Parameters smaller, double[] values) {
        List<String> known = smaller.all.stream().map(Parameter::label).toList();
        return each(p -> known.contains(p.label()) ? values[known.indexOf(p.label())] : p.neutral());
    }
}
