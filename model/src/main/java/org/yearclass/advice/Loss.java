package org.yearclass.advice;

/** The cost of an estimate X when the truth is t. */
public enum Loss {
    /** (X - t)². */
    SQUARED,
    /** ((X - t) / t)². */
    PROPORTIONAL
}
