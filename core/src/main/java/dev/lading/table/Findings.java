package dev.lading.table;

import dev.lading.Figure;
import dev.lading.Verdict;
import java.util.ArrayList;
import java.util.List;

/** The rules that an audit finds broken. A rule's words are put together only when it is. */
public final class Findings {
    /** A plan may round its times and quantities to three decimals. */
    private static final double ROUNDING = 2e-3;

    private final Timeline timeline;
    private final List<String> broken = new ArrayList<>();

    public Findings(Timeline timeline) {
        this.timeline = timeline;
    }

    /** By how much two times may differ through rounding alone. */
    public double timeTolerance() {
        return ROUNDING + 2 * timeline.precision();
    }

    public void add(String rule) {
        broken.add(rule);
    }

    /** Whether the first time or duration is more than the second, beyond rounding. */
    public boolean later(double time, double limit) {
        return time > limit + timeTolerance() + 8 * Math.ulp(time);
    }

    /** Whether a quantity summed from the problem is over its limit. No plan has rounded it. */
    public static boolean exceeds(double quantity, double limit) {
        return quantity > limit + 1e-9 * Math.max(limit, 1e-3);
    }

    /** A time that the plan states must be the true one. NaN states nothing. */
    public void statedTime(String subject, String field, double stated, double actual) {
        if (later(stated, actual) || later(actual, stated)) {
            add(subject + ": " + field + " is stated as " + timeline.text(stated) + ", but is "
                    + timeline.text(actual));
        }
    }

    /** A figure that the plan states must be the true one. NaN states nothing. */
    public void statedFigure(String subject, String field, double stated, double actual, double allowance) {
        if (Math.abs(stated - actual) > ROUNDING + 1e-9 * Math.abs(actual) + allowance) {
            add(subject + ": " + field + " is stated as " + Numbers.brief(stated) + ", but is "
                    + Numbers.brief(actual));
        }
    }

    public Verdict verdict(List<Figure> objectives) {
        return new Verdict(objectives, broken);
    }
}
