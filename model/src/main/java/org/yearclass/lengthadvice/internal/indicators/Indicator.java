package org.yearclass.lengthadvice.internal.indicators;

import java.util.Locale;

/** The indicators that ICES gives a reference value, and what each is meant to show. */
enum Indicator {
    LC_OVER_LMAT("immature fish are spared", 1),
    L25_OVER_LMAT("immature fish are spared", 1),
    LMAX5_OVER_LINF("large fish remain", 0.8),
    PMEGA("large fish remain", 0.3),
    LMEAN_OVER_LOPT("fish are caught at the best size", 0.9),
    LMEAN_OVER_LFEM("F is no more than M", 1);

    final String aim;
    final double reference;

    Indicator(String aim, double reference) {
        this.aim = aim;
        this.reference = reference;
    }

    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    double of(Landmarks lengths) {
        return switch (this) {
            case LC_OVER_LMAT -> lengths.lc() / lengths.lmat();
            case L25_OVER_LMAT -> lengths.sample().quantileCm(0.25) / lengths.lmat();
            case LMAX5_OVER_LINF -> lengths.lmax5() / lengths.traits().linfCm();
            case PMEGA -> lengths.pmega();
            case LMEAN_OVER_LOPT -> lengths.lmean() / lengths.lopt();
            case LMEAN_OVER_LFEM -> lengths.lmean() / lengths.lfem();
        };
    }

    /** Only the last is met at its reference value itself. */
    boolean isMetBy(double value) {
        return this == LMEAN_OVER_LFEM ? value >= reference : value > reference;
    }
}
