package org.yearclass.notebook.internal.plot;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.yearclass.internal.Words;

/** How an axis is titled, bounded and labelled. It takes its range from the data. */
public final class Axis {
    private static final double PADDING = 0.04;

    final String title;
    private boolean log;
    private boolean whole;
    private boolean reversed;
    private boolean fromZero;
    private boolean dates;
    private final DoubleSummaryStatistics included = new DoubleSummaryStatistics();
    private List<String> categories = List.of();
    private DoubleFunction<String> label = Axis::plain;

    public Axis(String title) {
        this.title = title;
    }

    private static String plain(double value) {
        return Math.abs(value) >= 10_000 && Math.abs(value) < 1e15 && value == Math.rint(value)
                ? String.format(Locale.ROOT, "%,.0f", value)
                : Words.rounded(value, 8).replace('-', '−');
    }

    /** Values of zero or less are not drawn. */
    public Axis log() {
        log = true;
        return this;
    }

    /** Ticks only at whole numbers. */
    public Axis whole() {
        whole = true;
        return this;
    }

    public Axis reversed() {
        reversed = true;
        return this;
    }

    public Axis fromZero() {
        fromZero = true;
        return including(0);
    }

    public Axis including(double... values) {
        Arrays.stream(values).forEach(included);
        return this;
    }

    /** The values are epoch days. */
    public Axis dates() {
        dates = true;
        return this;
    }

    /** The values are indices into the names. */
    public Axis categories(List<String> names) {
        categories = names;
        return whole().including(-0.5, names.size() - 0.5);
    }

    boolean hasCategories() {
        return !categories.isEmpty();
    }

    public Axis labelled(DoubleFunction<String> text) {
        label = text;
        return this;
    }

    Scale over(DoubleStream values) {
        DoubleSummaryStatistics range = values.filter(value -> Double.isFinite(value) && (!log || value > 0))
                .summaryStatistics();
        range.combine(included);
        double low = range.getCount() == 0 ? 0 : log ? Math.log10(range.getMin()) : range.getMin();
        double high = range.getCount() == 0 ? 1 : log ? Math.log10(range.getMax()) : range.getMax();
        double pad = !categories.isEmpty()
                ? 0
                : high > low ? PADDING * (high - low) : whole || dates || low == 0 ? 1 : Math.abs(low) / 10;
        return new Scale(fromZero && low == 0 ? 0 : low - pad, high + pad, log, reversed, 0, 1);
    }

    /** At most about this many labelled positions, in the data's units. */
    Map<Double, String> ticks(Scale scale, int most) {
        Map<Double, String> ticks = new TreeMap<>();
        if (dates) {
            dateTicks(scale, most, ticks);
        } else if (log && scale.high() - scale.low() > 0.8) {
            double step = Math.ceil((scale.high() - scale.low()) / most);
            double[] multiples = 3 * (scale.high() - scale.low()) <= most ? new double[] {1, 2, 5} : new double[] {1};
            for (double power = step * Math.floor(scale.low() / step); power <= scale.high(); power += step) {
                for (double multiple : multiples) {
                    ticks.put(multiple * Math.pow(10, power), label.apply(multiple * Math.pow(10, power)));
                }
            }
        } else {
            double low = log ? Math.pow(10, scale.low()) : scale.low();
            double high = log ? Math.pow(10, scale.high()) : scale.high();
            double step = Math.max(roundStep((high - low) / most), whole ? 1 : 0);
            for (long i = (long) Math.ceil(low / step); i * step <= high; i++) {
                ticks.put(
                        i * step,
                        categories.isEmpty() ? label.apply(i * step) : categories.get((int) Math.round(i * step)));
            }
        }
        ticks.keySet().removeIf(value -> !scale.covers(value));
        return ticks;
    }

    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(m -> m * power >= least)
                        .findFirst()
                        .orElse(10);
    }

    private static void dateTicks(Scale scale, int most, Map<Double, String> ticks) {
        double least = (scale.high() - scale.low()) / 30.4 / most;
        int months = IntStream.of(1, 2, 3, 6)
                .filter(m -> m >= least)
                .findFirst()
                .orElse(12 * (int) Math.max(1, roundStep(least / 12)));
        LocalDate first = LocalDate.ofEpochDay((long) scale.low());
        for (int month = 12 * first.getYear() / months * months; ; month += months) {
            LocalDate date = LocalDate.of(month / 12, month % 12 + 1, 1);
            if (date.toEpochDay() > scale.high()) {
                break;
            } else if (date.toEpochDay() >= scale.low()) {
                ticks.put((double) date.toEpochDay(), date.toString().substring(0, months < 12 ? 7 : 4));
            }
        }
        if (ticks.isEmpty()) {
            long middle = Math.round((scale.low() + scale.high()) / 2);
            ticks.put((double) middle, LocalDate.ofEpochDay(middle).toString());
        }
    }
}
