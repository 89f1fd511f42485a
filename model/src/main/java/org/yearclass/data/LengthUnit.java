package org.yearclass.data;

/** The unit of lengths whose header names none. Once read, every length is in cm. */
public enum LengthUnit {
    /** Centimetres. */
    CM,
    /** Millimetres. */
    MM,
    /** Inches, of 2.54 cm. */
    IN
}
