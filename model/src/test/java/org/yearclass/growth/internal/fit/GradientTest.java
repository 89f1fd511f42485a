package org.yearclass.growth.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.Periods;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.Birthday;
import org.yearclass.datasets.ObserverSimulator;
import org.yearclass.datasets.SimulatedLengths;
import org.yearclass.datasets.TwoStockLengthSimulator;
import org.yearclass.growth.LengthLikelihood;
import org.yearclass.growth.YearEffectOn;
import org.yearclass.growth.internal.input.Effect;
import org.yearclass.growth.internal.input.ModelOptions;
import org.yearclass.growth.internal.input.Source;
import org.yearclass.growth.internal.model.Model;
import org.yearclass.growth.internal.model.Parameters;
import org.yearclass.internal.Frame;

class GradientTest {
    private static final SimulatedLengths DATA =
            TwoStockLengthSimulator.hokiLike().fishPerTow(20).simulate();
    private static final Frame NONE = new Frame("none", List.of());

    private static Source lengths(String area) {
        return Source.of(
                area,
                CatchAtLength.unscaled(DATA.samples(area).inYears(1998, 1999))
                        .periods(Periods.byColumns("date"))
                        .estimate(),
                NONE);
    }

    private static ModelOptions options(Source... sources) {
        ModelOptions options = new ModelOptions();
        options.sources = List.of(sources);
        options.firstAge = 1;
        options.plusAge = 5;
        options.birthday = Birthday.parse("07-01");
        options.targetAge = 1.2;
        options.targetLengthCm = 30;
        return options;
    }

    private static void assertExact(ModelOptions options, long seed) {
        Model model = Model.of(options);
        Random random = new Random(seed);
        double[] x = new Starts(model).at(0);
        for (int i = 0; i < x.length; i++) {
            Parameters.Parameter parameter = model.parameters().all.get(i);
            x[i] += 0.01
                    * (parameter.upper() - parameter.lower())
                    * (random.nextDouble() - 0.3)
                    * (parameter.name().startsWith("season")
                            ? 10
                            : parameter.when().isEmpty() ? 0.5 : 5);
        }
        // A short asymptote leaves old fish for the plus group, whose c.v. would otherwise have no slope.
        for (int i = 0; i < x.length; i++) {
            x[i] *= model.parameters().all.get(i).name().equals("linf_cm") ? 0.92 : 1;
        }
        Objective objective = new Objective(model, new double[0][]);
        double[] gradient = new double[x.length];
        objective.evaluate(x, gradient, new double[0][]);
        objective.accept();
        for (int i = 0; i < x.length; i++) {
            double step = 1e-5 * (Math.abs(x[i]) + 0.05);
            double[] up = x.clone();
            double[] down = x.clone();
            up[i] += step;
            down[i] -= step;
            double difference = (objective.evaluate(up, new double[x.length], new double[0][])
                            - objective.evaluate(down, new double[x.length], new double[0][]))
                    / (2 * step);
            String name =
                    options.likelihood + " " + model.parameters().all.get(i).label();
            assertThat(gradient[i])
                    .as(name)
                    .isNotZero()
                    .isCloseTo(difference, within(1e-4 * Math.abs(difference) + 1e-3));
        }
    }

    @ParameterizedTest
    @EnumSource(LengthLikelihood.class)
    void everyEffectPenaltyAndKindOfData(LengthLikelihood likelihood) {
        for (YearEffectOn target : YearEffectOn.values()) {
            ModelOptions options = options(
                    lengths("chatham_rise")
                            .inStocks(List.of("east", "west"), 0.4, target == YearEffectOn.INCREMENT)
                            .biased(2)
                            .weighted(0.7),
                    lengths("sub_antarctic").inStocks(List.of("west"), 1, false).from(32),
                    Source.of("means", null, Frame.of(DATA.meanLengths("chatham_rise")))
                            .inStocks(List.of("east", "west"), 0.3, false)
                            .biased(1)
                            .weighted(2));
            options.likelihood = likelihood;
            options.yearEffectsOn = target;
            options.effects = List.of(
                    new Effect(Effect.Kind.COHORT, 1996, ""),
                    new Effect(Effect.Kind.CV, 1995, ""),
                    new Effect(Effect.Kind.CV, 1996, "west"),
                    new Effect(Effect.Kind.YEAR, 1996, ""),
                    new Effect(Effect.Kind.YEAR, 1998, ""),
                    new Effect(Effect.Kind.SEASON, 0, ""),
                    new Effect(Effect.Kind.CV_TREND, 0, ""));
            assertExact(options, target == YearEffectOn.INCREMENT ? 1 : 0);
        }
    }

    @ParameterizedTest
    @EnumSource(LengthLikelihood.class)
    void agedFishWithTheSexesPooled(LengthLikelihood likelihood) {
        Samples samples = ObserverSimulator.hokiLike().simulate().samples();
        ModelOptions options = options(Source.of(
                        "aged",
                        CatchAtLength.unscaled(samples)
                                .periods(Periods.quarters())
                                .estimate(),
                        NONE)
                .withAgedFish(true));
        options.likelihood = likelihood;
        options.bySex = false;
        assertExact(options, 3);
    }
}
