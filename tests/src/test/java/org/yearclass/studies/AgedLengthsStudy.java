package org.yearclass.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.yearclass.growth.LengthPosterior;
import org.yearclass.studies.AgedLengths.Given;
import org.yearclass.studies.AgedLengths.Score;

/** Scores the length posterior, with its defaults, against read ages. An argument names another folder of such sets. */
public final class AgedLengthsStudy {
    private record Run(Score score, double expected, boolean warned) {}

    private AgedLengthsStudy() {}

    public static void main(String[] arguments) {
        List<AgedLengths> sets = AgedLengths.in(
                arguments.length > 0
                        ? Path.of(arguments[0])
                        : Studies.reference().resolve("real/aged-lengths"));
        for (Given given : Given.values()) {
            Studies.print(
                    "%nGiven %s: misaged, expected, covered by 1.96 s.e., by the interval, seconds, warnings", given);
            List<Run> runs = new ArrayList<>();
            for (AgedLengths set : sets) {
                long started = System.nanoTime();
                LengthPosterior posterior = set.model(given).sample();
                Run run = new Run(set.score(posterior), posterior.misaged(), !posterior.agesDetermined());
                runs.add(run);
                Studies.print(
                        "%-18s %.3f %.3f %.2f %.2f %3.0f %s",
                        set.name(),
                        run.score.misaged(),
                        run.expected,
                        run.score.coveredBySe(),
                        run.score.coveredByInterval(),
                        (System.nanoTime() - started) / 1e9,
                        posterior.warningTable().stream()
                                .filter(row -> !row.getString("severity").equals("note"))
                                .map(row -> row.getString("kind"))
                                .toList());
            }
            summarise(runs);
        }
        Studies.print(
                "%nA plain key from the same otoliths: median %.3f",
                StatUtils.percentile(
                        sets.stream()
                                .mapToDouble(AgedLengths::misagedByPlainKey)
                                .toArray(),
                        50));
    }

    private static void summarise(List<Run> runs) {
        Studies.print(
                "Median misaged %.3f (expected %.3f); covered by s.e.: median %.2f, mean %.2f; by interval: mean %.2f",
                StatUtils.percentile(column(runs, run -> run.score.misaged()), 50),
                StatUtils.percentile(column(runs, Run::expected), 50),
                StatUtils.percentile(column(runs, run -> run.score.coveredBySe()), 50),
                StatUtils.mean(column(runs, run -> run.score.coveredBySe())),
                StatUtils.mean(column(runs, run -> run.score.coveredByInterval())));
        Studies.print(
                "Warned: %s over 0.30, and %s under 0.15",
                warned(runs.stream().filter(run -> run.score.misaged() > 0.3)),
                warned(runs.stream().filter(run -> run.score.misaged() < 0.15)));
    }

    private static String warned(Stream<Run> some) {
        List<Run> runs = some.toList();
        return runs.stream().filter(Run::warned).count() + " of " + runs.size();
    }

    private static double[] column(List<Run> runs, ToDoubleFunction<Run> value) {
        return runs.stream().mapToDouble(value).toArray();
    }
}
