package org.yearclass.growth;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.growth.internal.Curves;
import org.yearclass.growth.internal.FitTables;
import org.yearclass.growth.internal.FitWarnings;
import org.yearclass.growth.internal.Fitted;
import tech.tablesaw.api.Table;

/** Growth, and the ages in each sample, from a {@link LengthModel}. */
public final class LengthFit implements Result {
    private static final long serialVersionUID = 1L;

    private final Fitted fit;

    LengthFit(Fitted fit) {
        this.fit = fit;
    }

    /** A row for each growth parameter. A group that a parameter is shared by is named "all". */
    public Table parameters() {
        return new FitTables(fit).parameters();
    }

    /** A row for each sample, sex and age. The proportions of a sample and sex sum to 1. */
    public Table proportions() {
        return new FitTables(fit).proportions();
    }

    /** Each cohort's part of the fitted proportion in each length class. */
    public Table cohorts() {
        return new FitTables(fit).cohorts();
    }

    public GrowthCurves growth() {
        Curves curves = new Curves(fit);
        return new GrowthCurves(curves, Curves.COMMON, curves.stocks());
    }

    public LengthResiduals residuals() {
        return new LengthResiduals(fit);
    }

    /** The distinct minima that the starts led to, best first. Near 1 in {@code years_from_best}, the modes have other ages. */
    public Table optima() {
        return new FitTables(fit).optima();
    }

    public double objective() {
        return fit.objective();
    }

    /** The objective's parts, by source and penalty. */
    public Table objectiveTerms() {
        return new FitTables(fit).objectiveTerms();
    }

    public boolean converged() {
        return fit.converged();
    }

    @Override
    public List<String> warnings() {
        return FitWarnings.of(fit);
    }

    @Override
    public Table settings() {
        return fit.settings();
    }

    @Override
    public String toString() {
        return fit.toString();
    }
}
