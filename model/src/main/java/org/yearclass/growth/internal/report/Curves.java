package org.yearclass.growth.internal.report;

import java.io.Serializable;
import java.util.List;
import org.yearclass.data.Sex;
import org.yearclass.growth.internal.fit.Fitted;
import org.yearclass.growth.internal.model.GrowthEquation;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.growth.internal.model.Slopes;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import tech.tablesaw.api.Table;

/** Mean length at any age under a fit, without the bias of any sampling method. */
public record Curves(Fitted fit) implements Serializable {
    /** Stands for the common curve, which has no cohort or year effects. */
    public static final int COMMON = GrowthEquation.NO_COHORT;

    private static final int STEPS_A_YEAR = 10;

    public List<String> stocks() {
        return fit.model.data().stocks();
    }

    public double lengthCm(String stock, Sex sex, int yearClass, double age) {
        double length = new GrowthEquation(fit.model)
                .length(
                        fit.best.x(),
                        stocks().indexOf(stock),
                        indexOf(sex),
                        yearClass,
                        Require.notNegative("The age", age));
        Require.that(
                length > 0,
                "The growth curve gives no length at age " + Words.exact(age)
                        + ", which is before its t0. Ask for an older age.");
        return length;
    }

    /** 2 pi |a| / K of the common curve. */
    public double seasonalAmplitude(String stock, Sex sex) {
        Parameters at = fit.model.parameters();
        double[] x = fit.best.x();
        return at.season < 0
                ? 0
                : 2
                        * Math.PI
                        * Math.hypot(x[at.season], x[at.season + 1])
                        / x[at.curve[stocks().indexOf(stock)][indexOf(sex)] + 1];
    }

    private int indexOf(Sex sex) {
        List<Sex> sexes = fit.model.data().sexes();
        Require.that(sexes.contains(sex), "This fit has curves for " + sexes + ", not " + sex + ".");
        return sexes.indexOf(sex);
    }

    /** Ages before the curve leaves zero have no row. */
    public Table table(int yearClass) {
        Rows rows = new Rows("mean_length_at_age").text("stock", "sex").number("age", "length_cm", "se_cm", "sd_cm");
        GrowthEquation growth = new GrowthEquation(fit.model);
        double[] x = fit.best.x();
        for (int stock = 0; stock < stocks().size(); stock++) {
            for (int sex = 0; sex < fit.model.data().sexes().size(); sex++) {
                for (int step = STEPS_A_YEAR * fit.options().firstAge;
                        step <= STEPS_A_YEAR * (fit.options().plusAge + 1);
                        step++) {
                    double age = (double) step / STEPS_A_YEAR;
                    Slopes slopes = new Slopes();
                    double length = growth.length(x, stock, sex, yearClass, age, slopes);
                    if (length > 0) {
                        rows.add(
                                stocks().get(stock),
                                fit.sexOf(sex),
                                age,
                                length,
                                Math.sqrt(fit.errors().variance(slopes.dense(x.length))),
                                length * growth.cv(x, stock, yearClass, length));
                    }
                }
            }
        }
        return rows.toFrame().alsoAs("length_cm", "mean_length_cm").toTable();
    }
}
