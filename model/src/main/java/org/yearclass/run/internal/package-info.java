/**
 * Seeds, random variates, progress, and replicates that run on threads or on a cluster.
 *
 * <p>It may use no layer that knows of fish.
 */
package org.yearclass.run.internal;
