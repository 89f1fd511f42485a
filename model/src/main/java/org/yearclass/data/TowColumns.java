package org.yearclass.data;

/** Names of the tow columns that strata are usually built on. Any other column is given by its name. */
public final class TowColumns {
    public static final String DEPTH = "depth_m";
    public static final String LATITUDE = "latitude";
    public static final String LONGITUDE = "longitude";
    /** Day of the fishing year, from 1. It is worked out from the date. */
    public static final String DAY = "fishing_day";

    /** "day" or "night", from {@link Samples#withDayAndNight}. */
    public static final String LIGHT = "light";

    /** "midwater" or "bottom", from {@link Samples#withFishingMethod}. */
    public static final String METHOD = "fishing_method";

    private TowColumns() {}
}
