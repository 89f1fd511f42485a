package org.yearclass.data;

/** How to read a number such as 1,234 or 1.234: the other mark groups thousands. */
public enum DecimalMark {
    POINT,
    COMMA
}
