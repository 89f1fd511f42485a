package org.yearclass.datasets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.yearclass.InputException;
import org.yearclass.composition.AgeComposition;
import org.yearclass.composition.CatchAtLength;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.composition.Periods;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.data.Sex;
import org.yearclass.growth.GrowthData;
import org.yearclass.growth.LengthModel;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Require;
import org.yearclass.strata.Stratify;
import tech.tablesaw.api.Table;

/** Simulated samples of the areas "chatham_rise" and "sub_antarctic", with the truth that a length model should find. */
public final class SimulatedLengths extends Findings {
    private static final long serialVersionUID = 1L;

    private final Hoki2002Growth growth;
    private final List<AreaSimulation.Area> areas;

    SimulatedLengths(Findings findings, Hoki2002Growth growth, List<AreaSimulation.Area> areas) {
        super(findings);
        this.growth = growth;
        this.areas = areas;
    }

    private AreaSimulation.Area area(String name) {
        return areas.stream()
                .filter(area -> area.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("The areas are "
                        + areas.stream().map(AreaSimulation.Area::name).toList() + ", not '" + name + "'."));
    }

    /** All the tows of a period are on its median date. */
    public Samples samples(String area) {
        return area(area).samples();
    }

    public Table meanLengths(String area) {
        return area(area).meanLengths().toTable();
    }

    /** The combined model of Hicks et al. (2002) on these data, with no cohort or year effects yet. */
    public LengthModel model() {
        List<GrowthData> sources = new ArrayList<>();
        for (AreaSimulation.Area area : areas) {
            LengthFrequencies lengths = CatchAtLength.commercial(area.samples(), Stratify.none(area.samples()))
                    .lengthWeight(lengthWeight())
                    .periods(Periods.byColumns("date"))
                    .estimate();
            UnaryOperator<GrowthData> stocks = data ->
                    area.name().equals("chatham_rise") ? data.mixing("eastern", "western", 0.5) : data.stock("western");
            sources.add(stocks.apply(GrowthData.lengths(area.name(), lengths).biasUpToAge(2)));
            sources.add(stocks.apply(GrowthData.meanLengths(
                    area.name() + " surveys", area.meanLengths().toTable())));
        }
        return LengthModel.of(sources.toArray(GrowthData[]::new))
                .ages(1, 10)
                .birthday("07-01")
                .lengthAtAge(1, 28);
    }

    public LengthWeight lengthWeight() {
        return HokiLike.LENGTH_WEIGHT;
    }

    /** Ages are those before 1 July, and 9 and over are one group. */
    public AgeComposition trueCatchAtAge(String area) {
        return AgeComposition.of(area(area).catchAtAge().toTable()).withPlusGroup(9);
    }

    /** The stock is "eastern" or "western". */
    public double trueLengthCm(String stock, Sex sex, int yearClass, double age) {
        Require.that(
                Hoki2002Growth.STOCKS.contains(stock) && (sex == Sex.MALE || sex == Sex.FEMALE),
                "Give one of " + Hoki2002Growth.STOCKS + ", and MALE or FEMALE.");
        return growth.lengthCm(Hoki2002Growth.STOCKS.indexOf(stock), sex == Sex.MALE ? 0 : 1, yearClass, age);
    }
}
