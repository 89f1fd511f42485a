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

    public Table table(String name) {
        return frame(name).toTable();
    }
}
