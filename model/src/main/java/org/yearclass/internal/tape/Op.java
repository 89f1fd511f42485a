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

    LOG_GAMMA,
    /** The standard normal distribution function. */
    NORMAL_CDF,
    /** (1 - exp(-z)) / z. */
    MEAN_SURVIVAL,
    /** A vector times one number. */
    SCALE,
    /** a b + c. */
    MULTIPLY_ADD,
    DOT,
    /** The rows of a matrix, which lie end to end, added up with a weight for each. */
    WEIGHTED_ROWS,
    /** The largest element. */
    LARGEST,
    /** A sparse matrix times the inputs laid end to end. */
    LINEAR,
    /** Each fleet's F: see {@link CatchEquation}. */
    BARANOV,
    /** Only in a batch, where a step gives one number: a later fleet's F from the BARANOV step just before. */
    FURTHER_F
}
