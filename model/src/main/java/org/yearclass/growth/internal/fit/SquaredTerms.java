package org.yearclass.growth.internal.fit;

import org.yearclass.growth.GrowthPenalty;
import org.yearclass.growth.internal.input.ModelData;
import org.yearclass.growth.internal.input.ModelData.MeanLength;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Slopes;

/** The parts of the objective that are weight x residual²: the mean lengths at age and the penalties. */
public final class SquaredTerms {
    /** Receives each residual with its derivatives. */
    public interface Sink {
        void add(double weight, double residual, Slopes slopes);
    }

    private final Model model;
    private final ModelData data;
    private final GrowthEquation growth;
    private final Slopes slopes = new Slopes();

    public SquaredTerms(Model model, GrowthEquation growth) {
        this.model = model;
        this.data = model.data();
        this.growth = growth;
    }

    void meanLengths(double[] x, Sink sink) {
        for (MeanLength mean : data.meanLengths()) {
            double fitted =
                    growth.observedLength(x, mean.source(), mean.sex(), mean.time(), mean.age(), slopes.clear());
            sink.add(model.source(mean.source()).weight(), fitted - mean.lengthCm(), slopes);
        }
    }

    public void penalty(GrowthPenalty penalty, double[] x, Sink sink) {
        double weight = model.options().weight(penalty);
        for (int stock = 0; stock < data.stocks().size() && weight > 0; stock++) {
            for (int sex = 0; sex < data.sexes().size(); sex++) {
                for (int yearClass = data.firstCohort(); yearClass <= data.lastCohort(); yearClass++) {
                    switch (penalty) {
                        case ASYMPTOTE_SPREAD -> sink.add(weight, spread(x, stock, yearClass), slopes);
                        case STOCK_DIFFERENCE -> differences(x, stock, sex, yearClass, weight, sink);
                        case TARGET_LENGTH -> sink.add(weight, target(x, stock, sex, yearClass), slopes);
                        case SHRINKING -> sink.add(weight, shrinking(x, stock, sex, yearClass), slopes);
                    }
                }
            }
        }
    }

    private double spread(double[] x, int stock, int yearClass) {
        int[] effects = model.parameters().cohort[stock];
        double residual = 0;
        slopes.clear();
        for (int cohort = 0; cohort < effects.length; cohort++) {
            if (effects[cohort] >= 0) {
                double slope = (cohort == yearClass - data.firstCohort() ? 1 : 0) - 1.0 / effects.length;
                residual += slope * x[effects[cohort]];
                slopes.add(effects[cohort], slope);
            }
        }
        return residual;
    }

    private void differences(double[] x, int stock, int sex, int yearClass, double weight, Sink sink) {
        for (int other = 0; other < stock; other++) {
            double difference = growth.cohortLength(x, stock, sex, yearClass, 1, 1, slopes.clear())
                    - growth.cohortLength(x, other, sex, yearClass, 1, -1, slopes);
            sink.add(weight, difference, slopes);
        }
    }

    private double target(double[] x, int stock, int sex, int yearClass) {
        ModelOptions options = model.options();
        slopes.clear();
        return options.hasTarget()
                ? growth.cohortLength(x, stock, sex, yearClass, options.targetAge, 1, slopes) - options.targetLengthCm
                : 0;
    }

    private double shrinking(double[] x, int stock, int sex, int yearClass) {
        int season = model.parameters().season;
        double amplitude = season < 0 ? 0 : Math.hypot(x[season], x[season + 1]);
        double margin = growth.growthRate(x, stock, sex, yearClass, 1, slopes.clear()) - 2 * Math.PI * amplitude;
        if (margin >= 0) {
            slopes.clear();
            return 0;
        }
        slopes.add(season, -2 * Math.PI * x[season] / amplitude);
        slopes.add(season + 1, -2 * Math.PI * x[season + 1] / amplitude);
        return margin;
    }
}
