package org.yearclass.studies;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times the engine beside release 322824f, in one process and by one thread's CPU time. Its argument is a checkout of that
 * release, built with {@code mvn -DskipTests package}.
 */
public final class EngineSpeedStudy {
    private static final int ROUNDS = 15;
    private static final double SECONDS_A_ROUND = 0.1;
    /** Two copies of the same code may be compiled and laid out differently, by a fifth in speed. */
    private static final int COPIES = 5;

    /** The class path of one version. Each task gets a fresh copy of its classes. */
    private record Version(List<Path> path) {
        DoubleSupplier task(String name, Object... arguments) throws IOException, ReflectiveOperationException {
            List<URL> urls = new ArrayList<>();
            for (Path entry : path) {
                urls.add(entry.toUri().toURL());
            }
            Class<?> work = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass(EngineWork.class.getName());
            Method method = Stream.of(work.getMethods())
                    .filter(one -> one.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
            return (DoubleSupplier) method.invoke(null, arguments);
        }
    }

    private EngineSpeedStudy() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path jars = Path.of(arguments.length == 1 ? arguments[0] : "none", "kernel-ext", "target", "lib");
        if (!Files.isDirectory(jars)) {
            throw new IllegalArgumentException("Give the folder of a built checkout of release 322824f.");
        }
        Version now = new Version(Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(Path::of)
                .toList());
        Version before;
        try (Stream<Path> files = Files.list(jars)) {
            // The studies' own classes are first on the class path.
            before =
                    new Version(Stream.concat(Stream.of(now.path.get(0)), files).toList());
        }
        hoki(now, before);
        fleets(now, before);
        largeFit(now, before, true);
        largeFit(now, before, false);
    }

    private static void hoki(Version now, Version before) throws IOException, ReflectiveOperationException {
        DoubleSupplier[] tasks = new DoubleSupplier[2 * COPIES];
        for (int t = 0; t < tasks.length; t++) {
            tasks[t] = (t % 2 == 0 ? now : before).task("hokiGradient");
        }
        double[] times = seconds(tasks);
        double[] medians = IntStream.of(0, 1)
                .mapToDouble(version -> StatUtils.percentile(
                        IntStream.range(0, COPIES)
                                .mapToDouble(copy -> times[2 * copy + version])
                                .toArray(),
                        50))
                .toArray();
        Studies.print(
                "Hoki gradient: %.3f ms, was %.3f ms: %.2f times as long",
                1000 * medians[0], 1000 * medians[1], medians[0] / medians[1]);
    }

    private static void fleets(Version now, Version before) throws IOException, ReflectiveOperationException {
        double[] times = seconds(
                now.task("fleetsGradient", 1),
                now.task("fleetsGradient", 4),
                before.task("fleetsGradient", 1),
                before.task("fleetsGradient", 4));
        Studies.print(
                "Gradient with 1 and 4 fleets: %.3f and %.3f ms, %.1f times as long; was %.3f and %.3f ms, %.1f times",
                1000 * times[0],
                1000 * times[1],
                times[1] / times[0],
                1000 * times[2],
                1000 * times[3],
                times[3] / times[2]);
    }

    private static void largeFit(Version now, Version before, boolean even)
            throws IOException, ReflectiveOperationException {
        double[] ours = warm(now.task("largeFit", even));
        double[] theirs = warm(before.task("largeFit", even));
        Studies.print(
                "962 parameters with errors, %s curvatures: %.2f s to %.6f, was %.2f s to %.6f: %.1f times faster (cold: %.2f s, was %.2f s)",
                even ? "even" : "uneven",
                ours[0],
                ours[1],
                theirs[0],
                theirs[1],
                theirs[0] / ours[0],
                ours[2],
                theirs[2]);
    }

    /** The median time of one call of each task. They take turns, so that all meet the same load, and the first rounds warm up. */
    private static double[] seconds(DoubleSupplier... tasks) {
        // A collection moves a tape's arrays, which changes its speed, so let every tape have met one.
        System.gc();
        double[][] times = new double[tasks.length][ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) {
            for (int t = 0; t < tasks.length; t++) {
                double started = cpuSeconds();
                int calls = 0;
                for (; cpuSeconds() - started < SECONDS_A_ROUND; calls++) {
                    if (!Double.isFinite(tasks[t].getAsDouble())) {
                        throw new IllegalStateException("The objective is not a number.");
                    }
                }
                times[t][Math.max(0, round)] = (cpuSeconds() - started) / calls;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(ofTask -> StatUtils.percentile(ofTask, 50))
                .toArray();
    }

    /** The time of the last of three calls, what it gave, and the time of the first. */
    private static double[] warm(DoubleSupplier task) {
        double[] times = new double[3];
        double value = 0;
        for (int call = 0; call < times.length; call++) {
            double started = cpuSeconds();
            value = task.getAsDouble();
            times[call] = cpuSeconds() - started;
        }
        return new double[] {times[2], value, times[0]};
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
