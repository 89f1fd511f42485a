package org.yearclass.lengthadvice.internal.indicators;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning.Severity;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.math.Dense;
import org.yearclass.internal.math.Replicates;
import org.yearclass.lengthadvice.internal.Interval;
import org.yearclass.lengthadvice.internal.NormalScores;
import org.yearclass.lengthadvice.internal.Outcome;
import org.yearclass.lengthadvice.internal.input.AdviceInput;
import org.yearclass.lengthadvice.internal.input.LengthSample;
import org.yearclass.lengthadvice.internal.input.Traits;
import org.yearclass.lengthadvice.internal.input.YearWarnings;
import org.yearclass.run.internal.Draws;
import org.yearclass.run.internal.Runner;
import org.yearclass.run.internal.Seed;

/** Each year's indicators, with intervals from resampling its fish under each draw of the life history. */
public final class IndicatorTables {
    public static final String METHOD = "Length indicators";

    private static final int REPLICATES = 2 * NormalScores.DRAWS;

    private final AdviceInput input;
    private final double lmatCm;
    private final YearWarnings warnings;
    private final Rows values = new Rows("indicators")
            .integer("year")
            .number("fish", "lc_cm", "l25_cm", "lmedian_cm", "l75_cm", "l90_cm", "l95_cm", "lmean_cm", "lmax5_cm")
            .number("lmaxy_cm", "lmat_cm", "lopt_cm", "lfem_cm", "linf_cm")
            .number("lc_over_lmat", "l25_over_lmat", "lmax5_over_linf", "pmega", "lmean_over_lopt", "lmean_over_lfem")
            .number("lmean_over_lmat", "l95_over_linf", "lmaxy_over_lopt")
            .flag("usable")
            .text("warnings");
    private final Rows references = new Rows("indicator_references")
            .integer("year")
            .text("indicator", "aim")
            .number("value", "se", "lower", "upper", "reference")
            .flag("met", "clear");

    private IndicatorTables(AdviceInput input) {
        this.input = input;
        this.lmatCm = input.traits().life().maturityL50Cm;
        this.warnings = new YearWarnings(METHOD, input);
    }

    public static Outcome of(AdviceInput input) {
        return new IndicatorTables(input).outcome();
    }

    private Outcome outcome() {
        List<LengthSample> years = input.years();
        Seed seed = Seed.of("length indicators", input.options().seed);
        List<List<double[]>> replicates =
                Runner.map(METHOD, years.size(), y -> resampled(years.get(y), new Draws(seed.stream(y))));
        for (int y = 0; y < years.size(); y++) {
            check(years.get(y));
            addValues(landmarks(years.get(y)));
            addReferences(landmarks(years.get(y)), replicates.get(y));
        }
        Warnings all = warnings.all();
        if (Double.isNaN(lmatCm)) {
            all.note("maturity_not_given", "The indicators of immature fish need maturity_l50_cm, and are left out.");
        }
        Landmarks last = landmarks(years.get(years.size() - 1));
        List<Indicator> known = known();
        String answer = known.stream().filter(one -> one.isMetBy(one.of(last))).count() + " of " + known.size()
                + " are met" + YearWarnings.during(List.of(last.sample()));
        Rows settings = input.settings().add("replicates", REPLICATES).add("seed", input.options().seed);
        return new Outcome(
                input.findings(METHOD, answer, all, settings), List.of(values.toFrame(), references.toFrame()));
    }

    private Landmarks landmarks(LengthSample sample) {
        return new Landmarks(sample, input.traits().best(), lmatCm);
    }

    private List<Indicator> known() {
        Landmarks any = landmarks(input.together());
        return Arrays.stream(Indicator.values())
                .filter(indicator -> !Double.isNaN(indicator.of(any)))
                .toList();
    }

    /** For each replicate, every indicator. Only the effective number of fish is drawn, as those of a tow are alike. */
    private List<double[]> resampled(LengthSample sample, Draws random) {
        List<Traits> draws = input.traits().draws();
        int fish = (int) Math.max(1, Math.round(Math.min(1e6, sample.effectiveFish())));
        return IntStream.range(0, REPLICATES)
                .mapToObj(replicate -> {
                    Landmarks drawn = new Landmarks(
                            sample.withCounts(random.multinomial(fish, sample.counts())),
                            draws.isEmpty() ? input.traits().best() : draws.get(replicate % draws.size()),
                            lmatCm);
                    return Arrays.stream(Indicator.values())
                            .mapToDouble(indicator -> indicator.of(drawn))
                            .toArray();
                })
                .toList();
    }

    private void check(LengthSample sample) {
        if (hasSeveralModes(sample)) {
            warnings.add(
                    sample,
                    Severity.WARNING,
                    "several_modes",
                    "the lengths have more than one peak, as after a pulse of recruits. Lc then marks a year class"
                            + " rather than the gear, and it moves every indicator of mean length.");
        }
    }

    /**
     * Whether some stretch of lengths has under half the fish of a stretch on either side of it, and by more than three
     * standard errors. A stretch is about a twentieth of Linf, so that fine classes do not make peaks of noise.
     */
    private boolean hasSeveralModes(LengthSample sample) {
        int span = (int) Math.max(1, Math.round(input.traits().best().linfCm() / 20 / sample.widthCm()));
        double[] sums = IntStream.rangeClosed(0, sample.counts().length - span)
                .mapToDouble(i -> Dense.sum(sample.counts(), i, i + span))
                .toArray();
        double tallest = Arrays.stream(sums).max().orElse(0);
        return IntStream.range(1, sums.length - 1).anyMatch(i -> {
            double lesserPeak = Math.min(
                    Arrays.stream(sums, 0, i).max().orElse(0),
                    Arrays.stream(sums, i + 1, sums.length).max().orElse(0));
            return lesserPeak > tallest / 10
                    && sums[i] < lesserPeak / 2
                    && lesserPeak - sums[i] > 3 * Math.sqrt(lesserPeak + sums[i]);
        });
    }

    /** The class that weighs most. */
    private double lmaxyCm(LengthSample sample) {
        double[] weights = new double[sample.counts().length];
        Arrays.setAll(weights, i -> {
            double kg = input.traits().weightKg(sample.centreCm(i));
            return sample.count(i) * (Double.isNaN(kg) ? Math.pow(sample.centreCm(i), 3) : kg);
        });
        return sample.centreCm(sample.withCounts(weights).mode());
    }

    private void addValues(Landmarks lengths) {
        LengthSample sample = lengths.sample();
        double linf = lengths.traits().linfCm();
        values.add(
                sample.year(),
                sample.fish(),
                lengths.lc(),
                sample.quantileCm(0.25),
                sample.quantileCm(0.5),
                sample.quantileCm(0.75),
                sample.quantileCm(0.9),
                sample.quantileCm(0.95),
                lengths.lmean(),
                lengths.lmax5(),
                lmaxyCm(sample),
                lmatCm,
                lengths.lopt(),
                lengths.lfem(),
                linf,
                Indicator.LC_OVER_LMAT.of(lengths),
                Indicator.L25_OVER_LMAT.of(lengths),
                Indicator.LMAX5_OVER_LINF.of(lengths),
                Indicator.PMEGA.of(lengths),
                Indicator.LMEAN_OVER_LOPT.of(lengths),
                Indicator.LMEAN_OVER_LFEM.of(lengths),
                lengths.lmean() / lmatCm,
                sample.quantileCm(0.95) / linf,
                lmaxyCm(sample) / lengths.lopt(),
                warnings.isUsable(sample),
                warnings.kinds(sample));
    }

    private void addReferences(Landmarks lengths, List<double[]> replicates) {
        for (Indicator indicator : known()) {
            double value = indicator.of(lengths);
            double[] drawn =
                    Replicates.column(replicates, List.of(Indicator.values()).indexOf(indicator));
            Interval interval = Interval.middleOf(drawn);
            boolean met = indicator.isMetBy(value);
            references.add(
                    lengths.sample().year(),
                    indicator.column(),
                    indicator.aim,
                    value,
                    Replicates.sd(drawn),
                    interval.lower(),
                    interval.upper(),
                    indicator.reference,
                    met,
                    indicator.isMetBy(interval.lower()) == met && indicator.isMetBy(interval.upper()) == met);
        }
    }
}
