package org.yearclass.population.internal.spec;

import org.yearclass.internal.Options;
import org.yearclass.population.Value;

/** The settings of a step. */
public final class StepSpec extends Options {
    private static final long serialVersionUID = 1L;

    /** The processes. */
    public enum Kind {
        AGEING,
        RECRUITMENT,
        MOVEMENT,
        MATURATION,
        BARANOV,
        INSTANTANEOUS
    }

    public final Kind kind;
    public final String name;
    public FishSpec fish = new FishSpec();
    public String area = "";
    public Value share = Value.of(1);
    public double years;
    public double growthOffset = Double.NaN;

    public StepSpec(Kind kind, String name) {
        this.kind = kind;
        this.name = name;
    }

    public boolean isMortality() {
        return kind == Kind.BARANOV || kind == Kind.INSTANTANEOUS;
    }

    public PartitionCell destination(PartitionCell from) {
        return kind == Kind.MATURATION
                ? new PartitionCell(from.stock(), from.area(), true)
                : new PartitionCell(from.stock(), area, from.mature());
    }
}
