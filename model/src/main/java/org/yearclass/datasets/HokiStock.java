package org.yearclass.datasets;

/** The two stocks of New Zealand hoki. */
public enum HokiStock {
    WESTERN,
    EASTERN
}
