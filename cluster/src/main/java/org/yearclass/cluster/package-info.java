/**
 * Sends replicates to Apache Spark.
 *
 * <p>It may use the shared {@code internal} and {@code run} alone.
 */
package org.yearclass.cluster;
