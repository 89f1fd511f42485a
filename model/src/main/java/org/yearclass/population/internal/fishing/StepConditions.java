package org.yearclass.population.internal.fishing;

import java.util.List;
import org.yearclass.internal.tape.Graph;
import org.yearclass.internal.tape.Node;
import org.yearclass.population.internal.spec.FisherySpec;
import org.yearclass.population.internal.spec.PartitionCell;

/** All that a step of mortality reads of its year. A node of a cell has an element for each sex and age. */
public interface StepConditions {
    Graph graph();

    /** The step's position in the annual cycle. */
    int position();

    /** The step's length, in years. */
    double years();

    /** The fisheries that work in this step. */
    List<FisherySpec> fisheries();

    /** M times the step's length. */
    Node natural(PartitionCell cell);

    /** The fishery's selectivity for the fish that die, landed or not. */
    Node killed(FisherySpec fishery, PartitionCell cell);

    /** Its selectivity for the weight that it lands. */
    Node landed(FisherySpec fishery, PartitionCell cell);

    /** The mean weight of a fish, in tonnes. */
    Node weightT(PartitionCell cell);

    /** The largest share that the fishery may take. */
    Node cap(FisherySpec fishery);

    /** What the fishery is to do in this step. */
    FishingTarget target(FisherySpec fishery);
}
