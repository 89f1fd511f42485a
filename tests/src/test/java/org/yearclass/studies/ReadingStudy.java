package org.yearclass.studies;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.DataFile;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;
import tech.tablesaw.api.Table;

/** Reads simulated files of each layout at a large size and at ten times that, in the study's 1 GB heap. An argument is a pattern for the layouts to read. */
public final class ReadingStudy {
    private static final int CLASSES = 100;

    /** {@code cells} is the number of rows that each line of the file gives. */
    private record Layout(
            String name, int lines, int cells, String header, IntFunction<String> line, Function<String, Table> read) {}

    private ReadingStudy() {}

    private static LocalDate day(int number) {
        return LocalDate.of(1970, 1, 1).plusDays(number);
    }

    private static List<Layout> layouts(Random random) {
        Function<String, Table> lengths = file -> Samples.read(file).lengths();
        IntFunction<String> fish = row -> {
            int mm = 200 + random.nextInt(900);
            return "T" + row / 100 + "," + day(row / 100) + "," + (100 + row / 100 % 700) + ",F," + mm + ","
                    + Math.round(1e-5 * Math.pow(mm, 3) * (0.9 + 0.2 * random.nextDouble())) + "," + mm / 100;
        };
        return List.of(
                new Layout(
                        "Length classes",
                        200_000,
                        1,
                        "tow,date,sex,length_mm,count",
                        row -> "T" + row / 200 + "," + day(row / 200) + "," + "MF".charAt(random.nextInt(2)) + ","
                                + (200 + random.nextInt(900)) + "," + (1 + random.nextInt(9)),
                        lengths),
                new Layout("Single fish", 100_000, 1, "tow,date,depth_m,sex,length,weight,age", fish, lengths),
                new Layout(
                        "A matrix of lengths",
                        1000,
                        CLASSES,
                        "date," + across(cm -> (10 + cm) + " cm"),
                        row -> day(row) + "," + across(cm -> String.valueOf(1 + random.nextInt(50))),
                        lengths),
                new Layout(
                        "Catches",
                        50_000,
                        1,
                        "year,fleet,catch (kg)",
                        row -> (1970 + row % 50) + ",F" + row / 50 + "," + random.nextInt(1_000_000),
                        file -> DataFile.read(file).table()),
                new Layout(
                        "Numbers at age",
                        20_000,
                        1,
                        "fleet,year,age,number",
                        row -> "F" + row / 1000 + "," + (1970 + row / 20 % 50) + "," + row % 20 + ","
                                + random.nextInt(500),
                        file -> DataFile.readByAge(file).table()),
                new Layout(
                        "A logbook",
                        100_000,
                        1,
                        "year,vessel,hours,catch",
                        row -> (1990 + row % 30) + ",V" + random.nextInt(200) + "," + random.nextInt(100) / 10.0 + ","
                                + random.nextInt(50_000),
                        file -> DataFile.readPlain(file).table()));
    }

    private static String across(IntFunction<String> cell) {
        return IntStream.range(0, CLASSES).mapToObj(cell).collect(Collectors.joining(","));
    }

    /** The processor time of this thread, at the best of two runs. */
    private static double seconds(Layout layout, int lines, Path file) throws IOException {
        Files.write(
                file,
                Stream.concat(
                                Stream.of(layout.header()),
                                IntStream.range(0, lines).mapToObj(layout.line()))
                        .toList());
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 2; run++) {
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            Require.that(layout.read().apply(file.toString()).rowCount() == lines * layout.cells(), "Rows were lost.");
            best = Math.min(best, 1e-9 * (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start));
        }
        return best;
    }

    public static void main(String[] arguments) throws IOException {
        Path file = Studies.scratch("reading").resolve("data.csv");
        Studies.print("Heap: %d MB", Runtime.getRuntime().maxMemory() >> 20);
        for (Layout layout : layouts(new Random(1))) {
            if (arguments.length > 0 && !layout.name().matches(arguments[0])) {
                continue;
            }
            // The large file goes first, so that the small one is not slowed by code that is yet to be compiled.
            double large = seconds(layout, 10 * layout.lines(), file);
            double small = seconds(layout, layout.lines(), file);
            Studies.print(
                    "%s: %,d rows in %.2f s; ten times as many in %.2f s (%.1f times)",
                    layout.name(), layout.lines() * layout.cells(), small, large, large / small);
        }
    }
}
