package org.yearclass.composition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.yearclass.InputException;
import org.yearclass.composition.internal.sampling.Sampled;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.NaturalOrder;
import org.yearclass.internal.Require;
import org.yearclass.internal.Rows;
import org.yearclass.internal.Warning;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.Words;
import org.yearclass.run.internal.Runner;
import org.yearclass.strata.Strata;
import org.yearclass.strata.Stratify;
import org.yearclass.strata.TreeStrata;
import org.yearclass.strata.TreeStratification;
import org.yearclass.strata.internal.fit.Allocation;
import tech.tablesaw.api.Table;

/** A tree of its own for each period, as in Hicks et al. (2002). A stratum is named by its period and its number there. */
public final class PeriodStrata implements Strata {
    private static final long serialVersionUID = 1L;

    private final Samples samples;
    private final Periods periods;
    private final Map<String, Strata> byPeriod;
    private final List<Warning> notes;

    private PeriodStrata(Samples samples, Periods periods, Map<String, Strata> byPeriod, List<Warning> notes) {
        this.samples = samples;
        this.periods = periods;
        this.byPeriod = byPeriod;
        this.notes = notes;
    }

    /**
     * Fits a tree to each period's tows.
     *
     * @param tree the settings and the samples
     * @param periods scale the length frequencies with the same ones
     * @return the strata; a period that cannot have a tree is one stratum, with a warning
     * @throws InputException if no period can have a tree
     */
    public static PeriodStrata of(TreeStratification tree, Periods periods) {
        Samples samples = tree.samples();
        Sampled sampled = new Sampled(samples, periods.rule);
        List<String> names =
                NaturalOrder.distinct(Arrays.stream(sampled.tows.rowsWhere(tow -> sampled.measured[tow] > 0))
                        .mapToObj(tow -> sampled.periodOfTow[tow])
                        .toList());
        Require.that(!names.isEmpty(), "No tow with lengths is in any period (" + periods + ").");
        Map<String, String> refusals = new ConcurrentHashMap<>();
        List<Strata> fitted = Runner.map("Stratifying each period", names.size(), index -> {
            Samples own = samples.inTows(sampled.tows
                    .where(tow -> sampled.periodOfTow[tow].equals(names.get(index)))
                    .toTable());
            try {
                return tree.forSamples(own).fit();
            } catch (InputException e) {
                refusals.put(names.get(index), String.valueOf(e.getMessage()));
                return Stratify.none(own);
            }
        });
        Require.that(refusals.size() < names.size(), "No period could be stratified. " + refusals.get(names.get(0)));
        Map<String, Strata> byPeriod = new LinkedHashMap<>();
        names.forEach(name -> byPeriod.put(name, fitted.get(byPeriod.size())));
        return new PeriodStrata(
                samples,
                periods,
                byPeriod,
                names.stream()
                        .filter(refusals::containsKey)
                        .map(name -> new Warning(
                                Warning.Severity.WARNING,
                                "one_stratum",
                                name + " has one stratum. " + refusals.get(name)))
                        .toList());
    }

    private Strata strataIn(String period) {
        Require.that(
                byPeriod.containsKey(period),
                "There is no period '" + period + "'. The periods are " + Words.some(byPeriod.keySet()) + ".");
        return Objects.requireNonNull(byPeriod.get(period));
    }

    /** One period's tree, to look at or to edit. */
    public TreeStrata tree(String period) {
        Require.that(strataIn(period) instanceof TreeStrata, "Period " + period + " has no tree.");
        return (TreeStrata) strataIn(period);
    }

    /** Replaces one period's strata, as with an edited tree. */
    public PeriodStrata with(String period, Strata strata) {
        strataIn(period);
        Map<String, Strata> changed = new LinkedHashMap<>(byPeriod);
        changed.put(period, strata);
        return new PeriodStrata(samples, periods, changed, notes);
    }

    @Override
    public List<String> names() {
        return List.of(Frame.of(table()).labels("stratum"));
    }

    @Override
    public Table table() {
        Rows rows = new Rows("strata").text("stratum", "period", "rule").integer("tows");
        byPeriod.forEach((period, strata) -> strata.table()
                .forEach(row -> rows.add(
                        period + "/" + row.getString("stratum"), period, row.getString("rule"), row.getInt("tows"))));
        return rows.toTable();
    }

    @Override
    public Table tows() {
        return allocate(samples.tows());
    }

    @Override
    public Table allocate(Table tows) {
        Frame frame = Frame.of(tows);
        String[] period = new Sampled(samples, periods.rule).periodsOf.apply(frame);
        Allocation all = new Allocation(frame.labels(""), new boolean[period.length]);
        byPeriod.forEach((name, strata) -> {
            int[] rows = frame.rowsWhere(row -> period[row].equals(name));
            Allocation own = Allocation.of(strata, frame.at(rows));
            for (int i = 0; i < rows.length; i++) {
                all.stratum()[rows[i]] = own.stratum()[i].isEmpty() ? "" : name + "/" + own.stratum()[i];
                all.assumed()[rows[i]] = own.assumed()[i];
            }
        });
        return all.addedTo(tows);
    }

    /** A warning that several periods share is given once, and one of the samples names no period. */
    private Warnings carried() {
        List<Warning> ofSamples = new Warnings().from(samples).toList();
        Map<Warning, List<String>> periodsOf = new LinkedHashMap<>();
        byPeriod.forEach((period, strata) -> new Warnings()
                .from(strata).toList().stream()
                        .filter(warning -> !ofSamples.contains(warning))
                        .forEach(warning -> periodsOf
                                .computeIfAbsent(warning, unused -> new ArrayList<>())
                                .add(period)));
        Warnings warnings = new Warnings().addAll(notes);
        periodsOf.forEach((warning, names) -> warnings.add(warning.about(Words.some(names))));
        return warnings.addAll(ofSamples);
    }

    @Override
    public List<String> warnings() {
        return carried().messages();
    }

    @Override
    public Table warningTable() {
        return carried().toTable();
    }

    @Override
    public Table settings() {
        Rows rows = Rows.settings().add("data", samples.name()).add("periods", periods);
        byPeriod.forEach((period, strata) -> strata.settings()
                .forEach(row -> rows.add(period + ": " + row.getString("setting"), row.getString("value"))));
        return rows.toTable();
    }

    @Override
    public String toString() {
        return "Strata by period (" + samples.name() + "): " + Words.count(names().size(), "stratum", "strata") + " in "
                + Words.count(byPeriod.size(), "period");
    }
}
