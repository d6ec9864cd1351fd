package dev.lading.road.search;

import dev.lading.search.Tune;

/**
 * What a unit of load over capacity costs. Passing through overloaded plans lets the search rearrange full routes; the
 * price follows how often the plan is overloaded, so that it keeps coming back to valid ones.
 */
final class OverloadPrice {
    private static final double VALID_SHARE = Tune.get("valid", 0.3);
    private static final double PACE = Tune.get("ppace", 0.01);
    private static final double MOST_CHANGE = 1e12;

    private final double start;
    private double price;
    private int invalidRun;

    OverloadPrice(double start) {
        this.start = start;
        price = start;
    }

    double value() {
        return price;
    }

    /** Takes a sample of the search. */
    void observe(boolean valid) {
        invalidRun = valid ? 0 : invalidRun + 1;
        double factor = valid ? 1 - PACE * (1 - VALID_SHARE) : 1 + PACE * VALID_SHARE * (1 + invalidRun / 300.0);
        price = Math.max(start / 1000, Math.min(start * MOST_CHANGE, price * factor));
    }
}
