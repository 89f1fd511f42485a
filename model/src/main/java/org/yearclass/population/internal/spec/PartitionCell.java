package org.yearclass.population.internal.spec;

import java.io.Serializable;

/** One cell of the partition. Its fish are held by sex and age. */
public record PartitionCell(String stock, String area, boolean mature) implements Serializable {}
