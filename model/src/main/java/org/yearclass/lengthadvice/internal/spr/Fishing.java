package org.yearclass.lengthadvice.internal.spr;

/** Logistic selection, and fishing mortality over natural mortality for fully selected fish. */
record Fishing(double sl50Cm, double to95Cm, double fOverM) {
    static final double LOG_19 = Math.log(19);

    static final int SL50 = 0;
    static final int SPREAD = 1;
    static final int MORTALITY = 2;
    static final int PARAMETERS = 3;

    /** From ln(SL50 / Linf), ln((SL95 - SL50) / Linf) and ln(1 + F/M). The last lets F/M reach zero exactly. */
    static Fishing of(double[] x, double linfCm) {
        return new Fishing(linfCm * Math.exp(x[SL50]), linfCm * Math.exp(x[SPREAD]), Math.expm1(x[MORTALITY]));
    }

    double[] parameters(double linfCm) {
        return new double[] {Math.log(sl50Cm / linfCm), Math.log(to95Cm / linfCm), Math.log1p(fOverM)};
    }

    double sl95Cm() {
        return sl50Cm + to95Cm;
    }

    double logit(double lengthCm) {
        return LOG_19 * (lengthCm - sl50Cm) / to95Cm;
    }

    double selected(double lengthCm) {
        return 1 / (1 + Math.exp(-logit(lengthCm)));
    }
}
