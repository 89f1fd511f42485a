package org.yearclass.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.yearclass.datasets.SimulatedAgeStock;
import org.yearclass.datasets.SimulatedProduction;
import org.yearclass.notebook.internal.view.Views;
import org.yearclass.statespace.ProductionModel;
import org.yearclass.statespace.StateSpaceFit;
import org.yearclass.statespace.StateSpaceModel;
import org.yearclass.statespace.StockAtAge;
import tech.tablesaw.api.Table;

/** The results of state-space and production models draw themselves, and keep their users' text as text. */
class StateSpaceViewsTest {
    @Test
    void everyResultDraws() {
        StockAtAge simulated = SimulatedAgeStock.of(15, 1).data();
        Table surveys = simulated.surveys();
        surveys = surveys.dropWhere(surveys.stringColumn("fleet")
                .startsWith("autumn")
                .and(surveys.intColumn("age").isLessThan(4)));
        surveys.forEach(row -> {
            if (row.getString("fleet").startsWith("autumn")) {
                row.setString("fleet", "<b>eggs");
                row.setMissing("age");
            }
        });
        StockAtAge stock = StockAtAge.of("<b>cod", simulated.byAge(), surveys);
        StateSpaceFit fit = StateSpaceModel.of(stock).fit();
        for (Object result : List.of(
                stock,
                fit,
                fit.residuals(),
                fit.simulateAndRefit(7),
                fit.perRecruit(),
                ProductionModel.of(SimulatedProduction.table(1))
                        .named("<b>cod")
                        .processError(false)
                        .fit())) {
            assertThat((String) Views.of(result).data().get("text/html"))
                    .as(result.getClass().getSimpleName())
                    .contains("<img", "&lt;b&gt;cod")
                    .doesNotContain("<b>cod", "<b>eggs", "Nothing to draw", ">NaN");
        }
    }
}
