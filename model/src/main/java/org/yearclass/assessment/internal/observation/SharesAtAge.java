package org.yearclass.assessment.internal.observation;

import java.util.stream.Stream;
import org.yearclass.internal.Warnings;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.Value;
import org.yearclass.population.internal.dynamics.AnnualCycle;
import org.yearclass.population.internal.dynamics.Population;
import org.yearclass.population.internal.spec.CensusSpec;

/** At each age, the numbers of one census over those of another, such as the share that is mature. */
public final class SharesAtAge extends ByAge {
    private static final long serialVersionUID = 1L;

    private final CensusSpec whole;

    public SharesAtAge(CensusSpec census, CensusSpec whole) {
        super(census);
        this.whole = whole;
    }

    @Override
    public String kind() {
        return "shares";
    }

    @Override
    public Stream<Value> values() {
        return Stream.concat(census.values(), whole.values());
    }

    @Override
    public void check(SeriesData data, AnnualCycle cycle, Warnings warnings) {
        super.check(data, cycle, warnings);
        cycle.check(whole, "Series " + data.name());
    }

    @Override
    public Node expected(SeriesData data, Population population) {
        return count(census, data, population)
                .over(count(whole, data, population).plus(SeriesData.TINY));
    }
}
