package org.yearclass.lengthadvice.internal.input;

import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.yearclass.composition.LengthFrequencies;
import org.yearclass.internal.Frame;

/** Even classes that run from just above zero, each made of a whole number of the classes of some length frequencies. */
record LengthClasses(double firstEdgeCm, double widthCm) {
    /** The frequencies' own classes, or wider ones if fish are only ever in every second or third of those. */
    static LengthClasses recordedIn(LengthFrequencies frequencies, Frame withFish) {
        double width = frequencies.binWidthCm();
        double[] centres =
                Arrays.stream(withFish.numbers("centre_cm")).distinct().toArray();
        int spacing = Arrays.stream(centres)
                .mapToInt(centre -> (int) Math.round((centre - centres[0]) / width))
                .reduce(0, ArithmeticUtils::gcd);
        return through(centres[0] - Math.max(1, spacing) * width / 2, Math.max(1, spacing) * width);
    }

    private static LengthClasses through(double edgeCm, double widthCm) {
        return new LengthClasses(Math.max(0, edgeCm - widthCm * Math.floor(edgeCm / widthCm + 1e-9)), widthCm);
    }

    /** Whether classes of this width are a whole number of these. */
    boolean divides(double otherWidthCm) {
        double multiple = otherWidthCm / widthCm;
        return multiple > 0.5 && Math.abs(multiple - Math.rint(multiple)) < 1e-6;
    }

    /** Classes of this many, counted from zero: whole centimetres in fours are 0 to 3, 4 to 7, and so on. */
    LengthClasses merged(int multiple) {
        double edge = firstEdgeCm + widthCm / 2 > widthCm - 1e-9 ? firstEdgeCm - widthCm : firstEdgeCm;
        return through(edge, Math.rint(1e9 * multiple * widthCm) / 1e9);
    }

    /** Fish shorter than the first edge count in the first class. */
    int indexOf(double centreCm) {
        return Math.max(0, (int) Math.floor((centreCm - firstEdgeCm) / widthCm));
    }
}
