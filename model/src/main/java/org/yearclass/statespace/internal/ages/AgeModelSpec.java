package org.yearclass.statespace.internal.ages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.yearclass.internal.Lists;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.internal.math.Dense;
import org.yearclass.statespace.AgeCorrelation;
import org.yearclass.statespace.RecruitmentCurve;
import org.yearclass.statespace.internal.stock.AgeData;
import org.yearclass.statespace.internal.stock.Biology;
import org.yearclass.statespace.internal.stock.Fleet;
import org.yearclass.statespace.internal.stock.YearsByAge;

/** The settings of the age model. Keys are by the model's ages, count from 0, and are -1 for none. */
public final class AgeModelSpec extends Options {
    private static final long serialVersionUID = 1L;

    public AgeData data;
    public String name;
    public int[] fState;
    public int[] sdF;
    public int[] sdN;
    public List<FleetKeys> fleets = List.of();
    public AgeCorrelation fCorrelation = AgeCorrelation.AR1;
    public RecruitmentCurve recruitment = RecruitmentCurve.RANDOM_WALK;
    /** A constant recruitment has a new mean in the years after each of these. */
    public double[] recruitmentBreaks = {};
    /** By year. */
    public SortedMap<Integer, int[]> catchScales = new TreeMap<>();
    /** By label. */
    public Map<String, Double> fixed = Map.of();

    public long seed = 1;
    public int fbarFirstAge;
    public int fbarLastAge;
    /** Whether a configuration said what each index without ages measures. */
    public boolean indexKindsGiven;

    boolean fbarGiven;
    List<Warning> warnings = List.of();

    /** With SAM's default keys: the oldest two ages of each fleet share their F or catchability. */
    public AgeModelSpec(AgeData data) {
        this.data = data;
        name = data.name();
        int ages = data.ages();
        int[] caught = IntStream.range(0, ages)
                .filter(a -> data.catches().known(data.firstAge() + a).length > 0)
                .toArray();
        fState = FleetKeys.none(ages);
        IntStream.range(0, caught.length).forEach(i -> fState[caught[i]] = lastTwoShared(i, caught.length));
        sdF = new int[ages];
        sdN = IntStream.range(0, ages).map(a -> Math.min(a, 1)).toArray();
        int nextQ = 0;
        for (Fleet fleet : data.fleets()) {
            FleetKeys keys = new FleetKeys();
            keys.clear(ages);
            keys.plusGroup = fleets.isEmpty();
            YearsByAge values = fleet.values();
            for (int i = 0; i < values.ages(); i++) {
                keys.sd[column(values.firstAge() + i)] = fleets.size();
                keys.q[column(values.firstAge() + i)] = fleets.isEmpty() ? -1 : nextQ + lastTwoShared(i, values.ages());
            }
            nextQ = Math.max(nextQ, Arrays.stream(keys.q).max().orElseThrow() + 1);
            fleets = Lists.plus(fleets, keys);
        }
        fbarFirstAge = ageAtShareOfCatch(0.25);
        fbarLastAge = ageAtShareOfCatch(0.75);
    }

    private static int lastTwoShared(int position, int count) {
        return Math.max(0, Math.min(position, count - 2));
    }

    private int ageAtShareOfCatch(double share) {
        YearsByAge catches = data.catches();
        YearsByAge weights = catches.with((year, age) ->
                catches.at(year, age) * data.of(Biology.CATCH_WEIGHT_KG).at(year, age));
        double[] upTo = IntStream.rangeClosed(catches.firstAge(), catches.lastAge())
                .mapToDouble(age -> Arrays.stream(weights.known(age)).sum())
                .toArray();
        Arrays.parallelPrefix(upTo, Double::sum);
        return catches.firstAge()
                + (int) Arrays.stream(upTo)
                        .filter(sum -> sum < share * upTo[upTo.length - 1])
                        .count();
    }

    /** Where an age, or the lack of one, stands in an array of keys. */
    public int column(int age) {
        return age == Fleet.NO_AGE ? 0 : age - data.firstAge();
    }

    public int fStates() {
        return Arrays.stream(fState).max().orElseThrow() + 1;
    }

    /** From ln F by state. */
    public double[] fAtAge(double[] logF) {
        return Arrays.stream(fState)
                .mapToDouble(state -> state < 0 ? 0 : Math.exp(logF[state]))
                .toArray();
    }

    public double fbar(double[] fAtAge) {
        return Dense.sum(fAtAge, column(fbarFirstAge), column(fbarLastAge) + 1) / (fbarLastAge - fbarFirstAge + 1);
    }

    public AgeModelSpec withData(AgeData other) {
        return Options.changed(this, o -> o.data = other);
    }

    public AgeModelSpec warned(Warnings more) {
        return Options.changed(this, o -> o.warnings = Lists.join(warnings, more.toList()));
    }

    public void changeFleet(int fleet, Consumer<FleetKeys> change) {
        List<FleetKeys> changed = new ArrayList<>(fleets);
        changed.set(fleet, Options.changed(fleets.get(fleet), change));
        fleets = List.copyOf(changed);
    }

    public void setFbarAges(int first, int last) {
        fbarFirstAge = Require.between("The first age of the mean F", first, data.firstAge(), data.lastAge());
        fbarLastAge = Require.between("The last age of the mean F", last, first, data.lastAge());
        fbarGiven = true;
    }

    public void setFCorrelation(AgeCorrelation correlation) {
        Require.that(
                correlation != AgeCorrelation.UNSTRUCTURED,
                "The steps in F can be independent, equal or AR1 across ages, but not unstructured.");
        fCorrelation = correlation;
    }

    /** Under AR1, the fleet gets one new distance for all its ages. */
    public void setCorrelation(int fleet, AgeCorrelation correlation) {
        YearsByAge values = data.fleets().get(fleet).values();
        Require.that(
                correlation != AgeCorrelation.EQUAL && values.ages() > 1,
                "A fleet's errors can be independent, AR1 or unstructured, and it needs two ages or more.");
        int next = fleets.stream()
                        .flatMapToInt(keys -> Arrays.stream(keys.distance))
                        .max()
                        .orElseThrow()
                + 1;
        changeFleet(fleet, keys -> {
            keys.correlation = correlation;
            keys.distance = FleetKeys.none(data.ages());
            if (correlation == AgeCorrelation.AR1) {
                Arrays.fill(keys.distance, column(values.firstAge()), column(values.lastAge()), next);
            }
        });
    }

    /** Each year gets a scale of its own, for all ages. */
    public void scaleCatches(int... years) {
        catchScales = new TreeMap<>();
        for (int year : Arrays.stream(years).distinct().sorted().toArray()) {
            Require.between(
                    "A year whose catch is scaled",
                    year,
                    data.catches().firstYear(),
                    data.catches().lastYear());
            int[] keys = new int[data.ages()];
            Arrays.fill(keys, catchScales.size());
            catchScales.put(year, keys);
        }
        Require.that(
                catchScales.size() < data.catches().values().length,
                "With every year's catch scaled, nothing sets the size of the stock. Leave some years unscaled.");
    }

    /** Refuses keys that leave the model without a parameter that it needs. */
    public void checkKeys(String source) {
        Require.that(fStates() > 0, source + " gives no age a state of F.");
        IntStream.range(0, fStates())
                .forEach(state -> Require.that(
                        Arrays.stream(fState).anyMatch(key -> key == state),
                        source + " gives no age the F state " + state + ". Number the states from 0, with no gaps."));
        for (int a = 0; a < data.ages(); a++) {
            Require.that(
                    sdN[a] >= 0 && (fState[a] < 0 || sdF[a] >= 0),
                    source + " needs keys for the s.d.s of N and F at age " + (data.firstAge() + a) + ".");
        }
        IntStream.range(0, fleets.size()).forEach(fleet -> checkFleet(source, fleet));
    }

    private void checkFleet(String source, int fleet) {
        Fleet own = data.fleets().get(fleet);
        FleetKeys keys = fleets.get(fleet);
        for (int age = own.values().firstAge(); age <= own.values().lastAge(); age++) {
            String what = own.name() + (own.hasAges() ? " at age " + age : "");
            boolean used = own.values().known(age).length > 0 && (fleet > 0 || fState[column(age)] >= 0);
            Require.that(
                    !used || keys.sd[column(age)] >= 0,
                    source + " needs a key for the observations' s.d. of " + what + ".");
            Require.that(
                    !used
                            || keys.correlation != AgeCorrelation.AR1
                            || age == own.values().lastAge()
                            || keys.distance[column(age)] >= 0,
                    source + " makes the errors AR1, so it needs a key for the distance from " + what
                            + " to the next.");
        }
    }

    public String fbarAges() {
        return fbarFirstAge == fbarLastAge ? "age " + fbarFirstAge : "ages " + fbarFirstAge + " to " + fbarLastAge;
    }

    public Rows settings() {
        Rows rows = Rows.settings()
                .add("stock", name)
                .add("f_correlation", Words.of(fCorrelation))
                .add("recruitment", Words.of(recruitment))
                .add("fbar_first_age", fbarFirstAge)
                .add("fbar_last_age", fbarLastAge)
                .add(
                        "scaled_catch_years",
                        String.join(
                                "; ",
                                catchScales.keySet().stream()
                                        .map(String::valueOf)
                                        .toList()));
        for (int fleet = 0; fleet < fleets.size(); fleet++) {
            FleetKeys keys = fleets.get(fleet);
            String byAge = Words.of(keys.correlation) + " errors" + (keys.plusGroup ? ", with a plus group" : "");
            rows.add(
                    data.fleets().get(fleet).name(),
                    data.fleets().get(fleet).hasAges() ? byAge : "an index of " + Words.of(keys.measure));
        }
        fixed.forEach((label, value) -> rows.add("fixed " + label, value));
        return rows.add("seed", seed);
    }
}
