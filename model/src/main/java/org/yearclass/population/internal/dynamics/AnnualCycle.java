package org.yearclass.population.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yearclass.internal.Options;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.population.Value;
import org.yearclass.population.internal.spec.CensusSpec;
import org.yearclass.population.internal.spec.FishSpec;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.ModelSpec;
import org.yearclass.population.internal.spec.PartitionCell;
import org.yearclass.population.internal.spec.StepSpec;
import org.yearclass.population.internal.spec.StockSpec;
import org.yearclass.population.internal.values.Values;
import tech.tablesaw.api.Table;

/** The shape of a model's year: where fish can be at each step, and who fishes when. A model that cannot work is refused here. */
public final class AnnualCycle {
    private static final int FAR_YEARS = 50;

    public final ModelSpec model;
    private final Warnings warnings = new Warnings();
    private final List<Set<PartitionCell>> before = new ArrayList<>();
    private final List<String> areas;
    private final double[] growthOffsets;
    private final List<List<FisherySpec>> fisheries;

    private AnnualCycle(ModelSpec model) {
        this.model = model;
        Require.that(!model.stocks.isEmpty(), "The model needs a stock.");
        requireDistinct("stocks", model.stockNames());
        requireDistinct("fisheries", model.fisheryNames());
        Require.that(stepsOf(StepSpec.Kind.AGEING).length == 1, "The cycle needs exactly one Step.age().");
        areas = model.steps.stream()
                .map(step -> step.area)
                .filter(area -> !area.isEmpty())
                .distinct()
                .toList();
        growthOffsets = new double[model.steps.size()];
        Arrays.setAll(
                growthOffsets,
                s -> !Double.isNaN(model.steps.get(s).growthOffset)
                        ? model.steps.get(s).growthOffset
                        : s == 0 ? 0 : growthOffsets[s - 1]);
        findCells();
        fisheries = IntStream.range(0, model.steps.size())
                .mapToObj(s -> model.fisheries.stream()
                        .filter(fishery -> stepsOf(fishery).contains(s))
                        .toList())
                .toList();
    }

    public static AnnualCycle of(ModelSpec model) {
        AnnualCycle cycle = new AnnualCycle(model);
        cycle.checkSteps();
        model.stocks.forEach(cycle::check);
        model.fisheries.forEach(cycle::check);
        cycle.warnings.addAll(cycle.strayYears(model.values(), "the model"));
        return cycle;
    }

    /** A year far outside the model's is a slip of the keyboard. One just outside may serve a projection. */
    public List<Warning> strayYears(Stream<Value> values, String where) {
        List<Integer> stray = Values.yearsOf(values).stream()
                .filter(year -> year < model.firstYear - FAR_YEARS || year > model.lastYear + FAR_YEARS)
                .toList();
        return stray.isEmpty()
                ? List.of()
                : new Warnings()
                        .warn(
                                "years_ignored",
                                "A value in " + where + " changes in " + Words.some(stray)
                                        + ", far outside the model's years, " + model.firstYear + " to "
                                        + model.lastYear + ". Check the year.")
                        .toList();
    }

    /** What the model leaves out or assumes. */
    public List<Warning> warnings() {
        return warnings.toList();
    }

    private static void requireDistinct(String what, List<String> names) {
        Require.that(Set.copyOf(names).size() == names.size(), "Two " + what + " have the same name: " + names + ".");
    }

    private int[] stepsOf(StepSpec.Kind kind) {
        return IntStream.range(0, model.steps.size())
                .filter(s -> model.steps.get(s).kind == kind)
                .toArray();
    }

    private List<Integer> mortalitySteps() {
        return IntStream.range(0, model.steps.size())
                .filter(s -> model.steps.get(s).isMortality())
                .boxed()
                .toList();
    }

    /** Repeats the cycle until it reaches no new cell. A move with the share 1 empties its cell. */
    private void findCells() {
        Set<PartitionCell> cells = new LinkedHashSet<>();
        for (Set<PartitionCell> start = null; !cells.equals(start); ) {
            start = new LinkedHashSet<>(cells);
            before.clear();
            for (StepSpec step : model.steps) {
                before.add(new LinkedHashSet<>(cells));
                List<PartitionCell> from = sources(step, cells);
                if (Values.isNumber(step.share, 1)) {
                    from.forEach(cells::remove);
                }
                from.forEach(cell -> cells.add(step.destination(cell)));
            }
            before.add(new LinkedHashSet<>(cells));
            cells.addAll(start);
        }
    }

    /** The cells that a step takes fish from. Recruits come from a cell with no area. */
    List<PartitionCell> sources(StepSpec step, Collection<PartitionCell> cells) {
        return switch (step.kind) {
            case RECRUITMENT ->
                model.stocks.stream()
                        .map(stock -> new PartitionCell(stock.name, "", false))
                        .filter(step.fish::holds)
                        .toList();
            case MOVEMENT, MATURATION ->
                cells.stream()
                        .filter(cell ->
                                step.fish.holds(cell) && !step.destination(cell).equals(cell))
                        .toList();
            case AGEING, BARANOV, INSTANTANEOUS -> List.of();
        };
    }

    private void checkSteps() {
        model.steps.forEach(step -> checkNames(step.fish));
        for (int s = 0; s < model.steps.size(); s++) {
            StepSpec step = model.steps.get(s);
            if ((step.kind == StepSpec.Kind.MOVEMENT || step.kind == StepSpec.Kind.MATURATION)
                    && sources(step, before.get(s)).isEmpty()) {
                warnings.warn(
                        "step_does_nothing",
                        "Step '" + step.name + "' does nothing, as there are never any " + step.fish + " for it.");
            }
        }
        double years = model.steps.stream().mapToDouble(step -> step.years).sum();
        Require.that(
                Math.abs(years - 1) < 1e-6,
                "The steps with mortality last " + Words.rounded(years, 6)
                        + " years in all. They must make up one year.");
    }

    private void checkNames(FishSpec fish) {
        fish.areas.forEach(area -> ModelSpec.position("area", area, areas));
        fish.stocks.forEach(model::stock);
    }

    private void check(StockSpec stock) {
        int[] entries = recruitSteps(stock);
        Require.that(entries.length > 0, "No step recruits stock " + stock.name + ".");
        Require.that(
                (entries[0] < ageing()) == (entries[entries.length - 1] < ageing()),
                "The recruits of stock " + stock.name + " must all enter on the same side of ageing.");
        check(stock.biomass(), "The biomass of stock " + stock.name);
        check(spawners(stock), "The spawners of stock " + stock.name);
        Require.that(
                model.lagOf(stock) > 0 || areBeforeRecruits(spawners(stock), stock),
                "Stock " + stock.name
                        + " recruits in the year of spawning, so its spawners must be counted before they enter. Reorder the cycle, or give spawners(Census.before(\"recruitment\")) with a maturity as its selectivity.");
        if (spawners(stock) != stock.spawners()) {
            warnings.note(
                    "spawners_counted_early",
                    "Stock " + stock.name
                            + " recruits at age 0, so its recruitment follows the mature fish just before then. Give spawners(...) to change that.");
        }
        int shift = model.lagOf(stock) - model.firstAge - (entries[0] < ageing() ? 1 : 0);
        if (stock.lag >= 0 && stock.lag != model.firstAge && shift != 0) {
            warnings.warn(
                    "year_classes_shifted",
                    "With recruitmentLag(" + stock.lag + "), the year classes of stock " + stock.name + " are named "
                            + Words.count(Math.abs(shift), "year") + (shift > 0 ? " earlier" : " later")
                            + " than the year less the age, which names them in data on ages. Take the lag out to make the two agree.");
        }
        if (stock.growth().lengthCv != null && model.lengths.count() == 0) {
            warnings.warn(
                    "setting_not_used",
                    "The spread of lengths of stock " + stock.name
                            + " is not used, as the model has no lengthClassesCm(...).");
        }
        for (String other : stock.swaps.keySet()) {
            Require.that(
                    model.stock(other) != stock && model.lagOf(model.stock(other)) == model.lagOf(stock),
                    "Larvae can swap only to another stock with the same recruitment lag.");
        }
        if (Values.variesByYear(stock.b0)) {
            warnings.warn(
                    "years_ignored",
                    "The B0 of stock " + stock.name
                            + " varies by year, but only the first year's is used. For a change in productivity, use strengths(...).");
        }
        int oldest = yearClassAtStart(stock, model.plusAge - 1);
        List<Integer> unused = stock.strengths.keySet().stream()
                .filter(year -> year < oldest || year + model.lagOf(stock) > model.lastYear)
                .toList();
        if (!unused.isEmpty()) {
            warnings.note(
                    "year_class_outside_model",
                    "Year class " + Words.some(unused) + " of stock " + stock.name
                            + " does not enter in the model's years.");
        }
    }

    private boolean areBeforeRecruits(CensusSpec census, StockSpec stock) {
        return census.parts.stream()
                .allMatch(part -> part.when() == CensusSpec.When.DURING
                        && step(part) + part.fraction() <= recruitSteps(stock)[0]);
    }

    /** As given. But if only a maturity is given, recruits of age 0 come from the fish that are mature when they enter. */
    CensusSpec spawners(StockSpec stock) {
        Value maturity = stock.maturity;
        if (model.lagOf(stock) > 0
                || stock.spawners != null
                || maturity == null
                || areBeforeRecruits(stock.biomass(), stock)) {
            return stock.spawners();
        }
        List<String> entry = List.of(model.steps.get(recruitSteps(stock)[0]).name);
        return Options.changed(
                new CensusSpec(),
                census -> census.parts =
                        List.of(new CensusSpec.Part(CensusSpec.When.DURING, entry, 0, new FishSpec(), maturity)));
    }

    private void check(FisherySpec fishery) {
        warnings.addAll(fishery.ofSource);
        checkNames(fishery.fish);
        for (int s : stepsOf(fishery)) {
            Require.that(
                    model.steps.get(s).isMortality(),
                    "Fishery " + fishery.name + " is in step '" + model.steps.get(s).name
                            + "', which has no mortality.");
            Require.that(
                    before.get(s).stream().anyMatch(fishery.fish::holds),
                    "Fishery " + fishery.name + " takes " + fishery.fish + ", but there are none during '"
                            + model.steps.get(s).name + "'.");
            Require.that(
                    Double.isInfinite(fishery.maximumF) || model.steps.get(s).kind == StepSpec.Kind.BARANOV,
                    "Fishery " + fishery.name + " is instantaneous, so it has no F. Use maximumExploitation.");
        }
        List<Integer> outside = fishery.catches.keySet().stream()
                .filter(year -> (year < model.firstYear || year > model.lastYear) && fishery.catchIn(year) > 0)
                .toList();
        if (!outside.isEmpty()) {
            warnings.warn(
                    "catch_outside_model",
                    "Not used, as outside the model's years: the catch of " + fishery.name + " in "
                            + Words.some(outside) + ".");
        }
        List<Integer> absent = IntStream.rangeClosed(model.firstYear, model.lastYear)
                .filter(year -> !fishery.catches.containsKey(year))
                .boxed()
                .toList();
        if (!absent.isEmpty()) {
            warnings.warn(
                    "catch_years_missing",
                    "Fishery " + fishery.name + " has no row for " + Words.some(absent)
                            + ", and is taken to have caught nothing.");
        }
    }

    public void check(CensusSpec census, String what) {
        for (CensusSpec.Part part : census.parts) {
            checkNames(part.fish());
            if (part.isOfFisheries()) {
                for (String name : part.names()) {
                    FisherySpec fishery =
                            model.fisheries.get(ModelSpec.position("fishery", name, model.fisheryNames()));
                    Require.that(
                            part.when() == CensusSpec.When.CAUGHT || fishery.retention != null,
                            what + " counts the discards of " + name
                                    + ", which keeps every fish. Give it a retention(...).");
                }
            } else {
                Set<PartitionCell> cells = before.get(step(part) + (part.fraction() == 1 ? 1 : 0));
                Require.that(
                        cells.stream().anyMatch(part.fish()::holds),
                        what + " counts " + part.fish() + " at '" + model.steps.get(step(part)).name
                                + "', where there are none.");
            }
        }
    }

    int ageing() {
        return stepsOf(StepSpec.Kind.AGEING)[0];
    }

    private int[] recruitSteps(StockSpec stock) {
        return Arrays.stream(stepsOf(StepSpec.Kind.RECRUITMENT))
                .filter(s -> model.steps.get(s).fish.holds(new PartitionCell(stock.name, "", false)))
                .toArray();
    }

    /** The year class that has this age just before the first year. */
    int yearClassAtStart(StockSpec stock, int age) {
        return model.firstYear
                - 1
                - model.lagOf(stock)
                - (age - model.firstAge - (recruitSteps(stock)[0] < ageing() ? 1 : 0));
    }

    private int step(String name) {
        List<String> names = model.steps.stream().map(step -> step.name).toList();
        Require.that(
                names.indexOf(name) == names.lastIndexOf(name),
                "Two steps are called '" + name + "', so it does not say when. Rename one.");
        return ModelSpec.position("step", name, names);
    }

    public int step(CensusSpec.Part part) {
        return part.names().isEmpty()
                ? mortalitySteps().get(mortalitySteps().size() - 1)
                : step(part.names().get(0));
    }

    public List<Integer> stepsOf(FisherySpec fishery) {
        Require.that(
                !fishery.steps.isEmpty() || mortalitySteps().size() == 1,
                "Say in which step fishery " + fishery.name + " works, with during(...).");
        return fishery.steps.isEmpty()
                ? mortalitySteps()
                : fishery.steps.stream().map(this::step).distinct().toList();
    }

    public boolean reaches(FisherySpec fishery, StockSpec stock) {
        return stepsOf(fishery).stream()
                .flatMap(s -> before.get(s).stream())
                .anyMatch(cell -> cell.stock().equals(stock.name) && fishery.fish.holds(cell));
    }

    public List<FisherySpec> fisheriesIn(int step) {
        return fisheries.get(step);
    }

    public double growthOffset(int step) {
        return growthOffsets[step];
    }

    public List<PartitionCell> cellsAtYearEnd() {
        return List.copyOf(before.get(model.steps.size()));
    }

    public Set<PartitionCell> cellsBefore(int step) {
        return before.get(step);
    }

    public Table table() {
        Rows rows = new Rows("steps")
                .integer("order")
                .text("step", "process", "area", "to_area", "fish", "fisheries")
                .number("years");
        for (int s = 0; s < model.steps.size(); s++) {
            StepSpec step = model.steps.get(s);
            List<PartitionCell> cells = step.isMortality() || step.kind == StepSpec.Kind.AGEING
                    ? List.copyOf(before.get(s))
                    : sources(step, before.get(s));
            for (String area :
                    cells.stream().map(PartitionCell::area).distinct().toList()) {
                List<PartitionCell> here =
                        cells.stream().filter(cell -> cell.area().equals(area)).toList();
                rows.add(
                        s + 1,
                        step.name,
                        Words.of(step.kind),
                        area,
                        step.area,
                        Options.changed(step.fish, fish -> fish.areas = List.of()),
                        fisheries.get(s).stream()
                                .filter(fishery -> here.stream().anyMatch(fishery.fish::holds))
                                .map(fishery -> fishery.name)
                                .collect(Collectors.joining(", ")),
                        step.years);
            }
        }
        return rows.toTable();
    }
}
