package org.yearclass.composition.internal.ages;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yearclass.data.Samples;
import org.yearclass.data.internal.FishRows;
import org.yearclass.data.internal.Readings;
import org.yearclass.data.internal.SampleFrames;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;

/** Counts each year's otoliths, and the trips and tows that they came from. */
public final class OtolithCounts {
    private final Frame tows;
    private final FishRows aged;
    private final int[] otolith;
    private final int[] years;

    private OtolithCounts(Samples samples) {
        SampleFrames frames = SampleFrames.of(samples);
        tows = frames.tows();
        aged = FishRows.of(frames.ages(), tows);
        otolith = Readings.otolithOf(frames.ages());
        int[] ofTows = AgedRows.years(tows.numbers("year"));
        years = AgedRows.years(frames.ages().numbers("year"));
        Arrays.setAll(years, row -> aged.tow()[row] >= 0 ? ofTows[aged.tow()[row]] : years[row]);
    }

    public static Frame beforeAndAfter(Samples before, Samples after) {
        Rows rows = new Rows("consistency")
                .integer("year")
                .text("scoring")
                .integer("trips", "tows", "otoliths", "aged_twice");
        OtolithCounts all = new OtolithCounts(before);
        OtolithCounts kept = new OtolithCounts(after);
        Arrays.stream(all.years).distinct().sorted().forEach(year -> {
            all.addTo(rows, year, "before");
            kept.addTo(rows, year, "after");
        });
        return rows.toFrame();
    }

    private void addTo(Rows rows, int year, String scoring) {
        int[] inYear = IntStream.range(0, years.length)
                .filter(row -> years[row] == year)
                .toArray();
        Map<Integer, Long> readings = Arrays.stream(inYear)
                .boxed()
                .collect(Collectors.groupingBy(row -> otolith[row], Collectors.counting()));
        String[] trips = tows.labels("trip");
        rows.add(
                AgeLayout.shown(year),
                scoring,
                tows.hasValues("trip") ? distinct(inYear, tow -> trips[tow]) : Double.NaN,
                distinct(inYear, tow -> tow),
                readings.keySet().stream().mapToDouble(row -> aged.count()[row]).sum(),
                readings.values().stream().filter(count -> count > 1).count());
    }

    private double distinct(int[] rows, IntFunction<Object> ofTow) {
        return (double) Arrays.stream(rows)
                .map(row -> aged.tow()[row])
                .filter(tow -> tow >= 0)
                .mapToObj(ofTow)
                .distinct()
                .count();
    }
}
