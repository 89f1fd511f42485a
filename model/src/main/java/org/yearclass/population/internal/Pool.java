package org.yearclass.population.internal;

import java.io.Serializable;

/** One cell of the partition. Its fish are held by sex and age. */
public record Pool(String stock, String area, boolean mature) implements Serializable {}
