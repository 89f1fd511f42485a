package org.yearclass.composition.internal;

import java.util.Map;

/**
 * How measured fish are scaled. Each fish of a tow stands for {@code factor} fish; 0 leaves the tow out.
 * {@code catchKg} is the catch that each cell stands for, sampled or not, where that is known.
 */
public record Raising(String[] stratumOfTow, double[] factor, Map<Cell, Double> catchKg) {}
