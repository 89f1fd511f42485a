package org.yearclass.internal.laplace;

/**
 * A parameter that is estimated, not integrated out. Its scale should be one on which a change of 1 is large but not
 * absurd, such as a logarithm.
 *
 * @param spread whether it sets a variance or a correlation of normal terms, and no mean; it only guides the search
 */
public record FixedEffect(String label, double start, double lower, double upper, boolean spread) {
    public FixedEffect(String label, double start, double lower, double upper) {
        this(label, start, lower, upper, false);
    }

    public FixedEffect {
        start = Math.max(lower, Math.min(upper, start));
    }
}
