package org.yearclass.internal.tape;

/** What a node of a {@link Graph} does. Unless noted, it works element by element on inputs of one size. */
public enum Op {
    CONSTANT,
    INPUT,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MIN,
    MAX,
    EXP,
    LOG,
    /** Of data only, so it has no derivative. */
    LOG_GAMMA,
    /** (1 - exp(-z)) / z. */
    MEAN_SURVIVAL,
    /** A vector times one number. */
    SCALE,
    /** a b + c. */
    MULTIPLY_ADD,
    DOT,
    /** The largest element. */
    LARGEST,
    /** A sparse matrix times the inputs laid end to end. */
    LINEAR,
    /** The F that takes a catch: see {@link CatchEquation}. */
    BARANOV
}
