package dev.lading.road.search;

import dev.lading.search.Absences;

/** The prices that steer a walk besides the real costs. They change only between steps. */
final class Prices {
    /** The overload price rises and falls so that the plan is valid for this share of the time. */
    private static final double VALID_SHARE = 0.3;

    private static final double PACE = 0.01;
    private static final double SAMPLES_TO_DOUBLE_PACE = 300;
    private static final double LOWEST_FACTOR = 1e-3;
    private static final double HIGHEST_FACTOR = 1e12;

    /**
     * The most overload of a whole plan, in mean demands. With more, a low price dissolves a route into the others, and
     * the damage of founding it again outweighs all that overload gains.
     */
    private static final double MOST_OVERLOAD = 0.7;

    /** From this far into a cooling, penalties count for no more than they are. */
    private static final double HONEST_FROM = 0.6;

    final double typicalChange;
    final long mostOverload;
    private final Tours tours;
    private final Backlog backlog;
    private final double firstOverloadPrice;
    private double overloadPrice;
    private int invalidSamples;
    private double penaltyWeight = 1;
    private double urgency;

    Prices(RoadData data, Tours tours, Backlog backlog, double typicalChange) {
        this.tours = tours;
        this.backlog = backlog;
        this.typicalChange = typicalChange;
        mostOverload = (long) (MOST_OVERLOAD * data.meanDemand());
        firstOverloadPrice = 10 * typicalChange / Math.max(1, data.meanDemand());
        overloadPrice = firstOverloadPrice;
    }

    void adapt(double progress) {
        penaltyWeight = 1 + Math.max(0, 1 - progress / HONEST_FROM);
        urgency = Absences.urgency(progress, typicalChange);
        if (backlog.missing.size() == 0) {
            boolean valid = tours.overload() == 0;
            invalidSamples = valid ? 0 : invalidSamples + 1;
            double factor = valid
                    ? 1 - PACE * (1 - VALID_SHARE)
                    : 1 + PACE * VALID_SHARE * (1 + invalidSamples / SAMPLES_TO_DOUBLE_PACE);
            overloadPrice = Math.max(
                    LOWEST_FACTOR * firstOverloadPrice,
                    Math.min(HIGHEST_FACTOR * firstOverloadPrice, overloadPrice * factor));
        }
    }

    /** What a unit of load over capacity costs. Passing through overloaded plans lets full routes be rearranged. */
    double overloadPrice() {
        return overloadPrice;
    }

    /** Penalties count up to double while it is hot, or routes that pay only as a whole would melt away for good. */
    double penaltyWeight() {
        return penaltyWeight;
    }

    /** The price of leaving out a mandatory job, for each time that it has found no place. */
    double urgency() {
        return urgency;
    }

    double costBeforeWaiting() {
        return tours.cost() + penaltyWeight * backlog.penalties() + overloadPrice * tours.overload();
    }
}
