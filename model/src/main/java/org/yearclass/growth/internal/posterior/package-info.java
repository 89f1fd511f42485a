/**
 * Turns the draws of a length model's posterior into ages, tables and a verdict. It may use {@code growth.internal} and
 * its packages {@code cohorts} and {@code sampler}.
 */
package org.yearclass.growth.internal.posterior;
