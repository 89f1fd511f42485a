package org.yearclass.datasets;

/** Which west coast index the 1998 assessment uses. */
public enum HokiDataSet {
    ACOUSTIC,
    CPUE
}
