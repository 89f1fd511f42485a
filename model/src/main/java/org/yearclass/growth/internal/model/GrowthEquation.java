package org.yearclass.growth.internal.model;

import org.yearclass.growth.YearEffectOn;
import org.yearclass.growth.internal.input.ModelData;

/**
 * Mean length and its c.v., with their derivatives: L = Linf [1 - exp(K (t0 - age) + a sin(2 pi age + b))], changed by
 * the cohort, year and method effects of Hicks et al. (2002), Appendix 2. Not for use on two threads at once.
 */
public final class GrowthEquation {
    /** A year class outside every sample: the common curve. */
    public static final int NO_COHORT = Integer.MAX_VALUE / 2;

    private final Model model;
    private final Parameters at;
    private final int[][] stocksOfSource;
    private final Slopes discarded = new Slopes();
    private final Slopes ofStock = new Slopes();

    public GrowthEquation(Model model) {
        this.model = model;
        this.at = model.parameters();
        this.stocksOfSource = model.options().sources.stream()
                .map(source -> source.stocks().stream()
                        .mapToInt(model.data().stocks()::indexOf)
                        .toArray())
                .toArray(int[][]::new);
    }

    private int effectOf(int[][] effects, int stock, int yearClass) {
        int index = yearClass - model.data().firstCohort();
        return index >= 0 && index < effects[stock].length ? effects[stock][index] : -1;
    }

    /** K of a cohort; its derivatives, times the scale, are added to the slopes. */
    public double growthRate(double[] x, int stock, int sex, int yearClass, double scale, Slopes slopes) {
        int k = at.curve[stock][sex] + 1;
        int effect = effectOf(at.cohort, stock, yearClass);
        double factor = effect < 0 ? 1 : x[effect + 1];
        slopes.add(k, scale * factor);
        if (effect >= 0) {
            slopes.add(effect + 1, scale * x[k]);
        }
        return x[k] * factor;
    }

    /** The length of a cohort with no year effects. */
    public double cohortLength(double[] x, int stock, int sex, int yearClass, double age, double scale, Slopes slopes) {
        return curve(x, stock, sex, yearClass, age, 0, scale, slopes);
    }

    private double curve(
            double[] x, int stock, int sex, int yearClass, double age, double linfShift, double scale, Slopes slopes) {
        int first = at.curve[stock][sex];
        int effect = effectOf(at.cohort, stock, yearClass);
        double linf = x[first] + linfShift + (effect < 0 ? 0 : x[effect]);
        double k = x[first + 1] * (effect < 0 ? 1 : x[effect + 1]);
        double since = age - x[first + 2] - (effect < 0 ? 0 : x[effect + 2]);
        double sin = at.season < 0 ? 0 : Math.sin(2 * Math.PI * age);
        double cos = at.season < 0 ? 0 : Math.cos(2 * Math.PI * age);
        double toGo = Math.exp(-k * since + (at.season < 0 ? 0 : x[at.season] * sin + x[at.season + 1] * cos));
        double byExponent = -scale * linf * toGo;
        slopes.add(first, scale * (1 - toGo));
        slopes.add(first + 2, byExponent * k);
        growthRate(x, stock, sex, yearClass, -byExponent * since, slopes);
        if (effect >= 0) {
            slopes.add(effect, scale * (1 - toGo));
            slopes.add(effect + 2, byExponent * k);
        }
        if (at.season >= 0) {
            slopes.add(at.season, byExponent * sin);
            slopes.add(at.season + 1, byExponent * cos);
        }
        return linf * (1 - toGo);
    }

    /** The share of growth year {@code year} that a cohort has lived through. */
    private static double lived(int year, int yearClass, double age) {
        return year < yearClass ? 0 : Math.max(0, Math.min(1, age - (year - yearClass)));
    }

    /** The length of a cohort in one stock, year effects included. */
    public double length(double[] x, int stock, int sex, int yearClass, double age, Slopes slopes) {
        int[] years = at.effectYears;
        if (model.options().yearEffectsOn == YearEffectOn.ASYMPTOTE) {
            double shift = 0;
            for (int y = 0; y < years.length; y++) {
                shift += lived(years[y], yearClass, age) * x[at.firstYearEffect + y];
            }
            int linfSlope = slopes.count;
            double length = curve(x, stock, sex, yearClass, age, shift, 1, slopes);
            for (int y = 0; y < years.length; y++) {
                slopes.add(at.firstYearEffect + y, lived(years[y], yearClass, age) * slopes.slope[linfSlope]);
            }
            return length;
        }
        double length = cohortLength(x, stock, sex, yearClass, age, 1, slopes);
        for (int y = 0; y < years.length; y++) {
            double share = lived(years[y], yearClass, age);
            if (share > 0) {
                double extra = x[at.firstYearEffect + y] - 1;
                int from = years[y] - yearClass;
                double increment = cohortLength(x, stock, sex, yearClass, from + share, extra, slopes)
                        - cohortLength(x, stock, sex, yearClass, from, -extra, slopes);
                slopes.add(at.firstYearEffect + y, increment);
                length += extra * increment;
            }
        }
        return length;
    }

    public double length(double[] x, int stock, int sex, int yearClass, double age) {
        return length(x, stock, sex, yearClass, age, discarded.clear());
    }

    /** The c.v. of a cohort's length in one stock. */
    public double cv(double[] x, int stock, int yearClass, double meanCm) {
        int effect = effectOf(at.cohortCv, stock, yearClass);
        return x[at.cv]
                * (effect < 0 ? 1 : x[effect])
                * (at.cvTrend < 0 ? 1 : Math.pow(meanCm / at.typicalCm, x[at.cvTrend]));
    }

    /** A c.v. with its trend in mean length. The slopes, which were the c.v.'s, become the result's. */
    double withTrend(double[] x, double cv, Slopes slopes, double meanCm, Slopes meanSlopes) {
        if (at.cvTrend < 0) {
            return cv;
        }
        double logLength = Math.log(meanCm / at.typicalCm);
        double factor = Math.exp(x[at.cvTrend] * logLength);
        slopes.times(factor)
                .add(meanSlopes, cv * factor * x[at.cvTrend] / meanCm)
                .add(at.cvTrend, cv * factor * logLength);
        return cv * factor;
    }

    private double shareOf(double[] x, int source, int position) {
        double first = at.share[source] < 0 ? model.source(source).share() : x[at.share[source]];
        return position == 0 ? first : 1 - first;
    }

    private int biasOf(int source, int age) {
        return age < at.bias[source].length ? at.bias[source][age] : -1;
    }

    /** The mean length that a source sees at a time, for fish of a whole age. */
    public double observedLength(double[] x, int source, int sex, double time, int age, Slopes slopes) {
        int yearClass = (int) Math.floor(time) - age;
        double mean = 0;
        for (int position = 0; position < stocksOfSource[source].length; position++) {
            double length =
                    length(x, stocksOfSource[source][position], sex, yearClass, time - yearClass, ofStock.clear());
            mean += shareOf(x, source, position) * length;
            slopes.add(ofStock, shareOf(x, source, position));
            if (at.share[source] >= 0) {
                slopes.add(at.share[source], position == 0 ? length : -length);
            }
        }
        int bias = biasOf(source, age);
        if (bias >= 0) {
            mean += x[bias];
            slopes.add(bias, 1);
        }
        return mean;
    }

    public double observedLength(double[] x, ModelData.MeanLength mean) {
        return observedLength(x, mean.source(), mean.sex(), mean.time(), mean.age(), discarded.clear());
    }

    /** The c.v. of length that a source sees. The plus group has its own, with no effects. */
    double observedCv(double[] x, int source, double time, int age, Slopes slopes) {
        if (age == model.options().plusAge) {
            slopes.add(at.cv + 1, 1);
            return x[at.cv + 1];
        }
        int bias = biasOf(source, age);
        double method = bias < 0 ? 1 : x[bias + 1];
        double cohort = 0;
        for (int position = 0; position < stocksOfSource[source].length; position++) {
            int effect = effectOf(at.cohortCv, stocksOfSource[source][position], (int) Math.floor(time) - age);
            double factor = effect < 0 ? 1 : x[effect];
            cohort += shareOf(x, source, position) * factor;
            if (effect >= 0) {
                slopes.add(effect, x[at.cv] * method * shareOf(x, source, position));
            }
            if (at.share[source] >= 0) {
                slopes.add(at.share[source], x[at.cv] * method * (position == 0 ? factor : -factor));
            }
        }
        slopes.add(at.cv, method * cohort);
        if (bias >= 0) {
            slopes.add(bias + 1, x[at.cv] * cohort);
        }
        return x[at.cv] * method * cohort;
    }
}
