package dev.lading.table;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers the same way in every locale, and never with an exponent. */
public final class Numbers {
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** Every digit that is needed to read the same number back. */
    public static String exact(double value) {
        if (Math.abs(value) < LARGEST_WHOLE && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** For a plan: at most six decimals. */
    public static String precise(double value) {
        return rounded(value, 1e6);
    }

    /** For a person: at most three decimals. */
    public static String brief(double value) {
        return rounded(value, 1e3);
    }

    /** For a column of figures: always this many decimals. */
    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "-";
    }

    private static String rounded(double value, double steps) {
        return exact(Math.abs(value) * steps < LARGEST_WHOLE ? Math.rint(value * steps) / steps : value);
    }
}
