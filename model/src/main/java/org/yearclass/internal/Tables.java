package org.yearclass.internal;

import java.util.List;
import tech.tablesaw.api.Table;

/** A result's findings and its tables, found by their names. */
public class Tables extends Findings {
    private static final long serialVersionUID = 1L;

    private final List<Frame> frames;

    public Tables(Findings findings, Frame... frames) {
        super(findings);
        this.frames = List.of(frames);
    }

    protected Tables(Tables other) {
        super(other);
        frames = other.frames;
    }

    protected final Table named(String name) {
        return frames.stream()
                .filter(frame -> frame.name().equals(name))
                .findFirst()
                .orElseThrow()
                .toTable();
    }
}
