package org.yearclass.lengthadvice.internal.verdict;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.yearclass.internal.Frame;
import org.yearclass.internal.Words;
import org.yearclass.lengthadvice.internal.Outcome;

/** Each method's latest answer in plain words. A side is taken only if the whole interval is on it. */
final class Sentences {
    private static final double TARGET_SPR = 0.4;
    private static final double LIMIT_SPR = 0.2;
    private static final String UNUSABLE =
            "These lengths do not show the state of the stock; see the serious warnings.";
    private static final String NOT_TO_BE_USED = " A serious warning applies, so do not use this.";

    private Sentences() {}

    private static double last(Frame table, String column) {
        return table.numbers(column)[table.size() - 1];
    }

    private static boolean isUsable(Frame table) {
        return last(table, "usable") > 0;
    }

    private static String caution(Frame table) {
        return isUsable(table) ? "" : NOT_TO_BE_USED;
    }

    private static String when(Frame table) {
        double year = last(table, "year");
        return Double.isNaN(year) ? "Over all the samples" : "In " + Words.exact(year);
    }

    private static String withInterval(Frame table, String column, DoubleFunction<String> text) {
        double lower = last(table, column + "_lower");
        return text.apply(last(table, column))
                + (Double.isNaN(lower)
                        ? " (no interval)"
                        : " (95% interval " + text.apply(lower) + " to " + text.apply(last(table, column + "_upper"))
                                + ")");
    }

    private static String number(double value) {
        return Words.rounded(value, 2);
    }

    private static String range(double[] ratios) {
        DoubleSummaryStatistics range =
                Arrays.stream(ratios).filter(Double::isFinite).summaryStatistics();
        String lowest = Words.percent(range.getMin());
        String highest = Words.percent(range.getMax());
        return lowest.equals(highest) ? "at " + lowest : "between " + lowest + " and " + highest;
    }

    private static boolean warns(Outcome outcome, String kind) {
        return outcome.findings().warningTable().stringColumn("kind").contains(kind);
    }

    /** The start of a sentence, which is only as sure as a life history that was taken as exact. */
    private static String opening(Outcome outcome) {
        return warns(outcome, "linf_taken_as_exact") || warns(outcome, "mortality_taken_as_exact")
                ? "If the life history is right, the stock "
                : "The stock ";
    }

    static String sprHeadline(Outcome spr) {
        Frame table = spr.frame("spr");
        if (warns(spr, "not_in_equilibrium")) {
            return UNUSABLE + " The spawning potential ratio swings " + range(table.numbers("spr"))
                    + " over the years.";
        } else if (!isUsable(table)) {
            return UNUSABLE;
        }
        return opening(spr)
                + standing(last(table, "spr_lower"), last(table, "spr_upper")) + ". " + when(table)
                + ", fishing left it "
                + withInterval(table, "spr", Words::percent) + " of the eggs that each recruit would lay without"
                + " fishing. The usual target is " + Words.percent(TARGET_SPR) + ", and the limit "
                + Words.percent(LIMIT_SPR) + "."
                + (warns(spr, "m_over_k_assumed")
                        ? " Knowing natural mortality would narrow the interval greatly."
                        : "");
    }

    private static String standing(double lower, double upper) {
        if (upper < LIMIT_SPR) {
            return "is fished far too hard";
        } else if (upper < TARGET_SPR) {
            return "is fished too hard";
        } else if (lower > TARGET_SPR) {
            return "is not fished too hard";
        }
        return lower > LIMIT_SPR
                ? "is above its limit, but may be on either side of its target"
                : "may or may not be fished too hard";
    }

    static String spr(Outcome spr) {
        Frame table = spr.frame("spr");
        return when(table) + ", the ratio is " + withInterval(table, "spr", Words::percent) + ", and F/M is "
                + withInterval(table, "f_over_m", Sentences::number) + "."
                + (table.size() > 1
                        ? " Over " + table.size() + " years the ratio lies " + range(table.numbers("spr")) + "."
                        : "")
                + caution(table);
    }

    static String sensitivity(Outcome spr) {
        return "An error of 5% in Linf, or of 20% in M/K, would put that ratio "
                + range(spr.frame("sensitivity").numbers("spr")) + ".";
    }

    /** For the last year, and for all together if there are several. */
    static List<String> catchCurves(Outcome curve) {
        Frame table = curve.frame("catch_curve");
        return IntStream.range(Math.max(0, table.size() - 2), table.size())
                .mapToObj(row -> catchCurve(table.at(new int[] {row})))
                .toList();
    }

    private static String catchCurve(Frame table) {
        return when(table) + ", total mortality Z is " + withInterval(table, "z", Sentences::number)
                + " a year, and fishing mortality F is " + number(last(table, "f")) + ". That is "
                + withInterval(table, "f_over_f_01", Sentences::number)
                + " times F0.1, beyond which more fishing adds little yield." + caution(table);
    }

    static String catchCurveHeadline(Outcome curve) {
        Frame table = curve.frame("catch_curve");
        if (!isUsable(table)) {
            return UNUSABLE;
        }
        String side = "may or may not be fished harder than";
        if (last(table, "f_over_f_01_lower") > 1) {
            side = "is fished harder than";
        } else if (last(table, "f_over_f_01_upper") < 1) {
            side = "is fished more lightly than";
        }
        return opening(curve) + side + " the usual target for yield, F0.1. " + when(table) + ", fishing is "
                + withInterval(table, "f_over_f_01", Sentences::number) + " times that. Spawning could not be judged.";
    }

    static String indicators(Outcome indicators) {
        Frame years = indicators.frame("indicators");
        Frame all = indicators.frame("indicator_references");
        int each = all.size() / years.size();
        Frame latest = all.where(row -> row >= all.size() - each);
        double[] met = latest.numbers("met");
        double[] clear = latest.numbers("clear");
        int passed = latest.rowsWhere(row -> clear[row] > 0 && met[row] > 0).length;
        int failed = latest.rowsWhere(row -> clear[row] > 0 && met[row] == 0).length;
        return when(years) + ", of " + each + " length indicators, the stock clearly meets " + passed
                + " and clearly fails " + failed + (passed + failed < each ? "; the rest could go either way." : ".")
                + caution(years);
    }

    static String indicatorsHeadline(Outcome indicators) {
        return isUsable(indicators.frame("indicators"))
                ? "Only a rough screening was possible. " + indicators(indicators)
                : UNUSABLE;
    }
}
