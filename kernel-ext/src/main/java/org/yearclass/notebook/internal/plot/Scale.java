package org.yearclass.notebook.internal.plot;

/** Maps data to pixels from {@code start} to {@code end}. On a log scale, the limits are powers of ten. */
record Scale(double low, double high, boolean log, boolean reversed, double start, double end) {
    Scale onto(double newStart, double newEnd) {
        return new Scale(low, high, log, reversed, newStart, newEnd);
    }

    /** 0 at the start and 1 at the end; NaN for a value with no place. */
    double share(double value) {
        double share = ((log ? (value > 0 ? Math.log10(value) : Double.NaN) : value) - low) / (high - low);
        return reversed ? 1 - share : share;
    }

    boolean covers(double value) {
        return share(value) >= -1e-9 && share(value) <= 1 + 1e-9;
    }

    double pixel(double value) {
        return start + share(value) * (end - start);
    }
}
