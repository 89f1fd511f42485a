package org.yearclass.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.data.Samples;
import org.yearclass.internal.Require;

/** Reads ever larger length files, in the study's 1 GB heap. */
public final class ReadingStudy {
    private ReadingStudy() {}

    public static void main(String[] arguments) throws IOException {
        Path file = Studies.scratch("reading").resolve("lengths.csv");
        for (int rows : new int[] {250_000, 500_000, 1_000_000, 2_000_000}) {
            Random random = new Random(1);
            Files.writeString(
                    file,
                    Stream.concat(
                                    Stream.of("tow,date,sex,length_mm,count"),
                                    IntStream.range(0, rows)
                                            .mapToObj(row -> "T" + row / 200 + ","
                                                    + LocalDate.of(1990, 1, 1).plusDays(row / 200) + ","
                                                    + "MF".charAt(random.nextInt(2)) + "," + (200 + random.nextInt(900))
                                                    + ","
                                                    + (1 + random.nextInt(9))))
                            .collect(Collectors.joining("\n")));
            double seconds = Studies.medianSeconds(
                    3, () -> Require.that(Samples.read(file).lengths().rowCount() == rows, "Rows were lost."));
            Studies.print(
                    "%,d rows in a heap of %d MB: %.2f s, %.2f microseconds a row",
                    rows, Runtime.getRuntime().maxMemory() >> 20, seconds, 1e6 * seconds / rows);
        }
    }
}
