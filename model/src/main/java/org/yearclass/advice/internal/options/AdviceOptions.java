package org.yearclass.advice.internal.options;

import java.util.List;
import org.yearclass.internal.Options;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.StockSpec;

/** The settings of catch advice. */
public final class AdviceOptions extends Options {
    private static final long serialVersionUID = 1L;

    final Doubt doubt;
    public String stock;
    public double target = 0.4;
    public double limit = 0.2;
    public int years = 5;
    public List<Double> catchesT = List.of();
    public boolean longRunYields = true;
    public long seed = 1;

    public AdviceOptions(Doubt doubt) {
        this.doubt = doubt;
        stock = doubt.spec().model.stocks.size() == 1
                ? doubt.spec().model.stocks.get(0).name
                : "";
    }

    ModelSpec model() {
        return doubt.spec().model;
    }

    public StockSpec stock(String name) {
        return model().stock(name);
    }
}
