package org.yearclass.statespace.internal.production;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.internal.Options;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Words;
import org.yearclass.population.internal.values.PriorDistribution;
import org.yearclass.statespace.ProductionShape;

/** The settings of a production model. */
public final class ProductionSpec extends Options {
    private static final long serialVersionUID = 1L;

    public final CatchAndIndices data;
    public String name = "the stock";
    public @Nullable ProductionShape givenShape;
    public boolean processError = true;
    /** By the name of the quantity. */
    public Map<String, PriorDistribution> priors = Map.of();
    /** Shares of the year, by index. */
    public Map<String, Double> times = Map.of();

    public double[] catchesT = {};

    public ProductionSpec(CatchAndIndices data) {
        this.data = data;
    }

    /** Status depends much on the shape, so by default the intervals allow for it. The classical fit is Schaefer's. */
    ProductionShape shape() {
        ProductionShape usual = processError ? ProductionShape.FREE : ProductionShape.SCHAEFER;
        return givenShape == null ? usual : givenShape;
    }

    double timeOf(CatchAndIndices.Index index) {
        return times.getOrDefault(index.name(), 0.0);
    }

    /** With one index, its parameters need no label. */
    String label(String parameter, CatchAndIndices.Index index) {
        return data.indices().size() == 1 ? parameter : parameter + "[" + index.name() + "]";
    }

    Rows settings() {
        Rows rows = Rows.settings()
                .add("stock", name)
                .add("shape", Words.of(shape()))
                .add("process_error", processError);
        data.indices().forEach(index -> rows.add("time of " + index.name(), timeOf(index)));
        priors.forEach((quantity, prior) -> rows.add("prior of " + quantity, prior));
        return rows;
    }
}
