package org.yearclass.population.internal.fishing;

import org.yearclass.internal.tape.Node;

/** What a fishery is told to do in a year: take a catch in tonnes, or fish at a rate (F per year, or an instantaneous share). */
public record FishingTarget(Node amount, boolean isRate) {}
