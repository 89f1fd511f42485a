package org.yearclass.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** What the studies share: timing, and running a peer in R. */
final class Studies {
    private Studies() {}

    static double seconds(Runnable work) {
        long started = System.nanoTime();
        work.run();
        return (System.nanoTime() - started) / 1e9;
    }

    static double medianSeconds(int runs, Runnable work) {
        return StatUtils.percentile(
                IntStream.range(0, runs).mapToDouble(run -> seconds(work)).toArray(), 50);
    }

    /** The numbers on the last line that a script in tests/benchmarks prints. */
    static double[] runR(String script, Object... arguments) throws IOException, InterruptedException {
        return run("Rscript", script, arguments);
    }

    static Path reference() {
        return Path.of(System.getenv().getOrDefault("YEARCLASS_REFERENCE_DATA", "../shared"))
                .toAbsolutePath();
    }

    static double[] run(String program, String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command = Stream.concat(
                        Stream.of(program, "tests/benchmarks/" + script),
                        Stream.of(arguments).map(String::valueOf))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process process = builder.start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script + " failed: " + lines);
        }
        return Pattern.compile("\\s+")
                .splitAsStream(lines.get(lines.size() - 1).strip())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    static Path scratch(String name) throws IOException {
        return Files.createDirectories(Path.of("tests", "target", name));
    }

    static void print(String format, Object... values) {
        System.out.println(new java.util.Formatter(Locale.ROOT).format(format, values));
    }
}
