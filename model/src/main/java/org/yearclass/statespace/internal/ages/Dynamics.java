package org.yearclass.statespace.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.laplace.NormalTerms;
import org.yearclass.internal.laplace.Scalar;
import org.yearclass.internal.laplace.ScalarGraph;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;

/** The states ln N and ln F in a graph, what follows from them, and the density of each year given the last. */
public final class Dynamics {
    /** What the graph takes as inputs. The rest are constants. */
    public enum Unknowns {
        ALL,
        STATES,
        NONE
    }

    public final ScalarGraph graph = new ScalarGraph();
    public final AgeModelSpec spec;
    public final int firstYear;
    public final int lastYear;
    final Parameters parameters;
    private final AgeData data;
    private final Scalar[][] logN;
    private final Scalar[][] logF;
    private final Scalar[][] z;

    public Dynamics(AgeModelSpec spec, AgeValues values, int lastYear, Unknowns unknowns) {
        this.spec = spec;
        this.lastYear = lastYear;
        data = spec.data;
        firstYear = data.firstYear();
        parameters = new Parameters(graph, spec.fixed, values.parameters(), unknowns == Unknowns.ALL);
        logN = new Scalar[lastYear - firstYear + 1][];
        logF = new Scalar[logN.length][];
        z = new Scalar[logN.length][data.ages()];
        for (int year = firstYear; year <= lastYear; year++) {
            logN[year - firstYear] = states(values.logN(year), unknowns);
            logF[year - firstYear] = states(values.logF(year), unknowns);
            for (int age = data.firstAge(); age <= data.lastAge(); age++) {
                z[year - firstYear][spec.column(age)] =
                        f(year, age).plus(data.of(Biology.NATURAL_MORTALITY).at(year, age));
            }
        }
    }

    private Scalar[] states(double[] values, Unknowns unknowns) {
        return Arrays.stream(values)
                .mapToObj(value -> unknowns == Unknowns.NONE ? graph.constant(value) : graph.random(value))
                .toArray(Scalar[]::new);
    }

    /** ln N by age, and then ln F by state. */
    public List<Scalar> states(int year) {
        List<Scalar> states = new ArrayList<>(List.of(logN[year - firstYear]));
        states.addAll(List.of(logF[year - firstYear]));
        return states;
    }

    Scalar logN(int year, int age) {
        return logN[year - firstYear][spec.column(age)];
    }

    boolean isFished(int age) {
        return spec.fState[spec.column(age)] >= 0;
    }

    private Scalar logF(int year, int age) {
        return logF[year - firstYear][spec.fState[spec.column(age)]];
    }

    private Scalar f(int year, int age) {
        return isFished(age) ? logF(year, age).exp() : graph.constant(0);
    }

    private Scalar z(int year, int age) {
        return z[year - firstYear][spec.column(age)];
    }

    /** ln N after a share of the year. */
    Scalar logAlive(int year, int age, double time) {
        return logN(year, age).minus(z(year, age).times(time));
    }

    /** Baranov's equation, for an age that is fished. */
    Scalar logCatch(int year, int age) {
        return logN(year, age)
                .plus(logF(year, age))
                .plus(z(year, age).meanSurvival().log());
    }

    Scalar logSum(int firstAge, int lastAge, IntFunction<Scalar> byAge) {
        return graph.sum(
                        IntStream.rangeClosed(firstAge, lastAge).mapToObj(byAge).toList())
                .log();
    }

    public Scalar logSsb(int year) {
        return logSum(data.firstAge(), data.lastAge(), age -> {
            double survival = Math.exp(-data.of(Biology.M_BEFORE_SPAWNING).at(year, age)
                    * data.of(Biology.NATURAL_MORTALITY).at(year, age));
            return logN(year, age)
                    .minus(f(year, age).times(data.of(Biology.F_BEFORE_SPAWNING).at(year, age)))
                    .exp()
                    .times(survival
                            * data.of(Biology.MATURITY).at(year, age)
                            * data.of(Biology.STOCK_WEIGHT_KG).at(year, age));
        });
    }

    public Scalar logFbar(int year) {
        return logSum(spec.fbarFirstAge, spec.fbarLastAge, age -> f(year, age))
                .plus(-Math.log(spec.fbarLastAge - spec.fbarFirstAge + 1.0));
    }

    public Scalar logRecruits(int year) {
        return logN(year, data.firstAge());
    }

    Scalar logCatchWeight(int year) {
        return logSum(
                data.firstAge(),
                data.lastAge(),
                age -> isFished(age)
                        ? logCatch(year, age)
                                .exp()
                                .times(data.of(Biology.CATCH_WEIGHT_KG).at(year, age))
                        : graph.constant(0));
    }

    Scalar logLandedWeight(int year) {
        return logSum(
                data.firstAge(),
                data.lastAge(),
                age -> isFished(age)
                        ? logCatch(year, age)
                                .exp()
                                .times(data.of(Biology.LANDED_FRACTION).at(year, age)
                                        * data.of(Biology.LANDED_WEIGHT_KG).at(year, age))
                        : graph.constant(0));
    }

    /** The biomass at mid-year, at the catch's weights, with each age counted by its share of the summed F. */
    Scalar logFishableBiomass(int year) {
        return logSum(
                        data.firstAge(),
                        data.lastAge(),
                        age -> logAlive(year, age, 0.5)
                                .exp()
                                .times(f(year, age))
                                .times(data.of(Biology.CATCH_WEIGHT_KG).at(year, age)))
                .minus(logSum(data.firstAge(), data.lastAge(), age -> f(year, age)));
    }

    /** The first year's states have no density. */
    public void addProcess(NormalTerms terms) {
        Scalar[] logSdF = logSdsOfF();
        Scalar[] logSdN = logSdsOfN();
        for (int year = firstYear + 1; year <= lastYear; year++) {
            for (int age = data.firstAge(); age <= data.lastAge(); age++) {
                terms.add(logN(year, age).minus(expectedLogN(year, age)), logSdN[spec.column(age)]);
            }
            addStepInF(terms, logF[year - firstYear], logF[year - firstYear - 1], logSdF);
        }
    }

    Scalar[] logSdsOfN() {
        return IntStream.range(0, data.ages())
                .mapToObj(a -> parameters.get(ParameterKind.LOG_SD_N, spec.sdN[a], "N at age", data.firstAge() + a))
                .toArray(Scalar[]::new);
    }

    /** A state has the s.d. of its youngest age. */
    Scalar[] logSdsOfF() {
        int[] keys = FleetKeys.none(spec.fStates());
        Scalar[] logSds = new Scalar[keys.length];
        for (int a = 0; a < data.ages(); a++) {
            int state = spec.fState[a];
            if (state >= 0) {
                keys[state] = keys[state] < 0 ? spec.sdF[a] : keys[state];
                logSds[state] = parameters.get(ParameterKind.LOG_SD_F, keys[state], "F at age", data.firstAge() + a);
            }
        }
        return logSds;
    }

    /** tanh of its parameter. */
    Scalar correlationOfF() {
        if (spec.fCorrelation == AgeCorrelation.INDEPENDENT || spec.fStates() == 1) {
            return graph.constant(0);
        }
        Scalar power = parameters
                .get(ParameterKind.RHO_TRANSFORMED, 0, "the correlation of F between ages", -1)
                .times(2)
                .exp();
        return power.plus(-1).over(power.plus(1));
    }

    /**
     * Each state's step, given the younger ones'. In units of their s.d.s, under AR1 its mean is rho times the last
     * step. Under equal correlation it is w times the sum of the i earlier steps, with w = rho / (1 + (i - 1) rho).
     */
    private void addStepInF(NormalTerms terms, Scalar[] now, Scalar[] before, Scalar[] logSds) {
        Scalar rho = correlationOfF();
        boolean equal = spec.fCorrelation == AgeCorrelation.EQUAL;
        Scalar earlier = graph.constant(0);
        for (int i = 0; i < now.length; i++) {
            Scalar step = now[i].minus(before[i]);
            Scalar weight = equal && i > 0 ? rho.over(rho.times(i - 1.0).plus(1)) : rho;
            Scalar explained = weight.times(rho).times(equal ? i : Math.min(i, 1));
            terms.add(
                    step.minus(earlier.times(weight.times(logSds[i].exp()))),
                    logSds[i].plus(explained.complement().log().times(0.5)));
            Scalar standard = step.times(logSds[i].negated().exp());
            earlier = equal ? earlier.plus(standard) : standard;
        }
    }

    private Scalar expectedLogN(int year, int age) {
        if (age == data.firstAge()) {
            return expectedLogRecruits(year);
        }
        Scalar survivors = logAlive(year - 1, age - 1, 1);
        return age == data.lastAge() && spec.fleets.get(0).plusGroup
                ? survivors.exp().plus(logAlive(year - 1, age, 1).exp()).log()
                : survivors;
    }

    /** Recruits that were spawned before the model starts have its first year's spawners. */
    Scalar logSpawners(int year) {
        return logSsb(Math.max(firstYear, year - data.firstAge()));
    }

    Scalar expectedLogRecruits(int year) {
        if (spec.recruitment == RecruitmentCurve.RANDOM_WALK) {
            return logRecruits(year - 1);
        } else if (spec.recruitment == RecruitmentCurve.CONSTANT) {
            int period = (int) Arrays.stream(spec.recruitmentBreaks)
                    .filter(at -> year > at)
                    .count();
            return parameters.get(ParameterKind.LOG_MEAN_RECRUITMENT, period, "recruits in", year);
        }
        Scalar logSpawners = logSpawners(year);
        Scalar logA = parameters.get(ParameterKind.LOG_RECRUITMENT_A, 0, "the recruitment curve's first slope", -1);
        Scalar logCrowding = parameters
                .get(ParameterKind.LOG_RECRUITMENT_B, 0, "the recruitment curve's density dependence", -1)
                .plus(logSpawners);
        Scalar logLoss =
                switch (spec.recruitment) {
                    case RICKER -> logCrowding.exp();
                    case HOCKEY_STICK -> logCrowding.max(graph.constant(0));
                    default -> logCrowding.exp().plus(1).log();
                };
        return logA.plus(logSpawners).minus(logLoss);
    }
}
