package org.yearclass.lengthadvice.internal;

import java.io.Serializable;
import java.util.List;
import org.yearclass.internal.Findings;
import org.yearclass.internal.Frame;
import tech.tablesaw.api.Table;

/** What one method found, and its tables, which are known by their names. */
public record Outcome(Findings findings, List<Frame> frames) implements Serializable {
    public Frame frame(String name) {
        return frames.stream()
                .filter(frame -> frame.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** With the standard names of its columns. Every interval of these methods is of 95%. */
    public Table table(String name) {
        Frame frame = frame(name).has("fitted") ? frame(name).alsoAs("fitted", "predicted") : frame(name);
        return (frame.has("lower") ? frame.withIntervalLevel(0.95) : frame).toTable();
    }
}
