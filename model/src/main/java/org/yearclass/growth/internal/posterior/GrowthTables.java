package org.yearclass.growth.internal.posterior;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.yearclass.growth.internal.cohorts.Biology;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortLength;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.growth.internal.input.Sample;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;

/** The growth curves, by age and by date, without the departures of any age, year class or sample. */
final class GrowthTables {
    private static final int STEPS_A_YEAR = 10;
    private static final int OTHER_TRACKS = 8;
    private static final int MOST_DATES = 200;
    private static final double MARGIN_YEARS = 0.5;

    private final FinishedRun run;
    private final CohortData data;
    private final Biology biology;
    private final CohortLength length;

    GrowthTables(FinishedRun run) {
        this.run = run;
        data = run.data();
        biology = new Biology(run.model(), new ParameterLayout(run.model()));
        length = new CohortLength(biology);
    }

    private double lengthCm(int group, int pulse, double age) {
        return Math.max(0, length.inSeason(age).set(group, pulse, age, 0, 1).meanCm);
    }

    Frame meanLengthAtAge() {
        Rows rows = new Rows("mean_length_at_age")
                .text("stock", "sex")
                .number("age", "length_cm", "se_cm", "sd_cm", "lower", "upper");
        List<double[]> draws = run.chains().draws();
        int firstStep = STEPS_A_YEAR * run.shown().first();
        int steps = STEPS_A_YEAR * run.shown().count() + 1;
        for (int group = 0; group < data.groups.size(); group++) {
            double[][] means = new double[steps][draws.size()];
            double[] spreads = new double[steps];
            for (int draw = 0; draw < draws.size(); draw++) {
                biology.set(draws.get(draw));
                for (int step = 0; step < steps; step++) {
                    means[step][draw] = lengthCm(group, 0, (double) (firstStep + step) / STEPS_A_YEAR);
                    spreads[step] += length.sdCm / draws.size();
                }
            }
            for (int step = 0; step < steps; step++) {
                if (Replicates.quantile(means[step], 0.5) > 0) {
                    rows.add(
                            data.groups.get(group).stock(),
                            data.groups.get(group).sex(),
                            (double) (firstStep + step) / STEPS_A_YEAR,
                            Dense.sum(means[step]) / draws.size(),
                            Replicates.sd(means[step]),
                            spreads[step],
                            Replicates.quantile(means[step], 0.025),
                            Replicates.quantile(means[step], 0.975));
                }
            }
        }
        return rows.toFrame();
    }

    /** Curve 1 is the typical draw's. */
    Frame tracks(int typicalDraw) {
        Rows rows = new Rows("tracks")
                .integer("curve")
                .text("stock", "sex")
                .integer("year_class", "cohort")
                .date("date")
                .number("length_cm");
        List<double[]> draws = new ArrayList<>(List.of(run.chains().draws().get(typicalDraw)));
        draws.addAll(run.someDraws(OTHER_TRACKS));
        DoubleSummaryStatistics times =
                data.samples.stream().mapToDouble(Sample::time).summaryStatistics();
        double span = times.getMax() - times.getMin() + 2 * MARGIN_YEARS;
        int dates = (int) Math.min(MOST_DATES, 24 * span);
        for (int curve = 0; curve < draws.size(); curve++) {
            biology.set(draws.get(curve));
            for (int step = 0; step <= dates; step++) {
                addDate(rows, curve + 1, times.getMin() - MARGIN_YEARS + span * step / dates);
            }
        }
        return rows.toFrame();
    }

    private void addDate(Rows rows, int curve, double time) {
        double day = Math.rint(data.options.birthday.epochDayOf(time));
        for (int group = 0; group < data.groups.size(); group++) {
            for (int age = 0; age < run.shown().plus(); age++) {
                int yearClass = (int) Math.floor(time) - age;
                for (int pulse = 0; pulse < biology.lag.length; pulse++) {
                    double cm = lengthCm(group, pulse, time - yearClass);
                    if (cm > 0) {
                        CohortData.Group named = data.groups.get(group);
                        rows.add(curve, named.stock(), named.sex(), yearClass, pulse + 1, day, cm);
                    }
                }
            }
        }
    }
}
