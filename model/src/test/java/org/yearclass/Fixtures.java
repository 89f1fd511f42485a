package org.yearclass;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.yearclass.Fixtures.numbers;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.yearclass.data.internal.ProblemKind;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.run.Threads;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** Small inputs written as text, and ways to read answers out of tables. */
public final class Fixtures {
    private Fixtures() {}

    /** Lines are separated by " / " and cells by commas. Every cell is text. */
    public static Table table(String text) {
        List<String[]> lines = Stream.of(text.split(" / ", -1))
                .map(line -> line.split(",", -1))
                .toList();
        Table table = Table.create("fixture");
        for (int c = 0; c < lines.get(0).length; c++) {
            int column = c;
            table.addColumns(
                    StringColumn.create(lines.get(0)[c], lines.stream().skip(1).map(cells -> cells[column])));
        }
        return table;
    }

    public static double[] numbers(Table table, String column) {
        return Frame.of(table).numbers(column);
    }

    public static String[] labels(Table table, String column) {
        return Frame.of(table).labels(column);
    }

    /** The rows where each column has its value: {@code where(table, "sex", "male", "age", 3)}. */
    public static Table where(Table table, Object... columnsAndValues) {
        Frame frame = Frame.of(table);
        for (int i = 0; i < columnsAndValues.length; i += 2) {
            String[] cells = frame.field((String) columnsAndValues[i]).asText();
            String wanted = columnsAndValues[i + 1].toString();
            frame = frame.where(row -> cells[row].equals(wanted));
        }
        return frame.toTable();
    }

    public static double sum(Table table, String column, Object... columnsAndValues) {
        return Arrays.stream(numbers(where(table, columnsAndValues), column)).sum();
    }

    /** The value in the one row that matches. */
    public static double value(Table table, String column, Object... columnsAndValues) {
        double[] found = numbers(where(table, columnsAndValues), column);
        assertThat(found).hasSize(1);
        return found[0];
    }

    /** The messages of a result's own warnings, without those that the import of its samples gave. */
    public static List<String> ownWarnings(Result result) {
        return new Warnings()
                .from(result).toList().stream()
                        .filter(warning -> Stream.of(ProblemKind.values())
                                .noneMatch(kind -> kind.name().equalsIgnoreCase(warning.kind())))
                        .map(Warning::message)
                        .toList();
    }

    public static void assertRefused(Runnable action, String... partsOfMessage) {
        assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContainingAll(partsOfMessage);
    }

    public static <T> T withThreads(int threads, Supplier<T> action) {
        int before = Threads.count();
        Threads.use(threads);
        try {
            return action.get();
        } finally {
            Threads.use(before);
        }
    }

    @SuppressWarnings("unchecked")
    public static <T extends Serializable> T serialised(T value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
