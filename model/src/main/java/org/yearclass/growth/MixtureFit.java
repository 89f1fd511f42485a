package org.yearclass.growth;

import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** The components of one length sample. */
public final class MixtureFit extends Findings {
    private static final long serialVersionUID = 1L;

    private final Frame components;
    private final Frame classes;
    private final double chiSquare;
    private final int degreesOfFreedom;

    MixtureFit(Findings findings, Frame components, Frame classes, double chiSquare, int degreesOfFreedom) {
        super(findings);
        this.components = components.alsoAs("mean_cm", "mean_length_cm");
        this.classes = classes.alsoAs("fitted", "predicted");
        this.chiSquare = chiSquare;
        this.degreesOfFreedom = degreesOfFreedom;
    }

    /**
     * The components, with standard errors for independent fish.
     *
     * @return each one's {@code proportion}, {@code mean_length_cm} (also as {@code mean_cm}) and {@code sd_cm}
     */
    public Table table() {
        return components.toTable();
    }

    /**
     * The fit to each length class.
     *
     * @return for each class and component, the class's {@code observed} count and the component's {@code predicted}
     *     one, which is also {@code fitted}
     */
    public Table classes() {
        return classes.toTable();
    }

    /** 2 sum O ln(O / E). */
    public double chiSquare() {
        return chiSquare;
    }

    public int degreesOfFreedom() {
        return degreesOfFreedom;
    }
}
