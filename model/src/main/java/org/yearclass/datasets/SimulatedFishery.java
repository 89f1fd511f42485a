package org.yearclass.datasets;

import java.util.List;
import org.yearclass.Result;
import org.yearclass.data.LengthWeight;
import org.yearclass.data.Samples;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Rows;
import tech.tablesaw.api.Table;

/** Simulated samples, and the truth that an analysis of them should find. */
public final class SimulatedFishery implements Result {
    private static final long serialVersionUID = 1L;

    private final Samples samples;
    private final Frame catchAtAge;
    private final Frame calibration;
    private final Frame settings;

    SimulatedFishery(Samples samples, Frame catchAtAge, Frame calibration, Frame settings) {
        this.samples = samples;
        this.catchAtAge = catchAtAge;
        this.calibration = calibration;
        this.settings = settings;
    }

    public Samples samples() {
        return samples;
    }

    /** The {@code proportion} of each {@code sex} and {@code year_class} in each {@code year}'s whole catch. */
    public Table trueCatchAtAge() {
        return catchAtAge.toTable();
    }

    /** {@code linf_cm}, {@code k}, {@code t0} and {@code cv} for each sex. */
    public Table trueGrowth() {
        Rows rows = new Rows("true_growth").text("sex").number("linf_cm", "k", "t0", "cv");
        for (int sex = 0; sex < 2; sex++) {
            rows.add(HokiLike.sexName(sex), HokiLike.LINF_CM[sex], HokiLike.K[sex], HokiLike.T0, HokiLike.CV);
        }
        return rows.toTable();
    }

    /** The radii of otoliths that are known to have been read correctly. */
    public Table calibrationOtoliths() {
        return calibration.toTable();
    }

    public LengthWeight lengthWeight() {
        return HokiLike.LENGTH_WEIGHT;
    }

    @Override
    public List<String> warnings() {
        return Simulated.warnings().messages();
    }

    @Override
    public Table warningTable() {
        return Simulated.warnings().toTable();
    }

    @Override
    public Table settings() {
        return settings.toTable();
    }

    @Override
    public String toString() {
        return samples.toString();
    }
}
