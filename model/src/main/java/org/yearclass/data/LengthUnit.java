package org.yearclass.data;

/** The unit of lengths whose header names none. Once read, every length is in cm. */
public enum LengthUnit {
    /** Centimetres. */
    CM("1"),
    /** Millimetres. */
    MM("0.1"),
    /** Inches, of 2.54 cm. */
    IN("2.54");

    /** The centimetres in one unit, as text so that it is applied in decimal. */
    final String factor;

    LengthUnit(String factor) {
        this.factor = factor;
    }
}
