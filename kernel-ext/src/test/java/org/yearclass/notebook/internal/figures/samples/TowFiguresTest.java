package org.yearclass.notebook.internal.figures.samples;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.yearclass.data.internal.Longitudes;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.Table;

class TowFiguresTest {
    @Test
    void towsEitherSideOfTheDateLineAreNeighboursOnAMap() {
        Frame tows = Frame.of(Table.create(DoubleColumn.create("longitude", 179.5, -179.5)));
        Frame mapped = TowFigures.unwrapped(tows, Longitudes.around(tows.numbers("longitude")));
        assertThat(mapped.numbers("longitude")).containsExactly(179.5, 180.5);
    }
}
