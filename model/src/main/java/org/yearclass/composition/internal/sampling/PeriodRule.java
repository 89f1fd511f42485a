package org.yearclass.composition.internal.sampling;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.data.internal.FishingYear;
import org.yearclass.internal.Frame;

/** Names the period of each row of a table; "" if the row lacks what the rule needs, or is in no period. */
public sealed interface PeriodRule extends Serializable {
    /** {@code sampledDays} are the epoch days on which fish were measured. */
    Function<Frame, String[]> labeller(double[] sampledDays, FishingYear calendar);

    String describe();

    private static Function<Frame, String[]> byDay(LongFunction<String> label) {
        Map<Double, String> known = new HashMap<>();
        return frame -> Arrays.stream(frame.numbers("date"))
                .mapToObj(day -> Double.isNaN(day) ? "" : known.computeIfAbsent(day, unused -> label.apply((long) day)))
                .toArray(String[]::new);
    }

    record ByColumns(List<String> columns) implements PeriodRule {
        @Override
        public Function<Frame, String[]> labeller(double[] sampledDays, FishingYear calendar) {
            return frame -> {
                List<String[]> values = columns.stream().map(frame::labels).toList();
                return IntStream.range(0, frame.size())
                        .mapToObj(row -> label(values.stream().map(v -> v[row]).toList()))
                        .toArray(String[]::new);
            };
        }

        private String label(List<String> values) {
            if (values.contains("")) {
                return "";
            }
            return values.isEmpty()
                    ? "all"
                    : IntStream.range(0, values.size())
                            .mapToObj(i -> (i == 0 ? "" : columns.get(i) + " ") + values.get(i))
                            .collect(Collectors.joining(", "));
        }

        @Override
        public String describe() {
            return columns.isEmpty() ? "one period" : "by " + String.join(" and ", columns);
        }
    }

    record ByMonths(int months) implements PeriodRule {
        @Override
        public Function<Frame, String[]> labeller(double[] sampledDays, FishingYear calendar) {
            return byDay(day -> {
                YearMonth month = YearMonth.from(LocalDate.ofEpochDay(day));
                int since =
                        Math.floorMod(month.getMonthValue() - calendar.start().getValue(), 12);
                return months == 1 ? month.toString() : calendar.yearOf((double) day) + " Q" + (since / months + 1);
            });
        }

        @Override
        public String describe() {
            return months == 1 ? "by month of the date" : "by quarter of the date";
        }
    }

    record Between(List<LocalDate> boundaries) implements PeriodRule {
        @Override
        public Function<Frame, String[]> labeller(double[] sampledDays, FishingYear calendar) {
            return byDay(day -> {
                int passed = (int)
                        boundaries.stream().filter(b -> b.toEpochDay() <= day).count();
                return passed == 0 || passed == boundaries.size()
                        ? ""
                        : boundaries.get(passed - 1).toString();
            });
        }

        @Override
        public String describe() {
            return "between the dates " + boundaries;
        }
    }

    record FromGaps(int gapDays, int longestDays) implements PeriodRule {
        @Override
        public Function<Frame, String[]> labeller(double[] sampledDays, FishingYear calendar) {
            long[] days = Arrays.stream(sampledDays)
                    .filter(Double::isFinite)
                    .mapToLong(day -> (long) day)
                    .distinct()
                    .sorted()
                    .toArray();
            Map<Integer, TreeMap<Long, String>> byYear = new HashMap<>();
            int first = 0;
            for (int next = 1; next <= days.length; next++) {
                int year = calendar.yearOf((double) days[first]);
                if (next == days.length
                        || days[next] - days[next - 1] >= gapDays
                        || calendar.yearOf((double) days[next]) != year) {
                    nameBout(
                            Arrays.copyOfRange(days, first, next),
                            byYear.computeIfAbsent(year, unused -> new TreeMap<>()));
                    first = next;
                }
            }
            return byDay(day -> nearest(byYear.getOrDefault(calendar.yearOf((double) day), new TreeMap<>()), day));
        }

        /** A period is named by its first sampled day. */
        private void nameBout(long[] days, Map<Long, String> labels) {
            long span = days[days.length - 1] - days[0] + 1;
            long parts = (span + longestDays - 1) / longestDays;
            Map<Long, String> nameOfPart = new HashMap<>();
            for (long day : days) {
                labels.put(
                        day,
                        nameOfPart.computeIfAbsent(
                                (day - days[0]) * parts / span,
                                unused -> LocalDate.ofEpochDay(day).toString()));
            }
        }

        private static String nearest(TreeMap<Long, String> labels, long day) {
            Map.Entry<Long, String> before = labels.floorEntry(day);
            Map.Entry<Long, String> after = labels.ceilingEntry(day);
            if (before == null) {
                return after == null ? "" : after.getValue();
            }
            return after == null || day - before.getKey() <= after.getKey() - day
                    ? before.getValue()
                    : after.getValue();
        }

        @Override
        public String describe() {
            return "by date, split at gaps of " + gapDays + " days, at most " + longestDays + " days long";
        }
    }
}
