package org.yearclass.stock.internal.model;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;
import org.yearclass.population.Prior;
import org.yearclass.population.Value;
import org.yearclass.stock.StockEstimator;
import org.yearclass.stock.StockStart;
import org.yearclass.stock.internal.tables.StockTables;

/** The settings of a stock's assessment. A null leaves the choice to the data. */
public final class StockOptions extends Options {
    private static final long serialVersionUID = 1L;

    /** The first and last of a run of years. */
    public record Years(int first, int last) implements Serializable {}

    /** A prior for a parameter, or with none, a value at which it is fixed. */
    public record Change(String label, @Nullable Prior prior, double value) implements Serializable {}

    public final StockTables tables;
    public String name = "the stock";
    public @Nullable StockStart start;
    public StockEstimator estimator = StockEstimator.POSTERIOR;
    public @Nullable Integer firstAge;
    public @Nullable Years deviations;
    public @Nullable Double lengthClassCm;
    public Map<String, Value> selectivities = Map.of();
    public List<String> domed = List.of();
    public List<Change> changes = List.of();
    public double outlierShare = 0.001;
    public boolean francis = true;
    public boolean checks = true;
    public boolean longRunYields = true;
    public double target = 0.4;
    public double limit = 0.2;
    public long seed = 1;

    public StockOptions(StockTables tables) {
        this.tables = tables;
    }
}
