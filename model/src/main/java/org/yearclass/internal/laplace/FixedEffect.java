package org.yearclass.internal.laplace;

/**
 * A parameter that is estimated, not integrated out. Its scale should be one on which a change of 1 is large but not
 * absurd, such as a logarithm.
 */
public record FixedEffect(String label, double start, double lower, double upper) {
    public FixedEffect {
        start = Math.max(lower, Math.min(upper, start));
    }
}
