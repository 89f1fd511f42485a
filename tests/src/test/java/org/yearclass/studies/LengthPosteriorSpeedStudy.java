package org.yearclass.studies;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.data.Samples;
import org.yearclass.growth.internal.cohorts.AgeSlots;
import org.yearclass.growth.internal.cohorts.BinnedSample;
import org.yearclass.growth.internal.cohorts.CohortData;
import org.yearclass.growth.internal.cohorts.CohortDensity;
import org.yearclass.growth.internal.cohorts.CohortModel;
import org.yearclass.growth.internal.cohorts.ParameterLayout;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.growth.internal.sampler.ChainSet;
import org.yearclass.growth.internal.sampler.Modes;
import org.yearclass.internal.Frame;
import org.yearclass.internal.math.ChainDiagnostics;
import org.yearclass.internal.math.Replicates;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/**
 * The length posterior against the same model in Stan, by the effective draws a second of the worst life-history
 * parameter. Each runs four chains of 1,000 draws on the same threads, after its own default warm-up, and is timed from its start to its last
 * draw. Stan's compiling is not counted, and Java's is. CMDSTAN must name the folder of CmdStan.
 */
public final class LengthPosteriorSpeedStudy {
    private static final List<String> DATA = List.of(
            "aged-lengths/north-sea-haddock",
            "aged-lengths/pike",
            "aged-lengths/north-sea-cod",
            "aged-lengths/baltic-cod-1997",
            "length-series/alba.csv");

    private static final int DRAWS = 1000;

    private LengthPosteriorSpeedStudy() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Studies.scratch("stan").toAbsolutePath();
        Path program = folder.resolve("length_posterior");
        String text = Files.readString(Path.of("tests/benchmarks/length_posterior.stan"));
        Path source = folder.resolve("length_posterior.stan");
        if (!Files.exists(source) || !Files.readString(source).equals(text)) {
            Files.writeString(source, text);
        }
        String cmdstan = Objects.requireNonNull(System.getenv("CMDSTAN"), "Set CMDSTAN to the folder of CmdStan.");
        run(
                folder,
                "make",
                "-C",
                cmdstan,
                "STANCFLAGS=--O1",
                "STAN_CPP_OPTIMS=true",
                "STAN_NO_RANGE_CHECKS=true",
                program.toString());
        for (String data : DATA) {
            compare(data, program, folder);
        }
    }

    private static void compare(String data, Path program, Path folder) throws IOException {
        var frequencies = CatchAtLength.unscaled(
                        Samples.read(Studies.reference().resolve("real/" + data).toString()))
                .periods(Periods.fromGaps())
                .estimate();
        ModelOptions options = new ModelOptions();
        options.sources = List.of(Source.of("lengths", frequencies, new Frame("none", List.of())));
        CohortModel model = new CohortData(options).model(1);
        ParameterLayout at = new ParameterLayout(model);
        Path json = Files.writeString(folder.resolve("data.json"), dataFor(model));

        long started = System.nanoTime();
        Modes modes = Modes.of(model, options.starts, Seed.of("modes", 1));
        List<double[]> ours =
                ChainSet.of(model, modes, DRAWS, Seed.of("chains", 1)).draws();
        double ourSeconds = (System.nanoTime() - started) / 1e9;
        double stanSeconds = Studies.seconds(() -> Runner.map(
                "Stan",
                ChainSet.CHAINS,
                chain -> run(
                        folder,
                        program.toString(),
                        "sample",
                        "num_samples=" + DRAWS,
                        "id=" + (chain + 1),
                        "random",
                        "seed=1",
                        "data",
                        "file=" + json,
                        "output",
                        "sig_figs=12",
                        "file=" + folder.resolve(chain + ".csv"))));

        List<double[]> rows = IntStream.range(0, ChainSet.CHAINS)
                .mapToObj(chain -> rowsOf(folder.resolve(chain + ".csv")))
                .flatMap(List::stream)
                .toList();
        List<double[]> stan = rows.stream()
                .map(row -> Arrays.copyOfRange(row, row.length - at.size, row.length))
                .toList();
        CohortDensity density = new CohortDensity(model);
        double[] gaps = IntStream.range(0, rows.size())
                .mapToDouble(i -> Math.abs(rows.get(i)[0] + density.at(stan.get(i), new double[at.size])))
                .toArray();
        Studies.print(
                "%s, %d parameters. Over Stan's draws, the log densities differ by a median of %.1e.",
                data, at.size, Replicates.quantile(gaps, 0.5));
        double ratio = rate("Yearclass", ours, at, ourSeconds) / rate("Stan", stan, at, stanSeconds);
        Studies.print("  Ratio %.1f", ratio);
    }

    private static double rate(String name, List<double[]> draws, ParameterLayout at, double seconds) {
        List<ChainDiagnostics> checks = IntStream.range(at.lifeHistory, at.size)
                .mapToObj(i -> ChainDiagnostics.of(Replicates.column(draws, i), ChainSet.CHAINS))
                .toList();
        double least =
                checks.stream().mapToDouble(ChainDiagnostics::bulkSize).min().orElseThrow();
        Studies.print(
                "  %-9s %5.1f s, %4.0f effective draws, R-hat %.3f; standardised k %.2f, t0 %.2f",
                name,
                seconds,
                least,
                checks.stream().mapToDouble(ChainDiagnostics::rHat).max().orElseThrow(),
                Replicates.quantile(Replicates.column(draws, at.k), 0.5),
                Replicates.quantile(Replicates.column(draws, at.t0), 0.5));
        return least / seconds;
    }

    private static String dataFor(CohortModel model) {
        AgeSlots slots = model.slots();
        List<BinnedSample> samples = model.samples();
        var years = samples.stream().mapToInt(sample -> sample.yearClass(0)).summaryStatistics();
        List<Integer> all = IntStream.range(0, slots.count()).boxed().toList();
        return "{"
                + String.join(
                        ",",
                        "\"S\":" + samples.size(),
                        "\"J\":" + slots.count(),
                        "\"singles\":" + slots.singles(),
                        "\"B\":" + model.grids().get(0).count(),
                        "\"C\":" + (years.getMax() - years.getMin() + slots.singles()),
                        "\"seasonal\":" + (model.seasonal() ? 1 : 0),
                        "\"fish\":"
                                + samples.stream()
                                        .map(sample -> DoubleStream.of(sample.observed())
                                                .mapToObj(share -> share * sample.size())
                                                .toList())
                                        .toList(),
                        "\"youngest\":"
                                + samples.stream()
                                        .map(sample -> years.getMax() - sample.yearClass(0) + 1)
                                        .toList(),
                        "\"share_of_year\":"
                                + samples.stream()
                                        .map(BinnedSample::shareOfYear)
                                        .toList(),
                        "\"middle_age\":"
                                + all.stream()
                                        .map(slot -> slots.age(slot) + (slots.years(slot) - 1) / 2.0)
                                        .toList(),
                        "\"years_in_slot\":" + all.stream().map(slots::years).toList(),
                        "\"centre\":" + Arrays.toString(model.grids().get(0).centresCm()),
                        "\"scale_cm\":" + model.priors().scaleCm(),
                        "\"log_l50\":" + model.priors().halfSelected().intercept())
                + "}";
    }

    private static List<double[]> rowsOf(Path file) {
        try (Stream<String> lines = Files.lines(file)) {
            return lines.filter(line -> !line.startsWith("#") && !line.startsWith("lp__"))
                    .map(line -> Stream.of(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static int run(Path folder, String... command) {
        try {
            Path log = Files.createTempFile(folder, "output", ".log");
            int status = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start()
                    .waitFor();
            if (status != 0) {
                throw new IllegalStateException(command[0] + " failed: " + Files.readString(log));
            }
            return status;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
